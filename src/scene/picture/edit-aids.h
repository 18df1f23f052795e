/* What the editor draws over the picture, and where it puts things. */
#pragma once

#include "paint/scene.h"
#include "playback/viewport.h"

/* Returns 1, 2 or 5 times a power of ten, in the instance's coordinates. The coarse grid is the one
 * that is drawn; the fine one is about a pixel, and only keeps coordinates short. */
double moats_grid_step(const MoatsViewport *viewport, gboolean coarse);

/* Returns the nearest vertex within `reach` pixels, or MOATS_NONE. */
guint moats_find_vertex_near(const MoatsInstance *instance, const MoatsViewport *viewport,
                             MoatsPoint pixel, double reach);

/* Returns a pixel in sight for a new vertex, near `origin` and if possible clear of the others. */
MoatsPoint moats_find_free_place(const MoatsInstance *instance, const MoatsViewport *viewport,
                                 MoatsPoint origin);

void moats_draw_grid(MoatsScene *scene, const MoatsViewport *viewport);
void moats_draw_first_vertex_prompt(MoatsScene *scene, const MoatsViewport *viewport);

/* Tells how to finish an arc that was started by keyboard. */
void moats_draw_arc_prompt(MoatsScene *scene, const MoatsViewport *viewport);

/* Changes a finished picture of the instance. Highlighted arcs get the colour of text, so that
 * their direction shows on the glow. With `spotlight`, their ends come to the front instead, and
 * all other labels are dimmed or dropped. */
void moats_emphasize_highlights(MoatsScene *scene, const MoatsInstance *instance,
                                const GArray *highlights, gboolean spotlight);

/* The box and the points are in pixels. */
void moats_draw_selection_box(MoatsScene *scene, MoatsBox box);
void moats_draw_new_arc(MoatsScene *scene, const MoatsViewport *viewport, MoatsPoint tail,
                        MoatsPoint head);
