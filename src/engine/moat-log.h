/* What the moats took in, group by group (see groups.h). A run's joins say the same vertex by
 * vertex, which can take far more room. */
#pragma once

#include "engine/run.h"

/* The `size` vertices of `group` are in `moat` from `step` until the moat ends. */
typedef struct {
  guint group, size, moat, step;
  guint earlier_of_moat, earlier_of_group; /* entries, or MOATS_NONE */
} MoatsEntry;

typedef struct {
  guint last_entry;          /* or MOATS_NONE */
  guint core, contracted_at; /* the group that it became a part of, and the step; or MOATS_NONE */
} MoatsGroupFate;

typedef struct {
  GArray *entries;       /* MoatsEntry, by step and then by moat */
  MoatsGroupFate *fates; /* by group */
  guint *last_of_moat;   /* entries */
  gboolean *forgotten;   /* by moat: its entries are gone */
  guint64 n_joins;       /* that all entries ever made stand for */
  guint most_records;    /* the run fails past this many */
  guint tidy_length;     /* of `entries`, after they were last tidied */
} MoatsMoatLog;

void moats_moat_log_init(MoatsMoatLog *self, const MoatsInstance *instance, guint most_records);
void moats_moat_log_clear(MoatsMoatLog *self);

/* Sets the entry's links. */
void moats_moat_log_add(MoatsMoatLog *self, MoatsEntry entry);

/* Forgets large moats that have ended, if the log has grown long. This renumbers the entries, and
 * the joins can no longer be written. Amortized O(1) for each entry. */
void moats_moat_log_tidy(MoatsMoatLog *self, const MoatsRun *run);

static inline const MoatsEntry *
moats_moat_log_entry(const MoatsMoatLog *self, guint entry)
{
  return &g_array_index(self->entries, MoatsEntry, entry);
}

/* Writes the run's `joins`, each moat's newcomers nearest first. O(joins).
 * Fails only when cancelled. */
gboolean moats_moat_log_write_joins(const MoatsMoatLog *self, MoatsRun *run,
                                    GCancellable *cancellable, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsMoatLog, moats_moat_log_clear)
