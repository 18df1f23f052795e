/* The examples that come with Moats. To add one, put its file in data/examples and list it in
 * data/data.gresource.xml and in the table in catalogue.c; tests/examples/claims.c then
 * wants a row for each caption. */
#pragma once

#include "model/instance.h"

#define MOATS_RANDOM_LEAST_VERTICES 5U
#define MOATS_RANDOM_MOST_VERTICES 100000U

typedef struct {
  const char *id; /* the file's name without ".json" */
  const char *title;
  const char *subtitle;
  double thumbnail_step; /* of the two-bucket run, for the thumbnail */
} MoatsExample;

/* The examples are in the order of a course. Returns NULL past the last. */
const MoatsExample *moats_catalogue_get(guint index);

/* Returns the plain graph on which the gallery shows the reduction. */
const MoatsExample *moats_catalogue_get_reduction(void);

MoatsInstance *moats_example_load(const char *id);

/* Makes a planar instance with a tour that is computed from its run. Fails if that run does, as
 * when cancelled. It is too slow for the main thread. */
MoatsInstance *moats_example_new_random(guint n_vertices, guint32 seed, GCancellable *cancellable,
                                        GError **error);
