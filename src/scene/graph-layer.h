/* The arcs and vertices of a moment. */
#pragma once

#include "engine/moment.h"
#include "scene/projection.h"
#include "scene/scene.h"

/* With an arrowhead if `pointed` and there is room for one. */
void moats_draw_arc(MoatsScene *scene, const MoatsProjection *projection, guint arc, MoatsPen pen,
                    gboolean pointed);

void moats_draw_arcs(MoatsScene *scene, const MoatsProjection *projection,
                     const MoatsMoment *moment);
void moats_draw_vertices(MoatsScene *scene, const MoatsProjection *projection,
                         const MoatsMoment *moment);

/* 1, but less for a vertex that is fading because the tree leaves it out. */
double moats_vertex_strength(const MoatsMoment *moment, guint vertex);

/* How far reverse delete has carried out its verdict on the arc under test. */
double moats_verdict_progress(const MoatsMoment *moment);
