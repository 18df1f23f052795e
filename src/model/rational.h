/* Exact fractions that stay in two machine words until they overflow into GMP. */
#pragma once

#include <glib.h>
#include <gmp.h>

/* Zeroed memory is the number 0. A result may be one of the operands. A value is always in lowest
 * terms, and uses `big` only if it does not fit two words. */
typedef struct {
  union {
    long numerator;
    mpq_ptr big;
  };
  long denominator_less_one; /* -1 when `big` holds the value */
} MoatsRational;

void moats_rational_clear(MoatsRational *self);
void moats_rational_set(MoatsRational *self, const MoatsRational *value);
void moats_rational_set_mpq(MoatsRational *self, mpq_srcptr value);
void moats_rational_get_mpq(const MoatsRational *self, mpq_ptr value);

/* The result needs no clearing. The denominator must be positive. */
MoatsRational moats_rational_small(long numerator, long denominator);

void moats_rational_add(MoatsRational *sum, const MoatsRational *a, const MoatsRational *b);
void moats_rational_subtract(MoatsRational *rest, const MoatsRational *a, const MoatsRational *b);
void moats_rational_multiply(MoatsRational *product, const MoatsRational *a,
                             const MoatsRational *b);
void moats_rational_divide(MoatsRational *quotient, const MoatsRational *a, const MoatsRational *b);

int moats_rational_compare(const MoatsRational *a, const MoatsRational *b);
int moats_rational_sign(const MoatsRational *self);

/* The result is off by at most a few units in the last place. */
double moats_rational_to_double(const MoatsRational *self);

/* Returns a text such as "7" or "177/25". */
char *moats_rational_to_string(const MoatsRational *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsRational, moats_rational_clear)
