/* A log of the nodes (see contracted-graph.h) that joined each moat. A run's joins record the same
 * vertex by vertex, which can take far more memory. */
#pragma once

#include "engine/run.h"

/* The `size` vertices of `node` are in `moat` from `step` until the moat ends. */
typedef struct {
  guint node, size, moat, step;
  guint earlier_of_moat, earlier_of_node; /* entries, or MOATS_NONE */
} MoatsLogEntry;

typedef struct {
  guint last_entry;          /* or MOATS_NONE */
  guint core, contracted_at; /* what it was merged into, and the step; or MOATS_NONE */
} MoatsNodeLog;

typedef struct {
  GArray *entries;        /* MoatsLogEntry, by step and then by moat */
  MoatsNodeLog *nodes;    /* by node */
  guint *last_of_moat;    /* by moat: its last entry */
  gboolean *forgotten;    /* by moat: its entries were discarded */
  guint64 n_joins;        /* the total size of all entries ever added */
  guint most_records;     /* the run fails past this many */
  guint compacted_length; /* of `entries`, after the last compaction */
} MoatsMoatLog;

void moats_moat_log_init(MoatsMoatLog *self, const MoatsInstance *instance, guint most_records);
void moats_moat_log_clear(MoatsMoatLog *self);

/* The log fills in the entry's `earlier_of_moat` and `earlier_of_node`. */
void moats_moat_log_add(MoatsMoatLog *self, MoatsLogEntry entry);

/* Forgets large moats that have ended, if the log has grown long. This renumbers the entries, and
 * the joins can no longer be built. It takes amortized O(1) for each entry. */
void moats_moat_log_compact(MoatsMoatLog *self, const MoatsRun *run);

static inline const MoatsLogEntry *
moats_moat_log_entry(const MoatsMoatLog *self, guint entry)
{
  return &g_array_index(self->entries, MoatsLogEntry, entry);
}

/* Fills in the run's `joins` in linear time, or fails when cancelled. The vertices that join a moat
 * in one step are listed in breadth-first order. */
gboolean moats_moat_log_build_joins(const MoatsMoatLog *self, MoatsRun *run,
                                    GCancellable *cancellable, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsMoatLog, moats_moat_log_clear)
