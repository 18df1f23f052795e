#include "engine/coverage.h"

/* The moat of steps `from` to `until` − 1 is raised in iterations `from` + 1 to `until`. */
static void
cover(MoatsCoverage *self, guint moat, guint from)
{
  guint until = MIN(self->covered_from[moat], self->iteration - 1);
  if (from >= until)
    return;
  self->covered_from[moat] = from;
  self->change[until]++;
  self->change[from]--;
}

void
moats_coverage_init(MoatsCoverage *self, const MoatsRun *run, const MoatsMoatLog *log)
{
  *self = (MoatsCoverage){ .run = run,
                           .log = log,
                           .iteration = run->iterations->len,
                           .covered_from = g_new(guint, run->moats->len),
                           .change = g_new0(int, (gsize)run->iterations->len + 1) };
  for (guint moat = 0; moat < run->moats->len; moat++) {
    self->covered_from[moat] = moats_run_moat(run, moat)->end;
    /* A forgotten moat counts as covered. That is safe, since it only costs a search. */
    if (log->forgotten[moat])
      cover(self, moat, 0);
  }
}

void
moats_coverage_clear(MoatsCoverage *self)
{
  g_clear_pointer(&self->covered_from, g_free);
  g_clear_pointer(&self->change, g_free);
}

gboolean
moats_coverage_is_complete(const MoatsCoverage *self)
{
  return self->n_covered == moats_run_iteration(self->run, self->iteration)->n_moats;
}

/* Covers the moats that held `vertex`, by visiting each node that it was part of. At most one kept
 * arc enters a core after it has formed, so no node is visited twice. */
static void
cover_holders(MoatsCoverage *self, guint vertex)
{
  for (guint node = vertex, since = 0; since < self->iteration;) {
    const MoatsNodeLog *record = &self->log->nodes[node];
    for (guint i = record->last_entry; i != MOATS_NONE;) {
      const MoatsLogEntry *entry = moats_moat_log_entry(self->log, i);
      cover(self, entry->moat, MAX(entry->step, since));
      i = entry->earlier_of_node;
    }
    node = record->core;
    since = record->contracted_at;
  }
}

void
moats_coverage_go_back(MoatsCoverage *self, guint kept_head)
{
  if (kept_head != MOATS_NONE)
    cover_holders(self, kept_head);
  self->iteration--;
  self->n_covered += (guint)self->change[self->iteration];
}
