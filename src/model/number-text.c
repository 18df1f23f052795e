#include "model/number-text.h"

#include <math.h>
#include <string.h>

#include "base/error.h"
#include "model/input-limits.h"

#define LONGEST_DECIMAL 12
#define LONGEST_FRACTION 7
#define LONGEST_FORM 24
#define ROUNDED_DIGITS 5
#define BRIEF_DIGITS 3
#define WORD_DIGITS 9

typedef struct {
  const char *at;
  const char *problem; /* why reading stopped, if there is more to say than "is not a number" */
} Scanner;

static gboolean
accept(Scanner *scanner, const char *word)
{
  while (*scanner->at == ' ' || *scanner->at == '\t')
    scanner->at++;
  gsize length = strlen(word);
  if (g_ascii_strncasecmp(scanner->at, word, length) != 0)
    return FALSE;
  scanner->at += length;
  return TRUE;
}

static gboolean
accept_epsilon(Scanner *scanner)
{
  return accept(scanner, "ε") || accept(scanner, "ϵ") || accept(scanner, "epsilon") ||
         accept(scanner, "eps");
}

static gsize
count_digits(const char *text)
{
  return strspn(text, "0123456789");
}

/* An "e" with no digits after it is left unread, since it may begin "eps". */
static gboolean
scan_exponent(Scanner *scanner, long *exponent)
{
  const char *at = scanner->at;
  *exponent = 0;
  if (g_ascii_tolower(at[0]) != 'e' || !g_ascii_isdigit(at[at[1] == '-' || at[1] == '+' ? 2 : 1]))
    return TRUE;
  char *end;
  gint64 value = g_ascii_strtoll(at + 1, &end, 10);
  if (value > MOATS_MAX_EXPONENT || value < -(gint64)MOATS_MAX_EXPONENT) {
    scanner->problem = "has too large an exponent";
    return FALSE;
  }
  scanner->at = end;
  *exponent = (long)value;
  return TRUE;
}

static void
set_scientific(MoatsRational *self, const char *digits, long exponent)
{
  mpq_t value;
  mpq_init(value);
  mpz_set_str(mpq_numref(value), digits, 10);
  mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(exponent));
  if (exponent > 0) {
    mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_set_ui(mpq_denref(value), 1);
  }
  mpq_canonicalize(value);
  moats_rational_set_mpq(self, value);
  mpq_clear(value);
}

static gboolean
scan_decimal(Scanner *scanner, MoatsRational *value)
{
  accept(scanner, "");
  const char *whole = scanner->at;
  gsize n_whole = count_digits(whole);
  const char *places = whole + n_whole + (whole[n_whole] == '.');
  gsize n_places = count_digits(places);
  if (n_whole + n_places == 0)
    return FALSE;
  if (n_whole + n_places > MOATS_MAX_DIGITS) {
    scanner->problem = "has too many digits";
    return FALSE;
  }
  scanner->at = places + n_places;

  long exponent;
  if (!scan_exponent(scanner, &exponent))
    return FALSE;
  g_autoptr(GString) digits = g_string_new_len(whole, (gssize)n_whole);
  g_string_append_len(digits, places, (gssize)n_places);
  set_scientific(value, digits->str, exponent - (long)n_places);
  return TRUE;
}

static gboolean
scan_divisor(Scanner *scanner, MoatsRational *value)
{
  if (!accept(scanner, "/"))
    return TRUE;
  g_auto(MoatsRational) divisor = { 0 };
  if (!scan_decimal(scanner, &divisor))
    return FALSE;
  if (moats_rational_sign(&divisor) == 0) {
    scanner->problem = "divides by zero";
    return FALSE;
  }
  moats_rational_divide(value, value, &divisor);
  return TRUE;
}

static gboolean
scan_term(Scanner *scanner, const MoatsRational *epsilon, MoatsNumber *term)
{
  *term = moats_number_whole(1);
  if (!accept_epsilon(scanner)) {
    if (!scan_decimal(scanner, &term->value) || !scan_divisor(scanner, &term->value))
      return FALSE;
    gboolean is_product = accept(scanner, "*") || accept(scanner, "·");
    if (!accept_epsilon(scanner))
      return !is_product;
  }
  if (epsilon == NULL) {
    scanner->problem = "uses ε, which has no value here";
    return FALSE;
  }
  if (!scan_divisor(scanner, &term->value))
    return FALSE;
  moats_rational_set(&term->epsilons, &term->value);
  moats_rational_multiply(&term->value, &term->value, epsilon);
  return TRUE;
}

