/* Cairo's output, sent to a pending file. */
#pragma once

#include <cairo.h>

#include "formats/io/pending-file.h"

/* A cairo_write_func_t for a MoatsPendingFile. */
cairo_status_t moats_cairo_stream_write(void *file, const unsigned char *bytes, unsigned length);

/* Fails with the cause if a write has failed, or else if Cairo has. */
gboolean moats_cairo_stream_check(const MoatsPendingFile *file, cairo_status_t status,
                                  GError **error);
