/* Times frames of playback, pan and zoom, and prints each time beside its baseline and target. */
#include <stdlib.h>
#include <string.h>

#include "formats/load.h"
#include "model/generate.h"
#include "playback/pace.h"
#include "playback/runs.h"
#include "screen.h"

#define FRAME_SECONDS (1 / 60.0)
#define N_BASELINE_FRAMES 5
#define PAN_RADIUS 200.0 /* pixels */
#define DEEPEST_ZOOM 6   /* doublings; from there on little is in sight */
#define N_PHASES 10      /* places on the timeline at which the camera moves */

static int most_frames = 300;
static const char *only = "";

static GArray *
new_numbers(void)
{
  return g_array_new(FALSE, FALSE, sizeof(double));
}

static void
add_number(GArray *numbers, double number)
{
  g_array_append_val(numbers, number);
}

static int
compare_numbers(gconstpointer a, gconstpointer b)
{
  double first = *(const double *)a, second = *(const double *)b;
  return (first > second) - (first < second);
}

static double
percentile(GArray *numbers, guint percent)
{
  g_array_sort(numbers, compare_numbers);
  return g_array_index(numbers, double, (numbers->len * percent + 99) / 100 - 1);
}

static void
report(const char *name, const char *action, GArray *times, double baseline, double target)
{
  double slow = percentile(times, 95);
  g_print("%-26s %-24s %7.1f %7.1f %9.1f %7.1f  %s\n", name, action, percentile(times, 50), slow,
          baseline, target, slow <= target ? "met" : "MISSED");
}

/* Lists the positions that the window shows at 60 frames a second, from Play to the end. */
static GArray *
list_positions(const MoatsRun *run)
{
  GArray *positions = new_numbers();
  double end = moats_run_last_step(run), seconds = FRAME_SECONDS * moats_pace_speedup(run);
  for (MoatsPlayhead head = { 0 }; head.position < end; add_number(positions, head.position))
    moats_playhead_advance(&head, run, end, seconds, TRUE);
  return positions;
}

/* Frames are taken evenly from the whole run. Those in between could only have made them cheaper.
 * If `cairo_times` is given, a few of them are painted by Cairo too. */
static void
play(const MoatsDrawableRun *drawable, double doublings, GArray *times, GArray *cairo_times)
{
  g_auto(Screen) screen = screen_new(drawable);
  screen.camera.doublings = doublings;
  screen_time_frame(&screen, 0);
  g_autoptr(GArray) positions = list_positions(drawable->run);
  guint n_frames = MIN(positions->len, (guint)most_frames);
  for (guint i = 0; i < n_frames; i++) {
    add_number(times,
               screen_time_frame(&screen, g_array_index(positions, double,
                                                        (gsize)i * positions->len / n_frames)));
    if (cairo_times != NULL && i % (n_frames / N_BASELINE_FRAMES + 1) == 0)
      add_number(cairo_times, screen_time_cairo_frame(&screen));
  }
}

static char *
describe(const char *action, int doublings)
{
  return doublings == 0 ? g_strdup_printf("%s, whole", action)
                        : g_strdup_printf("%s, %dx", action, 1 << doublings);
}

static MoatsRuns *
solve(MoatsInstance *instance)
{
  MoatsRuns *runs = moats_runs_new(instance, NULL, NULL);
  moats_instance_unref(instance);
  return runs;
}

/* Both algorithms' runs count. The baseline is Cairo's slowest frame among those that it paints. */
static void
bench_file(const char *folder, const char *name, int deepest_zoom, double target)
{
  if (strstr(name, only) == NULL)
    return;
  g_autoptr(GFile) file = g_file_new_build_filename(folder, name, NULL);
  g_autoptr(GError) error = NULL;
  MoatsInstance *instance = moats_load_file(file, name, NULL, NULL, NULL, &error);
  if (instance == NULL) {
    g_print("%-26s skipped: %s\n", name, error->message);
    return;
  }
  g_autoptr(MoatsRuns) runs = solve(instance);
  for (int doublings = 0; doublings <= deepest_zoom; doublings++) {
    g_autoptr(GArray) times = new_numbers();
    g_autoptr(GArray) cairo_times = new_numbers();
    for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
      play(runs->drawables[algorithm], doublings, times, cairo_times);
    g_autofree char *action = describe("playback", doublings);
    report(name, action, times, percentile(cairo_times, 100), target);
  }
}

static void
bench_gallery(const char *folder)
{
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  for (const char *name; dir != NULL && (name = g_dir_read_name(dir)) != NULL;)
    if (g_str_has_suffix(name, ".json"))
      bench_file(folder, name, 0, 8);
}

