/* Finding the attributes that could be the cost, in a file that does not say which is. */
#pragma once

#include <glib.h>

typedef struct {
  GPtrArray *tallies; /* in the order first seen */
  GHashTable *tally_by_name;
} MoatsCostSurvey;

void moats_cost_survey_init(MoatsCostSurvey *self);
void moats_cost_survey_clear(MoatsCostSurvey *self);

/* One attribute of one link. */
void moats_cost_survey_count(MoatsCostSurvey *self, const char *name, const char *value);

/* The names, borrowed and ending with NULL, that have a number on more than half of the links. So
 * a column with a slip in it still counts, and choosing it leads to the line of the slip. */
GPtrArray *moats_cost_survey_list(const MoatsCostSurvey *self, guint n_links);
