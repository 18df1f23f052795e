/* Thousands of random actions at the real window, with no warning, no fault that the sanitizers
 * see, and the window's parts in agreement after each.
 *
 * MOATS_RANDOM_SEED and MOATS_RANDOM_ACTIONS choose another run. Threads and animations keep their
 * own time, so a seed repeats a run closely but not exactly. */
#include <glib/gstdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "app/random/user.h"
#include "app/views/proof/proof-view.h"

#define DEFAULT_SEED 1
#define DEFAULT_ACTIONS 5000
#define TURNS_PER_FRAME 24
#define LINES_REPORTED 40
#define WINDOW_WIDTH 900
#define WINDOW_HEIGHT 600

static guint
read_setting(const char *variable, guint otherwise)
{
  guint64 value = otherwise;
  g_autoptr(GError) error = NULL;
  if (g_getenv(variable) != NULL)
    g_ascii_string_to_unsigned(g_getenv(variable), 10, 0, G_MAXUINT32, &value, &error);
  g_assert_no_error(error);
  return (guint)value;
}

static guint
get_seed(void)
{
  return read_setting("MOATS_RANDOM_SEED", DEFAULT_SEED);
}

static void
check_editor(MoatsWindow *window)
{
  const MoatsInstance *instance = moats_editor_get_instance(window_session(window)->editor);
  g_assert_true(instance == moats_document_get_instance(window_session(window)->document));
  const GArray *vertices =
      moats_editor_get_selection(window_session(window)->editor, MOATS_PART_VERTEX);
  const GArray *arcs = moats_editor_get_selection(window_session(window)->editor, MOATS_PART_ARC);
  for (guint i = 0; i < vertices->len; i++)
    g_assert_cmpuint(moats_list_get(vertices, i), <, instance->vertices->len);
  for (guint i = 0; i < arcs->len; i++)
    g_assert_cmpuint(moats_list_get(arcs, i), <, instance->arcs->len);
}

static void
check_window(MoatsWindow *window)
{
  g_assert_cmpfloat(position_of(window), >=, 0);
  g_assert_cmpfloat(position_of(window), <=,
                    moats_run_last_step(moats_player_get_run(window_session(window)->player)));

  MoatsCamera camera = moats_canvas_get_camera(canvas_of(window));
  g_assert_true(isfinite(camera.doublings));

  g_autoptr(GVariant) view = g_action_group_get_action_state(G_ACTION_GROUP(window), "view");
  const char *name = g_variant_get_string(view, NULL);
  g_assert_cmpstr(name, ==, gtk_stack_get_visible_child_name(find_widget(window, "views")));
  g_assert_cmpint(g_str_equal(name, "compare"), ==,
                  moats_player_is_comparing(window_session(window)->player));
  if (!g_str_equal(name, "proof"))
    g_assert_null(moats_proof_player_get_options(window_session(window)->proof).diagrams);
  g_assert_cmpint(g_str_equal(name, "proof"), ==,
                  MOATS_IS_PROOF_VIEW(
                      moats_view_switcher_get_view(moats_window_get_context(window)->switcher)));

  const MoatsRuns *runs = moats_document_get_runs(window_session(window)->document);
  if (!moats_document_is_busy(window_session(window)->document))
    g_assert_true(runs != NULL &&
                  runs->instance == moats_document_get_instance(window_session(window)->document));
  if (runs == NULL)
    return;
  g_assert_true(runs == moats_player_get_runs(window_session(window)->player));
  if (edit_view(window) != NULL)
    check_editor(window);
}

/* Returns the last modal dialog, or else the last window. */
static gpointer
find_top_window(void)
{
  GListModel *windows = gtk_window_get_toplevels();
  GtkWindow *top = NULL;
  for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
    g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
    if (gtk_widget_get_visible(GTK_WIDGET(window)) &&
        (top == NULL || gtk_window_get_modal(window) || !gtk_window_get_modal(top)))
      top = window;
  }
  return find_inner_dialog(top) != NULL ? find_inner_dialog(top) : top;
}

static gboolean
is_modal(gpointer top)
{
  return !GTK_IS_WINDOW(top) || gtk_window_get_modal(top);
}

static gboolean
set_flag_cb(gpointer flag)
{
  *(gboolean *)flag = TRUE;
  return G_SOURCE_REMOVE;
}

/* Takes in what the threads have finished. Frames have a lower priority, so none is drawn. */
static void
take_results(void)
{
  gboolean done = FALSE;
  g_idle_add_full(G_PRIORITY_HIGH_IDLE, set_flag_cb, &done, NULL);
  wait_until(done);
}

static gboolean
is_worth_waiting(User *self)
{
  take_results();
  return self->window != NULL && moats_document_is_busy(window_session(self->window)->document) &&
         !(self->chose_slow && moats_document_is_opening(window_session(self->window)->document));
}

/* GTK 4.8 moves a hidden focus in the next frame, and leaks a widget if the user is faster. */
static void
let_focus_move(User *self)
{
  GtkWidget *focused = self->window != NULL ? gtk_window_get_focus(GTK_WINDOW(self->window)) : NULL;
  if (focused != NULL && !gtk_widget_get_mapped(focused))
    wait_for_frame(GTK_WIDGET(self->window));
}

/* Sometimes no time passes, so that the next action finds the work of this one under way. */
static void
let_time_pass(User *self)
{
  let_focus_move(self);
  if (one_in(self, 3))
    return;
  while (is_worth_waiting(self))
    g_usleep(500);
  let_focus_move(self);
  if (self->window != NULL && one_in(self, TURNS_PER_FRAME))
    wait_for_frame(GTK_WIDGET(gtk_widget_get_root(find_top_window())));
}

