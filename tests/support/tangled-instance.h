/* Instances in which moats merge, which arcs drawn at random almost never make them do. */
#pragma once

#include "model/instance.h"

#define MOATS_TEST_TANGLED_VERTICES 13U

/* Returns a feasible instance in which the cores of several moats come to reach one vertex, which
 * then leads back into them. The seed leaves out some of the arcs that cause this, and adds
 * others. */
MoatsInstance *moats_test_tangled_instance(guint32 seed);
