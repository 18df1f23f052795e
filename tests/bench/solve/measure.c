#include "measure.h"

#include <math.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

#define LONGEST_REPEATED 5.0

static double
read_clock(clockid_t clock)
{
  struct timespec now;
  clock_gettime(clock, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double
bench_seconds(void)
{
  return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

double
bench_seconds_of_others(void)
{
  return read_clock(CLOCK_PROCESS_CPUTIME_ID) - bench_seconds();
}

static double
seconds_of(struct timeval time)
{
  return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static BenchCost
run_once(const char *const *argv)
{
  g_autoptr(GError) error = NULL;
  GPid child;
  g_spawn_async(NULL, (char **)argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL,
                NULL, NULL, &child, &error);
  g_assert_no_error(error);
  int status = 0;
  struct rusage usage;
  if (wait4(child, &status, 0, &usage) != child || status != 0)
    g_error("%s failed", argv[0]);
  return (BenchCost){ seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                      (double)usage.ru_maxrss * 1024 / 1e6 };
}

BenchCost
bench_command(const char *const *argv)
{
  BenchCost least = { INFINITY, INFINITY };
  for (int i = 0; i < BENCH_REPEATS; i++) {
    BenchCost cost = run_once(argv);
    least = (BenchCost){ MIN(least.seconds, cost.seconds), MIN(least.megabytes, cost.megabytes) };
    if (cost.seconds > LONGEST_REPEATED)
      break;
  }
  return least;
}

void
bench_report(const char *what, double measured, double target, const char *unit,
             const char *baseline_format, ...)
{
  va_list arguments;
  va_start(arguments, baseline_format);
  g_autofree char *baseline = g_strdup_vprintf(baseline_format, arguments);
  va_end(arguments);
  g_print("%-58s %7.2f %-5s  target %6.2f  %-6s  %s\n", what, measured, unit, target,
          measured <= target ? "met" : "MISSED", baseline);
}
