#include "formats/common/cost-candidates.h"

#include <string.h>

#include "formats/common/string-utils.h"

#define MAX_NAMES 100U

typedef struct {
  guint n_numbers;
  char name[];
} Counter;

/* These attributes hold numbers that identify an edge or say how to draw it. */
static const char *const never_costs[] = {
  "id",       "key",        "index",         "osmid",         "r",
  "g",        "b",          "arrowsize",     "fontsize",      "minlen",
  "penwidth", "labelangle", "labeldistance", "labelfontsize", NULL,
};

void
moats_cost_candidates_init(MoatsCostCandidates *self)
{
  self->counters = g_ptr_array_new_with_free_func(g_free);
  self->counter_by_name = g_hash_table_new(g_str_hash, g_str_equal);
}

void
moats_cost_candidates_clear(MoatsCostCandidates *self)
{
  g_clear_pointer(&self->counter_by_name, g_hash_table_unref);
  g_clear_pointer(&self->counters, g_ptr_array_unref);
}

void
moats_cost_candidates_count(MoatsCostCandidates *self, const char *name, const char *value)
{
  if (!moats_is_numeric(value))
    return;
  Counter *counter = g_hash_table_lookup(self->counter_by_name, name);
  if (counter == NULL && self->counters->len < MAX_NAMES) {
    gsize size = strlen(name) + 1;
    counter = g_malloc0(sizeof *counter + size);
    memcpy(counter->name, name, size);
    g_ptr_array_add(self->counters, counter);
    g_hash_table_insert(self->counter_by_name, counter->name, counter);
  }
  if (counter != NULL)
    counter->n_numbers++;
}

GPtrArray *
moats_cost_candidates_list(const MoatsCostCandidates *self, guint n_edges)
{
  GPtrArray *names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
  for (guint i = 0; i < self->counters->len; i++) {
    Counter *counter = g_ptr_array_index(self->counters, i);
    if (counter->n_numbers > n_edges / 2 && !moats_is_among(counter->name, never_costs))
      g_ptr_array_add(names, counter->name);
  }
  return names;
}
