/* What is past a limit is refused before it is built, within 2 GB of address space. The sanitizers
 * need more than that and are slow, so under them the cap and the longest files are left out. */
#include <string.h>
#include <sys/resource.h>

#include "formats/expect.h"
#include "formats/io/bytes.h"
#include "model/input-limits.h"
#include "support/assertions.h"

#define MEMORY_CAP_BYTES 2000000000U
#define MEBIBYTE (1U << 20)
#define HALF_THE_ARCS (MOATS_MAX_ARCS / 2)
#define ARCS "more than the limit of 20,000,000 arcs"
#define VERTICES "more than the limit of 2,000,000 vertices"
#define VALUE "more than the limit of 10,000,000 bytes in one value"
#define DIGITS "has too many digits when written out"

#ifdef MOATS_SANITIZED
#define LONGEST_FLOOD_BYTES 12000000U
#else
#define LONGEST_FLOOD_BYTES G_MAXUINT
#endif

/* An apostrophe stands for a double quote. */
typedef struct {
  const char *start, *repeated;
  guint count;
  const char *end, *outcome;
} Flood;

/* Each file has another fault near its start, which only the precount gets past. */
static const Flood counts[] = {
  { "{'nodes': [", "0,", MOATS_MAX_VERTICES, "\n0]}", "f:2: " VERTICES },
  { "{'links': [", "0,", MOATS_MAX_ARCS, "\n0]}", "f:2: " ARCS },
  { "{'nodes': [],\n'edges': [", "0,", HALF_THE_ARCS, "0]}", "f:2: " ARCS },
  { "Nodes 4000000000", "", 0, "", "f:1: " VERTICES },
  { "Nodes 1\n", "E\n", HALF_THE_ARCS, "A\n", "f:10000002: " ARCS },
  { "<graphml>", "<node>", MOATS_MAX_VERTICES, "\n<node>", "f:2: " VERTICES },
  { "<graphml>", "<edge>", HALF_THE_ARCS, "\n<edge>", "f:2: " ARCS },
  { "graph { ", "--a", HALF_THE_ARCS, "\n--a }", "f:2: " ARCS },
  { "digraph { ", "=", MOATS_MAX_ATTRIBUTES_IN_ALL,
    "\n=", "f:2: more than the limit of 40,000,000 attributes" },
  { "from,to,cost\n", ",b\n", MOATS_MAX_ARCS, ",b\n", "f:20000002: " ARCS },
  { 0 },
};

/* Here nothing passes a limit, so the first fault is what counts. */
static const Flood near_misses[] = {
  { "{'nodes': [", "0,", MOATS_MAX_VERTICES - 1, "0], 'edges': []}",
    "f:1: a vertex must be an object, not a number" },
  { "Nodes 1\n", "E\n", HALF_THE_ARCS, "EOF\nA\n", "f:2: too few values: expected “E u v cost”" },
  { "<graphml><node/><!--", "<node>", MOATS_MAX_VERTICES, "--></graphml>",
    "f:1: a node or edge must stand directly in a graph" },
  { "graph { ] /*", "--a", HALF_THE_ARCS + 1, "*/ }", "f:1: expected a statement or “}”, not “]”" },
  { 0 },
};

static const Flood sizes[] = {
  { "{'a':\n'", "x", MOATS_MAX_VALUE_BYTES + 1, "'}", "f:2: " VALUE },
  { "{'a':\n", "1", MOATS_MAX_VALUE_BYTES + 1, "}", "f:2: " VALUE },
  { "Nodes 1\nName ", "é", MOATS_MAX_VALUE_BYTES / 2, "", "f:2: " VALUE },
  { "<graphml>\n<graph id='", "x", MOATS_MAX_VALUE_BYTES + 1, "'>", "f:2: " VALUE },
  { "<graphml><graph>\n<data key='k'>", "x", MOATS_MAX_VALUE_BYTES + 1, "", "f:2: " VALUE },
  { "<graphml>\n<!--", "x", 5 * MOATS_MAX_VALUE_BYTES, "", "f:2: " VALUE },
  { "graph {\n", "x", MOATS_MAX_VALUE_BYTES + 1, "}", "f:2: " VALUE },
  { "graph {\n<", "x", MOATS_MAX_VALUE_BYTES + 1, ">}", "f:2: " VALUE },
  { "graph {\n'", "x", MOATS_MAX_VALUE_BYTES + 1, "'}", "f:2: " VALUE },
  { "from,to\na,", "x", MOATS_MAX_VALUE_BYTES + 1, "", "f:2: " VALUE },
  { "from,to\n", ",", MOATS_MAX_ATTRIBUTES, "x", "f:2: more than the limit of 500 columns" },
  { "from,to\na,", "x", MOATS_MAX_NAME_BYTES + 1, "",
    "f:2: more than the limit of 1,000 bytes in a name" },
  { "[", "0,", MOATS_MAX_JSON_VALUES, "0]", "f:1: a node-link file must be an object, not a list" },
  { "{'a': [", "0,", MOATS_MAX_JSON_VALUES, "0]}",
    "f:1: more than the limit of 10,000,000 values in one vertex, one edge or the rest of the "
    "file" },
  { "<graphml>", "<a>", 1000000, "", "f:1: more than the limit of 100 levels of nesting" },
  { "graph ", "{", 1000000, "", "f:1: more than the limit of 100 levels of nesting" },
  { "Nodes 1\nE 1 1 1e999999999", "", 0, "",
    "f:2: the cost “1e999999999” has too large an exponent" },
  { "Nodes 1\nE 1 1 .", "1", MOATS_MAX_DIGITS, "e-300",
    "f:2: “.111111111111111111111111111111111111111…” " DIGITS },
  { "graph { epsilon=.", "1", MOATS_MAX_DIGITS, "}",
    "f:1: “.111111111111111111111111111111111111111…” " DIGITS },
  { 0 },
};

