/* The bound status joins what a run and a search know of the optimum, and says how to print it. The
 * search may have started from the other algorithm's run, so this run can know better. */
#pragma once

#include "bound/bound.h"

/* A status borrows from its run and its bound. */
typedef struct {
  gboolean lp_known, optimum_known;
  gboolean beaten;         /* the search has a cheaper tree than the run's */
  const MoatsNumber *best; /* the cost of the cheaper of the two */
  double lp;               /* until it is known, a bound on it from below */
  double least;            /* no tree is cheaper */
  int digits;              /* enough to tell apart the values that differ */
} MoatsBoundStatus;

MoatsBoundStatus moats_bound_status_of(const MoatsRun *run, const MoatsBound *bound);

/* Returns whether the values differ by no more than the error of floating point. */
gboolean moats_values_coincide(double a, double b);

/* Returns rich text for a quotient of at least 1, with enough digits to tell it from 1. */
char *moats_text_of_quotient(double quotient);

/* These return rich text of `digits` digits, marked with "≈" if it is rounded. */
char *moats_text_of_double(double value, int digits);
char *moats_text_of_rational(const MoatsRational *value, int digits);
