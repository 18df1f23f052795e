/* The fuzzers' harness, run briefly on seeded mutations so that it needs no second compiler.
 * With --verbose, the last input printed is the one that failed. */
#include <string.h>

#include "harness.h"
#include "seeds.h"

#define N_RUNS 1500U
#define MOST_CHANGES 3U
#define LONGEST_STRETCH 40U
#define LONGEST_SEED 2500U

typedef struct {
  GRand *random;
  GPtrArray *seeds;
  GPtrArray *words;
} Mutator;

/* A format with no file in dictionaries/ gets an empty list. */
static GPtrArray *
read_dictionary(const MoatsFormat *format)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *name = g_strconcat(get_format_name(format), ".dict", NULL), *text = NULL;
  const char *path = g_test_get_filename(G_TEST_DIST, "fuzz", "dictionaries", name, NULL);
  GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
  if (!g_file_test(path, G_FILE_TEST_EXISTS))
    return words;
  g_file_get_contents(path, &text, NULL, &error);
  g_assert_no_error(error);
  g_auto(GStrv) lines = g_strsplit(g_strstrip(text), "\n", -1);
  for (GStrv line = lines; *line != NULL; line++) {
    GString *word = g_string_new(NULL);
    for (const char *at = *line + 1; at[1] != '\0'; at++) {
      if (at[0] == '\\' && at[1] == 'x') {
        g_string_append_c(word,
                          (char)(16 * g_ascii_xdigit_value(at[2]) + g_ascii_xdigit_value(at[3])));
        at += strlen("x00");
      } else {
        at += *at == '\\';
        g_string_append_c(word, *at);
      }
    }
    g_ptr_array_add(words, g_string_free(word, FALSE));
  }
  return words;
}

static guint
pick_below(Mutator *self, gsize count)
{
  return (guint)g_rand_int_range(self->random, 0, (gint32)count);
}

static GString *
pick_seed(Mutator *self)
{
  for (;;) {
    gsize size;
    const char *data =
        g_bytes_get_data(g_ptr_array_index(self->seeds, pick_below(self, self->seeds->len)), &size);
    if (size > 0 && size <= LONGEST_SEED)
      return g_string_new_len(data, (gssize)size);
  }
}

/* Removes a few bytes, inserts some, or does both. */
static void
mutate(Mutator *self, GString *text)
{
  guint at = pick_below(self, text->len + 1), kind = pick_below(self, 4);
  if (kind == 0 || g_rand_boolean(self->random)) {
    guint longest = g_rand_boolean(self->random) ? LONGEST_STRETCH : 2;
    g_string_erase(text, at, pick_below(self, MIN(text->len - at, longest) + 1));
  }
  if (kind == 1) {
    g_string_insert_c(text, at, (char)pick_below(self, 256));
  } else if (kind == 2 && self->words->len > 0) {
    g_string_insert(text, at, g_ptr_array_index(self->words, pick_below(self, self->words->len)));
  } else if (kind == 3) {
    g_autoptr(GString) other = pick_seed(self);
    guint from = pick_below(self, other->len);
    g_string_insert_len(text, at, other->str + from,
                        pick_below(self, MIN(other->len - from, LONGEST_STRETCH) + 1));
  }
}

static void
test_mutations(gconstpointer format)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  g_autoptr(GPtrArray) seeds = list_seeds(g_test_get_dir(G_TEST_DIST), format);
  g_autoptr(GPtrArray) words = read_dictionary(format);
  Mutator mutator = { random, seeds, words };
  guint n_read = 0;
  for (guint run = 0; run < N_RUNS; run++) {
    g_autoptr(GString) text = pick_seed(&mutator);
    for (guint n_changes = 1 + run % MOST_CHANGES; n_changes > 0; n_changes--)
      mutate(&mutator, text);
    if (g_test_verbose())
      g_printerr("run %u:\n%s\n", run, text->str);
    n_read += fuzz_reader(format, (const guint8 *)text->str, text->len) ? 1 : 0;
  }
  /* Once a format has a dictionary, both outcomes must be common, or the run has shown little. */
  if (words->len > 0) {
    g_assert_cmpuint(n_read, >, N_RUNS / 20);
    g_assert_cmpuint(n_read, <, N_RUNS - N_RUNS / 20);
  }
}

/* A lost dictionary would silently turn off the check of the outcomes. */
static void
test_dictionaries(void)
{
  static const char *const names[] = { "json", "stp", "graphml", "dot", "csv" };
  for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
    g_autoptr(GPtrArray) words = read_dictionary(find_format(names[i]));
    g_assert_cmpuint(words->len, >, 0);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/mutations/dictionaries", test_dictionaries);
  for (const MoatsFormat *const *format = moats_formats; *format != NULL; format++) {
    g_autofree char *path = g_strconcat("/mutations/", get_format_name(*format), NULL);
    g_test_add_data_func(path, *format, test_mutations);
  }
  return g_test_run();
}