static void
use_main_window(User *self)
{
  MoatsWindow *window = self->window;
  guint lot = roll(self, 1000);
  if (lot >= 700 && answer_prompt(self))
    return;
  if (lot < 1 && one_in(self, 2)) {
    record(self, "end the window, leaving its work to be recovered");
    gtk_window_destroy(GTK_WINDOW(window));
  } else if (lot < 20 && moats_document_is_busy(window_session(window)->document) &&
             one_in(self, 4)) {
    record(self, "close the window while it works");
    gtk_window_close(GTK_WINDOW(window));
  } else if (lot < 5) {
    rewrite_open_file(self);
  } else if (lot < 8) {
    give_command(self, G_ACTION_GROUP(g_application_get_default()), "app");
  } else if (lot < 120 || (lot < 600 && self->drag != NULL)) {
    use_pointer(self);
  } else if (lot < 200) {
    use_control(self, GTK_WINDOW(window));
  } else if (lot < 700 && is_editing(window)) {
    give_command(self, moats_edit_view_get_actions(edit_view(window)), "edit");
  } else {
    give_command(self, G_ACTION_GROUP(window), "win");
  }
}

/* GTK ends a drag when its widget is hidden or a dialog takes the pointer. */
static gboolean
is_drag_broken(User *self, gpointer top)
{
  return self->drag != NULL &&
         (is_modal(top) || !gtk_widget_get_mapped(
                               gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(self->drag))));
}

static void
act(User *self)
{
  gpointer top = find_top_window();
  if (is_drag_broken(self, top))
    release_pointer(self);
  else if (top != self->window && (is_modal(top) || !one_in(self, 4)))
    use_dialog(self, top);
  else
    use_main_window(self);
}

static void
closed_cb(User *self)
{
  self->window = NULL;
  g_clear_weak_pointer(&self->drag);
}

static void
launch(User *self)
{
  g_autoptr(GFile) file = one_in(self, 2) ? pick_sample(self) : NULL;
  record(self, "launch on %s", file != NULL ? g_file_peek_path(file) : "no file");
  self->window = moats_window_new(GTK_APPLICATION(g_application_get_default()), file);
  g_signal_connect_swapped(self->window, "unrealize", G_CALLBACK(closed_cb), self);
  gtk_window_set_default_size(GTK_WINDOW(self->window), WINDOW_WIDTH, WINDOW_HEIGHT);
  gtk_window_present(GTK_WINDOW(self->window));
  moats_files_offer_recovery(moats_window_get_context(self->window)->files);
  wait_until(gtk_widget_get_mapped(GTK_WIDGET(self->window)));
}

static void
wait_until_freed(GWeakRef *part)
{
  for (gint64 since = g_get_monotonic_time();;) {
    GObject *object = g_weak_ref_get(part);
    if (object == NULL)
      return;
    g_autofree char *what = g_strconcat("the end of ", G_OBJECT_TYPE_NAME(object), NULL);

    g_object_unref(object);
    wait_a_little(since, what);
  }
}

/* Uses a window from its launch until it and its dialogs are gone and freed. */
static void
use_one_window(User *self, guint n_actions)
{
  launch(self);
  MoatsWindow *window = self->window;
  gpointer parts[] = { window,
                       window_session(window)->document,
                       window_session(window)->player,
                       window_session(window)->lesson,
                       window_session(window)->proof,
                       window_session(window)->inspected,
                       moats_window_get_context(window)->follower };
  GWeakRef watched[G_N_ELEMENTS(parts)];
  for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
    g_weak_ref_init(&watched[i], parts[i]);

  while (self->window != NULL && (self->n_actions < n_actions || is_modal(find_top_window()))) {
    act(self);
    let_time_pass(self);
    if (self->window != NULL)
      check_window(self->window);
  }
  if (self->window != NULL)
    gtk_window_destroy(GTK_WINDOW(self->window));
  for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
    wait_until_freed(&watched[i]);
  g_assert_null(find_top_window());
}

static void
test_random_use(gconstpointer journal)
{
  guint n_actions = read_setting("MOATS_RANDOM_ACTIONS", DEFAULT_ACTIONS);
  expect_chooser();
  g_assert_no_errno(g_chdir(g_get_home_dir()));
  g_autoptr(GRand) dice = g_rand_new_with_seed(get_seed());
  g_autoptr(GPtrArray) samples = write_samples();
  User user = { .dice = dice, .journal = fopen(journal, "we"), .samples = samples };
  g_assert_nonnull(user.journal);
  while (user.n_actions < n_actions)
    use_one_window(&user, n_actions);
  g_assert_no_errno(fclose(user.journal));
}

static void
report(const char *journal)
{
  g_autofree char *text = NULL;
  g_auto(GStrv) lines =
      g_strsplit(g_file_get_contents(journal, &text, NULL, NULL) ? text : "", "\n", -1);
  guint n_lines = g_strv_length(lines);
  g_printerr("The last actions with MOATS_RANDOM_SEED=%u:\n", get_seed());
  for (guint i = n_lines - MIN(n_lines, LINES_REPORTED); i < n_lines; i++)
    g_printerr("  %s\n", lines[i]);
}

/* The test runs in a child, so that there is a report however it ends. */
int
main(int argc, char **argv)
{
  g_autofree char *journal = g_build_filename(g_get_home_dir(), "journal.txt", NULL);
  pid_t child = fork();
  g_assert_no_errno(child);
  if (child == 0) {
    harness_init(&argc, &argv);
    g_test_add_data_func("/random/use", journal, test_random_use);
    return g_test_run();
  }
  int status = 0;
  g_assert_no_errno(waitpid(child, &status, 0));
  if (status != 0)
    report(journal);
  return status != 0;
}
