/* The two algorithms and their buckets, by the names that files and commands use. */
#pragma once

#include <glib.h>

typedef enum {
  MOATS_ALGORITHM_BUCKETS,
  MOATS_ALGORITHM_STANDARD,
} MoatsAlgorithm;

#define MOATS_N_ALGORITHMS 2
#define MOATS_DEFAULT_ALGORITHM MOATS_ALGORITHM_BUCKETS

/* Code that treats the algorithms differently asks for one of these traits. */
typedef struct {
  const char *name;         /* in files and commands */
  const char *title;        /* within a sentence */
  const char *label;        /* on a button */
  gboolean has_two_buckets; /* an arc that is no antenna has an expansion and a killer bucket */
  gboolean has_guarantee;   /* the paper's proof of the factor 20 is about this algorithm */
  gboolean is_baseline;     /* it is there for comparison, and is drawn dashed and on the left */
} MoatsAlgorithmInfo;

const MoatsAlgorithmInfo *moats_algorithm_info(MoatsAlgorithm algorithm);

/* Returns the algorithm that this one is compared with. */
MoatsAlgorithm moats_other_algorithm(MoatsAlgorithm algorithm);

typedef enum {
  MOATS_BUCKET_SINGLE,
  MOATS_BUCKET_ANTENNA,
  MOATS_BUCKET_EXPANSION,
  MOATS_BUCKET_KILLER,
} MoatsBucketKind;

#define MOATS_N_BUCKET_KINDS 4

const char *moats_algorithm_name(MoatsAlgorithm algorithm);
gboolean moats_algorithm_from_name(const char *name, MoatsAlgorithm *algorithm);
const char *moats_bucket_kind_name(MoatsBucketKind kind);
