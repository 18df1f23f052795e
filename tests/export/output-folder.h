/* Gives each test an empty folder to export into, which scripts know as $OUT. $BAD is the bad
 * example with k = 2, $TOUR an instance with a tour, and $ODD one with odd names. */
#pragma once

#include "cli/invoke.h"

#define IN_OUTPUT(script) "cd \"$OUT\" && " script

void add_export_test(const char *path, GTestFunc test);

char *output_path(const char *name);
