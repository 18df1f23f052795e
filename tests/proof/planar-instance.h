/* Instances on which the lemmas of the proof are tested. */
#pragma once

#include "model/instance.h"

/* Returns a small feasible instance that is planar and quasi-bipartite, the same for the same
 * seed. */
MoatsInstance *make_planar_instance(guint32 seed);
