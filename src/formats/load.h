/* Reads an instance in any format. The content decides which reader is used. */
#pragma once

#include <stdio.h>

#include "formats/common/reading.h"
#include "model/instance.h"

/* An error reads "name:line: cause", or "name: cause" where there is no line. Warnings of the same
 * form are appended to `notes` as owned strings. `options` and `notes` may be NULL.
 * The instance may be infeasible, and has no root if the file names no root and no terminal. */
MoatsInstance *moats_load_bytes(GBytes *bytes, const char *name, const MoatsReadOptions *options,
                                GPtrArray *notes, GError **error);
MoatsInstance *moats_load_file(GFile *file, const char *name, const MoatsReadOptions *options,
                               GPtrArray *notes, GCancellable *cancellable, GError **error);
MoatsInstance *moats_load_stream(FILE *stream, const char *name, const MoatsReadOptions *options,
                                 GPtrArray *notes, GError **error);