/* Reads one term, or a sum that involves ε. "1-2" is refused, since it is probably a range. */
static gboolean
scan_sum(Scanner *scanner, const MoatsRational *epsilon, MoatsNumber *sum)
{
  for (int n_terms = 0; n_terms < 2; n_terms++) {
    long sign = accept(scanner, "-") || accept(scanner, "−") ? -1 : 1;
    if (sign > 0 && !accept(scanner, "+") && n_terms > 0)
      break;
    g_auto(MoatsNumber) term = { 0 };
    if (!scan_term(scanner, epsilon, &term))
      return FALSE;
    if (n_terms > 0 && !moats_number_has_epsilon(sum) && !moats_number_has_epsilon(&term) &&
        !moats_number_is_zero(&term))
      return FALSE;
    moats_number_add_multiple(sum, &term, sign);
  }
  return accept(scanner, "") && *scanner->at == '\0';
}

gboolean
moats_number_parse(MoatsNumber *self, const char *text, const MoatsRational *epsilon,
                   GError **error)
{
  g_auto(MoatsNumber) sum = { 0 };
  Scanner scanner = { .at = text, .problem = "is not a number" };
  gsize n_digits = count_digits(text);
  if (n_digits > 0 && n_digits <= WORD_DIGITS && text[n_digits] == '\0') {
    sum = moats_number_whole((long)g_ascii_strtoll(text, NULL, 10));
  } else if (!scan_sum(&scanner, epsilon, &sum)) {
    g_autofree char *excerpt = moats_excerpt(text);
    return moats_fail(error, MOATS_ERROR_INVALID, "“%s” %s", excerpt, scanner.problem);
  }
  moats_number_set(self, &sum);
  return TRUE;
}

gboolean
moats_number_can_start_with(const char *character)
{
  return character[0] != '\0' && strstr("0123456789.+-−eEεϵ", character) != NULL;
}

gboolean
moats_cost_parse(MoatsNumber *self, const char *text, const MoatsRational *epsilon, GError **error)
{
  if (!moats_number_parse(self, text, epsilon, error)) {
    g_prefix_error(error, "the cost ");
    return FALSE;
  }
  if (moats_rational_sign(&self->value) >= 0)
    return TRUE;
  moats_number_clear(self);
  g_autofree char *excerpt = moats_excerpt(text);
  return moats_fail(error, MOATS_ERROR_INVALID, "the cost %s is negative", excerpt);
}

gboolean
moats_epsilon_parse(MoatsRational *self, const char *text, GError **error)
{
  g_auto(MoatsNumber) number = { 0 };
  if (!moats_number_parse(&number, text, NULL, error)) {
    g_prefix_error(error, "ε: ");
    return FALSE;
  }
  if (moats_rational_sign(&number.value) <= 0)
    return moats_fail(error, MOATS_ERROR_INVALID, "ε must be greater than 0");
  moats_rational_set(self, &number.value);
  return TRUE;
}

static char *
place_point(mpz_srcptr scaled, gsize n_places)
{
  g_autofree char *digits = mpz_get_str(g_malloc(mpz_sizeinbase(scaled, 10) + 2), 10, scaled);
  GString *text = g_string_new(digits);
  gsize n_signs = mpz_sgn(scaled) < 0;
  while (text->len - n_signs <= n_places)
    g_string_insert_c(text, (gssize)n_signs, '0');
  if (n_places > 0)
    g_string_insert_c(text, (gssize)(text->len - n_places), '.');
  return g_string_free(text, FALSE);
}

char *
moats_rational_to_decimal(const MoatsRational *self)
{
  mpq_t value;
  mpz_t rest, factor;
  mpq_init(value);
  mpz_init(rest);
  mpz_init_set_ui(factor, 5);
  moats_rational_get_mpq(self, value);

  gsize fives = mpz_remove(rest, mpq_denref(value), factor);
  gsize twos = mpz_scan1(rest, 0);
  char *text = NULL;
  if (mpz_popcount(rest) == 1) {
    mpz_ui_pow_ui(factor, 10, MAX(twos, fives));
    mpz_mul(rest, mpq_numref(value), factor);
    mpz_divexact(rest, rest, mpq_denref(value));
    text = place_point(rest, MAX(twos, fives));
  }
  mpz_clears(rest, factor, NULL);
  mpq_clear(value);
  return text;
}

static char *
exact_text(const MoatsRational *self)
{
  char *decimal = moats_rational_to_decimal(self);
  return decimal != NULL ? decimal : moats_rational_to_string(self);
}

/* Appends a text such as "ε", "1.5ε" or "2ε/3", without the sign. */
static void
append_epsilons(GString *text, const char *fraction)
{
  const char *above = fraction + (fraction[0] == '-');
  gsize length = strcspn(above, "/");
  if (length != 1 || above[0] != '1')
    g_string_append_len(text, above, (gssize)length);
  g_string_append_printf(text, "ε%s", above + length);
}