/* The text grows by doubling, since the sanitizers make each copy slow. */
static GBytes *
spell_out(const Flood *flood)
{
  GString *text = g_string_new(flood->start);
  gsize start = text->len, size = flood->count * strlen(flood->repeated);
  g_autofree char *end = g_strdelimit(g_strdup(flood->end), "'", '"');
  g_strdelimit(text->str, "'", '"');
  g_string_append(text, flood->repeated);
  while (text->len < start + size)
    g_string_append_len(text, text->str + start,
                        (gssize)MIN(text->len - start, start + size - text->len));
  return g_string_free_to_bytes(g_string_append(text, end));
}

static void
test_floods(gconstpointer data)
{
  for (const Flood *flood = data; flood->start != NULL; flood++) {
    if (flood->count * strlen(flood->repeated) > LONGEST_FLOOD_BYTES)
      continue;
    g_autoptr(GBytes) bytes = spell_out(flood);
    moats_assert_text(describe_loading(bytes, NULL), flood->outcome);
  }
}

static void
append_numbers(GString *text, guint count)
{
  for (guint i = 0; i < count; i++)
    g_string_append_printf(text, " %u", i);
}

static void
test_swelling_dot(void)
{
  g_autoptr(GString) product = g_string_new("strict graph { {");
  append_numbers(product, 3200);
  append_numbers(g_string_append(product, "} -- {"), 3200);
  expect_outcome(g_string_append(product, "} }")->str, NULL, "f:1: " ARCS);

  g_autofree char *value = g_strnfill(MEBIBYTE, 'x');
  g_autoptr(GString) defaults = g_string_new(NULL);
  g_string_printf(defaults, "graph { node [a=%s]", value);
  append_numbers(defaults, MOATS_MAX_KEPT_BYTES / MEBIBYTE);
  expect_outcome(g_string_append(defaults, "}")->str, NULL,
                 "f: more than the limit of 1,073,741,824 bytes of attributes");
}

/* Only the mark and the size are real, so any attempt to unpack it would give another message. */
static void
test_stated_gzip_size(void)
{
  gsize size = 2 * (MOATS_MAX_FILE_BYTES / MOATS_MAX_GZIP_RATIO);
  guint8 *data = g_malloc0(size);
  guint32 stated = GUINT32_TO_LE(MOATS_MAX_FILE_BYTES + 1);
  data[0] = 0x1f;
  data[1] = 0x8b;
  memcpy(data + size - sizeof stated, &stated, sizeof stated);
  g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);
  moats_assert_text(describe_loading(bytes, NULL),
                    "f: the gzip data is cut short, or holds more than the limit of 1536 MiB");
}

/* This gzip bomb unpacks to 4 GiB, in members that each state a harmless size. */
static void
test_gzip_bomb(void)
{
  g_autoptr(GBytes) spaces = spell_out(&(Flood){ "", " ", MEBIBYTE, "", NULL });
  g_autoptr(GBytes) member = moats_bytes_pack(spaces);
  GByteArray *members = g_byte_array_new();
  for (guint i = 0; i < 4096; i++)
    g_byte_array_append(members, g_bytes_get_data(member, NULL), (guint)g_bytes_get_size(member));
  g_autoptr(GBytes) bomb = g_byte_array_free_to_bytes(members);
  moats_assert_text(describe_loading(bomb, NULL),
                    "f: the gzip data unpacks to more than the limit of 200 times its size");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
#ifndef MOATS_SANITIZED
  g_assert_no_errno(setrlimit(RLIMIT_AS, &(struct rlimit){ MEMORY_CAP_BYTES, MEMORY_CAP_BYTES }));
#endif
  g_test_add_data_func("/limits/counts", counts, test_floods);
  g_test_add_data_func("/limits/near-misses", near_misses, test_floods);
  g_test_add_data_func("/limits/sizes", sizes, test_floods);
  g_test_add_func("/limits/swelling-dot", test_swelling_dot);
  g_test_add_func("/limits/stated-gzip-size", test_stated_gzip_size);
  g_test_add_func("/limits/gzip-bomb", test_gzip_bomb);
  return g_test_run();
}
