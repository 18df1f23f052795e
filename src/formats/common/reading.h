/* The state of one attempt to read a file: the options, the current line and the notes (warnings).
 *
 * A reader keeps `line` up to date and fails with a bare cause. The loader adds name and line. */
#pragma once

#include <gio/gio.h>

#include "formats/common/string-utils.h"

/* These options override the file, or add what it lacks. NULL and FALSE leave that to the file. */
typedef struct {
  const char *root;
  const char *const *terminals;
  const char *cost_key;
  gboolean unit_costs; /* every arc costs 1, whatever the file says */
  gboolean undirected;

  /* A caller that can ask the user sets this. If a file names no cost but its arcs carry numbers,
   * loading fails with MOATS_ERROR_AMBIGUOUS and appends their names here, as owned strings. Load
   * again with one as `cost_key`, or with `unit_costs`. If NULL, a note says what was assumed. */
  GPtrArray *cost_candidates;
} MoatsReadOptions;

typedef struct {
  const char *name;
  guint line; /* from 1, or 0 for the file as a whole */
  MoatsReadOptions options;
  GCancellable *cancellable;
  GPtrArray *notes; /* or NULL */
  guint n_notes;
} MoatsReading;

/* Adds a note about the current line. Notes on lines stop after the first few. */
void moats_reading_note(MoatsReading *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Sets `line` to that of a place in the decoded text, in time linear in the text. */
void moats_reading_move_to(MoatsReading *self, const char *text, const char *place);

/* Puts the name and the current line in front of the message. */
void moats_reading_prefix_error(const MoatsReading *self, GError **error);

/* Returns how many arcs an arc or an edge of the file becomes. */
static inline guint
moats_reading_count_arcs(const MoatsReading *self, gboolean directed)
{
  return directed && !self->options.undirected ? 1 : 2;
}

/* Fails with MOATS_ERROR_INVALID. The one %s in `format` stands for the start of `text`. */
gboolean moats_fail_quoting(GError **error, const char *format, const char *text)
    G_GNUC_PRINTF(2, 0);

/* Fails with a message like "more than the limit of 1,000 things" if `count` exceeds `limit`. */
gboolean moats_check_limit(guint64 count, guint limit, const char *things, GError **error);

/* Fails if one string, number or line is too long. */
gboolean moats_check_value_size(gsize n_bytes, GError **error);

/* Accepts true and false, 1 and 0, and yes and no. `name` is for the message. */
gboolean moats_flag_parse(const char *name, const char *text, gboolean *flag, GError **error);
