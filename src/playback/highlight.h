/* Lists of the arcs and vertices to point out, as plain data. The picture draws them. */
#pragma once

#include "engine/reasons.h"
#include "paint/subject.h"
#include "paint/theme.h"
#include "playback/geometry.h"

typedef struct {
  MoatsSubject subject; /* an arc or a vertex */
  MoatsColour colour;
  gboolean is_role; /* the arc itself takes the colour, since a wide glow would hide its rings */
} MoatsHighlight;

/* Returns a grey for pointing among moats, where a colour would be taken for a moat's hue. */
static inline MoatsColour
moats_pointer_colour(const MoatsTheme *theme)
{
  return moats_colour_fade(theme->ink, 0.6);
}

GArray *moats_highlights_new(void);
void moats_highlights_add(GArray *highlights, MoatsPart part, guint index, MoatsColour colour);

/* Adds the reason for a verdict: the other route, or the terminals that would be cut off. They
 * appear as the step's `progress` grows, and `opacity` fades them all. */
void moats_highlights_add_verdict(GArray *highlights, const MoatsVerdict *verdict,
                                  const MoatsTheme *theme, double progress, double opacity);

/* Adds the arcs from moats_trace_reason() in the same way, in the colour of the role. */
void moats_highlights_add_role(GArray *highlights, const GArray *reason, gboolean kills,
                               const MoatsTheme *theme, double progress, double opacity);

/* The box is in the instance's coordinates, and is empty if there are no highlights. */
MoatsBox moats_highlights_get_bounds(const GArray *highlights, const MoatsGeometry *geometry);
