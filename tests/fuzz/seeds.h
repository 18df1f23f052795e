/* The inputs that fuzzing starts from. */
#pragma once

#include "harness.h"

/* Returns GBytes, always in the same order: the format's files in seeds/, if any, and the project's
 * cases and samples. Those are saved in the format, or stay JSON if it has no writer. `tests` is
 * the path of the folder of that name. */
GPtrArray *list_seeds(const char *tests, const MoatsFormat *format);
