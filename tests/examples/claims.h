/* What each shipped caption claims, in a form that can be checked. */
#pragma once

#include "model/algorithm.h"

#define MOST_FACTS 7

typedef struct {
  MoatsAlgorithm algorithm;
  double step;
  const char *quotation;         /* the caption's key words without dollar signs; " … " skips */
  const char *facts[MOST_FACTS]; /* as check_fact() reads them */
} Claim;

typedef struct {
  const char *example;
  const Claim *claims; /* one for each caption, in order */
  guint n_claims;
} Tour;

/* Fails the test if the example has no tour. */
const Tour *find_tour(const char *example);
