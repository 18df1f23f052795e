/* Finding the attributes that could be the cost, in a file that does not say which is. */
#pragma once

#include <glib.h>

typedef struct {
  GPtrArray *counters; /* in the order first seen */
  GHashTable *counter_by_name;
} MoatsCostCandidates;

void moats_cost_candidates_init(MoatsCostCandidates *self);
void moats_cost_candidates_clear(MoatsCostCandidates *self);

/* One attribute of one link. */
void moats_cost_candidates_count(MoatsCostCandidates *self, const char *name, const char *value);

/* The names, borrowed and ending with NULL, that have a number on more than half of the links. So
 * a column with a slip in it still counts, and choosing it leads to the line of the slip. */
GPtrArray *moats_cost_candidates_list(const MoatsCostCandidates *self, guint n_edges);
