/* A folder to export into. Scripts know it as $OUT and start there, and it is empty for each test.
 * $BAD is the bad example with k = 2, $TOUR an instance with a tour, and $ODD one with odd names.
 */
#pragma once

#include "cli/invoke.h"

#define IN_WORKSHOP(script) "cd \"$OUT\" && " script

void workshop_add_test(const char *path, GTestFunc test);

char *workshop_path(const char *name);
