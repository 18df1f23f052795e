/* A log of the nodes (see contracted-graph.h) that joined each moat. A run's joins record the same
 * vertex by vertex, which can take far more memory. */
#pragma once

#include "engine/run.h"

/* The `size` vertices of `node` are in `moat` from `step` until the moat ends. */
typedef struct {
  guint group, size, moat, step;
  guint earlier_of_moat, earlier_of_group; /* entries, or MOATS_NONE */
} MoatsEntry;

typedef struct {
  guint last_entry;          /* or MOATS_NONE */
  guint core, contracted_at; /* what it was merged into, and the step; or MOATS_NONE */
} MoatsGroupFate;

typedef struct {
  GArray *entries;       /* MoatsEntry, by step and then by moat */
  MoatsGroupFate *fates; /* by node */
  guint *last_of_moat;   /* by moat: its last entry */
  gboolean *forgotten;   /* by moat: its entries were discarded */
  guint64 n_joins;       /* the total size of all entries ever added */
  guint most_records;    /* the run fails past this many */
  guint tidy_length;     /* of `entries`, after the last compaction */
} MoatsMoatLog;

void moats_moat_log_init(MoatsMoatLog *self, const MoatsInstance *instance, guint most_records);
void moats_moat_log_clear(MoatsMoatLog *self);

/* The log fills in the entry's `earlier_of_moat` and `earlier_of_node`. */
void moats_moat_log_add(MoatsMoatLog *self, MoatsEntry entry);

/* Forgets large moats that have ended, if the log has grown long. This renumbers the entries, and
 * the joins can no longer be built. It takes amortized O(1) for each entry. */
void moats_moat_log_tidy(MoatsMoatLog *self, const MoatsRun *run);

static inline const MoatsEntry *
moats_moat_log_entry(const MoatsMoatLog *self, guint entry)
{
  return &g_array_index(self->entries, MoatsEntry, entry);
}

/* Fills in the run's `joins` in linear time, or fails when cancelled. The vertices that join a moat
 * in one step are listed in breadth-first order. */
gboolean moats_moat_log_write_joins(const MoatsMoatLog *self, MoatsRun *run,
                                    GCancellable *cancellable, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsMoatLog, moats_moat_log_clear)
