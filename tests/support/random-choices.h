/* Runs that do not take the default at ties. */
#pragma once

#include "model/instance.h"

/* Replaces an algorithm's choices in a feasible instance with a random one at every tie of the run
 * that results, the same for the same seed. Solves once for each, so keep the instance small. */
void moats_test_choose_at_random(MoatsInstance *instance, MoatsAlgorithm algorithm, guint32 seed);
