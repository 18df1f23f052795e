/* A shortcut for reverse delete. A moat is covered if it holds the head of an arc that was kept.
 * No earlier arc enters a moat of the iteration under test. So if one of them is not covered, the
 * arc under test is the only way to its terminal and stays without a search. The total time is
 * nearly linear. */
#pragma once

#include "engine/moat-log.h"

typedef struct {
  const MoatsRun *run;
  const MoatsMoatLog *log;
  guint iteration;     /* the one under test */
  guint n_covered;     /* how many of its moats are covered */
  guint *covered_from; /* by moat: the first step at which it is covered, or its end */
  int *change;         /* by iteration: what going back to it adds to n_covered */
} MoatsCoverage;

void moats_coverage_init(MoatsCoverage *self, const MoatsRun *run, const MoatsMoatLog *log);
void moats_coverage_clear(MoatsCoverage *self);

/* Returns whether every moat of the iteration under test is covered, so that a search is needed. */
gboolean moats_coverage_is_complete(const MoatsCoverage *self);

/* Records the decision on the iteration under test, and moves to the one before. `kept_head` is
 * the head of its arc, or MOATS_NONE if that was dropped. */
void moats_coverage_go_back(MoatsCoverage *self, guint kept_head);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsCoverage, moats_coverage_clear)
