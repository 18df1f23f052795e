/* Which moats the arcs kept so far enter, as reverse delete goes back through the steps.
 *
 * No earlier arc enters a moat. So if no later one that was kept does either, the arc under test
 * is the only way to its terminal, and stays without a search. Near-linear time in all. */
#pragma once

#include "engine/moat-log.h"

typedef struct {
  const MoatsRun *run;
  const MoatsMoatLog *log;
  guint iteration;     /* the one under test */
  guint n_covered;     /* of its moats, those that hold the head of a kept arc */
  guint *covered_from; /* by moat: the first step at which it does */
  int *change;         /* by iteration: what going back to it adds to n_covered */
} MoatsCoverage;

void moats_coverage_init(MoatsCoverage *self, const MoatsRun *run, const MoatsMoatLog *log);
void moats_coverage_clear(MoatsCoverage *self);

/* Whether kept arcs may enter all the moats of the iteration under test. */
gboolean moats_coverage_is_complete(const MoatsCoverage *self);

/* Notes the decision on that iteration, and goes on to the one before. */
void moats_coverage_go_back(MoatsCoverage *self, gboolean kept);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsCoverage, moats_coverage_clear)
