/* Searches in the background for the LP's value and the optimum of the player's instance, and gives
 * the player what it finds.
 *
 * Properties: "searching", "fraction" (of the time limit), "status" (a sentence for the user) and
 * "unfinished" (searching could find out more). */
#pragma once

#include "app/state/player.h"

#define MOATS_TYPE_OPTIMUM_SEARCH (moats_optimum_search_get_type())
G_DECLARE_FINAL_TYPE(MoatsOptimumSearch, moats_optimum_search, MOATS, OPTIMUM_SEARCH, GObject)

MoatsOptimumSearch *moats_optimum_search_new(MoatsPlayer *player);

/* While wanted, one search starts by itself for each instance. */
void moats_optimum_search_set_wanted(MoatsOptimumSearch *self, gboolean wanted);

/* A search under way starts again with the new limit. */
void moats_optimum_search_set_time_limit(MoatsOptimumSearch *self, double seconds);

void moats_optimum_search_start_or_stop(MoatsOptimumSearch *self);
