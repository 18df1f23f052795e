/* Tests what all commands share: help, usage errors, the output stream and the locale. */
#include "cli/invoke.h"

static const struct {
  const char *arguments, *complaint, *help;
} usage_errors[] = {
  { "slove merge.json", "“slove” is neither a command nor a file", "" },
  { "slove", "“slove” is neither a command nor a file", "" },
  { "--json", "expected a command or a file, not the option --json", "" },
  { "merge.json thirds.json", "the window takes one file and no options", "" },
  { "solve", "solve needs FILE", "solve " },
  { "solve a b", "“b” is one argument too many", "solve " },
  { "solve a --jsno", "solve has no option --jsno", "solve " },
  { "solve a --json=no", "--json takes no value", "solve " },
  { "solve a --root", "--root needs a value: ID", "solve " },
  { "solve a --algorithm fast", "--algorithm takes buckets or standard, not “fast”", "solve " },
  { "generate tree", "the family is bad-example, planar or grid, not “tree”", "generate " },
  { "generate grid --k 3", "--k does not apply to grid", "generate " },
  { "generate grid --vertices 4e9", "--vertices takes a whole number from 1 to 2000000, not “4e9”",
    "generate " },
  { "generate bad-example --k 1", "--k takes a whole number from 2 to 999998, not “1”",
    "generate " },
  { "generate bad-example --epsilon 0", "ε must be greater than 0", "generate " },
};

static void
test_usage_errors(void)
{
  for (gsize i = 0; i < G_N_ELEMENTS(usage_errors); i++) {
    g_autofree char *script = g_strconcat("moats ", usage_errors[i].arguments, NULL);
    g_autofree char *message = g_strdup_printf("moats: %s; see “moats %s--help”\n",
                                               usage_errors[i].complaint, usage_errors[i].help);
    expect(script, 2, "", message);
  }
}

static void
test_help(void)
{
  expect("moats --version", 0, "moats " MOATS_VERSION "\n", "");
  expect_part("moats --help", "\n  solve FILE ");
  expect_part("moats -h", "\n  generate FAMILY ");
  expect_part("moats solve --help", "\n  --cost-key NAME ");
  expect_part("moats generate grid -h", "Usage: moats generate FAMILY");
}

static void
test_window(void)
{
  expect("moats", 0, "window\n", "");
  expect("moats merge.json", 0, "window\n", "");
  expect("moats absent.json", 0, "window\n", "");
  expect("moats -- -odd", 0, "window\n", "");
}

static void
test_write_errors(void)
{
  expect("LC_ALL=C moats solve merge.json > /dev/full", 1, "",
         "moats: cannot write the output: No space left on device\n");
  /* The output is more than a pipe holds, so the write fails whichever process is quicker. */
  expect("{ LC_ALL=C moats generate grid --vertices 10000; echo $? >&2; } | true", 0, "",
         "moats: cannot write the output: Broken pipe\n1\n");
}

#define USE_DECIMALS                                                                               \
  "moats solve --trace ../formats/samples/version-1.json --terminals 東京 && "                   \
  "moats generate bad-example --epsilon 0.125"

/* Few systems have such a locale installed, so the test compiles its own. */
static void
test_decimal_comma(void)
{
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  g_assert_true(g_setenv("LOCALES", folder, TRUE));
  g_auto(Outcome) point = invoke("localedef -i de_DE -f ISO-8859-1 \"$LOCALES/de\" && "
                                 "LOCPATH=$LOCALES LC_ALL=de locale decimal_point");
  g_auto(Outcome) plain = invoke("export LC_ALL=C; " USE_DECIMALS);
  g_auto(Outcome) german = invoke("export LOCPATH=$LOCALES LC_ALL=de; " USE_DECIMALS);
  expect("rm -r \"$LOCALES\"", 0, "", "");

  if (!g_str_equal(point.out, ",\n")) {
    g_test_skip("the sources of the locale de_DE are not installed");
    return;
  }
  g_assert_cmpstr(german.err, ==, "");
  g_assert_cmpint(german.status, ==, 0);
  g_assert_cmpstr(german.out, ==, plain.out);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/usage/wrong", test_usage_errors);
  g_test_add_func("/usage/help", test_help);
  g_test_add_func("/usage/window", test_window);
  g_test_add_func("/usage/write-errors", test_write_errors);
  g_test_add_func("/usage/decimal-comma", test_decimal_comma);
  return g_test_run();
}
