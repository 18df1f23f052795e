/* The arcs and vertices of a moment. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/projection.h"

/* How an arc looks at a moment. */
MoatsPen moats_arc_pen(const MoatsTheme *theme, const MoatsProjection *projection,
                       const MoatsMoment *moment, guint arc);

/* With an arrowhead if `pointed` and there is room for one. */
void moats_draw_arc(MoatsScene *scene, const MoatsProjection *projection, guint arc, MoatsPen pen,
                    gboolean pointed);

/* For a picture that is not coarse. */
void moats_draw_arcs(MoatsScene *scene, const MoatsProjection *projection,
                     const MoatsMoment *moment);
void moats_draw_vertices(MoatsScene *scene, const MoatsProjection *projection,
                         const MoatsMoment *moment);

/* 1, but less for a vertex that is fading because the tree leaves it out. */
double moats_vertex_strength(const MoatsMoment *moment, guint vertex);

/* How far reverse delete has carried out its verdict on the arc under test. */
double moats_verdict_progress(const MoatsMoment *moment);
