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
} MoatsMoatLog;

void moats_moat_log_init(MoatsMoatLog *self, guint n_vertices);
void moats_moat_log_clear(MoatsMoatLog *self);

static inline const MoatsEntry *
moats_moat_log_entry(const MoatsMoatLog *self, guint entry)
{
  return &g_array_index(self->entries, MoatsEntry, entry);
}

/* Writes the run's `joins`, each moat's newcomers nearest first. O(joins).
 * Fails when cancelled, or if there are too many to keep. */
gboolean moats_moat_log_write_joins(const MoatsMoatLog *self, MoatsRun *run,
                                    GCancellable *cancellable, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsMoatLog, moats_moat_log_clear)
