/* The STP format of SteinLib, and PACE's .gr, which is STP without the first line.
 *
 * Published files omit any of the section lines, so a line is known by its keyword alone, and a
 * section matters only for what must be skipped. */
#pragma once

#include "formats/common/format.h"

gboolean moats_is_stp(const char *text);
void moats_write_stp(MoatsWriting *writing);
