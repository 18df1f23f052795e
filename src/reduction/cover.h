/* A tree of a reduction's instance, and the connected vertex cover that it gives. */
#pragma once

#include "engine/run.h"
#include "reduction/reduction.h"

/* A cover is reference-counted and immutable. Given two edges, tree_size = size + edges - 1. */
typedef struct {
  guint size;      /* vertices of the cover */
  guint tree_size; /* arcs, which is also the cost */
  gboolean *holds; /* by vertex of the graph */

  /* These are by vertex of the instance, and MOATS_NONE outside the tree or above the root. */
  guint *parent, *depth;
} MoatsCover;

/* `tree` lists the arcs of a Steiner tree in any order. The cover is its Steiner vertices. If the
 * graph has a single edge, the root alone is a tree, and the cover is one end of that edge. */
MoatsCover *moats_cover_new(const MoatsReduction *reduction, const GArray *tree);
MoatsCover *moats_cover_new_for_run(const MoatsReduction *reduction, const MoatsRun *run);
MoatsCover *moats_cover_ref(const MoatsCover *self);
void moats_cover_unref(MoatsCover *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsCover, moats_cover_unref)
