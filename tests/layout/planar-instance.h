/* Graphs that are planar by construction, of the kinds that a layout finds hard. */
#pragma once

#include "model/instance.h"

typedef enum {
  MOATS_TEST_TREE,
  MOATS_TEST_MAXIMAL,         /* every face is a triangle */
  MOATS_TEST_NESTED,          /* maximal, with triangles in triangles about as deep as can be */
  MOATS_TEST_THINNED,         /* maximal less some edges, so often in several components */
  MOATS_TEST_BLOCKS,          /* bridges, cycles and maximal graphs, joined at cut vertices */
  MOATS_TEST_SERIES_PARALLEL, /* with many embeddings */
  MOATS_TEST_COMPONENTS,      /* graphs of the kinds above, side by side */
  MOATS_TEST_N_PLANAR_KINDS,
} MoatsTestPlanarKind;

/* Returns an instance without positions, the same for the same arguments. Its vertices are numbered
 * at random and its arcs point either way; for an odd seed there are loops and parallel arcs too.
 * `n_vertices` is positive. */
MoatsInstance *moats_test_planar_instance(MoatsTestPlanarKind kind, guint n_vertices, guint32 seed);
