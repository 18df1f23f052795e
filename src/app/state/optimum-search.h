/* The background search for the LP's value and the optimum, which gives the player its results.
 *
 * Properties: "searching", "fraction" (of the time limit), "unfinished" (a search could find out
 * more), and "status" and "button-label" (texts for the user). */
#pragma once

#include "app/state/player.h"

#define MOATS_TYPE_OPTIMUM_SEARCH (moats_optimum_search_get_type())
G_DECLARE_FINAL_TYPE(MoatsOptimumSearch, moats_optimum_search, MOATS, OPTIMUM_SEARCH, GObject)

MoatsOptimumSearch *moats_optimum_search_new(MoatsPlayer *player);

/* While the search is wanted, it starts by itself once for each instance. */
void moats_optimum_search_set_wanted(MoatsOptimumSearch *self, gboolean wanted);

/* A search under way starts again with the new limit. */
void moats_optimum_search_set_time_limit(MoatsOptimumSearch *self, double seconds);

void moats_optimum_search_start_or_stop(MoatsOptimumSearch *self);
