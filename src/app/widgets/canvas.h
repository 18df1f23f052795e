/* The picture of a run, with zoom, pan and hover. Emits "camera-moved", and "picked"
 * (const MoatsSubject *) for a click on something. */
#pragma once

#include "app/widgets/scene-area.h"
#include "scene/picture/picture.h"

#define MOATS_TYPE_CANVAS (moats_canvas_get_type())
G_DECLARE_FINAL_TYPE(MoatsCanvas, moats_canvas, MOATS, CANVAS, MoatsSceneArea)

void moats_canvas_show(MoatsCanvas *self, const MoatsDrawableRun *drawable, double position);

/* Draws in place of the run, with the picture's camera. */
typedef void (*MoatsDrawFunc)(MoatsScene *scene, MoatsPicture *picture, gpointer data);
void moats_canvas_set_draw_func(MoatsCanvas *self, MoatsDrawFunc draw, gpointer data);

/* Takes all of the cue but its position and hover, until the stage changes. */
void moats_canvas_annotate(MoatsCanvas *self, const MoatsPictureOptions *options);

/* Lights a vertex or an arc, as the pointer does. */
void moats_canvas_set_hover(MoatsCanvas *self, MoatsSubject subject);

MoatsCamera moats_canvas_get_camera(MoatsCanvas *self);
void moats_canvas_set_camera(MoatsCanvas *self, MoatsCamera camera);
MoatsViewport moats_canvas_get_viewport(MoatsCanvas *self);

/* About the middle. */
void moats_canvas_zoom(MoatsCanvas *self, double doublings);
void moats_canvas_pan(MoatsCanvas *self, MoatsPoint pixels);

/* Pans and zooms just enough that the marked vertices and arcs can be seen and read. */
void moats_canvas_reveal(MoatsCanvas *self, const GArray *highlights);

/* Call before showing an edited stage, so that the picture does not move to fit it. */
void moats_canvas_hold_still(MoatsCanvas *self, const MoatsDrawableRun *next);
