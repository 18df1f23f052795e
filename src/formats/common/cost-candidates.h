/* Finds the attributes that could be the cost, in a file that does not say which one is. */
#pragma once

#include <glib.h>

typedef struct {
  GPtrArray *counters; /* in the order first seen */
  GHashTable *counter_by_name;
} MoatsCostCandidates;

void moats_cost_candidates_init(MoatsCostCandidates *self);
void moats_cost_candidates_clear(MoatsCostCandidates *self);

/* Call this for each attribute of each edge. */
void moats_cost_candidates_count(MoatsCostCandidates *self, const char *name, const char *value);

/* Returns the borrowed names, up to a NULL, that have a number on more than half of the edges. So a
 * column with a typo still counts, and choosing it leads to an error on the typo's line. */
GPtrArray *moats_cost_candidates_list(const MoatsCostCandidates *self, guint n_edges);
