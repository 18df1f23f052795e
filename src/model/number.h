/* Costs, times and duals: exact numbers that remember their form a + bε. */
#pragma once

#include "model/rational.h"

/* Zeroed memory is 0. Numbers are compared by `value` alone, so only text needs to know ε. */
typedef struct {
  MoatsRational value;    /* a + bε, with ε filled in */
  MoatsRational epsilons; /* b */
} MoatsNumber;

void moats_number_clear(MoatsNumber *self);
void moats_number_set(MoatsNumber *self, const MoatsNumber *value);
void moats_number_add(MoatsNumber *sum, const MoatsNumber *a, const MoatsNumber *b);
void moats_number_subtract(MoatsNumber *rest, const MoatsNumber *a, const MoatsNumber *b);
void moats_number_scale(MoatsNumber *product, const MoatsNumber *a, const MoatsRational *factor);

/* Adds count · value to `sum`. */
void moats_number_add_multiple(MoatsNumber *sum, const MoatsNumber *value, long count);

/* Computes the a of a + bε. */
void moats_number_get_constant(const MoatsNumber *self, const MoatsRational *epsilon,
                               MoatsRational *constant);

/* The result needs no clearing. */
MoatsNumber moats_number_whole(long value);

int moats_number_compare(const MoatsNumber *a, const MoatsNumber *b);
gboolean moats_number_is_zero(const MoatsNumber *self);
gboolean moats_number_has_epsilon(const MoatsNumber *self);
double moats_number_to_double(const MoatsNumber *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsNumber, moats_number_clear)
