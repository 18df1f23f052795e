#include "app/harness.h"

#include <gdk/x11/gdkx.h>
#include <string.h>

#include "app/application.h"
#include "support/drawables.h"

#define PATIENCE (60 * G_TIME_SPAN_SECOND)

/* This symbol is NULL unless the build is sanitized. */
void __lsan_do_leak_check(void) __attribute__((weak));

static GtkApplication *application;

void
harness_init(int *argc, char ***argv)
{
  g_test_init(argc, argv, NULL);
  application = GTK_APPLICATION(moats_application_new());
  g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
}

MoatsSession *
window_session(MoatsWindow *window)
{
  return moats_window_get_context(window)->session;
}

MoatsCanvas *
canvas_of(MoatsWindow *window)
{
  return moats_view_switcher_get_canvas(moats_window_get_context(window)->switcher);
}

gboolean
is_editing(MoatsWindow *window)
{
  return MOATS_IS_EDIT_VIEW(
      moats_view_switcher_get_view(moats_window_get_context(window)->switcher));
}

MoatsEditView *
edit_view(MoatsWindow *window)
{
  return MOATS_EDIT_VIEW(gtk_stack_get_child_by_name(find_widget(window, "views"), "edit"));
}

gpointer
panel(MoatsWindow *window, const char *view)
{
  return gtk_stack_get_child_by_name(find_widget(window, "panels"), view);
}

void
expect_chooser(void)
{
  if (__lsan_do_leak_check != NULL)
    __lsan_do_leak_check();
}

void
wait_a_little(gint64 since, const char *what)
{
  if (g_get_monotonic_time() - since > PATIENCE)
    g_error("gave up waiting for %s", what);
  if (!g_main_context_iteration(NULL, FALSE))
    g_usleep(1000);
}

static void
store_result_cb(GObject *source, GAsyncResult *result, gpointer slot)
{
  *(GAsyncResult **)slot = g_object_ref(result);
}

static void
set_flag_cb(gboolean *flag)
{
  *flag = TRUE;
}

void
wait_for_frame(GtkWidget *window)
{
  if (!gtk_widget_get_mapped(window))
    return;
  g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(window));
  g_autoptr(GtkWidget) held = g_object_ref(window);
  gboolean painted = FALSE;
  g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(set_flag_cb), &painted);
  gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  wait_until(painted || !gtk_widget_get_mapped(held));
  /* A window that closes meanwhile disposes of its clock, handlers and all. */
  g_signal_handlers_disconnect_by_data(clock, &painted);
}

/* Motion and scrolling are held back until the next frame. */
static void
handle_events(void)
{
  for (int round = 0; round < 2; round++) {
    gdk_display_sync(gdk_display_get_default());
    GtkWindow *window = gtk_application_get_active_window(application);
    if (window != NULL)
      wait_for_frame(GTK_WIDGET(window));
  }
}

static gboolean
releases_button(const char *const *argv)
{
  return g_strv_contains(argv, "click") || g_strv_contains(argv, "mouseup");
}

void
xdotool(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *words = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_autofree char *line = g_strconcat("xdotool ", words, NULL);
  g_auto(GStrv) argv = NULL;
  g_autoptr(GError) error = NULL;
  g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
  g_autoptr(GSubprocess) process = g_subprocess_newv((const char *const *)argv, 0, &error);
  g_assert_no_error(error);

  /* After a layout, GTK asks the server about the buttons, and drops a click whose release it has
   * yet to read. So no frame may run until a release has arrived. */
  if (releases_button((const char *const *)argv)) {
    g_subprocess_wait_check(process, NULL, &error);
  } else {
    g_autoptr(GAsyncResult) result = NULL;
    g_subprocess_wait_check_async(process, NULL, store_result_cb, &result);
    wait_until(result != NULL);
    g_subprocess_wait_check_finish(process, result, &error);
  }
  g_assert_no_error(error);
  handle_events();
}

/* All that is particular to X11 is deprecated, with no successor. */
static unsigned long
xid_of(gpointer widget)
{
  G_GNUC_BEGIN_IGNORE_DEPRECATIONS
  return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
  G_GNUC_END_IGNORE_DEPRECATIONS
}

void
focus(gpointer widget)
{
  wait_until(gtk_widget_get_mapped(widget) && gtk_widget_get_width(widget) > 0);
  gpointer window = gtk_widget_get_root(widget);
  wait_for_frame(window);
  xdotool("windowfocus --sync %lu", xid_of(window));
  wait_until(gtk_window_is_active(window));
}

void
settle(MoatsWindow *window)
{
  wait_until(!moats_document_is_busy(window_session(window)->document) &&
             !moats_player_is_moving(window_session(window)->player));
  handle_events();
}

void
press(MoatsWindow *window, const char *keys)
{
  xdotool("key %s", keys);
  settle(window);
}

MoatsWindow *
open_window(const char *path)
{
  xdotool("mousemove 1399 899");
  g_autoptr(GFile) file = path != NULL ? g_file_new_for_path(path) : NULL;
  MoatsWindow *window = moats_window_new(application, file);
  gtk_window_present(GTK_WINDOW(window));
  focus(window);
  settle(window);
  return window;
}

