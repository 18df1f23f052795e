/* Finds vertices, arcs and moats by their names. */
#pragma once

#include "engine/run.h"
#include "paint/subject.h"

/* The subject of the same name in another run, or MOATS_NO_SUBJECT. O(vertices). */
MoatsSubject moats_find_namesake(const MoatsRun *from, MoatsSubject subject, const MoatsRun *to);

/* Up to `limit` vertices whose names hold the text in any case: the exact one, then those that
 * begin with it, then the rest, shorter names first. `n_found` counts them all. O(vertices). */
GArray *moats_search_vertices(const MoatsInstance *instance, const char *text, guint limit,
                              guint *n_found);
