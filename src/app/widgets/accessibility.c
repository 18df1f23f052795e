#include "app/widgets/accessibility.h"

#include "app/toolkit/toolkit.h"
#include "paint/text.h"

/* Texts within this many pixels count as one line. It is not a round number, so that no line of a
 * tidy layout falls on a boundary. */
#define LINE_TOLERANCE G_PI

void
moats_describe(gpointer widget, const char *text)
{
  g_autofree char *plain = moats_text_to_plain(text);
  gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, plain, -1);
}

/* A lone capital is part of a symbol in a legend, whose word stands beside it. */
static gboolean
is_worth_saying(const char *text)
{
  g_autofree char *plain = moats_text_to_plain(text);
  return plain[0] != '\0' && !(g_ascii_isupper(plain[0]) && plain[1] == '\0');
}

static int
compare_for_reading(gconstpointer a, gconstpointer b, gpointer scene)
{
  MoatsPoint p = moats_box_centre(moats_scene_bounds_of(scene, *(const MoatsShape *const *)a));
  MoatsPoint q = moats_box_centre(moats_scene_bounds_of(scene, *(const MoatsShape *const *)b));
  double difference = round(p.y / LINE_TOLERANCE) - round(q.y / LINE_TOLERANCE);
  if (difference == 0)
    difference = p.x - q.x;
  return (difference > 0) - (difference < 0);
}

void
moats_describe_scene(gpointer widget, const MoatsScene *scene)
{
  g_autoptr(GPtrArray) texts = g_ptr_array_new();
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->kind == MOATS_SHAPE_TEXT && is_worth_saying(shape->text))
      g_ptr_array_add(texts, (gpointer)shape);
  }
  g_ptr_array_sort_with_data(texts, compare_for_reading, (gpointer)scene);
  g_autoptr(GString) words = g_string_new(NULL);
  for (guint i = 0; i < texts->len; i++)
    g_string_append_printf(words, "%s%s", i > 0 ? "; " : "",
                           ((const MoatsShape *)texts->pdata[i])->text);
  moats_describe(widget, words->str);
}

static void
fix_button_name(GtkWidget *button)
{
  g_autofree char *label = NULL;
  gboolean has_mnemonic = FALSE;
  g_object_get(button, "label", &label, "use-underline", &has_mnemonic, NULL);
  if (label == NULL || !has_mnemonic)
    return;
  /* A plain button is also labelled by its child, whose text is right. */
  if (GTK_IS_BUTTON(button)) {
    gtk_accessible_reset_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL);
    return;
  }
  g_autoptr(GString) name = g_string_new(label);
  g_string_replace(name, "_", "", 1);
  gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name->str,
                                 -1);
}

/* GTK and libadwaita leave some controls of their own dialogs without a name. */
static const char *
find_missing_name(GtkWidget *widget)
{
  if (GTK_IS_MENU_BUTTON(widget))
    return "Section";
  if (GTK_IS_SCROLLED_WINDOW(widget))
    return "Page";
  if (GTK_IS_LIST_BOX(widget))
    return "Topics";
  if (ADW_IS_PREFERENCES_ROW(widget) && !ADW_IS_ACTION_ROW(widget))
    return adw_preferences_row_get_title(ADW_PREFERENCES_ROW(widget));
  if (GTK_IS_TEXT_VIEW(widget))
    return "Text";
  if (gtk_widget_has_css_class(widget, "app-version"))
    return "Copy the Version";
  const char *icon = GTK_IS_BUTTON(widget) ? gtk_button_get_icon_name(GTK_BUTTON(widget)) : NULL;
  if (GTK_IS_SEARCH_ENTRY(widget) || g_strcmp0(icon, "edit-find-symbolic") == 0)
    return "Search";
  return g_strcmp0(icon, "go-previous-symbolic") == 0 ? "Back" : NULL;
}

static gboolean
is_part_of_toolkit_dialog(GtkWidget *widget)
{
  for (GtkWidget *outer = widget; outer != NULL; outer = gtk_widget_get_parent(outer)) {
    if (MOATS_IS_ALERT(outer))
      return widget != moats_alert_get_extra_child((MoatsAlert *)outer);
    if (MOATS_IS_SHORTCUTS(outer) || MOATS_IS_ABOUT(outer))
      return TRUE;
  }
  return FALSE;
}

/* GTK 4.22 names a menu item after a label that it hides from screen readers. */
static void
fix_menu_item_name(GtkWidget *item)
{
  GtkWidget *label = gtk_widget_get_first_child(item);
  while (label != NULL && !GTK_IS_LABEL(label))
    label = gtk_widget_get_next_sibling(label);
  if (label == NULL)
    return;
  gtk_accessible_reset_relation(GTK_ACCESSIBLE(item), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property(GTK_ACCESSIBLE(item), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 gtk_label_get_text(GTK_LABEL(label)), -1);
}

static void
fix_name(GtkWidget *widget)
{
  if (g_str_equal(gtk_widget_get_css_name(widget), "modelbutton"))
    fix_menu_item_name(widget);
  const char *name = find_missing_name(widget);
  if (name != NULL && is_part_of_toolkit_dialog(widget))
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

/* Screen readers are also told of widgets that are not mapped. */
static void
fix_names_in_window(GtkWidget *window)
{
  g_autoptr(GPtrArray) widgets = g_ptr_array_new();
  g_ptr_array_add(widgets, window);
  for (guint i = 0; i < widgets->len; i++) {
    GtkWidget *widget = widgets->pdata[i];
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
      g_ptr_array_add(widgets, child);
    fix_name(widget);
    if (!GTK_IS_BUTTON(widget) && !GTK_IS_CHECK_BUTTON(widget))
      continue;
    fix_button_name(widget);
    g_signal_handlers_disconnect_by_func(widget, fix_button_name, NULL);
    g_signal_connect(widget, "notify::label", G_CALLBACK(fix_button_name), NULL);
  }
}

/* A dialog inside a window gets its contents after it is mapped itself. */
static gboolean
mapped_cb(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GtkWidget *widget = g_value_get_object(values);
  if (GTK_IS_WINDOW(widget))
    fix_names_in_window(widget);
  else
    fix_name(widget);
  return TRUE;
}

void
moats_fix_accessible_names(void)
{
  g_autoptr(GTypeClass) class = g_type_class_ref(GTK_TYPE_WIDGET);
  g_signal_add_emission_hook(g_signal_lookup("map", G_TYPE_FROM_CLASS(class)), 0, mapped_cb, NULL,
                             NULL);
}
