/* What the analysis counts in each iteration: the arcs of the final tree, each under the bucket
 * that bought it, and only while a moat pays that bucket. */
#pragma once

#include "engine/run.h"

/* The paper's bounds, for each moat. */
#define MOATS_ANTENNA_BOUND 1
#define MOATS_KILLER_BOUND 1
#define MOATS_EXPANSION_BOUND 2
#define MOATS_PAIR_BOUND 10
#define MOATS_MINOR_VERTEX_BOUND 4

typedef struct {
  guint moats;
  guint antenna;                   /* (moat, arc) pairs */
  guint killer, expansion, single; /* arcs */
  guint pairs;                     /* (moat, arc) pairs of every kind */
} MoatsCounts;

/* MoatsCounts, with iteration i at i - 1. O(iterations + rate changes). */
GArray *moats_count_paid_tree_arcs(const MoatsRun *run);

/* α is the largest pairs / moats. Returns the first iteration that has it, or 0 if there is none.
 */
guint moats_find_alpha(const GArray *counts, MoatsRational *alpha);
