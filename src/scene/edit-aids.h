/* What the editor draws over the picture. */
#pragma once

#include "scene/scene.h"
#include "scene/viewport.h"

/* In the figure's coordinates: 1, 2 or 5 times a power of ten. The coarse grid is the one that is
 * drawn; the fine one is about a pixel, and only keeps coordinates short. */
double moats_grid_step(const MoatsViewport *viewport, gboolean coarse);

void moats_draw_grid(MoatsScene *scene, const MoatsViewport *viewport);

/* For an instance with nothing in it. */
void moats_draw_invitation(MoatsScene *scene, const MoatsViewport *viewport);

/* For an arc that was started by keyboard. */
void moats_draw_arc_prompt(MoatsScene *scene, const MoatsViewport *viewport);

/* Retouches a finished picture of the instance: marked arcs are inked, so that their direction
 * shows on the glow. If it is `veiled`, their ends come to the front and the labels of the rest
 * recede. */
void moats_bring_out_marked(MoatsScene *scene, const MoatsInstance *instance, const GArray *marks,
                            gboolean veiled);

/* These are in pixels. */
void moats_draw_band(MoatsScene *scene, MoatsBox box);
void moats_draw_new_arc(MoatsScene *scene, const MoatsViewport *viewport, MoatsPoint tail,
                        MoatsPoint head);
