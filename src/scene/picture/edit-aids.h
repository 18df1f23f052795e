/* What the editor draws over the picture, and where it puts things. */
#pragma once

#include "paint/scene.h"
#include "playback/viewport.h"

/* In the figure's coordinates: 1, 2 or 5 times a power of ten. The coarse grid is the one that is
 * drawn; the fine one is about a pixel, and only keeps coordinates short. */
double moats_grid_step(const MoatsViewport *viewport, gboolean coarse);

/* The nearest within `reach` pixels, or MOATS_NONE. */
guint moats_find_vertex_near(const MoatsInstance *instance, const MoatsViewport *viewport,
                             MoatsPoint pixel, double reach);

/* For a new vertex: a pixel in sight, near `origin` and clear of the others if there is one. */
MoatsPoint moats_find_free_place(const MoatsInstance *instance, const MoatsViewport *viewport,
                                 MoatsPoint origin);

void moats_draw_grid(MoatsScene *scene, const MoatsViewport *viewport);

/* For an instance with nothing in it. */
void moats_draw_invitation(MoatsScene *scene, const MoatsViewport *viewport);

/* For an arc that was started by keyboard. */
void moats_draw_arc_prompt(MoatsScene *scene, const MoatsViewport *viewport);

/* Retouches a finished picture of the instance. Marked arcs are inked, so that their direction
 * shows on the glow. If it is `spotlight`, their ends come to the front, and only those names stay
 * clear. */
void moats_bring_out_marked(MoatsScene *scene, const MoatsInstance *instance,
                            const GArray *highlights, gboolean spotlight);

/* These are in pixels. */
void moats_draw_band(MoatsScene *scene, MoatsBox box);
void moats_draw_new_arc(MoatsScene *scene, const MoatsViewport *viewport, MoatsPoint tail,
                        MoatsPoint head);
