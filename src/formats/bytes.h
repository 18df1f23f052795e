/* Getting a file's bytes into memory. Both ways stop at MOATS_MAX_FILE_BYTES, and both fail
 * rather than abort when memory runs out. */
#pragma once

#include <gio/gio.h>

GBytes *moats_bytes_read(GFile *file, GCancellable *cancellable, GError **error);

/* The contents of gzip data, all members joined; any other data as it is. */
GBytes *moats_bytes_unpack(GBytes *bytes, GCancellable *cancellable, GError **error);

/* As gzip data. */
GBytes *moats_bytes_pack(GBytes *bytes);

gboolean moats_bytes_begin_with(GBytes *bytes, const char *start, gsize length);
