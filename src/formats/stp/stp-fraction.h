/* Keeps fractions exact in STP, where other programs read only decimals. So 1/3 is written rounded,
 * with the exact value in a comment: "A 1 2 0.333333333333333 # exactly 1/3". */
#pragma once

#include "model/rational.h"

#define MOATS_STP_EXACTLY "# exactly "

/* Rounds to a decimal with at least 14 significant digits. */
char *moats_stp_round(const MoatsRational *value);

/* Returns the fraction in the comment that ends `line` if `cost` is still its rounding, or NULL. */
char *moats_stp_find_fraction(const char *line, const char *cost);
