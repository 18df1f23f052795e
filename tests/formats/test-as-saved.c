/* Every format, saved in every way that people save it, must give what the clean file gives. */
#include <locale.h>
#include <string.h>

#include "formats/expect.h"
#include "formats/io/bytes.h"
#include "formats/json/json-writer.h"

#define LATIN_NAME "Zoë’s"
#define OTHER_SCRIPTS "東京Ελλάδαالقاهرةक🏰"

typedef struct {
  const char *text;     /* an apostrophe is a double quote; a name stands for each "@" */
  const char *keywords; /* a pattern of what may be in any letter case */
  const char *arcs;     /* as the clean file gives them */
} Sample;

#define NAMED_ARCS "@>s 2.5, s>t 1234.125"

static const Sample samples[] = {
  { "{\n'directed': true, 'graph': {'name': 'f', 'root': '@'},\n"
    "'nodes': [{'id': '@', 'x': 0.5, 'y': 1},\n{'id': 's', 'x': 2, 'y': -1.25},\n"
    "{'id': 't', 'terminal': true, 'x': 3, 'y': 1e-3}],\n"
    "'edges': [{'source': '@', 'target': 's', 'cost': 2.5},\n"
    "{'source': 's', 'target': 't', 'cost': 1234.125}]\n}\n",
    "\\w+(?=\":)", NAMED_ARCS },
  { "SECTION Comment\nName '@'\nEND\nSECTION Graph\nNodes 3\nArcs 2\nA 1 2 2.5\nA 2 3 1234.125\n"
    "END\nSECTION Terminals\nRoot 1\nT 3\nEND\n"
    "SECTION Coordinates\nDD 1 0.5 1\nDD 2 2 -1.25\nDD 3 3 1e-3\nEND\nEOF\n",
    "(?<=^|\n|SECTION )[A-Za-z]+", "1>2 2.5, 2>3 1234.125" },
  { "<?xml version='1.0' encoding='UTF-8'?>\n<graphml>\n"
    "<key id='c' for='edge' attr.name='cost' attr.type='double'/>\n"
    "<graph edgedefault='directed' root='@'>\n<node id='@' x='0.5' y='1'/>\n"
    "<node id='s' x='2' y='-1.25'/>\n<node id='t' terminal='true' x='3' y='1e-3'/>\n"
    "<edge source='@' target='s'><data key='c'>2.5</data></edge>\n"
    "<edge source='s' target='t'><data key='c'>\n1234.125\n</data></edge>\n</graph>\n</graphml>\n",
    "\\b(graphml|graph|key|node|edge|data|id|for|source|target|cost|double|directed|true|root)\\b",
    NAMED_ARCS },
  { "digraph {\nroot = '@'\n@ [pos='0.5,1']\ns [x=2 y=-1.25] // a comment\n"
    "t [terminal=true pos='3,1e-3']\n@ -> s [cost=2.5]\ns -> t [cost=1234.125]\n}\n",
    "digraph|root|pos|terminal|true|cost", NAMED_ARCS },
  { "source, target, cost\n@, s, 2.5\ns, t, 1234.125\n", "source|target|cost", NAMED_ARCS },
  { "@, s, 2.5\ns, t, 1234.125\n", "no keywords", NAMED_ARCS },
};

typedef struct {
  const char *pattern, *replacement; /* a NULL pattern is the sample's keywords */
} Rewrite;

static const Rewrite unchanged = { "$^", "" };

static const Rewrite typings[] = {
  { "$^", "" },          { " ", "\t" },    { " ", "  " },        { NULL, "\\U\\0" },
  { NULL, "\\L\\0" },    { "\n", "\n\n" }, { "\n", " \t\n \n" }, { "^", "\n\n" },
  { "\n(?=.)", "\n  " }, { "\n\\z", "" },
};

static const Rewrite line_ends[] = { { "\n", "\n" }, { "\n", "\r\n" }, { "\n", "\r" } };

static const struct {
  const char *name;
  gboolean has_mark;
} encodings[] = {
  { "UTF-8", FALSE },    { "UTF-8", TRUE },     { "UTF-16LE", TRUE }, { "UTF-16BE", TRUE },
  { "UTF-16LE", FALSE }, { "UTF-16BE", FALSE }, { "UTF-32LE", TRUE }, { "Windows-1252", FALSE },
};

/* Each entry here is tried together with each of the others. */
static const Rewrite table_habits[] = {
  { "(?m)$", ", ,\t," },
  { "\n", "\n,,\n\"\",\"\",\"\"\n" },
  { "^", "Roads of the north\n\n" },
  { "^", "[Draft] Roads, March 3, 2024\n" },
  { "$^", "" },
};

static char *
rewrite(const char *text, Rewrite change)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GRegex) pattern =
      g_regex_new(change.pattern, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, &error);
  g_assert_no_error(error);
  return g_regex_replace(pattern, text, -1, 0, change.replacement, G_REGEX_MATCH_DEFAULT, NULL);
}

static char *
fill_in(const char *text, const char *name)
{
  return g_strdelimit(rewrite(text, (Rewrite){ "@", name }), "'", '"');
}

/* Returns all that was read, as a native file. */
static char *
read_bytes(GBytes *bytes)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsInstance) instance = moats_load_bytes(bytes, "f", NULL, NULL, &error);
  g_assert_no_error(error);
  return moats_write_json(instance);
}

static char *
read_clean(const Sample *sample, const char *name)
{
  g_autofree char *text = fill_in(sample->text, name), *arcs = fill_in(sample->arcs, name);
  g_autoptr(MoatsInstance) instance = load_text(text, "f");
  g_autofree char *description = describe_instance(instance);
  g_assert_cmpstr(strchr(description, '|') + strlen("| "), ==, arcs);
  return moats_write_json(instance);
}

