#include "app/files.h"

#include <string.h>

/* A new dialog may still be changing its size, so aim until the button is under the pointer. */
static gboolean
aim_at_button(GtkWidget *dialog, const char *label)
{
  GtkWidget *button = find_button(dialog, label);
  point_at(button,
           (MoatsPoint){ gtk_widget_get_width(button) / 2.0, gtk_widget_get_height(button) / 2.0 });
  return (gtk_widget_get_state_flags(button) & GTK_STATE_FLAG_PRELIGHT) != 0;
}

void
answer(MoatsWindow *window, const char *text, const char *button)
{
  wait_until(find_dialog(window) != NULL && find_text(find_dialog(window), text) != NULL);
  g_autoptr(GtkWidget) dialog = g_object_ref(find_dialog(window));
  focus(dialog);
  wait_until(aim_at_button(dialog, button));
  xdotool("click 1");
  wait_until(!gtk_widget_get_mapped(dialog));
}

/* The path is pasted, since the chooser would complete parts of one that is typed. */
void
give_path(GtkWindow *chooser, const char *path)
{
  g_autoptr(GtkWindow) held = g_object_ref(chooser);
  focus(held);
  gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(held)), path);
  xdotool("key ctrl+l ctrl+a ctrl+v");
  wait_until(g_str_equal(gtk_editable_get_text(GTK_EDITABLE(gtk_window_get_focus(held))), path));
  wait_until(gtk_widget_is_sensitive(gtk_window_get_default_widget(held)));
  xdotool("key Return");
  wait_until(!gtk_widget_get_mapped(GTK_WIDGET(held)));
}

void
choose(MoatsWindow *window, const char *path)
{
  wait_until(find_dialog(window) != NULL);
  give_path(find_dialog(window), path);
}

void
export_to(GtkWindow *dialog, const char *kind, const char *path)
{
  focus(dialog);
  click(find_widget(dialog, kind));
  expect_chooser();
  click(find_widget(dialog, "export_button"));
  wait_until(find_dialog(dialog) != NULL);
  give_path(find_dialog(dialog), path);
  focus(dialog);
}

void
add_bookmark(MoatsWindow *window)
{
  g_autoptr(MoatsInstance) instance =
      moats_instance_copy(moats_document_get_instance(window_session(window)->document));
  MoatsBookmark bookmark = { .step = instance->tour->len, .caption = g_ref_string_new("Mine") };
  g_array_append_val(instance->tour, bookmark);
  moats_document_edit(window_session(window)->document, instance, MOATS_CHANGE_WORK);
  settle(window);
}

gboolean
file_has(const char *path, const char *part)
{
  g_autofree char *text = NULL;
  return g_file_get_contents(path, &text, NULL, NULL) && strstr(text, part) != NULL;
}

guint
count_autosaves(void)
{
  g_autofree char *home = g_build_filename(g_get_user_state_dir(), "moats", "unsaved", NULL);
  g_autoptr(GDir) folder = g_dir_open(home, 0, NULL);
  guint count = 0;
  for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
    g_autofree char *path = g_build_filename(home, name, "instance.json", NULL);
    count += g_file_test(path, G_FILE_TEST_EXISTS);
  }
  return count;
}

void
abandon(MoatsWindow *window)
{
  moats_files_discard_work(moats_window_get_context(window)->files);
  close_window(window);
}
