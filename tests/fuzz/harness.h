/* What must hold whatever bytes a reader is given. libFuzzer and the seeded test share it. */
#pragma once

#include <glib.h>

/* `format` is json, stp, graphml, dot or csv. Aborts unless the bytes are refused with a proper
 * message, or give a sound instance that comes back the same from JSON. Returns which it was. */
gboolean fuzz_reader(const char *format, const guint8 *data, gsize size);
