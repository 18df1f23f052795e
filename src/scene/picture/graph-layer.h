/* Draws the arcs and vertices of a moment. A coarse picture uses coarse-graph.h instead. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/projection.h"

MoatsPen moats_arc_pen(const MoatsTheme *theme, const MoatsProjection *projection,
                       const MoatsMoment *moment, guint arc);

/* The arc gets an arrowhead if `pointed` is set and it is long enough. */
void moats_draw_arc(MoatsScene *scene, const MoatsProjection *projection, guint arc, MoatsPen pen,
                    gboolean pointed);

/* Of the `highlights`, this draws those that show a role. */
void moats_draw_arcs(MoatsScene *scene, const MoatsProjection *projection,
                     const MoatsMoment *moment, const GArray *highlights);
void moats_draw_projected_vertex(MoatsScene *scene, const MoatsProjection *projection, guint vertex,
                                 double strength);
void moats_draw_vertices(MoatsScene *scene, const MoatsProjection *projection,
                         const MoatsMoment *moment);

/* Returns 1, or less for a vertex that is fading because the tree leaves it out. */
double moats_vertex_strength(const MoatsMoment *moment, guint vertex);

/* Returns how far reverse delete has carried out its verdict on the arc under test. */
double moats_verdict_progress(const MoatsMoment *moment);
