/* Tests of rationals against plain GMP, on both sides of the largest word. */
#include "model/rational.h"
#include "support/assertions.h"

typedef struct {
  const char *path;
  void (*actual)(MoatsRational *result, const MoatsRational *a, const MoatsRational *b);
  void (*expected)(mpq_ptr result, mpq_srcptr a, mpq_srcptr b);
} Operation;

static const Operation operations[] = {
  { "/rational/add", moats_rational_add, mpq_add },
  { "/rational/subtract", moats_rational_subtract, mpq_sub },
  { "/rational/multiply", moats_rational_multiply, mpq_mul },
  { "/rational/divide", moats_rational_divide, mpq_div },
};

static const char *const magnitudes[] = {
  "0",
  "1",
  "2",
  "6",
  "3037000499",                              /* the largest whose square fits */
  "3037000500",                              /* the next */
  "4611686018427387904",                     /* 2^62 */
  "9223372036854775807",                     /* 2^63 − 1 */
  "9223372036854775808",                     /* 2^63 */
  "340282366920938463463374607431768211457", /* 2^128 + 1 */
};

#define N_MAGNITUDES G_N_ELEMENTS(magnitudes)
#define N_SAMPLES (2 * N_MAGNITUDES * (N_MAGNITUDES - 1))

/* A sample holds one value in both forms. */
typedef struct {
  MoatsRational actual;
  mpq_t expected;
} Sample;

/* The samples are all signed quotients of two magnitudes. */
static Sample samples[N_SAMPLES];

static void
make_samples(void)
{
  for (gsize i = 0; i < N_SAMPLES; i++) {
    mpq_ptr value = samples[i].expected;
    mpq_init(value);
    mpz_set_str(mpq_numref(value), magnitudes[i / 2 % N_MAGNITUDES], 10);
    mpz_set_str(mpq_denref(value), magnitudes[i / 2 / N_MAGNITUDES + 1], 10);
    mpq_canonicalize(value);
    if (i % 2 == 1)
      mpq_neg(value, value);
    moats_rational_set_mpq(&samples[i].actual, value);
  }
}

static void
assert_big_only_if_needed(const MoatsRational *actual, mpq_srcptr value)
{
  gboolean fits = mpz_cmpabs_ui(mpq_numref(value), G_MAXLONG) <= 0 &&
                  mpz_cmpabs_ui(mpq_denref(value), G_MAXLONG) <= 0;
  g_assert_cmpint(actual->denominator_less_one >= 0, ==, fits);
}

static void
check_operation(const Operation *operation, const Sample *a, const Sample *b)
{
  mpq_t expected;
  mpq_init(expected);
  operation->expected(expected, a->expected, b->expected);

  g_auto(MoatsRational) result = { 0 };
  operation->actual(&result, &a->actual, &b->actual);
  moats_assert_rational(&result, expected);
  assert_big_only_if_needed(&result, expected);

  /* The result may take the place of either operand, or of both. */
  moats_rational_set(&result, &a->actual);
  operation->actual(&result, &result, a == b ? &result : &b->actual);
  moats_assert_rational(&result, expected);
  moats_rational_set(&result, &b->actual);
  operation->actual(&result, &a->actual, &result);
  moats_assert_rational(&result, expected);
  mpq_clear(expected);
}

static void
test_operation(gconstpointer data)
{
  const Operation *operation = data;
  for (gsize i = 0; i < N_SAMPLES; i++)
    for (gsize j = 0; j < N_SAMPLES; j++)
      if (operation->expected != mpq_div || mpq_sgn(samples[j].expected) != 0)
        check_operation(operation, &samples[i], &samples[j]);
}

static void
test_order(void)
{
  for (const Sample *a = samples; a < samples + N_SAMPLES; a++) {
    g_assert_cmpint(moats_rational_sign(&a->actual), ==, mpq_sgn(a->expected));
    for (const Sample *b = samples; b < samples + N_SAMPLES; b++) {
      int actual = moats_rational_compare(&a->actual, &b->actual);
      int expected = mpq_cmp(a->expected, b->expected);
      g_assert_cmpint(CLAMP(actual, -1, 1), ==, CLAMP(expected, -1, 1));
    }
  }
}

static void
test_conversions(void)
{
  for (const Sample *sample = samples; sample < samples + N_SAMPLES; sample++) {
    assert_big_only_if_needed(&sample->actual, sample->expected);
    char text[128];
    gmp_snprintf(text, sizeof text, "%Qd", sample->expected);
    moats_assert_text(moats_rational_to_string(&sample->actual), text);
    double rounded = mpq_get_d(sample->expected);
    double error = moats_rational_to_double(&sample->actual) - rounded;
    g_assert_cmpfloat(ABS(error), <=, 1e-15 * ABS(rounded));
  }
}

static void
test_lowest_terms(void)
{
  MoatsRational zero = { 0 };
  MoatsRational nought = moats_rational_small(0, 7);
  MoatsRational fraction = moats_rational_small(-6, 4);
  moats_assert_text(moats_rational_to_string(&zero), "0");
  moats_assert_text(moats_rational_to_string(&nought), "0");
  moats_assert_text(moats_rational_to_string(&fraction), "-3/2");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  make_samples();
  for (gsize i = 0; i < G_N_ELEMENTS(operations); i++)
    g_test_add_data_func(operations[i].path, &operations[i], test_operation);
  g_test_add_func("/rational/order", test_order);
  g_test_add_func("/rational/conversions", test_conversions);
  g_test_add_func("/rational/lowest-terms", test_lowest_terms);
  return g_test_run();
}
