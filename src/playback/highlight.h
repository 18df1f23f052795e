/* Which arcs and vertices are to be pointed out, and in what colour. */
#pragma once

#include "engine/reasons.h"
#include "paint/subject.h"
#include "paint/theme.h"
#include "playback/geometry.h"

typedef struct {
  MoatsSubject subject; /* an arc or a vertex */
  MoatsColour colour;
} MoatsHighlight;

/* For pointing among moats, whose hues any colour would be taken for. */
static inline MoatsColour
moats_pointer_colour(const MoatsTheme *theme)
{
  return moats_colour_fade(theme->ink, 0.6);
}

GArray *moats_highlights_new(void);
void moats_highlights_add(GArray *highlights, MoatsPart part, guint index, MoatsColour colour);

/* The arc under test, then the other route or the terminals that would be cut off. `progress` is
 * that of the step, and `opacity` fades it all. */
void moats_highlights_add_reason(GArray *highlights, const MoatsVerdict *verdict,
                                 const MoatsTheme *theme, double progress, double opacity);

/* The box is in the instance's coordinates, and is empty if there are no highlights. */
MoatsBox moats_highlights_get_bounds(const GArray *highlights, const MoatsGeometry *geometry);
