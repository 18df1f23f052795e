#include "formats/common/cost-survey.h"

#include <string.h>

#include "formats/common/strings.h"

#define MOST_NAMES 100U

typedef struct {
  guint n_numbers;
  char name[];
} Tally;

/* Numbers that tell an edge apart or say how to draw it. */
static const char *const never_costs[] = {
  "id",       "key",        "index",         "osmid",         "r",
  "g",        "b",          "arrowsize",     "fontsize",      "minlen",
  "penwidth", "labelangle", "labeldistance", "labelfontsize", NULL,
};

void
moats_cost_survey_init(MoatsCostSurvey *self)
{
  self->tallies = g_ptr_array_new_with_free_func(g_free);
  self->tally_by_name = g_hash_table_new(g_str_hash, g_str_equal);
}

void
moats_cost_survey_clear(MoatsCostSurvey *self)
{
  g_clear_pointer(&self->tally_by_name, g_hash_table_unref);
  g_clear_pointer(&self->tallies, g_ptr_array_unref);
}

void
moats_cost_survey_count(MoatsCostSurvey *self, const char *name, const char *value)
{
  if (!moats_is_numeric(value))
    return;
  Tally *tally = g_hash_table_lookup(self->tally_by_name, name);
  if (tally == NULL && self->tallies->len < MOST_NAMES) {
    gsize size = strlen(name) + 1;
    tally = g_malloc0(sizeof *tally + size);
    memcpy(tally->name, name, size);
    g_ptr_array_add(self->tallies, tally);
    g_hash_table_insert(self->tally_by_name, tally->name, tally);
  }
  if (tally != NULL)
    tally->n_numbers++;
}

GPtrArray *
moats_cost_survey_list(const MoatsCostSurvey *self, guint n_links)
{
  GPtrArray *names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
  for (guint i = 0; i < self->tallies->len; i++) {
    Tally *tally = g_ptr_array_index(self->tallies, i);
    if (tally->n_numbers > n_links / 2 && !moats_is_among(tally->name, never_costs))
      g_ptr_array_add(names, tally->name);
  }
  return names;
}
