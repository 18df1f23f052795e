#include "model/algorithm.h"

static const MoatsAlgorithmInfo algorithms[MOATS_N_ALGORITHMS] = {
  [MOATS_ALGORITHM_BUCKETS] = { "buckets", "two buckets", "Two Buckets", .has_two_buckets = TRUE,
                                .has_guarantee = TRUE },
  [MOATS_ALGORITHM_STANDARD] = { "standard", "standard", "Standard", .is_baseline = TRUE },
};

const MoatsAlgorithmInfo *
moats_algorithm_info(MoatsAlgorithm algorithm)
{
  return &algorithms[algorithm];
}

MoatsAlgorithm
moats_other_algorithm(MoatsAlgorithm algorithm)
{
  return (algorithm + 1) % MOATS_N_ALGORITHMS;
}

const char *
moats_algorithm_name(MoatsAlgorithm algorithm)
{
  return algorithms[algorithm].name;
}

gboolean
moats_algorithm_from_name(const char *name, MoatsAlgorithm *algorithm)
{
  for (MoatsAlgorithm each = 0; each < MOATS_N_ALGORITHMS; each++) {
    if (g_str_equal(name, moats_algorithm_name(each))) {
      *algorithm = each;
      return TRUE;
    }
  }
  return FALSE;
}

const char *
moats_bucket_kind_name(MoatsBucketKind kind)
{
  static const char *const names[] = { "single", "antenna", "expansion", "killer" };
  return names[kind];
}
