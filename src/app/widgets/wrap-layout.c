#include "app/widgets/wrap-layout.h"

#define GAP 6

static GtkSizeRequestMode
get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* Returns the size that the children take within `width`, and with `place` puts them there. */
static GtkRequisition
arrange(GtkWidget *widget, int width, gboolean place)
{
  GtkRequisition taken = { 0, 0 };
  int x = 0, y = 0;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child)) {
    if (!gtk_widget_should_layout(child))
      continue;
    GtkRequisition size;
    gtk_widget_get_preferred_size(child, NULL, &size);
    if (x > 0 && x + size.width > width) {
      x = 0;
      y = taken.height + GAP;
    }
    if (place)
      gtk_widget_size_allocate(child, &(GtkAllocation){ x, y, size.width, size.height }, -1);
    taken =
        (GtkRequisition){ MAX(taken.width, x + size.width), MAX(taken.height, y + size.height) };
    x += size.width + GAP;
  }
  return taken;
}

static void
measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
        int *minimum_baseline, int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_HORIZONTAL) {
    *minimum = arrange(widget, 0, FALSE).width;
    *natural = arrange(widget, G_MAXINT, FALSE).width;
  } else {
    *minimum = *natural = arrange(widget, for_size < 0 ? G_MAXINT : for_size, FALSE).height;
  }
}

static void
allocate(GtkWidget *widget, int width, int height, int baseline)
{
  arrange(widget, width, TRUE);
}

GtkLayoutManager *
moats_wrap_layout_new(void)
{
  return gtk_custom_layout_new(get_request_mode, measure, allocate);
}
