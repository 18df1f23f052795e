/* Tests of numbers as they are typed, saved and shown. */
#include "base/error.h"
#include "model/input-limits.h"
#include "model/number-text.h"
#include "support/assertions.h"
#include "support/written-instance.h"

static const MoatsRational hundredth = { .numerator = 1, .denominator_less_one = 99 };

static void
test_reading_and_writing(void)
{
  static const struct {
    const char *typed, *value, *saved, *shown;
  } forms[] = {
    { "0", "0", "0", "0" },
    { "007", "7", "7", "7" },
    { " +3\t", "3", "3", "3" },
    { "−2.50", "-5/2", "-2.5", "-2.5" },
    { "0.1", "1/10", "0.1", "0.1" },
    { ".5", "1/2", "0.5", "0.5" },
    { "5.", "5", "5", "5" },
    { "1e-7", "1/10000000", "0.0000001", "0.0000001" },
    { "2.5E+3", "2500", "2500", "2500" },
    { "2 / 6", "1/3", "1/3", "1/3" },
    { "1000/7001", "1000/7001", "1000/7001", "≈0.14284" },
    { "12345678901234567890", "12345678901234567890", "12345678901234567890", "≈1.2346e+19" },
    { "ε", "1/100", "ε", "ε" },
    { "-ϵ", "-1/100", "-ε", "−ε" },
    { "2eps", "1/50", "2ε", "2ε" },
    { "1e2eps", "1", "100ε", "100ε" },
    { "2 + 3*Epsilon", "203/100", "2 + 3ε", "2 + 3ε" },
    { "3·ε/2+1", "203/200", "1 + 3ε/2", "1 + 1.5ε" },
    { "1 - ε/2", "199/200", "1 - ε/2", "1 − 0.5ε" },
    { "2ε/3", "1/150", "2ε/3", "2ε/3" },
    { "1 - 100ε", "0", "1 - 100ε", "0" },
    { "1 + 0ε", "1", "1", "1" },
  };
  for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
    g_auto(MoatsNumber) number = moats_test_number(forms[i].typed, &hundredth);
    moats_assert_text(moats_rational_to_string(&number.value), forms[i].value);
    moats_assert_text(moats_number_to_string(&number, &hundredth), forms[i].saved);
    moats_assert_text(moats_number_to_display(&number, &hundredth), forms[i].shown);
  }
}

static void
assert_refused(const char *text, const char *reason)
{
  MoatsNumber number = moats_number_whole(7);
  g_autoptr(GError) error = NULL;
  g_assert_false(moats_number_parse(&number, text, &hundredth, &error));
  g_assert_error(error, MOATS_ERROR, MOATS_ERROR_INVALID);
  g_autofree char *excerpt = moats_excerpt(text);
  moats_assert_text(g_strdup_printf("“%s” %s", excerpt, reason), error->message);
  moats_assert_text(moats_number_to_string(&number, &hundredth), "7");
}

static void
test_not_numbers(void)
{
  static const char *const texts[] = {
    "",     " ",   ".",   "-",   "--1",   "1,5", "1 2", "1-2", "1e", "1e+",       "1/",
    "1/-2", "nan", "inf", "0x1", "1.2.3", "2*",  "ε2",  "εε",  "1+", "1 + ε + ε", "\xff",
  };
  for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
    assert_refused(texts[i], "is not a number");
  assert_refused("1/0", "divides by zero");
  assert_refused("ε/0.0", "divides by zero");
}

static void
test_limits(void)
{
  g_autofree char *digits = g_strnfill(MOATS_MAX_DIGITS + 1, '9');
  assert_refused(digits, "has too many digits");
  g_auto(MoatsNumber) longest = moats_test_number(digits + 1, NULL);
  moats_assert_text(moats_number_to_string(&longest, NULL), digits + 1);

  assert_refused("1e301", "has too large an exponent");
  assert_refused("1e-99999999999999999999", "has too large an exponent");
  g_auto(MoatsNumber) largest = moats_test_number("1e300", NULL);
  moats_assert_text(moats_number_to_display(&largest, NULL), "≈1e+300");
}

static void
assert_message(GError **error, const char *expected)
{
  g_assert_error(*error, MOATS_ERROR, MOATS_ERROR_INVALID);
  g_assert_cmpstr((*error)->message, ==, expected);
  g_clear_error(error);
}

static void
test_costs(void)
{
  g_auto(MoatsNumber) cost = { 0 };
  GError *error = NULL;
  g_assert_true(moats_cost_parse(&cost, "1 - 100ε", &hundredth, NULL));
  g_assert_false(moats_cost_parse(&cost, "1 - 101ε", &hundredth, &error));
  assert_message(&error, "the cost 1 - 101ε is negative");
  g_assert_false(moats_cost_parse(&cost, "ε", NULL, &error));
  assert_message(&error, "the cost “ε” uses ε, which has no value here");
}

static void
test_epsilons(void)
{
  g_auto(MoatsRational) epsilon = { 0 };
  GError *error = NULL;
  g_assert_true(moats_epsilon_parse(&epsilon, "0.01", NULL));
  g_assert_false(moats_epsilon_parse(&epsilon, "0", &error));
  assert_message(&error, "ε must be greater than 0");
  g_assert_false(moats_epsilon_parse(&epsilon, "small", &error));
  assert_message(&error, "ε: “small” is not a number");
  g_assert_cmpint(moats_rational_compare(&epsilon, &hundredth), ==, 0);
}

static MoatsRational
pick_fraction(GRand *random)
{
  long numerator = g_rand_int_range(random, -40, 40);
  return moats_rational_small(numerator, g_rand_int_range(random, 1, 40));
}

/* Each number is a·x + b + cε for the one before it, x, so they soon outgrow a word. */
static void
test_saved_text_reads_back(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  g_auto(MoatsNumber) number = { 0 };
  for (int i = 0; i < 1000; i++) {
    MoatsRational factor = pick_fraction(random), constant = pick_fraction(random);
    g_auto(MoatsNumber) term = { .epsilons = pick_fraction(random) };
    moats_rational_multiply(&term.value, &term.epsilons, &hundredth);
    moats_rational_add(&term.value, &term.value, &constant);
    moats_number_scale(&number, &number, &factor);
    moats_number_add(&number, &number, &term);

    g_autofree char *text = moats_number_to_string(&number, &hundredth);
    g_auto(MoatsNumber) read = moats_test_number(text, &hundredth);
    g_assert_cmpint(moats_number_compare(&read, &number), ==, 0);
    g_assert_cmpint(moats_rational_compare(&read.epsilons, &number.epsilons), ==, 0);
  }
}

static void
test_rounded_text(void)
{
  moats_assert_text(moats_double_to_display(2.0 / 3, 3), "0.667");
  moats_assert_text(moats_double_to_display(1234567.8, 3), "1234568");
  moats_assert_text(moats_double_to_display(1.5e-9, 3), "1.5e-09");
  moats_assert_text(moats_count_to_display(999), "999");
  moats_assert_text(moats_count_to_display(1000), "1,000");
  moats_assert_text(moats_count_to_display(123456789), "123,456,789");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/number-text/reading-and-writing", test_reading_and_writing);
  g_test_add_func("/number-text/not-numbers", test_not_numbers);
  g_test_add_func("/number-text/limits", test_limits);
  g_test_add_func("/number-text/costs", test_costs);
  g_test_add_func("/number-text/epsilons", test_epsilons);
  g_test_add_func("/number-text/saved-text-reads-back", test_saved_text_reads_back);
  g_test_add_func("/number-text/rounded-text", test_rounded_text);
  return g_test_run();
}
