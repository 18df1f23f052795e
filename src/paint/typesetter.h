/* Lays out rich text with Pango. Each thread caches its layouts, since making one costs three times
 * as much as drawing it. */
#pragma once

#include <pango/pangocairo.h>

#include "paint/text.h"

typedef struct {
  double size;  /* of the font, in pixels */
  double width; /* at which lines wrap, or 0 */
} MoatsFont;

/* The layout is borrowed until the next call on this thread. */
PangoLayout *moats_typeset(const char *text, MoatsFont font, const MoatsTheme *theme);

/* Returns the width in x and the height in y. */
MoatsPoint moats_measure_text(const char *text, MoatsFont font);
