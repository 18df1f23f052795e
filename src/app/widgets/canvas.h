/* The picture of a run, with zoom, pan and hover. Emits "camera-moved", and with a
 * (const MoatsSubject *) "hovered" and, for a click, "picked". */
#pragma once

#include "app/widgets/scene-area.h"
#include "scene/picture/picture.h"

#define MOATS_TYPE_CANVAS (moats_canvas_get_type())
G_DECLARE_FINAL_TYPE(MoatsCanvas, moats_canvas, MOATS, CANVAS, MoatsSceneArea)

void moats_canvas_show(MoatsCanvas *self, const MoatsDrawableRun *drawable, double position);

/* The function draws in place of the run, with the picture's camera. */
typedef void (*MoatsDrawFunc)(MoatsScene *scene, MoatsPicture *picture, gpointer data);
void moats_canvas_set_draw_func(MoatsCanvas *self, MoatsDrawFunc draw, gpointer data);

/* Copies the options other than position and hover. All but `moats_only` last until another
 * run is shown. */
void moats_canvas_annotate(MoatsCanvas *self, const MoatsPictureOptions *options);

/* Highlights something as if the pointer were over it, until the position changes. */
void moats_canvas_set_hover(MoatsCanvas *self, MoatsSubject subject);

MoatsCamera moats_canvas_get_camera(MoatsCanvas *self);
void moats_canvas_set_camera(MoatsCanvas *self, MoatsCamera camera);
const MoatsGeometry *moats_canvas_get_geometry(MoatsCanvas *self);
MoatsViewport moats_canvas_get_viewport(MoatsCanvas *self);

/* Zooms about the middle of the canvas. */
void moats_canvas_zoom(MoatsCanvas *self, double doublings);
void moats_canvas_pan(MoatsCanvas *self, MoatsPoint pixels);

/* Pans and zooms just enough that the highlighted vertices and arcs can be seen and read. */
void moats_canvas_reveal(MoatsCanvas *self, const GArray *highlights);

/* Call this before showing the run of an edit, so that the picture does not move to fit it. */
void moats_canvas_keep_viewport(MoatsCanvas *self, const MoatsDrawableRun *next);
