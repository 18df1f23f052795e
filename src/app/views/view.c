#include "app/views/view.h"

G_DEFINE_INTERFACE(MoatsView, moats_view, GTK_TYPE_WIDGET)

static MoatsCanvas *
get_template_canvas(MoatsView *self)
{
  return MOATS_CANVAS(
      gtk_widget_get_template_child(GTK_WIDGET(self), G_OBJECT_TYPE(self), "canvas"));
}

static void
moats_view_default_init(MoatsViewInterface *view)
{
  g_type_ensure(MOATS_TYPE_CANVAS);
  view->shortcuts_page = "run";
  view->get_canvas = get_template_canvas;
}
