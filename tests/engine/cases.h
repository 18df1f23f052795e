/* The seeded runs on which the engine's properties are tested. */
#pragma once

#include "engine/run.h"

typedef void (*RunCheck)(const MoatsRun *run, gpointer data);

/* Fails the test if the instance is refused. */
MoatsRun *solve(const MoatsInstance *instance, MoatsAlgorithm algorithm);

/* Checks both algorithms on each seed's instance. Stops at the first failure and names its seed,
 * for which the program must call g_test_set_nonfatal_assertions(). */
void check_random_runs(guint n_seeds, guint most_vertices, RunCheck check, gpointer data);

/* Does the same on 2,500 instances that are small enough to solve by trying every vertex set. */
void check_small_runs(RunCheck check, gpointer data);
