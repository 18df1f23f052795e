/* Usage: bench-launch EMPTY MOATS
 * Times two programs that end with their first frame. They take turns, so that other load on the
 * machine slows both. */
#include <glib.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define N_ROUNDS 21
#define TARGET 1.3

/* Returns the time to the first frame, in milliseconds. */
typedef struct {
  double wall[N_ROUNDS], processor[N_ROUNDS];
} Times;

static double
to_milliseconds(struct timeval time)
{
  return 1e3 * (double)time.tv_sec + 1e-3 * (double)time.tv_usec;
}

static void
launch(char *program, Times *times, int round)
{
  g_autoptr(GError) error = NULL;
  GPid pid = 0;
  int status = 0;
  struct rusage usage;
  gint64 start = g_get_monotonic_time();
  if (!g_spawn_async(NULL, (char *[]){ program, NULL }, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL,
                     &pid, &error))
    g_error("%s", error->message);
  if (wait4(pid, &status, 0, &usage) != pid || status != 0)
    g_error("%s failed", program);
  times->wall[round] = 1e-3 * (double)(g_get_monotonic_time() - start);
  times->processor[round] = to_milliseconds(usage.ru_utime) + to_milliseconds(usage.ru_stime);
}

static int
compare(const void *a, const void *b)
{
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double
median(double *values)
{
  qsort(values, N_ROUNDS, sizeof *values, compare);
  return values[N_ROUNDS / 2];
}

static void
report(const char *what, double moats, double empty)
{
  g_print("%-15s Moats %4.0f ms, empty window %4.0f ms: %.2f times (target %.1f)\n", what, moats,
          empty, moats / empty, TARGET);
}

int
main(int argc, char **argv)
{
  if (argc != 3) {
    g_printerr("Usage: bench-launch EMPTY MOATS\n");
    return EXIT_FAILURE;
  }
  Times empty, moats;
  for (int round = 0; round < N_ROUNDS; round++) {
    launch(argv[1], &empty, round);
    launch(argv[2], &moats, round);
  }
  g_print("Launch to first frame, median of %d\n", N_ROUNDS);
  report("wall time", median(moats.wall), median(empty.wall));
  report("processor time", median(moats.processor), median(empty.processor));
  return EXIT_SUCCESS;
}
