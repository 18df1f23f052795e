/* Usage: bench-stalls [--without-picture] [FILE]
 * Goes through the window's commands on a large instance, by default a planar one of 100,000
 * vertices, and reports the longest time for which each kept the main loop from its events.
 * Without the picture, what is left is the cost of the rest of the window. */
#include <sys/resource.h>
#include <time.h>

#include "app/application.h"
#include "app/window/window.h"
#include "formats/json/json-writer.h"
#include "model/generate.h"

#define N_VERTICES 100000
#define N_SEEKS 12
#define QUIET_MILLISECONDS 400.0

/* Returns milliseconds. On a busy machine, only the main thread's processor time can be trusted. */
typedef struct {
  double wall, processor;
} Times;

static MoatsWindow *window;
static MoatsSession *session;
static Times woke, longest;
static double began;

static double
read_clock(clockid_t clock)
{
  struct timespec time;
  clock_gettime(clock, &time);
  return 1e3 * (double)time.tv_sec + 1e-6 * (double)time.tv_nsec;
}

static Times
now(void)
{
  return (Times){ read_clock(CLOCK_MONOTONIC), read_clock(CLOCK_THREAD_CPUTIME_ID) };
}

static void
end_stall(void)
{
  Times time = now();
  longest.wall = fmax(longest.wall, time.wall - woke.wall);
  longest.processor = fmax(longest.processor, time.processor - woke.processor);
}

static void
run_for(double milliseconds)
{
  double until = now().wall + milliseconds;
  do {
    end_stall();
    if (!g_main_context_pending(NULL))
      g_usleep(1000);
    woke = now();
    g_main_context_iteration(NULL, FALSE);
  } while (now().wall < until);
}

static void
settle(void)
{
  while (moats_document_is_busy(session->document) || moats_player_is_moving(session->player) ||
         moats_files_is_saving(moats_window_get_context(window)->files))
    run_for(0);
  run_for(QUIET_MILLISECONDS);
}

static void
report(const char *what)
{
  end_stall();
  g_print("%-12s %9.0f %9.0f %9.1f\n", what, longest.processor, longest.wall,
          (now().wall - began) / 1e3);
  longest = (Times){ 0, 0 };
  woke = now();
  began = woke.wall;
}

static void
command(const char *detailed_name)
{
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  /* The canvas is within reach of the actions of both the window and the view. */
  MoatsCanvas *canvas = moats_view_switcher_get_canvas(moats_window_get_context(window)->switcher);
  if (!g_action_parse_detailed_name(detailed_name, &name, &target, NULL) ||
      !gtk_widget_activate_action_variant(GTK_WIDGET(canvas), name, target))
    g_error("there is no command %s", detailed_name);
}

static void
perform(const char *detailed_name)
{
  command(detailed_name);
  settle();
}

static void
seek(double share)
{
  moats_player_seek(session->player,
                    floor(share * moats_run_last_step(moats_player_get_run(session->player))));
  run_for(40);
}

static void
scrub(void)
{
  for (int i = 1; i <= N_SEEKS; i++)
    seek((double)i / N_SEEKS);
  seek(0.4);
}

static void
inspect(MoatsPart part, guint index)
{
  moats_inspected_item_set(session->inspected, (MoatsSubject){ part, index });
  run_for(100);
}

static void
watch(void)
{
  seek(0.25);
  perform("win.step-forward");
  seek(0.75);
  perform("win.step-forward");
  report("step");
  scrub();
  report("scrub");
  command("win.play");
  run_for(5000);
  moats_player_pause(session->player);
  report("play");

  const MoatsRun *run = moats_player_get_run(session->player);
  guint arc = moats_run_iteration(run, run->iterations->len)->arc;
  seek(0.49);
  inspect(MOATS_PART_ARC, arc);
  inspect(MOATS_PART_VERTEX, moats_instance_arc(run->instance, arc)->head);
  inspect(MOATS_PART_MOAT, moats_run_join(run, run->joins->len - 1)->moat);
  moats_inspected_item_clear(session->inspected);
  report("inspect");

  perform("win.view::compare");
  scrub();
  report("compare");
  perform("win.view::proof");
  while (moats_proof_player_get_options(session->proof).diagrams == NULL)
    run_for(0);
  for (int stage = 1; stage < MOATS_STAGE_CHAIN; stage++)
    perform("win.advance(1)");
  report("proof");
}

static void
change(void)
{
  perform("win.view::edit");
  perform("edit.next-arc");
  perform("edit.nudge(1)");
  report("edit");
  perform("win.undo");
  perform("win.redo");
  report("undo, redo");
  perform("edit.select-all");
  perform("edit.escape");
  report("select all");
  /* In another format, saving would wait for an answer to a question. */
  if (g_str_has_suffix(moats_document_get_source(session->document)->name, ".json")) {
    perform("win.save");
    report("save");
  }
}

/* The benchmark works on a copy, since it saves over the file. */
static GFile *
prepare_file(const char *folder, const char *path)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *name = g_path_get_basename(path != NULL ? path : "planar.json");
  GFile *file = g_file_new_build_filename(folder, name, NULL);
  if (path != NULL) {
    g_autoptr(GFile) original = g_file_new_for_path(path);
    g_file_copy(original, file, G_FILE_COPY_TARGET_DEFAULT_PERMS, NULL, NULL, NULL, &error);
  } else {
    g_autoptr(MoatsInstance) instance = moats_generate_planar(N_VERTICES, 1);
    g_autofree char *json = moats_write_json(instance);
    g_file_set_contents(g_file_peek_path(file), json, -1, &error);
  }
  g_assert_no_error(error);
  return file;
}

int
main(int argc, char **argv)
{
  g_autofree char *folder = g_dir_make_tmp("moats-stalls-XXXXXX", NULL);
  gboolean without_picture = argc > 1 && g_str_equal(argv[1], "--without-picture");
  g_autoptr(GFile) file = prepare_file(folder, argv[without_picture ? 2 : 1]);
  g_autoptr(GtkApplication) application = moats_application_new();
  g_application_register(G_APPLICATION(application), NULL, NULL);
  window = moats_window_new(GTK_APPLICATION(application), NULL);
  session = moats_window_get_context(window)->session;
  gtk_widget_set_opacity(
      GTK_WIDGET(gtk_widget_get_template_child(GTK_WIDGET(window), MOATS_TYPE_WINDOW, "views")),
      without_picture ? 0 : 1);
  gtk_window_present(GTK_WINDOW(window));
  settle();
  g_print("%-12s %9s %9s %9s\n", "Longest stall", "CPU, ms", "wall, ms", "all, s");
  longest = (Times){ 0, 0 };
  began = now().wall;

  moats_document_open_file(session->document, file);
  settle();
  report("open");
  watch();
  change();
  gtk_window_destroy(GTK_WINDOW(window));
  run_for(QUIET_MILLISECONDS);
  report("close");

  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  g_print("Peak memory: %ld MB\n", usage.ru_maxrss / 1024);
  g_file_delete(file, NULL, NULL);
  return remove(folder);
}
