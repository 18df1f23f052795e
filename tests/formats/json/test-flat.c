/* Tests that the shortcut for flat objects takes them, and reads nothing otherwise than YAJL. */
#include "formats/common/json-flat.h"

#include "formats/common/json-text.h"

#define N_MUTANTS 20000

static const char flat_list[] =
    "[{\"id\": \"é a\", \"x\":-0.5e+3,\n\t\"\": 10 , \"t\": true},\n"
    " { \"f\"\n:\nfalse, \"n\": null, \"s\": \"\", \"z\": 0},{\"e\": 1E2}]";

static gboolean
describe_item(void *text, const MoatsJson *item, GError **error)
{
  moats_json_append_value(text, item);
  for (const MoatsJson *value = item; value < moats_json_end(item); value++)
    g_string_append_printf(text, " %u:%u", value->line, value->kind);
  return TRUE;
}

/* A list is streamed with the shortcut, and made into a tree without it. */
static char *
describe(const char *list, gboolean streams)
{
  GString *text = g_string_new(NULL);
  MoatsReading reading = { 0 };
  g_autoptr(GError) error = NULL;
  g_auto(MoatsJsonTree) tree = { 0 };
  MoatsJsonLongList whole = { .start = list, .end = list + strlen(list), .line = 1 };
  if (streams)
    moats_json_stream(&reading, &whole, describe_item, text, &error);
  else if (moats_json_tree_init(&tree, &reading, list, &error))
    for (const MoatsJson *item = moats_json_first(tree.values); item != NULL;
         item = moats_json_next(tree.values, item))
      describe_item(text, item, NULL);
  if (error != NULL)
    g_string_printf(text, "%u: %s", reading.line, error->message);
  return g_string_free(text, FALSE);
}

static void
assert_same_either_way(const char *list)
{
  g_autofree char *streamed = describe(list, TRUE);
  g_autofree char *expected = describe(list, FALSE);
  g_assert_cmpstr(streamed, ==, expected);
}

static void
test_takes_flat_objects(void)
{
  g_autoptr(GStringChunk) strings = g_string_chunk_new(64);
  MoatsJson values[MOATS_JSON_MOST_FLAT_VALUES];
  MoatsJsonCursor cursor = { flat_list + 1, 1 };
  g_assert_cmpuint(moats_json_read_flat(&cursor, strings, values), ==, 5);
  g_assert_cmpuint(moats_json_read_flat(&cursor, strings, values), ==, 5);
  g_assert_cmpuint(moats_json_read_flat(&cursor, strings, values), ==, 0);
  g_assert_cmpstr(cursor.at, ==, "{\"e\": 1E2}]");
  g_assert_cmpuint(cursor.line, ==, 5);
  assert_same_either_way(flat_list);
}

static void
test_mutants(void)
{
  static const char alphabet[] = "{}[]\",:\\ \n\t\f019.eE+-ntuN";
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (guint i = 0; i < N_MUTANTS; i++) {
    g_autoptr(GString) list = g_string_new(flat_list);
    for (guint n_changes = 0; n_changes <= i % 3; n_changes++) {
      gssize place = g_rand_int_range(random, 1, (gint32)list->len);
      if (g_rand_boolean(random))
        g_string_erase(list, place, 1);
      if (g_rand_boolean(random))
        g_string_insert_c(list, place, alphabet[g_rand_int(random) % strlen(alphabet)]);
    }
    if (g_utf8_validate(list->str, -1, NULL))
      assert_same_either_way(list->str);
  }
}

/* The lists fill several batches, with objects of every size up to and past the largest. */
static void
test_sizes(void)
{
  for (guint n_members = 1; n_members <= MOATS_JSON_MOST_FLAT_VALUES + 1; n_members++) {
    g_autoptr(GString) list = g_string_new("[");
    for (guint i = 0; i < 1200 * n_members; i++)
      g_string_append_printf(list, "%s\"k\": %u%s", i % n_members == 0 ? "{" : "", i,
                             (i + 1) % n_members == 0 ? "},\n" : ", ");
    assert_same_either_way(g_string_append(list, "{}]")->str);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/json-flat/takes-flat-objects", test_takes_flat_objects);
  g_test_add_func("/json-flat/mutants", test_mutants);
  g_test_add_func("/json-flat/sizes", test_sizes);
  return g_test_run();
}
