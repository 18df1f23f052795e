#include "model/number.h"

void
moats_number_clear(MoatsNumber *self)
{
  moats_rational_clear(&self->value);
  moats_rational_clear(&self->epsilons);
}

void
moats_number_set(MoatsNumber *self, const MoatsNumber *value)
{
  moats_rational_set(&self->value, &value->value);
  moats_rational_set(&self->epsilons, &value->epsilons);
}

void
moats_number_add(MoatsNumber *sum, const MoatsNumber *a, const MoatsNumber *b)
{
  moats_rational_add(&sum->value, &a->value, &b->value);
  moats_rational_add(&sum->epsilons, &a->epsilons, &b->epsilons);
}

void
moats_number_subtract(MoatsNumber *rest, const MoatsNumber *a, const MoatsNumber *b)
{
  moats_rational_subtract(&rest->value, &a->value, &b->value);
  moats_rational_subtract(&rest->epsilons, &a->epsilons, &b->epsilons);
}

void
moats_number_scale(MoatsNumber *product, const MoatsNumber *a, const MoatsRational *factor)
{
  moats_rational_multiply(&product->value, &a->value, factor);
  moats_rational_multiply(&product->epsilons, &a->epsilons, factor);
}

void
moats_number_add_multiple(MoatsNumber *sum, const MoatsNumber *value, long count)
{
  if (count == 0)
    return;
  if (count == 1 || count == -1) {
    (count == 1 ? moats_number_add : moats_number_subtract)(sum, sum, value);
    return;
  }
  MoatsRational factor = moats_rational_small(count, 1);
  g_auto(MoatsNumber) multiple = { 0 };
  moats_number_scale(&multiple, value, &factor);
  moats_number_add(sum, sum, &multiple);
}

void
moats_number_get_constant(const MoatsNumber *self, const MoatsRational *epsilon,
                          MoatsRational *constant)
{
  moats_rational_multiply(constant, &self->epsilons, epsilon);
  moats_rational_subtract(constant, &self->value, constant);
}

MoatsNumber
moats_number_whole(long value)
{
  return (MoatsNumber){ .value = moats_rational_small(value, 1) };
}

int
moats_number_compare(const MoatsNumber *a, const MoatsNumber *b)
{
  return moats_rational_compare(&a->value, &b->value);
}

gboolean
moats_number_is_zero(const MoatsNumber *self)
{
  return moats_rational_sign(&self->value) == 0;
}

gboolean
moats_number_has_epsilon(const MoatsNumber *self)
{
  return moats_rational_sign(&self->epsilons) != 0;
}

double
moats_number_to_double(const MoatsNumber *self)
{
  return moats_rational_to_double(&self->value);
}
