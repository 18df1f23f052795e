#include "app/widgets/helpers.h"

#include "paint/text.h"

GtkWidgetClass *
moats_class_set_template(gpointer class, const char *path)
{
  g_autoptr(GBytes) template = moats_load_template(path);
  g_type_ensure(MOATS_TYPE_SCENE_AREA);
  gtk_widget_class_set_template(class, template);
  return class;
}

static void
update_style_classes(GtkWidget *window)
{
  moats_set_css_class(window, "dark", moats_style_is_dark());
  moats_set_css_class(window, "high-contrast", moats_style_is_high_contrast());
}

void
moats_track_style_classes(gpointer window)
{
  moats_connect_style(update_style_classes, window);
  update_style_classes(window);
}

gpointer
moats_insert_after(gpointer sibling, GType type, gpointer session)
{
  GtkWidget *widget = g_object_new(type, "session", session, NULL);
  gtk_widget_insert_after(widget, gtk_widget_get_parent(sibling), sibling);
  return widget;
}

/* GTK 4.8 finds a label's width for a height by a search that some texts mislead, and the box
 * around it then logs a critical. So these labels take no height into account. */
static void
measure_label(GtkWidget *label, GtkOrientation orientation, int for_size, int *minimum,
              int *natural, int *minimum_baseline, int *natural_baseline)
{
  GTK_WIDGET_GET_CLASS(label)->measure(label, orientation,
                                       orientation == GTK_ORIENTATION_HORIZONTAL ? -1 : for_size,
                                       minimum, natural, minimum_baseline, natural_baseline);
}

void
moats_show_text(GtkLabel *label, const char *text)
{
  GtkWidgetClass *class = GTK_WIDGET_GET_CLASS(label);
  if (gtk_label_get_wrap(label) && gtk_widget_get_layout_manager(GTK_WIDGET(label)) == NULL)
    gtk_widget_set_layout_manager(
        GTK_WIDGET(label),
        gtk_custom_layout_new(class->get_request_mode, measure_label, class->size_allocate));

  g_autofree char *markup = moats_text_to_markup(text, moats_current_theme());
  if (!g_str_equal(markup, gtk_label_get_label(label)))
    gtk_label_set_markup(label, markup);
}
