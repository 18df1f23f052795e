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

/* MOATS_NONE if there is none at that step. */
guint moats_instance_find_bookmark(const MoatsInstance *self, MoatsAlgorithm algorithm,
                                   double step);

/* Whether both have the very same captions, as an instance and its copies do until the tour is
 * edited. */
gboolean moats_instance_shares_tour(const MoatsInstance *self, const MoatsInstance *other);

/* Whether both have the same runs, with the same names: so a caption is true of both or of neither.
 */
gboolean moats_instance_runs_alike(const MoatsInstance *self, const MoatsInstance *other);
