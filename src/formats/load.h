/* Reading an instance in any format. The content decides which. */
#pragma once

#include <gio/gio.h>

#include "model/instance.h"

/* What a file may leave unsaid. NULL and FALSE leave the matter to the file. */
typedef struct {
  const char *root;
  const char *const *terminals;
  const char *cost_key;
  gboolean unit_costs; /* every arc costs 1, whatever the file says */
  gboolean undirected;

  /* For a caller that can ask. If a file names no cost but its arcs carry numbers, loading fails
   * with MOATS_ERROR_AMBIGUOUS and appends their names here, as owned strings. Load again with one
   * as `cost_key`, or with `unit_costs`. If this is NULL, a note says what was assumed. */
  GPtrArray *cost_candidates;
} MoatsReadOptions;

/* An error reads "name:line: cause", or "name: cause" where there is no line. Warnings of the same
 * form are appended to `notes` as owned strings. `options` and `notes` may be NULL.
 * The instance may be infeasible, and has no root if the file names no root and no terminal. */
MoatsInstance *moats_load_bytes(GBytes *bytes, const char *name, const MoatsReadOptions *options,
                                GPtrArray *notes, GError **error);
MoatsInstance *moats_load_file(GFile *file, const char *name, const MoatsReadOptions *options,
                               GPtrArray *notes, GCancellable *cancellable, GError **error);
