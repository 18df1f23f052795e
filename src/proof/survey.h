/* The analysis of a whole run: every iteration's counts and bad arcs. */
#pragma once

#include "proof/counts.h"

typedef struct {
  MoatsRun *run;
  GArray *counts;      /* MoatsCounts, with iteration i at i - 1 */
  GPtrArray *bad_arcs; /* lists, likewise; NULL for an iteration that was not searched */
  guint n_unsearched;
  MoatsRational alpha;
  guint alpha_iteration;
} MoatsSurvey;

/* Near linear, but for a search of the graph in each doubtful iteration (proof/doubt.h). These are
 * left out if their number, times the vertices and bought arcs, is above `most_work`. */
MoatsSurvey *moats_survey_new(const MoatsRun *run, guint64 most_work);
void moats_survey_free(MoatsSurvey *self);

static inline const MoatsCounts *
moats_survey_counts(const MoatsSurvey *self, guint iteration)
{
  return &g_array_index(self->counts, MoatsCounts, iteration - 1);
}

static inline const GArray *
moats_survey_bad_arcs(const MoatsSurvey *self, guint iteration)
{
  return g_ptr_array_index(self->bad_arcs, iteration - 1);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsSurvey, moats_survey_free)
