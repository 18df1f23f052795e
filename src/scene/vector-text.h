/* What the vector formats share. */
#pragma once

#include "scene/scene.h"

/* Appends `format` with each # replaced by the next argument, a double. It has at most two
 * decimals and a decimal point in every locale. */
void moats_append_decimals(GString *out, const char *format, ...);

/* A copy with U+FFFD for each of Unicode's noncharacters, which PDF and XML refuse. */
char *moats_replace_noncharacters(const char *text);

/* These two match what Cairo paints. */
static inline gboolean
moats_pen_has_round_ends(MoatsPen pen)
{
  return pen.width > 2.5 && !pen.dashed;
}

/* The length of a dash in x, and of a gap in y. */
static inline MoatsPoint
moats_pen_dashes(MoatsPen pen)
{
  return (MoatsPoint){ 3 + 1.5 * pen.width, 2 + 1.2 * pen.width };
}
