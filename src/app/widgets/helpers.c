#include "app/widgets/helpers.h"

#include "paint/text.h"

GtkWidgetClass *
moats_class_set_template(gpointer class, const char *path)
{
  g_autofree char *resource = g_strconcat(MOATS_RESOURCE_PATH "/", path, ".ui", NULL);
  g_type_ensure(MOATS_TYPE_SCENE_AREA);
  gtk_widget_class_set_template_from_resource(class, resource);
  return class;
}

static void
update_dark_class(GtkWidget *window)
{
  moats_set_css_class(window, "dark", moats_style_is_dark());
}

void
moats_track_dark_class(gpointer window)
{
  moats_connect_style(update_dark_class, window);
  update_dark_class(window);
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

gpointer
moats_show_dialog(gpointer window, const char *name)
{
  g_autofree char *path = g_strconcat(MOATS_RESOURCE_PATH "/dialogs/", name, ".ui", NULL);
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(path);
  GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
  gtk_window_set_transient_for(dialog, window);
  gtk_window_present(dialog);
  return dialog;
}
