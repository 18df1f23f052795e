/* Pointing things out: a glow under an arc, a ring around a vertex. */
#pragma once

#include "engine/moment.h"
#include "engine/reasons.h"
#include "scene/projection.h"
#include "scene/scene.h"

typedef struct {
  MoatsSubject subject; /* an arc or a vertex */
  MoatsColour colour;
} MoatsMark;

/* For pointing among moats, whose hues any colour would be taken for. */
static inline MoatsColour
moats_pointer_colour(const MoatsTheme *theme)
{
  return moats_colour_fade(theme->ink, 0.6);
}

GArray *moats_marks_new(void);
void moats_marks_add(GArray *marks, MoatsPart part, guint index, MoatsColour colour);

/* The arc under test, then the other route or the terminals that would be cut off. `progress` is
 * that of the step, and `opacity` fades it all. */
void moats_marks_add_verdict(GArray *marks, const MoatsVerdict *verdict, const MoatsTheme *theme,
                             double progress, double opacity);

/* What goes under the arcs, or what goes under the vertices. */
void moats_draw_marks(MoatsScene *scene, const MoatsProjection *projection, const GArray *marks,
                      MoatsPart part);

/* A circle that leads the eye to the arc of the step, where that is too short to be noticed. */
typedef struct {
  MoatsPoint centre;
  double radius; /* 0 if there is none */
} MoatsFinder;

MoatsFinder moats_find_finder(const MoatsProjection *projection, const MoatsMoment *moment);
void moats_draw_finder(MoatsScene *scene, const MoatsProjection *projection,
                       const MoatsMoment *moment);

/* In the figure's coordinates; empty if there are no marks. */
MoatsBox moats_marks_get_bounds(const GArray *marks, const MoatsFigure *figure);
