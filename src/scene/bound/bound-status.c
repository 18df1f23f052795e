#include "scene/bound/bound-status.h"

#include "model/number-text.h"
#include "paint/text.h"

#define FEWEST_DIGITS 4
#define MOST_DIGITS 10
#define COINCIDING 1e-9
#define MILLION 1e6

gboolean
moats_values_coincide(double a, double b)
{
  return a == b || fabs(a - b) <= COINCIDING * fmin(a, b);
}

/* Large values are cut short, so that four of them fit side by side. */
static char *
format_value(double value, int digits)
{
  if (value < MILLION)
    return moats_double_to_display(value, digits);
  char format[16], text[G_ASCII_DTOSTR_BUF_SIZE];
  gboolean in_millions = value < 1000 * MILLION;
  g_snprintf(format, sizeof format, "%%.%dg", digits);
  g_ascii_formatd(text, sizeof text, format, in_millions ? value / MILLION : value);
  return g_strconcat(text, in_millions ? "M" : "", NULL);
}

static int
count_digits_to_tell_apart(double a, double b)
{
  if (moats_values_coincide(a, b))
    return FEWEST_DIGITS;
  for (int digits = FEWEST_DIGITS; digits < MOST_DIGITS; digits++) {
    g_autofree char *first = format_value(a, digits);
    g_autofree char *second = format_value(b, digits);
    if (!g_str_equal(first, second))
      return digits;
  }
  return MOST_DIGITS;
}

MoatsBoundStatus
moats_bound_status_of(const MoatsRun *run, const MoatsBound *bound)
{
  double lower_bound = moats_number_to_double(&run->lower_bound);
  gboolean tight = moats_number_compare(&run->lower_bound, &run->cost) == 0;
  MoatsBoundStatus self = { tight, tight, FALSE, &run->cost, lower_bound, lower_bound, 0 };
  if (bound != NULL && !tight) {
    self.lp_known = bound->lp_solved;
    self.optimum_known = bound->proved_optimal;
    self.beaten = moats_number_compare(&bound->cost, &run->cost) < 0;
    self.best = self.beaten ? &bound->cost : &run->cost;
    self.lp = fmax(bound->lp, lower_bound);
    self.least = fmax(bound->least, lower_bound);
  }
  double values[] = { lower_bound, self.lp_known ? self.lp : lower_bound, self.least,
                      moats_number_to_double(self.best), moats_number_to_double(&run->cost) };
  for (guint i = 1; i < G_N_ELEMENTS(values); i++) {
    int digits = count_digits_to_tell_apart(values[i - 1], values[i]);
    self.digits = MAX(self.digits, digits);
  }
  return self;
}

/* Marks the digits with "≈" unless they are exactly `rational` or, without one, `value`. */
static char *
text_of_digits(const char *plain, double value, const MoatsRational *rational)
{
  g_autoptr(GString) parsable = g_string_new(plain);
  g_string_replace(parsable, "M", "e6", 1);
  gboolean exact = rational != NULL
                       ? moats_text_is_exactly(parsable->str, rational, NULL)
                       : moats_values_coincide(g_ascii_strtod(parsable->str, NULL), value);
  g_autofree char *marked = g_strconcat(exact ? "" : "≈", plain, NULL);
  return moats_text_new(MOATS_TEXT_MATH, marked);
}

char *
moats_text_of_double(double value, int digits)
{
  g_autofree char *plain = format_value(value, digits);
  return text_of_digits(plain, value, NULL);
}

char *
moats_text_of_rational(const MoatsRational *value, int digits)
{
  double rounded = moats_rational_to_double(value);
  g_autofree char *plain =
      isnormal(rounded) ? format_value(rounded, digits) : moats_rational_round(value, digits);
  return text_of_digits(plain, rounded, value);
}

char *
moats_text_of_quotient(double quotient)
{
  return moats_text_of_double(quotient, count_digits_to_tell_apart(1, quotient));
}