static double
position_in_phase(const Screen *screen, int frame)
{
  int phase = frame * N_PHASES / most_frames;
  return floor(moats_run_last_step(screen->drawable->run) * (phase + 0.5) / N_PHASES);
}

static GArray *
time_pan(Screen *screen, int doublings)
{
  GArray *times = new_numbers();
  for (int i = 0; i < most_frames; i++) {
    screen->camera = (MoatsCamera){ .doublings = doublings };
    MoatsViewport viewport = screen_get_viewport(screen);
    double angle = 2 * G_PI * N_PHASES * i / most_frames;
    screen->camera =
        moats_camera_pan(screen->camera, screen->drawable->geometry, &viewport,
                         (MoatsPoint){ PAN_RADIUS * cos(angle), PAN_RADIUS * sin(angle) });
    add_number(times, screen_time_frame(screen, position_in_phase(screen, i)));
  }
  return times;
}

static GArray *
time_zoom(Screen *screen)
{
  GArray *times = new_numbers();
  for (int i = 0; i < most_frames; i++) {
    double sweep = (double)(i * N_PHASES % most_frames) / most_frames;
    screen->camera = (MoatsCamera){ .doublings = DEEPEST_ZOOM * sweep };
    add_number(times, screen_time_frame(screen, position_in_phase(screen, i)));
  }
  return times;
}

static GArray *
time_hover(Screen *screen)
{
  GArray *times = new_numbers();
  screen->camera = (MoatsCamera){ 0 };
  screen_time_frame(screen, screen->drawable->run->iterations->len / 2.0);
  MoatsBox frame = screen_get_viewport(screen).frame;
  for (int i = 0; i < most_frames; i++)
    add_number(times, screen_time_pick(screen, (MoatsPoint){ frame.x1 * i / most_frames,
                                                             frame.y1 * i / most_frames }));
  return times;
}

static void
bench_large(const char *name)
{
  if (strstr(name, only) == NULL)
    return;
  g_autoptr(MoatsRuns) runs = solve(moats_generate_planar(100000, 1));
  g_auto(Screen) screen = screen_new(runs->drawables[MOATS_ALGORITHM_BUCKETS]);
  screen_time_frame(&screen, 0);
  g_autoptr(GArray) strokes = new_numbers();
  for (int i = 0; i < 3; i++)
    add_number(strokes, screen_time_cairo_arcs(&screen));
  double baseline = percentile(strokes, 50), target = baseline / 10;

  for (int doublings = 0; doublings < DEEPEST_ZOOM; doublings++) {
    g_autoptr(GArray) played = new_numbers();
    play(screen.drawable, doublings, played, NULL);
    g_autofree char *playback = describe("playback", doublings);
    report(name, playback, played, baseline, target);
    g_autoptr(GArray) panned = time_pan(&screen, doublings);
    g_autofree char *pan = describe("pan", doublings);
    report(name, pan, panned, baseline, target);
  }
  g_autoptr(GArray) zoomed = time_zoom(&screen);
  report(name, "zoom, whole to 64x", zoomed, baseline, target);
  g_autoptr(GArray) hovered = time_hover(&screen);
  report(name, "pick under the pointer", hovered, baseline, target);
}

int
main(int argc, char **argv)
{
  const GOptionEntry entries[] = {
    { "frames", 0, 0, G_OPTION_ARG_INT, &most_frames, "Frames to time of each run", "N" },
    { "only", 0, 0, G_OPTION_ARG_STRING, &only, "Only instances with this in their name", "TEXT" },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr(GOptionContext) context = g_option_context_new("SOURCE-FOLDER");
  g_option_context_add_main_entries(context, entries, NULL);
  if (!g_option_context_parse(context, &argc, &argv, NULL) || argc != 2 || most_frames < 1) {
    g_autofree char *help = g_option_context_get_help(context, TRUE, NULL);
    g_printerr("%s", help);
    return EXIT_FAILURE;
  }
  g_autofree char *examples = g_build_filename(argv[1], "data", "examples", NULL);
  g_autofree char *public = g_build_filename(argv[1], "..", "shared", "instances", "steiner", NULL);
  g_print("Milliseconds to a frame of 1920x1080. The baseline is Cairo painting the same scene;\n"
          "at 100,000 vertices it is Cairo stroking every arc.\n\n");
  g_print("%-26s %-24s %7s %7s %9s %7s\n", "Instance", "Frames", "Median", "95%", "Baseline",
          "Target");
  bench_gallery(examples);
  bench_file(public, "es1000fst01.stp", DEEPEST_ZOOM - 2, 16);
  bench_file(public, "es10000fst01.stp", DEEPEST_ZOOM, 33);
  bench_large("planar-100000");
  return EXIT_SUCCESS;
}
