/* The two algorithms and their buckets, by the names that files and commands use. */
#pragma once

#include <glib.h>

typedef enum {
  MOATS_ALGORITHM_BUCKETS,
  MOATS_ALGORITHM_STANDARD,
} MoatsAlgorithm;

#define MOATS_N_ALGORITHMS 2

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
