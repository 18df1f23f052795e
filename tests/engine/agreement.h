/* Assertions that a run says what its twin says, one header of src/engine at a time. All but the
 * first need both to have the same number of iterations. */
#pragma once

#include "engine/run.h"
#include "engine/twin.h"

void assert_iterations_agree(const MoatsRun *run, const Twin *twin);
void assert_dual_agrees(const MoatsRun *run, const Twin *twin, guint step);
void assert_state_agrees(const MoatsRun *run, const Twin *twin, guint step);
void assert_moments_agree(const MoatsRun *run, const Twin *twin, guint step);
void assert_reasons_agree(const MoatsRun *run, const Twin *twin, guint step);

/* Drawing may round by this share of a bucket. */
#define FILL_TOLERANCE 1e-6

double expected_fill(const Twin *twin, guint step, guint bucket);

/* Returns the twin's moat that holds the terminal of a run's moat, or NULL once that has ended. */
const TwinMoat *expected_moat(const MoatsRun *run, const Twin *twin, guint step, guint moat);
