#include "app/window/window.h"
#include "first-frame.h"

gboolean
window_is_complete(GtkWindow *window)
{
  MoatsCanvas *canvas =
      moats_view_switcher_get_canvas(moats_window_get_context(MOATS_WINDOW(window))->switcher);
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(canvas));
  for (guint i = 0; scene != NULL && i < scene->shapes->len; i++)
    if (moats_scene_shape(scene, i)->subject.part == MOATS_PART_VERTEX)
      return TRUE;
  return FALSE;
}
