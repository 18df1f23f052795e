#pragma once

#include "model/instance.h"

/* Returns the time that LEMON's minCostArborescence takes, without building its graph. */
double bench_time_lemon(const MoatsInstance *instance);
