/* What a lecturer adds to an instance: choices at ties, and the bookmarks of a tour. */
#pragma once

#include "model/instance.h"

/* Also forgets that algorithm's later choices, which were made in a run that no longer happens. */
void moats_instance_choose(MoatsInstance *self, MoatsChoice choice);
void moats_instance_forget_choices(MoatsInstance *self, MoatsAlgorithm algorithm);
guint moats_instance_count_choices(const MoatsInstance *self, MoatsAlgorithm algorithm);

static inline const MoatsBookmark *
moats_instance_bookmark(const MoatsInstance *self, guint index)
{
  return &g_array_index(self->tour, MoatsBookmark, index);
}

/* Replaces the bookmark at that step, or adds one in order among the algorithm's others. */
void moats_instance_set_bookmark(MoatsInstance *self, MoatsAlgorithm algorithm, double step,
                                 const char *caption);

/* Returns the index of the bookmark at that step, or MOATS_NONE. */
guint moats_instance_find_bookmark(const MoatsInstance *self, MoatsAlgorithm algorithm,
                                   double step);

/* Returns whether both share their caption strings, as copies do until the tour is edited. */
gboolean moats_instance_shares_tour(const MoatsInstance *self, const MoatsInstance *other);

/* Returns whether both have the same runs and vertex names, so that the same captions are true. */
gboolean moats_instance_has_same_runs(const MoatsInstance *self, const MoatsInstance *other);
