/* The curve by which animations start and stop gently. */
#pragma once

#include <glib.h>

/* Rises smoothly from 0 at `start` to 1 at `end`. */
static inline double
moats_ease(double progress, double start, double end)
{
  double share = CLAMP((progress - start) / (end - start), 0, 1);
  return share * share * (3 - 2 * share);
}