static char *
write_form(const MoatsNumber *self, const MoatsRational *epsilon,
           char *(*write_constant)(const MoatsRational *),
           char *(*write_factor)(const MoatsRational *), const char *minus)
{
  if (!moats_number_has_epsilon(self))
    return write_constant(&self->value);

  g_auto(MoatsRational) constant = { 0 };
  moats_number_get_constant(self, epsilon, &constant);
  gboolean subtracts = moats_rational_sign(&self->epsilons) < 0;
  GString *text = g_string_new(NULL);
  if (moats_rational_sign(&constant) != 0) {
    g_autofree char *start = write_constant(&constant);
    g_string_printf(text, "%s %s ", start, subtracts ? minus : "+");
  } else if (subtracts) {
    g_string_assign(text, minus);
  }
  g_autofree char *factor = write_factor(&self->epsilons);
  append_epsilons(text, factor);
  return g_string_free(text, FALSE);
}

char *
moats_number_to_string(const MoatsNumber *self, const MoatsRational *epsilon)
{
  return write_form(self, epsilon, exact_text, moats_rational_to_string, "-");
}

char *
moats_double_to_display(double value, int digits)
{
  char format[16];
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  gboolean whole = fabs(value) >= pow(10, digits - 1) && fabs(value) < pow(10, LONGEST_DECIMAL);
  g_snprintf(format, sizeof format, "%%.%d%c", whole ? 0 : digits, whole ? 'f' : 'g');
  return g_strdup(g_ascii_formatd(text, sizeof text, format, value));
}

/* Rounds a value that is too large or too small for a double. */
static char *
round_extreme(const MoatsRational *self, int n_digits)
{
  mpq_t exact;
  mpf_t value;
  mpq_init(exact);
  mpf_init2(value, 128);
  moats_rational_get_mpq(self, exact);
  mpf_set_q(value, exact);
  mp_exp_t exponent = 0;
  g_autofree char *digits = mpf_get_str(g_malloc(n_digits + 2), &exponent, 10, n_digits, value);
  mpf_clear(value);
  mpq_clear(exact);
  int n_before = digits[0] == '-' ? 2 : 1;
  return g_strdup_printf("%.*s%s%se%+ld", n_before, digits, digits[n_before] != '\0' ? "." : "",
                         digits + n_before, (long)exponent - 1);
}

char *
moats_rational_round(const MoatsRational *self, int digits)
{
  double value = moats_rational_to_double(self);
  return isnormal(value) || moats_rational_sign(self) == 0 ? moats_double_to_display(value, digits)
                                                           : round_extreme(self, digits);
}

char *
moats_rational_to_display(const MoatsRational *self)
{
  g_autofree char *decimal = moats_rational_to_decimal(self);
  if (decimal != NULL && strlen(decimal) <= LONGEST_DECIMAL)
    return g_steal_pointer(&decimal);
  g_autofree char *fraction = moats_rational_to_string(self);
  if (strlen(fraction) <= LONGEST_FRACTION)
    return g_steal_pointer(&fraction);
  g_autofree char *rounded = moats_rational_round(self, ROUNDED_DIGITS);
  return g_strconcat("≈", rounded, NULL);
}

char *
moats_number_to_display(const MoatsNumber *self, const MoatsRational *epsilon)
{
  g_autofree char *form = write_form(self, epsilon, moats_rational_to_display, exact_text, "−");
  if (moats_number_is_zero(self) || g_utf8_strlen(form, -1) > LONGEST_FORM)
    return moats_rational_to_display(&self->value);
  return g_steal_pointer(&form);
}

gboolean
moats_text_is_exactly(const char *text, const MoatsRational *value, const MoatsRational *epsilon)
{
  g_auto(MoatsNumber) read = { 0 };
  return moats_number_parse(&read, text, epsilon, NULL) &&
         moats_rational_compare(&read.value, value) == 0;
}

static char *
round_briefly(const MoatsRational *self)
{
  return moats_rational_round(self, BRIEF_DIGITS);
}

char *
moats_number_to_brief(const MoatsNumber *self, const MoatsRational *epsilon)
{
  g_autofree char *form = write_form(self, epsilon, round_briefly, round_briefly, "−");
  return g_strconcat(moats_text_is_exactly(form, &self->value, epsilon) ? "" : "≈", form, NULL);
}

char *
moats_count_to_display(guint count)
{
  GString *text = g_string_new(NULL);
  g_string_printf(text, "%u", count);
  for (gssize at = (gssize)text->len - 3; at > 0; at -= 3)
    g_string_insert_c(text, at, ',');
  return g_string_free(text, FALSE);
}

char *
moats_count_to_words(guint count)
{
  static const char *const words[] = { "no",   "one", "two",   "three", "four",
                                       "five", "six", "seven", "eight", "nine" };
  return count < G_N_ELEMENTS(words) ? g_strdup(words[count]) : moats_count_to_display(count);
}
