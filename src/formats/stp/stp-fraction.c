#include "formats/stp/stp-fraction.h"

#include <string.h>

#include "model/number-text.h"

#define PLACES 15

char *
moats_stp_round(const MoatsRational *value)
{
  mpq_t number;
  mpz_t scale;
  mpq_init(number);
  mpz_init(scale);
  moats_rational_get_mpq(value, number);
  mpz_ptr above = mpq_numref(number), below = mpq_denref(number);

  /* A binary place is about 3/10 of a decimal one. */
  long n_zero_bits = (long)mpz_sizeinbase(below, 2) - (long)mpz_sizeinbase(above, 2);
  mpz_ui_pow_ui(scale, 10, PLACES + (gulong)MAX(n_zero_bits, 0) * 3 / 10);
  mpz_mul(above, above, scale);
  mpz_mul_2exp(above, above, 1);
  mpz_add(above, above, below);
  mpz_mul_2exp(below, below, 1);
  mpz_fdiv_q(above, above, below);
  mpz_set(below, scale);
  mpq_canonicalize(number);

  g_auto(MoatsRational) rounded = { 0 };
  moats_rational_set_mpq(&rounded, number);
  mpz_clear(scale);
  mpq_clear(number);
  return moats_rational_to_decimal(&rounded);
}

char *
moats_stp_find_fraction(const char *line, const char *cost)
{
  const char *comment = line + strcspn(line, "#\n");
  if (g_ascii_strncasecmp(comment, MOATS_STP_EXACTLY, strlen(MOATS_STP_EXACTLY)) != 0)
    return NULL;
  const char *start = comment + strlen(MOATS_STP_EXACTLY);
  g_autofree char *fraction = g_strstrip(g_strndup(start, strcspn(start, "\n")));
  g_auto(MoatsNumber) exact = { 0 };
  if (!moats_cost_parse(&exact, fraction, NULL, NULL))
    return NULL;
  g_autofree char *rounded = moats_stp_round(&exact.value);
  return g_strcmp0(rounded, cost) == 0 ? g_steal_pointer(&fraction) : NULL;
}
