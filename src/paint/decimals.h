/* Writes coordinates for the SVG and TikZ painters. */
#pragma once

#include <glib.h>

/* Appends `format` with each # replaced by the next argument, a double. Numbers get at most two
 * decimals, and a decimal point in every locale. */
void moats_append_decimals(GString *out, const char *format, ...);
