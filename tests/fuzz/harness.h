/* Checks what must hold whatever bytes a reader is given. libFuzzer and test-mutations.c share it.
 */
#pragma once

#include "formats/format-table.h"

/* Fuzzing names a format, its seeds and its dictionary by the format's first extension. */
const char *get_format_name(const MoatsFormat *format);

/* Aborts if no format has this name. */
const MoatsFormat *find_format(const char *name);

/* Aborts unless the bytes are refused with a proper message, or give a sound instance that comes
 * back the same from JSON. Returns whether they gave an instance. */
gboolean fuzz_reader(const MoatsFormat *format, const guint8 *data, gsize size);
