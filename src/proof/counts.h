/* What the analysis counts in each iteration: the arcs of the final tree, each under the bucket
 * that bought it, and only while a moat pays that bucket. */
#pragma once

#include "engine/run.h"

/* The paper bounds each count by this multiple of the number of moats. */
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

/* Updates the counts when the number of moats that pay a counted bucket changes. */
void moats_counts_change_rate(MoatsCounts *self, MoatsBucketKind kind, guint before, guint after);

/* Returns the bucket that bought an arc of the final tree, and MOATS_NONE for any other arc. */
guint moats_find_tree_bucket(const MoatsRun *run, guint arc);

/* Lists the MoatsCounts of each iteration i at index i - 1, in O(iterations + rate changes). */
GArray *moats_count_paid_tree_arcs(const MoatsRun *run);

/* α is the largest pairs / moats. Returns the first iteration that has it, or else 0. */
guint moats_find_alpha(const GArray *counts, MoatsRational *alpha);
