/* Measuring and reporting. Times are CPU time, so that other work on the machine matters little. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define BENCH_SMALL 10000U
#define BENCH_LARGE 100000U
#define BENCH_REPEATS 3

typedef struct {
  double seconds;
  double megabytes; /* resident, at the peak */
} BenchCost;

/* Returns the CPU time of the calling thread. */
double bench_seconds(void);

/* Returns the CPU time of all the other threads. */
double bench_seconds_of_others(void);

/* Returns the least that a command takes in BENCH_REPEATS runs, or in one long one. Its output is
 * dropped. */
BenchCost bench_command(const char *const *argv);

/* Prints a measurement beside its target, which it should not exceed, and its baseline. */
void bench_report(const char *what, double measured, double target, const char *unit,
                  const char *baseline_format, ...) G_GNUC_PRINTF(5, 6);

G_END_DECLS
