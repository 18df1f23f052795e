/* Tests of what large instances need: a camera that follows, and slow work that can be stopped. */
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/document/reread.h"
#include "app/harness.h"
#include "engine/solve.h"
#include "formats/save.h"
#include "model/generate.h"
#include "support/interruption.h"

static MoatsWindow *
open_planar(guint n_vertices)
{
  MoatsWindow *window = open_window(NULL);
  g_autoptr(MoatsInstance) instance = moats_generate_planar(n_vertices, 1);
  moats_document_open_instance(window_session(window)->document, instance);
  settle(window);
  return window;
}

static MoatsCamera
camera_of(MoatsWindow *window)
{
  return moats_canvas_get_camera(canvas_of(window));
}

static gboolean
shows_current_arc(MoatsWindow *window)
{
  MoatsMoment moment = moats_player_get_moment(window_session(window)->player);
  MoatsViewport viewport = moats_canvas_get_viewport(canvas_of(window));
  MoatsBox seen = moats_viewport_box_from_pixels(&viewport, viewport.frame);
  const MoatsInstance *instance = moment.run->instance;
  const MoatsArc *arc = moats_instance_arc(instance, moats_moment_arc(&moment));
  return moats_box_holds(seen, moats_instance_vertex(instance, arc->tail)->position) &&
         moats_box_holds(seen, moats_instance_vertex(instance, arc->head)->position);
}

static void
count_cb(guint *count)
{
  (*count)++;
}

static void
test_follow(void)
{
  MoatsWindow *window = open_planar(900);
  guint n_moves = 0;
  moats_player_seek(window_session(window)->player, 20);
  g_signal_connect_swapped(canvas_of(window), "camera-moved", G_CALLBACK(count_cb), &n_moves);
  /* The camera moves at the player's speed, and a slow move has several frames on a busy
   * machine. */
  moats_player_set_speed(window_session(window)->player, 0.25);
  xdotool("key f");
  wait_until(!moats_follower_is_animating(moats_window_get_context(window)->follower));
  moats_player_set_speed(window_session(window)->player, 1);
  g_assert_cmpuint(n_moves, >, 1);
  g_assert_cmpfloat(camera_of(window).doublings, >, 0);
  g_assert_true(shows_current_arc(window));

  xdotool("key End");
  wait_until(camera_of(window).doublings == 0);

  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  moats_canvas_zoom(canvas_of(window), 3);
  n_moves = 0;
  for (int step = 30; step < 50; step++) {
    moats_player_seek(window_session(window)->player, step);
    g_assert_true(shows_current_arc(window));
  }
  g_assert_cmpuint(n_moves, >, 1);
  g_assert_cmpfloat_with_epsilon(camera_of(window).doublings, 3, 1e-6);

  click(find_widget(find_widget(window, "transport"), "follow_button"));
  n_moves = 0;
  for (int step = 30; step < 50; step++)
    moats_player_seek(window_session(window)->player, step);
  g_assert_cmpuint(n_moves, ==, 0);
  gtk_settings_reset_property(gtk_settings_get_default(), "gtk-enable-animations");
  close_window(window);
}

/* Reading a pipe lasts for as long as it is held open. */
static void
test_cancel_reading(void)
{
  MoatsWindow *window = open_window(NULL);
  g_autoptr(GFile) file = g_file_new_build_filename(g_get_home_dir(), "slow.stp", NULL);
  g_assert_no_errno(mkfifo(g_file_peek_path(file), 0600));
  int writer = open(g_file_peek_path(file), O_RDWR | O_CLOEXEC);
  moats_document_open_file(window_session(window)->document, file);
  wait_until(find_text(window, "Reading the file") != NULL);
  xdotool("key End");
  g_assert_cmpfloat(position_of(window), ==, 53);
  click(find_text(find_widget(window, "progress_notice"), "Cancel"));
  g_assert_null(find_text(window, "Reading the file"));
  g_assert_false(moats_document_is_busy(window_session(window)->document));
  g_assert_cmpuint(moats_document_get_k(window_session(window)->document), ==,
                   MOATS_BAD_EXAMPLE_DEFAULT_K);
  g_assert_no_errno(close(writer));
  close_window(window);
}

