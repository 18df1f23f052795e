#include <glib/gstdio.h>
#include <string.h>

#include "app/dialogs/export-dialog.h"
#include "app/files.h"
#include "app/harness.h"
#include "model/generate.h"

static MoatsExportRequest
request_of(MoatsWindow *window)
{
  return (MoatsExportRequest){ .runs = moats_player_get_runs(window_session(window)->player),
                               .position = 14 };
}

static GtkWindow *
open_dialog(MoatsWindow *window)
{
  MoatsExportRequest request = request_of(window);
  moats_export_dialog_present(GTK_WINDOW(window), &request);
  wait_until(find_dialog(window) != NULL);
  GtkWindow *dialog = find_dialog(window);
  focus(dialog);
  wait_until(gtk_picture_get_paintable(find_widget(dialog, "preview")) != NULL);
  return dialog;
}

/* Returns the new folder that it exports into. */
static char *
export_as(GtkWindow *dialog, const char *kind, const char *name)
{
  char *folder = g_mkdtemp(g_build_filename(g_get_home_dir(), "XXXXXX", NULL));
  g_autofree char *path = g_build_filename(folder, name, NULL);
  export_to(dialog, kind, path);
  return folder;
}

static gboolean
is_empty(const char *folder)
{
  g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
  return g_dir_read_name(entries) == NULL;
}

static void
test_moment(void)
{
  MoatsWindow *window = open_window(NULL);
  GtkWindow *dialog = open_dialog(window);
  g_autofree char *folder = export_as(dialog, "svg", "a&b");
  wait_until(find_text(dialog, "Saved") != NULL);
  g_assert_nonnull(find_text(dialog, "/a&b.svg"));
  g_autofree char *path = g_build_filename(folder, "a&b.svg", NULL), *svg = NULL;
  g_assert_true(g_file_get_contents(path, &svg, NULL, NULL));
  g_assert_nonnull(strstr(svg, "iteration 14 of 26"));

  g_object_add_weak_pointer(G_OBJECT(dialog), (gpointer *)&dialog);
  xdotool("key Escape");
  wait_until(dialog == NULL);
  close_window(window);
}

static void
test_cancel(void)
{
  MoatsWindow *window = open_window(NULL);
  GtkWindow *dialog = open_dialog(window);
  g_autofree char *folder = export_as(dialog, "gif", "a.gif");
  wait_until(gtk_progress_bar_get_fraction(find_widget(dialog, "progress")) > 0);
  g_assert_false(is_empty(folder));
  click(find_widget(dialog, "cancel_button"));
  wait_until(find_text(dialog, "Cancelled") != NULL);
  g_assert_true(is_empty(folder));
  close_window(window);
}

static void
test_closing_cancels(void)
{
  MoatsWindow *window = open_window(NULL);
  GtkWindow *dialog = open_dialog(window);
  g_autofree char *folder = export_as(dialog, "mp4", "a.mp4");
  wait_until(!is_empty(folder));
  g_object_add_weak_pointer(G_OBJECT(dialog), (gpointer *)&dialog);
  close_window(window);
  wait_until(dialog == NULL);
  g_assert_true(is_empty(folder));
}

/* The picture has too many shapes for TeX. */
static void
test_error(void)
{
  MoatsWindow *window = open_window(NULL);
  g_autoptr(MoatsInstance) grid = moats_generate_grid(4000, 1);
  g_autoptr(MoatsRuns) runs = moats_runs_new(grid, NULL, NULL);
  moats_player_set_runs(window_session(window)->player, runs, FALSE);
  GtkWindow *dialog = open_dialog(window);
  g_assert_false(gtk_widget_is_sensitive(find_widget(dialog, "bookmarks")));
  g_autofree char *folder = export_as(dialog, "tikz", "a.tex");
  wait_until(find_text(dialog, "too many for TeX") != NULL);
  g_assert_true(is_empty(folder));
  g_assert_true(gtk_widget_is_sensitive(find_widget(dialog, "export_button")));
  close_window(window);
}

static void
test_copy(void)
{
  MoatsWindow *window = open_window(NULL);
  GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
  MoatsExportRequest request = request_of(window);
  moats_copy_picture(GTK_WIDGET(window), &request);
  wait_until(
      gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), "image/png"));
  g_auto(GValue) value = G_VALUE_INIT;
  g_assert_true(gdk_content_provider_get_value(gdk_clipboard_get_content(clipboard),
                                               g_value_init(&value, GDK_TYPE_TEXTURE), NULL));
  g_assert_cmpint(gdk_texture_get_height(g_value_get_object(&value)), ==, 1080);
  close_window(window);
}

/* A film is then under way until it is cancelled, however fast the machine is. */
static void
install_endless_ffmpeg(void)
{
  g_autofree char *script = write_file("ffmpeg", "#!/bin/sh\ncat >/dev/null\nexec sleep 600\n");
  g_autofree char *path = g_strjoin(":", g_get_home_dir(), g_getenv("PATH"), NULL);
  g_assert_no_errno(g_chmod(script, 0700));
  g_setenv("PATH", path, TRUE);
}

static void
test_range_without_enter(void)
{
  expect_chooser();
  MoatsWindow *window = open_window(NULL);
  GtkWindow *dialog = open_dialog(window);
  GtkSpinButton *last_step = find_widget(dialog, "to_button");
  gtk_widget_grab_focus(GTK_WIDGET(last_step));
  xdotool("key ctrl+a 3");
  gtk_widget_activate_action(GTK_WIDGET(dialog), "export.choose-file", NULL);
  g_assert_cmpfloat(gtk_spin_button_get_value(last_step), ==, 3);
  wait_until(find_dialog(dialog) != NULL);
  focus(find_dialog(dialog));
  close_window(window);
}

int
main(int argc, char **argv)
{
  install_endless_ffmpeg();
  harness_init(&argc, &argv);
  g_test_add_func("/export/copy", test_copy);
  g_test_add_func("/export/moment", test_moment);
  g_test_add_func("/export/cancel", test_cancel);
  g_test_add_func("/export/closing-cancels", test_closing_cancels);
  g_test_add_func("/export/error", test_error);
  g_test_add_func("/export/range-without-enter", test_range_without_enter);
  return g_test_run();
}
