/* Finds vertices, arcs, moats and sets by their names. */
#pragma once

#include "engine/run.h"
#include "paint/subject.h"

/* Returns the subject of the same name in another run, or MOATS_NO_SUBJECT. Takes O(vertices +
 * sets). */
MoatsSubject moats_find_matching_subject(const MoatsRun *from, MoatsSubject subject,
                                         const MoatsRun *to);

/* Lists up to `limit` vertices whose names hold `text` in any case: the exact one, those that begin
 * with it, then the rest, shorter names first. `n_found` counts all. Takes O(vertices). */
GArray *moats_search_vertices(const MoatsInstance *instance, const char *text, guint limit,
                              guint *n_found);
