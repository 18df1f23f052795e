/* Usage: build-aux/with-display --mutter 2560x1600 bench-screen
 * Plays the bad example at several scales, and takes the processor time of the whole process. */
#include <stdlib.h>
#include <time.h>

#include "app/application.h"
#include "app/window/window.h"
#include "bare-window.h"

#define SETTLING_SECONDS 3
#define MEASURED_SECONDS 4
#define PLAYED_SECONDS 12
#define DOUBLINGS_PER_FRAME 0.002

typedef struct {
  double milliseconds, frames_per_second;
} Cost;

static guint n_frames;

static gboolean
end_wait_cb(gpointer waiting)
{
  *(gboolean *)waiting = FALSE;
  return G_SOURCE_REMOVE;
}

static void
run_for(guint seconds)
{
  gboolean waiting = TRUE;
  g_timeout_add(1000 * seconds, end_wait_cb, &waiting);
  while (waiting)
    g_main_context_iteration(NULL, TRUE);
}

static void
count_frame_cb(void)
{
  n_frames++;
}

/* The time is that of one frame, or if there is none, the total. */
static Cost
measure(gpointer widget, guint seconds)
{
  GdkFrameClock *frames = gtk_widget_get_frame_clock(widget);
  gulong handler = g_signal_connect(frames, "after-paint", count_frame_cb, NULL);
  n_frames = 0;
  clock_t start = clock();
  run_for(seconds);
  double milliseconds = 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;
  g_signal_handler_disconnect(frames, handler);
  return (Cost){ milliseconds / MAX(n_frames, 1), (double)n_frames / seconds };
}

static gboolean
zoom_cb(GtkWidget *canvas, GdkFrameClock *clock, gpointer data)
{
  moats_canvas_zoom(MOATS_CANVAS(canvas), DOUBLINGS_PER_FRAME);
  return G_SOURCE_CONTINUE;
}

static void
set_scale(const char *scale)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GSubprocess) process = g_subprocess_new(0, &error, "set-scale", scale, NULL);
  if (process == NULL || !g_subprocess_wait_check(process, NULL, &error))
    g_error("%s", error->message);
}

static Cost
measure_bare_window(MoatsRasterSize size)
{
  GtkWindow *window = bare_window_new(size);
  gtk_window_maximize(window);
  gtk_window_present(window);
  run_for(1);
  Cost cost = measure(window, MEASURED_SECONDS);
  gtk_window_destroy(window);
  return cost;
}

/* Returns the cost of playing. The scale that is printed is the one that GTK really has. */
static Cost
report_scale(GtkApplication *application, const char *scale, Cost at_scale_1)
{
  set_scale(scale);
  MoatsWindow *window = moats_window_new(application, NULL);
  gtk_window_maximize(GTK_WINDOW(window));
  gtk_window_present(GTK_WINDOW(window));
  run_for(SETTLING_SECONDS);
  const MoatsActionContext *context = moats_window_get_context(window);
  GtkWidget *canvas = GTK_WIDGET(moats_view_switcher_get_canvas(context->switcher));
  MoatsRasterSize size = moats_pixel_grid_of(canvas).size;

  g_action_group_activate_action(G_ACTION_GROUP(window), "play", NULL);
  Cost playing = measure(canvas, PLAYED_SECONDS);
  moats_player_pause(context->session->player);
  run_for(SETTLING_SECONDS);
  Cost paused = measure(canvas, MEASURED_SECONDS);
  gtk_widget_add_tick_callback(canvas, zoom_cb, NULL, NULL);
  Cost zooming = measure(canvas, MEASURED_SECONDS);
  gtk_window_destroy(GTK_WINDOW(window));
  Cost bare = measure_bare_window(size);

  g_print("Scale %g, with a picture of %dx%d pixels\n", size.scale, size.width, size.height);
  g_print("  playing      %5.1f ms a frame, %2.0f a second: %.2f times the bare window, %.2f times "
          "scale 1\n",
          playing.milliseconds, playing.frames_per_second, playing.milliseconds / bare.milliseconds,
          at_scale_1.milliseconds > 0 ? playing.milliseconds / at_scale_1.milliseconds : 1);
  g_print("  zooming      %5.1f ms a frame, %2.0f a second\n", zooming.milliseconds,
          zooming.frames_per_second);
  g_print("  bare window  %5.1f ms a frame, %2.0f a second\n", bare.milliseconds,
          bare.frames_per_second);
  g_print("  paused       %5.1f ms in %d s, %.0f frames\n", paused.milliseconds, MEASURED_SECONDS,
          paused.frames_per_second * MEASURED_SECONDS);
  return playing;
}

int
main(void)
{
  g_autoptr(GtkApplication) application = moats_application_new();
  if (!g_application_register(G_APPLICATION(application), NULL, NULL))
    return EXIT_FAILURE;
  g_print("GTK %u.%u\n", gtk_get_major_version(), gtk_get_minor_version());
  Cost at_scale_1 = report_scale(application, "1", (Cost){ 0 });
  const char *const scales[] = { "1.25", "1.5", "2" };
  for (guint i = 0; i < G_N_ELEMENTS(scales); i++)
    report_scale(application, scales[i], at_scale_1);
  return EXIT_SUCCESS;
}
