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

/* Follows a counted bucket from one number of paying moats to another. */
void moats_counts_change_rate(MoatsCounts *self, MoatsBucketKind kind, guint before, guint after);

/* The bucket that bought an arc of the final tree; MOATS_NONE for any other arc. */
guint moats_find_tree_bucket(const MoatsRun *run, guint arc);

/* MoatsCounts, with iteration i at i - 1. O(iterations + rate changes). */
GArray *moats_count_paid_tree_arcs(const MoatsRun *run);

/* α is the largest pairs / moats. Returns the first iteration that has it, or 0 if there is none.
 */
guint moats_find_alpha(const GArray *counts, MoatsRational *alpha);