void
close_window(MoatsWindow *window)
{
  gpointer parts[] = { window, window_session(window)->player, window_session(window)->document };
  for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
    g_object_add_weak_pointer(parts[i], &parts[i]);
  gtk_window_destroy(GTK_WINDOW(window));
  wait_until(parts[0] == NULL && parts[1] == NULL && parts[2] == NULL);
}

void
point_at(gpointer widget, MoatsPoint point)
{
  GtkNative *native = gtk_widget_get_native(widget);
  MoatsPoint inset;
  gtk_native_get_surface_transform(native, &inset.x, &inset.y);
  graphene_point_t at = GRAPHENE_POINT_INIT((float)point.x, (float)point.y);
  g_assert_true(gtk_widget_compute_point(widget, GTK_WIDGET(native), &at, &at));
  xdotool("mousemove --window %lu %ld %ld", xid_of(widget), lround(at.x + inset.x),
          lround(at.y + inset.y));
}

void
click(gpointer widget)
{
  g_assert_true(widget != NULL && gtk_widget_get_mapped(widget));
  point_at(widget,
           (MoatsPoint){ gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0 });
  xdotool("click 1");
}

static const MoatsScene *
scene_of(MoatsWindow *window)
{
  return moats_scene_area_get_scene(MOATS_SCENE_AREA(canvas_of(window)));
}

const MoatsShape *
find_shape(MoatsWindow *window, MoatsSubject subject)
{
  for (guint i = 0; i < scene_of(window)->shapes->len; i++)
    if (moats_subject_equal(moats_scene_shape(scene_of(window), i)->subject, subject))
      return moats_scene_shape(scene_of(window), i);
  return NULL;
}

void
click_subject(MoatsWindow *window, MoatsSubject subject)
{
  g_assert_nonnull(find_shape(window, subject));
  point_at(canvas_of(window),
           moats_box_centre(moats_scene_bounds_of(scene_of(window), find_shape(window, subject))));
  xdotool("click 1");
}

static GtkWidget *
search(GtkWidget *parent, gboolean (*matches)(GtkWidget *, const char *), const char *wanted)
{
  g_autoptr(GPtrArray) queue = g_ptr_array_new();
  g_ptr_array_add(queue, parent);
  for (guint i = 0; i < queue->len; i++) {
    GtkWidget *widget = g_ptr_array_index(queue, i);
    if (matches(widget, wanted))
      return widget;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
      g_ptr_array_add(queue, child);
  }
  return NULL;
}

static gboolean
has_id(GtkWidget *widget, const char *id)
{
  return g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0;
}

gpointer
find_widget(gpointer parent, const char *id)
{
  GtkWidget *widget = search(parent, has_id, id);
  g_assert_nonnull(widget);
  return widget;
}

static gboolean
has_type(GtkWidget *widget, const char *name)
{
  return g_str_equal(G_OBJECT_TYPE_NAME(widget), name);
}

gpointer
find_type(gpointer parent, GType type)
{
  GtkWidget *widget = search(parent, has_type, g_type_name(type));
  g_assert_nonnull(widget);
  return widget;
}

static gboolean
shows_text(GtkWidget *widget, const char *part)
{
  return GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget) &&
         strstr(gtk_label_get_text(GTK_LABEL(widget)), part) != NULL;
}

GtkWidget *
find_text(gpointer parent, const char *part)
{
  return search(parent, shows_text, part);
}

static gboolean
is_button_for(GtkWidget *widget, const char *label)
{
  return GTK_IS_BUTTON(widget) && find_text(widget, label) != NULL;
}

GtkWidget *
find_button(gpointer parent, const char *label)
{
  return search(parent, is_button_for, label);
}

gboolean
scene_has_text(const MoatsScene *scene, const char *part)
{
  g_autofree char *lines = scene != NULL ? list_texts(scene) : NULL;
  return lines != NULL && strstr(lines, part) != NULL;
}

gpointer
find_inner_dialog(gpointer window)
{
#if MOATS_DIALOGS_ARE_INSIDE
  if (ADW_IS_APPLICATION_WINDOW(window))
    return adw_application_window_get_visible_dialog(window);
#endif
  return NULL;
}

void
close_dialog(gpointer dialog)
{
#if MOATS_DIALOGS_ARE_INSIDE
  if (ADW_IS_DIALOG(dialog)) {
    adw_dialog_close(dialog);
    return;
  }
#endif
  gtk_window_close(dialog);
}

gpointer
find_dialog(gpointer window)
{
  GListModel *windows = gtk_window_get_toplevels();
  for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
    g_autoptr(GtkWindow) other = g_list_model_get_item(windows, i);
    if (gtk_window_get_transient_for(other) == GTK_WINDOW(window) &&
        gtk_widget_get_mapped(GTK_WIDGET(other)))
      return other;
  }
  GtkWidget *inner = find_inner_dialog(window);
  return inner != NULL && gtk_widget_get_width(inner) > 0 ? inner : NULL;
}

double
position_of(MoatsWindow *window)
{
  return moats_player_get_position(window_session(window)->player);
}

char *
write_file(const char *name, const char *contents)
{
  char *path = g_build_filename(g_get_home_dir(), name, NULL);
  g_assert_true(g_file_set_contents(path, contents, -1, NULL));
  return path;
}