/* Until its first file is read, a window has no instance to edit. */
static void
test_no_editing_before_reading(void)
{
  g_autoptr(GFile) file = g_file_new_build_filename(g_get_home_dir(), "first.stp", NULL);
  g_assert_no_errno(mkfifo(g_file_peek_path(file), 0600));
  int writer = open(g_file_peek_path(file), O_RDWR | O_CLOEXEC);
  MoatsWindow *window = moats_window_new(GTK_APPLICATION(g_application_get_default()), file);
  gtk_window_present(GTK_WINDOW(window));
  focus(window);
  xdotool("key ctrl+4 n");
  g_assert_false(is_editing(window));
  g_assert_true(gtk_widget_activate_action(GTK_WIDGET(window), "win.cancel", NULL));
  settle(window);
  press(window, "ctrl+4");
  g_assert_true(is_editing(window));
  g_assert_no_errno(close(writer));
  close_window(window);
}

static void
test_cancel_rereading(void)
{
  g_autoptr(GFile) file = g_file_new_build_filename(g_get_home_dir(), "rewritten.json", NULL);
  g_autoptr(MoatsInstance) instance = moats_generate_planar(100, 1);
  instance->has_positions = FALSE;
  g_assert_true(moats_save_file(instance, g_file_peek_path(file), NULL));
  g_autoptr(MoatsSourceFile) source = moats_source_file_new(file);
  g_autoptr(MoatsInstance) shown = moats_instance_new();
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  MoatsReread found = { 0 };
  g_cancellable_cancel(cancellable);
  g_assert_false(moats_reread(&found, source, shown, FALSE, cancellable, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  moats_contents_clear(&found.contents);
}

static void
test_cancel_layout(void)
{
  MoatsWindow *window = open_window(NULL);
  g_autoptr(MoatsInstance) instance = moats_generate_planar(100, 1);
  instance->has_positions = FALSE;
  moats_test_interrupt_at(1, moats_test_wait_for_cancel);
  moats_document_open_instance(window_session(window)->document, instance);
  wait_until(find_text(window, "Laying out") != NULL);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.cancel", NULL);
  g_assert_null(find_text(window, "Laying out"));
  g_assert_nonnull(find_text(window, "16 vertices"));
  close_window(window);
}

/* No event is handled between the edit and the cancel, so its runs cannot have arrived. */
static void
test_cancel_edit(void)
{
  MoatsWindow *window = open_window(NULL);
  g_autoptr(MoatsInstance) edited = moats_generate_planar(400, 1);
  moats_document_edit(window_session(window)->document, edited, MOATS_CHANGE_WORK);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.cancel", NULL);
  g_assert_false(moats_document_is_busy(window_session(window)->document));
  g_assert_false(moats_document_is_modified(window_session(window)->document));
  xdotool("key ctrl+shift+z");
  settle(window);
  g_assert_true(moats_player_get_run(window_session(window)->player)->instance == edited);
  close_window(window);
}

static void
test_parallel_solving(void)
{
  g_autoptr(MoatsInstance) instance = moats_generate_planar(600, 1);
  MoatsProgress progress = { 0 };
  g_autoptr(MoatsRuns) runs = moats_runs_new_with_progress(instance, &progress, NULL, NULL);
  g_assert_cmpint(moats_progress_get_activity(&progress), ==, MOATS_ACTIVITY_SOLVING);
  g_assert_cmpfloat(moats_progress_get_fraction(&progress), ==, 1);
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    g_autoptr(MoatsRun) alone = moats_run_new(instance, algorithm, NULL, NULL);
    g_assert_cmpint(moats_number_compare(&runs->drawables[algorithm]->run->dual, &alone->dual), ==,
                    0);
  }
}

static void
test_history_is_bounded(void)
{
  g_autoptr(MoatsInstance) instance = moats_generate_planar(5000, 1);
  MoatsHistory *history = moats_history_new(instance);
  for (int i = 0; i < 1000; i++)
    moats_history_push(history, instance, MOATS_CHANGE_WORK);
  guint n_undone = 0;
  for (; moats_history_can_move(history, -1); n_undone++)
    moats_history_move(history, -1);
  g_assert_cmpuint(n_undone, >, 100);
  g_assert_cmpuint(n_undone * instance->arcs->len * sizeof(MoatsArc), <=, 256 << 20);
  g_assert_false(moats_history_is_saved(history, TRUE));
  moats_history_free(history);
}

static gboolean
draws_text(gpointer area, const char *part)
{
  const MoatsScene *scene = moats_scene_area_get_scene(area);
  g_assert_nonnull(scene);
  return scene_has_text(scene, part);
}

/* A run that is really too long needs millions of records, so this swaps the standard run for what
 * would be left of one. */
static void
make_standard_run_too_long(MoatsWindow *window)
{
  MoatsRuns *runs = (MoatsRuns *)moats_document_get_runs(window_session(window)->document);
  g_autoptr(MoatsDrawableRun) whole = runs->drawables[MOATS_ALGORITHM_STANDARD];
  g_autoptr(MoatsRun) run = moats_run_new_unsolved(runs->instance, MOATS_ALGORITHM_STANDARD);
  run->too_long = TRUE;
  runs->drawables[MOATS_ALGORITHM_STANDARD] = moats_drawable_run_new(run, whole->geometry);
}

static void
test_too_long_is_not_infeasible(void)
{
  MoatsWindow *window = open_window(NULL);
  make_standard_run_too_long(window);
  moats_player_set_algorithm(window_session(window)->player, MOATS_ALGORITHM_STANDARD);
  g_signal_emit_by_name(window_session(window)->document, "replaced");
  settle(window);
  g_assert_false(is_editing(window));
  g_assert_nonnull(find_text(panel(window, "run"), "Too long to show"));
  g_assert_false(draws_text(find_widget(window, "footer"), "cut off"));

  xdotool("key ctrl+4");
  g_assert_nonnull(find_text(panel(window, "edit"), "Too long to show"));
  xdotool("key ctrl+2");
  g_assert_true(draws_text(find_widget(window, "standard_balance"), "Too long to show"));
  g_assert_true(draws_text(find_widget(window, "dual_area"), "standard too long to show"));
  close_window(window);
}

static void
test_close_while_busy(void)
{
  MoatsWindow *window = g_object_ref(open_window(NULL));
  MoatsDocument *document = window_session(window)->document;
  moats_document_open_instance(document, moats_document_get_instance(document));
  gtk_window_destroy(GTK_WINDOW(window));
  /* The progress notice would come up after a quarter of a second. */
  gint64 end = g_get_monotonic_time() + 400 * G_TIME_SPAN_MILLISECOND;
  wait_until(g_get_monotonic_time() > end);
  g_assert_false(gtk_widget_get_visible(find_widget(window, "progress_notice")));
  g_object_unref(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/large/close-while-busy", test_close_while_busy);
  g_test_add_func("/large/follow", test_follow);
  g_test_add_func("/large/cancel-reading", test_cancel_reading);
  g_test_add_func("/large/no-editing-before-reading", test_no_editing_before_reading);
  g_test_add_func("/large/cancel-layout", test_cancel_layout);
  g_test_add_func("/large/cancel-edit", test_cancel_edit);
  g_test_add_func("/large/parallel-solving", test_parallel_solving);
  g_test_add_func("/large/history-is-bounded", test_history_is_bounded);
  g_test_add_func("/large/cancel-rereading", test_cancel_rereading);
  g_test_add_func("/large/too-long-is-not-infeasible", test_too_long_is_not_infeasible);
  return g_test_run();
}
