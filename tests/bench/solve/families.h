/* The instances that the benchmarks solve. */
#pragma once

#include "model/instance.h"

typedef struct {
  const char *name;
  MoatsInstance *(*make)(guint n_vertices);
  gboolean has_quadratic_history;    /* so the window cannot hold a large one */
  gboolean is_quadratic_if_standard; /* in time too */
} BenchFamily;

/* The table ends with a NULL name. The random planar families come first. */
#define BENCH_N_RANDOM_PLANAR 4
extern const BenchFamily bench_families[];

/* Writes an instance to a temporary file, and returns its path. A child process makes it, since
 * the peak memory of every later child would include what this process has held. */
char *bench_write_instance(const BenchFamily *family, guint n_vertices);

/* Returns the path of a public file, or NULL if it is absent. */
char *bench_find_public_file(const char *name);