static void
assert_reads_as(GBytes *bytes, const char *clean)
{
  g_autofree char *actual = read_bytes(bytes);
  g_assert_cmpstr(actual, ==, clean);
}

static void
try_encodings(const char *text, gboolean is_latin, gboolean also_packed, const char *clean)
{
  for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
    if (!is_latin && !g_str_has_prefix(encodings[i].name, "UTF"))
      continue;
    g_autofree char *marked = g_strconcat(encodings[i].has_mark ? "\ufeff" : "", text, NULL);
    gsize size;
    char *data = g_convert(marked, -1, encodings[i].name, "UTF-8", NULL, &size, NULL);
    g_assert_nonnull(data);
    g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);
    assert_reads_as(bytes, clean);
    g_autoptr(GBytes) packed = also_packed ? moats_bytes_pack(bytes) : NULL;
    if (packed != NULL)
      assert_reads_as(packed, clean);
  }
}

static void
try_sample(const Sample *sample, const char *name, const char *clean)
{
  g_autofree char *text = fill_in(sample->text, name);
  for (gsize i = 0; i < G_N_ELEMENTS(typings); i++) {
    Rewrite typing = typings[i];
    if (typing.pattern == NULL)
      typing.pattern = sample->keywords;
    g_autofree char *typed = rewrite(text, typing);
    for (gsize j = 0; j < G_N_ELEMENTS(line_ends); j++) {
      g_autofree char *saved = rewrite(typed, line_ends[j]);
      try_encodings(saved, g_str_equal(name, LATIN_NAME), i == 0, clean);
    }
  }
}

/* The table is saved with semicolons and decimal commas, with quotes, with both, and with tabs. */
static void
try_dialects(const char *table, const char *clean)
{
  static const Rewrite semicolons = { ",", ";" }, commas = { "\\.", "," }, tabs = { ",", "\t" };
  static const Rewrite quotes = { "[^,\n \t\"][^,\n]*", "\"\\0\"" };
  const Rewrite dialects[][3] = {
    { unchanged, unchanged, unchanged }, { semicolons, commas, unchanged },
    { quotes, unchanged, unchanged },    { quotes, commas, unchanged },
    { quotes, semicolons, commas },      { tabs, commas, unchanged },
  };
  for (gsize i = 0; i < G_N_ELEMENTS(dialects); i++) {
    g_autofree char *first = rewrite(table, dialects[i][0]);
    g_autofree char *second = rewrite(first, dialects[i][1]);
    char *text = rewrite(second, dialects[i][2]);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    g_autofree char *read = read_bytes(bytes);
    g_autofree char *without_extras = rewrite(read, (Rewrite){ ", \"road\": \"E6\"", "" });
    g_assert_cmpstr(without_extras, ==, clean);
  }
}

static void
try_tables(const char *clean)
{
  static const char *const tables[] = {
    "source,target,cost\n@,s,2.5\ns,t,1234.125\n",
    "source,road,target,cost\n@,E6,s,2.5\ns,,t,1234.125\n",
    ",cost,source,target,road\n0,2.5,@,s,E6\n1,1234.125,s,t,E6\n",
  };
  for (gsize i = 0; i < G_N_ELEMENTS(tables); i++) {
    g_autofree char *table = fill_in(tables[i], LATIN_NAME);
    for (gsize j = 0; j < G_N_ELEMENTS(table_habits); j++) {
      g_autofree char *once = rewrite(table, table_habits[j]);
      for (gsize k = j + 1; k < G_N_ELEMENTS(table_habits); k++) {
        g_autofree char *twice = rewrite(once, table_habits[k]);
        try_dialects(twice, clean);
      }
    }
  }
}

/* The clean files are read in the C locale, and all the others in the given one. */
static void
try_everything(const char *locale)
{
  static const char *const names[] = { LATIN_NAME, OTHER_SCRIPTS };
  for (gsize i = 0; i < G_N_ELEMENTS(samples); i++)
    for (gsize j = 0; j < G_N_ELEMENTS(names); j++) {
      g_autofree char *clean = read_clean(&samples[i], names[j]);
      g_assert_nonnull(setlocale(LC_ALL, locale));
      try_sample(&samples[i], names[j], clean);
      if (i + 1 == G_N_ELEMENTS(samples) && j == 0)
        try_tables(clean);
      g_assert_nonnull(setlocale(LC_ALL, "C"));
    }
}

static void
test_plain_locale(void)
{
  try_everything("C");
}

static gboolean
run(const char *const *argv)
{
  int status;
  return g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL,
                      NULL, NULL, NULL, NULL, &status, NULL) &&
         status == 0;
}

/* Turkish has a decimal comma, and its I is not the capital of its i. */
static void
test_decimal_comma(void)
{
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  g_assert_nonnull(folder);
  g_autofree char *path = g_build_filename(folder, "tr", NULL);
  if (run((const char *[]){ "localedef", "-i", "tr_TR", "-f", "ISO-8859-9", path, NULL })) {
    g_setenv("LOCPATH", folder, TRUE);
    g_assert_nonnull(setlocale(LC_ALL, "tr"));
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    g_assert_nonnull(setlocale(LC_ALL, "C"));
    try_everything("tr");
  } else {
    g_test_skip("the sources of the locale tr_TR are not installed");
  }
  g_assert_true(run((const char *[]){ "rm", "-r", folder, NULL }));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/as-saved/plain-locale", test_plain_locale);
  g_test_add_func("/as-saved/decimal-comma", test_decimal_comma);
  return g_test_run();
}
