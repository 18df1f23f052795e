/* Reads, decompresses and converts a file's bytes in memory. Each step stops at
 * MOATS_MAX_FILE_BYTES, and fails rather than aborts when memory runs out. */
#pragma once

#include <gio/gio.h>
#include <stdio.h>

GBytes *moats_bytes_read(GFile *file, GCancellable *cancellable, GError **error);
GBytes *moats_bytes_read_stream(FILE *stream, GError **error);

/* Unpacking joins all members of gzip data, and returns any other data as it is. */
GBytes *moats_bytes_unpack(GBytes *bytes, GCancellable *cancellable, GError **error);

/* Converts to UTF-8 as far as the bytes are valid. `is_whole` says whether they all are. */
GBytes *moats_bytes_convert(GBytes *bytes, const char *encoding, gboolean *is_whole,
                            GError **error);

/* Takes over `bytes`, and copies them only if someone else holds them too. */
char *moats_bytes_to_string(GBytes *bytes, gsize *length);

/* Compresses the bytes with gzip. */
GBytes *moats_bytes_pack(GBytes *bytes);

gboolean moats_bytes_begin_with(GBytes *bytes, const char *start, gsize length);
