#include "app/views/view.h"

G_DEFINE_INTERFACE(MoatsView, moats_view, GTK_TYPE_WIDGET)

static void
moats_view_default_init(MoatsViewInterface *view)
{
  view->keys_section = "run";
}
