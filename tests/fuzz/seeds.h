/* Where fuzzing starts from. */
#pragma once

#include <glib.h>

/* As GBytes, always in the same order: the format's files in seeds/, and the project's cases and
 * samples, saved in the format. `tests` is the path of the folder of that name. */
GPtrArray *list_seeds(const char *tests, const char *format);
