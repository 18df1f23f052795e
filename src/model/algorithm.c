#include "model/algorithm.h"

const char *
moats_algorithm_name(MoatsAlgorithm algorithm)
{
  return algorithm == MOATS_ALGORITHM_BUCKETS ? "buckets" : "standard";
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
