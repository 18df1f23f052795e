/* These start the real program, and kill it. */
#include <signal.h>

#include "app/document/autosave-store.h"
#include "app/files.h"

static GSubprocess *
launch(const char *path)
{
  g_autoptr(GError) error = NULL;
  GSubprocess *process =
      g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, &error, g_getenv("MOATS_PROGRAM"), path, NULL);
  g_assert_no_error(error);
  return process;
}

/* Lists the process's visible windows whose title matches, in no order. The list is empty if a
 * window goes away during the search. */
static GStrv
list_windows(GSubprocess *process, const char *title)
{
  g_autofree char *command =
      g_strdup_printf("xdotool search --all --onlyvisible --pid %s --name '%s'",
                      g_subprocess_get_identifier(process), title);
  g_autofree char *output = NULL, *complaints = NULL;
  int status = 0;
  g_assert_true(g_spawn_command_line_sync(command, &output, &complaints, &status, NULL));
  return g_strsplit(status == 0 ? g_strstrip(output) : "", "\n", -1);
}

/* Waits for a window with the title, and types in it. */
static void
press_in(GSubprocess *process, const char *title, const char *keys)
{
  g_auto(GStrv) windows = list_windows(process, title);
  for (gint64 since = g_get_monotonic_time(); windows[0] == NULL;) {
    wait_a_little(since, title);
    g_strfreev(windows);
    windows = list_windows(process, title);
  }
  xdotool("windowfocus --sync %s key %s", windows[0], keys);
}

static gboolean
has_window(GSubprocess *process, const char *title)
{
  g_auto(GStrv) windows = list_windows(process, title);
  return windows[0] != NULL;
}

static gboolean
holds_a_lock(GSubprocess *process)
{
  g_autofree char *entry = g_strdup_printf("WRITE %s ", g_subprocess_get_identifier(process));
  return file_has("/proc/locks", entry);
}

/* A dialog inside its window cannot be seen from here, so the keys are pressed until they work. */
#define answer_in(process, title, keys, done)                                                      \
  press_in(process, MOATS_DIALOGS_ARE_INSIDE ? "– Moats" : (title), keys);                         \
  wait_until((done) || (MOATS_DIALOGS_ARE_INSIDE && (xdotool("key %s", keys), FALSE)))

static void
crash_after_an_edit(const char *path)
{
  g_autoptr(GSubprocess) process = launch(path);
  press_in(process, "– Moats", "ctrl+b");
  answer_in(process, "^Bookmark", "Return", count_autosaves() == 1);
  g_autoptr(GPtrArray) recovered = moats_find_recovered_work();
  g_assert_cmpuint(recovered->len, ==, 0);
  g_subprocess_force_exit(process);
  g_assert_true(g_subprocess_wait(process, NULL, NULL));
  g_assert_cmpint(g_subprocess_get_term_sig(process), ==, SIGKILL);
}

static void
quit(GSubprocess *process, const char *title)
{
  press_in(process, title, "ctrl+q");
  wait_until(g_subprocess_get_identifier(process) == NULL);
  g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
}

static void
test_killed(void)
{
  g_autofree char *path = write_file("lesson.json", PATH_JSON("4"));
  crash_after_an_edit(path);
  g_assert_false(file_has(path, "tour"));

  g_autoptr(GSubprocess) undecided = launch(NULL);
  wait_until(holds_a_lock(undecided));
  answer_in(undecided, "^Recover", "Escape", !holds_a_lock(undecided));
  quit(undecided, "– Moats");
  g_assert_cmpuint(count_autosaves(), ==, 1);

  g_autoptr(GSubprocess) rescuer = launch(NULL);
  answer_in(rescuer, "^Recover", "Return", has_window(rescuer, "^• lesson"));
  press_in(rescuer, "^• lesson", "ctrl+s");
  quit(rescuer, "^lesson");
  g_assert_true(file_has(path, "tour") && file_has(path, "teal"));
  g_assert_cmpuint(count_autosaves(), ==, 0);
}

static MoatsWindow *
relaunch(const char *button)
{
  MoatsWindow *window = open_window(NULL);
  moats_files_offer_recovery(moats_window_get_context(window)->files);
  answer(window, "Recover Unsaved Work?", button);
  settle(window);
  return window;
}

/* Recovered work is as safe as any other, and is just as it was: here, with no root yet. */
static void
test_twice_then_discarded(void)
{
  MoatsWindow *window = open_window(NULL);
  g_autoptr(MoatsInstance) work = moats_instance_new();
  work->has_positions = TRUE;
  moats_instance_add_vertex(work, "t", TRUE);
  moats_document_edit(window_session(window)->document, work, MOATS_CHANGE_WORK);
  close_window(window);

  window = relaunch("Recover");
  const MoatsInstance *recovered = moats_document_get_instance(window_session(window)->document);
  g_assert_true(moats_document_is_modified(window_session(window)->document));
  g_assert_cmpuint(recovered->root, ==, MOATS_NONE);
  g_assert_true(moats_instance_is_terminal(recovered, 0));
  close_window(window);
  g_assert_cmpuint(count_autosaves(), ==, 1);

  window = relaunch("Discard");
  wait_until(count_autosaves() == 0);
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/recovery/killed", test_killed);
  g_test_add_func("/recovery/twice-then-discarded", test_twice_then_discarded);
  return g_test_run();
}
