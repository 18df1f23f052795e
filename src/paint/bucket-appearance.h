/* What is needed to draw one bucket. */
#pragma once

#include "model/algorithm.h"

typedef struct {
  MoatsBucketKind kind;
  double fill;      /* from 0 to 1 */
  double vividness; /* 1 while it is being paid, 0 while it is not */
} MoatsBucketAppearance;
