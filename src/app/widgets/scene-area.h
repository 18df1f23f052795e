/* A widget that shows a scene. On each frame it emits "compose" (MoatsScene *) with an empty scene
 * in the current style. It emits "resized" when it is given a size. */
#pragma once

#include <gtk/gtk.h>

#include "paint/scene.h"

#define MOATS_TYPE_SCENE_AREA (moats_scene_area_get_type())
G_DECLARE_DERIVABLE_TYPE(MoatsSceneArea, moats_scene_area, MOATS, SCENE_AREA, GtkWidget)

struct _MoatsSceneAreaClass {
  GtkWidgetClass parent_class;
  gboolean opaque; /* The area paints the paper too, which is faster for a large one. */
};

MoatsBox moats_scene_area_get_box(MoatsSceneArea *self);

/* The unit grows with the widget's font, so that style sheets and large text scale a scene. */
double moats_scene_area_get_unit(MoatsSceneArea *self);

/* Returns the scene last shown, or NULL. */
const MoatsScene *moats_scene_area_get_scene(MoatsSceneArea *self);
MoatsSubject moats_scene_area_pick(MoatsSceneArea *self, MoatsPoint point);
