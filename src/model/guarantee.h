/* The sentence that tells the user whether the paper's theorem applies. */
#pragma once

#include "model/algorithm.h"
#include "model/checks.h"

/* Says in plain text whether the factor 20 applies and, if it does not, why. */
char *moats_describe_guarantee(const MoatsInstance *instance, const MoatsClass *class,
                               MoatsAlgorithm algorithm);
