#include "model/rational.h"

#include <limits.h>
#include <stdlib.h>

#define BIG (-1)

typedef void (*BigOperation)(mpq_ptr result, mpq_srcptr a, mpq_srcptr b);

/* A view lets GMP read a small fraction without an allocation. */
typedef struct {
  mpq_t value;
  mp_limb_t limbs[2];
} View;

G_STATIC_ASSERT(sizeof(mp_limb_t) >= sizeof(long));

static gboolean
is_big(const MoatsRational *self)
{
  return self->denominator_less_one == BIG;
}

static long
denominator_of(const MoatsRational *self)
{
  return self->denominator_less_one + 1;
}

static mpq_srcptr
view_of(const MoatsRational *self, View *view)
{
  if (is_big(self))
    return self->big;
  view->limbs[0] = (mp_limb_t)labs(self->numerator);
  view->limbs[1] = (mp_limb_t)denominator_of(self);
  mpz_roinit_n(mpq_numref(view->value), &view->limbs[0], moats_rational_sign(self));
  mpz_roinit_n(mpq_denref(view->value), &view->limbs[1], 1);
  return view->value;
}

static long
common_divisor(long a, long b)
{
  while (b != 0) {
    long rest = a % b;
    a = b;
    b = rest;
  }
  return labs(a);
}

MoatsRational
moats_rational_small(long numerator, long denominator)
{
  if (denominator == 1)
    return (MoatsRational){ .numerator = numerator };
  long divisor = common_divisor(numerator, denominator);
  return (MoatsRational){ .numerator = numerator / divisor,
                          .denominator_less_one = denominator / divisor - 1 };
}

void
moats_rational_clear(MoatsRational *self)
{
  if (is_big(self)) {
    mpq_clear(self->big);
    g_free(self->big);
  }
  *self = (MoatsRational){ 0 };
}

/* LONG_MIN is never stored as a small value, so that every small value can be negated. */
static gboolean
try_set_small(MoatsRational *self, long numerator, long denominator)
{
  if (numerator == LONG_MIN)
    return FALSE;
  moats_rational_clear(self);
  *self = moats_rational_small(numerator, denominator);
  return TRUE;
}

static gboolean
try_shrink(MoatsRational *self, mpq_srcptr value)
{
  return mpz_fits_slong_p(mpq_numref(value)) && mpz_fits_slong_p(mpq_denref(value)) &&
         try_set_small(self, mpz_get_si(mpq_numref(value)), mpz_get_si(mpq_denref(value)));
}

static mpq_ptr
make_big(MoatsRational *self)
{
  if (!is_big(self)) {
    self->big = g_new(__mpq_struct, 1);
    self->denominator_less_one = BIG;
    mpq_init(self->big);
  }
  return self->big;
}

void
moats_rational_set_mpq(MoatsRational *self, mpq_srcptr value)
{
  if (!try_shrink(self, value))
    mpq_set(make_big(self), value);
}

void
moats_rational_get_mpq(const MoatsRational *self, mpq_ptr value)
{
  View view;
  mpq_set(value, view_of(self, &view));
}

void
moats_rational_set(MoatsRational *self, const MoatsRational *value)
{
  if (is_big(value)) {
    mpq_set(make_big(self), value->big);
  } else if (self != value) {
    moats_rational_clear(self);
    *self = *value;
  }
}

static void
apply_big(BigOperation operation, MoatsRational *result, const MoatsRational *a,
          const MoatsRational *b)
{
  View views[2];
  mpq_srcptr left = view_of(a, &views[0]);
  mpq_srcptr right = view_of(b, &views[1]);
  operation(make_big(result), left, right);
  try_shrink(result, result->big);
}

static gboolean
try_add_small(MoatsRational *sum, const MoatsRational *a, const MoatsRational *b, long sign_of_b)
{
  if (is_big(a) || is_big(b))
    return FALSE;
  long left, right, numerator, denominator;
  if (denominator_of(a) == denominator_of(b))
    return !__builtin_add_overflow(a->numerator, sign_of_b * b->numerator, &numerator) &&
           try_set_small(sum, numerator, denominator_of(a));
  long divisor = common_divisor(denominator_of(a), denominator_of(b));
  return !__builtin_mul_overflow(a->numerator, denominator_of(b) / divisor, &left) &&
         !__builtin_mul_overflow(sign_of_b * b->numerator, denominator_of(a) / divisor, &right) &&
         !__builtin_add_overflow(left, right, &numerator) &&
         !__builtin_mul_overflow(denominator_of(a), denominator_of(b) / divisor, &denominator) &&
         try_set_small(sum, numerator, denominator);
}

static gboolean
try_scale_small(MoatsRational *product, const MoatsRational *a, long above, long below)
{
  long numerator, denominator;
  return !__builtin_mul_overflow(a->numerator, above, &numerator) &&
         !__builtin_mul_overflow(denominator_of(a), below, &denominator) &&
         try_set_small(product, numerator, denominator);
}

void
moats_rational_add(MoatsRational *sum, const MoatsRational *a, const MoatsRational *b)
{
  if (!try_add_small(sum, a, b, 1))
    apply_big(mpq_add, sum, a, b);
}

void
moats_rational_subtract(MoatsRational *rest, const MoatsRational *a, const MoatsRational *b)
{
  if (!try_add_small(rest, a, b, -1))
    apply_big(mpq_sub, rest, a, b);
}

void
moats_rational_multiply(MoatsRational *product, const MoatsRational *a, const MoatsRational *b)
{
  if (is_big(a) || is_big(b) || !try_scale_small(product, a, b->numerator, denominator_of(b)))
    apply_big(mpq_mul, product, a, b);
}

void
moats_rational_divide(MoatsRational *quotient, const MoatsRational *a, const MoatsRational *b)
{
  int sign = moats_rational_sign(b);
  g_assert(sign != 0);
  if (is_big(a) || is_big(b) ||
      !try_scale_small(quotient, a, sign * denominator_of(b), labs(b->numerator)))
    apply_big(mpq_div, quotient, a, b);
}

int
moats_rational_compare(const MoatsRational *a, const MoatsRational *b)
{
  long left, right;
  if (!is_big(a) && !is_big(b) && !__builtin_mul_overflow(a->numerator, denominator_of(b), &left) &&
      !__builtin_mul_overflow(b->numerator, denominator_of(a), &right))
    return (left > right) - (left < right);

  View views[2];
  mpq_srcptr big_a = view_of(a, &views[0]);
  mpq_srcptr big_b = view_of(b, &views[1]);
  /* Ties are common, and equality needs no multiplication. */
  return mpq_equal(big_a, big_b) ? 0 : mpq_cmp(big_a, big_b);
}

int
moats_rational_sign(const MoatsRational *self)
{
  return is_big(self) ? mpq_sgn(self->big) : (self->numerator > 0) - (self->numerator < 0);
}

double
moats_rational_to_double(const MoatsRational *self)
{
  return is_big(self) ? mpq_get_d(self->big)
                      : (double)self->numerator / (double)denominator_of(self);
}

char *
moats_rational_to_string(const MoatsRational *self)
{
  View view;
  mpq_srcptr value = view_of(self, &view);
  gsize size = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 3;
  return mpq_get_str(g_malloc(size), 10, value);
}
