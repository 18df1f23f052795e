#include <string.h>

#include "engine/solve.h"
#include "formats/expect.h"
#include "formats/json/json-writer.h"
#include "formats/save.h"
#include "model/lecture.h"
#include "support/assertions.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define N_SEEDS 150U
#define MOST_VERTICES 14U

static const char *const awkward_names[] = {
  "plain",      "two words",   " padded ", "a,b;c|d", "tab\there", "line\nbreak",
  "\"quoted\"", "<b>&amp;",    "node",     "-1",      "007",       "1e5",
  "=1+1",       "'=guarded",   "'tis",     "@home",   "+x",        "#1",
  "# 2",        "back\\slash", "two\\\\",  "Łódź",    "東京",      "source",
  "target",     "]]>",         "{",        "->",      "7.0",
};

static const char with_extras[] =
    "{\"directed\": true, \"graph\": {\"name\": \"f\", \"root\": \"a\", \"year\": 2024},"
    "\"nodes\": [{\"id\": \"a\", \"size\": 1.5, \"big\": true}, {\"id\": \"b\", \"note\": \" 7\"}],"
    "\"edges\": [{\"source\": \"a\", \"target\": \"b\", \"cost\": 1, \"road name\": \"=E<6>\"},"
    "{\"source\": \"b\", \"target\": \"b\", \"cost\": 2, \"weight\": -3, \"label\": \"x\"}]}";

static char *
write_text(const MoatsInstance *instance, const char *name)
{
  g_autoptr(GBytes) bytes = moats_save_bytes(instance, name);
  return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static char *
list_losses(const MoatsInstance *instance, const char *name)
{
  g_autoptr(GPtrArray) losses = moats_list_losses(instance, name);
  g_ptr_array_add(losses, NULL);
  return g_strjoinv("; ", (GStrv)losses->pdata);
}

static MoatsInstance *
send_round(const MoatsInstance *instance, const char *name, const MoatsReadOptions *options)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = moats_save_bytes(instance, name);
  MoatsInstance *back = moats_load_bytes(bytes, "f", options, NULL, &error);
  g_assert_no_error(error);
  return back;
}

static void
rename_vertex(MoatsInstance *instance, guint vertex, const char *id)
{
  g_ref_string_release(moats_instance_vertex(instance, vertex)->id);
  moats_instance_vertex(instance, vertex)->id = g_ref_string_new(id);
}

static MoatsInstance *
make_instance(guint32 seed)
{
  MoatsInstance *instance = moats_test_random_instance(seed, MOST_VERTICES);
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autoptr(GArray) names = moats_test_shuffled(seed, G_N_ELEMENTS(awkward_names));
  moats_instance_set_name(instance, "A #1 title");
  instance->has_positions = seed % 2 == 0;
  for (guint v = 0; v < instance->vertices->len; v++) {
    rename_vertex(instance, v, awkward_names[moats_list_get(names, v)]);
    double x = g_rand_double_range(random, -1e3, 1e3), y = g_rand_double(random) * 1e-6;
    moats_instance_vertex(instance, v)->position = (MoatsPoint){ x, y };
  }
  return instance;
}

static void
assert_same_run(const MoatsInstance *instance, const MoatsInstance *back, MoatsAlgorithm algorithm)
{
  g_autoptr(MoatsRun) run = moats_run_new(instance, algorithm, NULL, NULL);
  g_autoptr(MoatsRun) again = moats_run_new(back, algorithm, NULL, NULL);
  g_assert_nonnull(again);
  g_assert_cmpint(moats_number_compare(&run->cost, &again->cost), ==, 0);
  g_assert_cmpint(moats_number_compare(&run->dual, &again->dual), ==, 0);
  g_assert_cmpuint(run->iterations->len, ==, again->iterations->len);
  for (guint i = 0; i < run->iterations->len; i++) {
    const MoatsIteration *a = &g_array_index(run->iterations, MoatsIteration, i);
    const MoatsIteration *b = &g_array_index(again->iterations, MoatsIteration, i);
    g_assert_true(a->arc == b->arc && a->slot == b->slot && a->n_moats == b->n_moats &&
                  a->time == b->time && a->kept == b->kept);
  }
}

static void
assert_same_runs(const MoatsInstance *instance, const MoatsInstance *back)
{
  assert_same_run(instance, back, MOATS_ALGORITHM_BUCKETS);
  assert_same_run(instance, back, MOATS_ALGORITHM_STANDARD);
}

static void
assert_comes_back(const MoatsInstance *instance, const char *name)
{
  g_autoptr(MoatsInstance) back = send_round(instance, name, NULL);
  g_autofree char *expected = moats_write_json(instance);
  moats_assert_text(moats_write_json(back), expected);
  moats_assert_text(list_losses(instance, name), "");
}

static void
test_whole(gconstpointer name)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++) {
    g_autoptr(MoatsInstance) instance = make_instance(seed);
    g_autoptr(MoatsInstance) back = send_round(instance, name, NULL);
    assert_comes_back(instance, name);
    assert_same_runs(instance, back);
  }
  g_autoptr(MoatsInstance) instance = load_text(with_extras, "f");
  assert_comes_back(instance, name);
}

static void
test_stp(void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++) {
    g_autoptr(MoatsInstance) instance = make_instance(seed);
    g_autoptr(MoatsInstance) back = send_round(instance, "f.stp", NULL);
    assert_same_runs(instance, back);
    assert_comes_back(back, "f.stp");
    g_assert_cmpint(back->has_positions, ==, instance->has_positions);
    for (guint v = 0; back->has_positions && v < back->vertices->len; v++)
      g_assert_cmpmem(&moats_instance_vertex(back, v)->position, sizeof(MoatsPoint),
                      &moats_instance_vertex(instance, v)->position, sizeof(MoatsPoint));
  }
}

static void
test_stp_text(void)
{
  g_autoptr(MoatsInstance) instance = load_text("Nodes 2\nE 1 2 2/3\nRoot 2\nT 1", "f");
  g_autofree char *text = write_text(instance, "f.stp");
  g_assert_nonnull(strstr(text, "\nEdges 1\nE 1 2 0.666666666666667 # exactly 2/3\nEND\n"));
  assert_comes_back(instance, "f.stp");
  expect_outcome("Nodes 2\nA 1 2 0.7 # exactly 2/3", NULL, "1 2 | 1>2 0.7");
}

static void
test_csv(void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++) {
    g_autoptr(MoatsInstance) instance = make_instance(seed);
    g_autoptr(GPtrArray) terminals = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (guint v = 0; v < instance->vertices->len; v++)
      if (moats_instance_is_terminal(instance, v))
        g_ptr_array_add(terminals, moats_instance_vertex(instance, v)->id);
    MoatsReadOptions options = { .root = moats_instance_vertex(instance, instance->root)->id,
                                 .terminals = (const char *const *)terminals->pdata };
    g_autoptr(MoatsInstance) back = send_round(instance, "f.csv", &options);
    assert_same_runs(instance, back);
    g_autofree char *text = write_text(instance, "f.csv");
    moats_assert_text(write_text(back, "f.csv"), text);
  }
}

static void
test_csv_text(void)
{
  g_autoptr(MoatsInstance) instance = load_text(with_extras, "f");
  rename_vertex(instance, 0, "@a,1");
  moats_assert_text(write_text(instance, "f.csv"), "source,target,cost,road name,weight,label\n"
                                                   "\"'@a,1\",b,1,'=E<6>,,\nb,b,2,,-3,x\n");
}

static void
test_losses(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a", "r a 1/3, r a ε");
  moats_instance_add_vertex(instance, "alone", FALSE);
  moats_instance_set_name(instance, "Title");
  moats_instance_set_bookmark(instance, MOATS_ALGORITHM_BUCKETS, 0, "");
  moats_instance_choose(instance, (MoatsChoice){ .iteration = 1 });
  instance->has_positions = TRUE;
  instance->graph_extra = g_strdup("\"year\": 2024, \"authors\": [\"x\"]");

#define LECTURE "the tour; the choices at ties; "
#define EPSILON "ε as a symbol (its value is filled in); "
  moats_assert_text(list_losses(instance, "f.json"), "");
  moats_assert_text(list_losses(instance, "f.graphml"), LECTURE "the attribute “authors”");
  moats_assert_text(list_losses(instance, "f.gv"), LECTURE "the attribute “authors”");
  moats_assert_text(list_losses(instance, "f.stp"),
                    "the names of the vertices (they are numbered from 1); " EPSILON LECTURE
                    "the attributes “year” and “authors”");
  moats_assert_text(list_losses(instance, "f.csv"),
                    "the root; the terminals; the positions; the vertices that have no arc; "
                    "the title; " EPSILON LECTURE "the attributes “year” and “authors”");
}

/* A name that has to change must not become another vertex's. */
static void
test_impossible_names(void)
{
  static const char *const cases[][2] = { { "f.graphml", "a\1" },
                                          { "f.dot", "a\\" },
                                          { "f.csv", "a\r" } };
  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(MoatsInstance) instance = moats_test_instance("a_", "r a_ 1");
    rename_vertex(instance, 0, cases[i][1]);
    g_autoptr(MoatsInstance) back = send_round(instance, cases[i][0], NULL);
    g_assert_cmpstr(moats_instance_vertex(back, 0)->id, ==, "a__1");
    g_assert_cmpstr(moats_instance_vertex(back, 1)->id, ==, "a_");
    g_autofree char *losses = list_losses(instance, cases[i][0]);
    g_assert_nonnull(strstr(losses, "some characters in names"));
  }
}

/* Every awkward name must survive being written again by the format's own tool. */
static void
assert_survives(const char *const *argv, const char *name)
{
  g_autoptr(MoatsInstance) instance = load_text(with_extras, "f");
  g_autofree char *long_text = g_strnfill(20000, 'x');
  g_free(instance->graph_extra);
  instance->graph_extra = g_strdup_printf("\"long\": \"%s\"", long_text);
  for (gsize i = 0; i < G_N_ELEMENTS(awkward_names); i++)
    moats_test_join(instance, 0, moats_instance_add_vertex(instance, awkward_names[i], TRUE));
  g_autofree char *text = write_text(instance, name);
  g_autofree char *rewritten = filter_text(argv, text);
  if (rewritten == NULL)
    return;
  g_autoptr(MoatsInstance) back = load_text(rewritten, name);
  g_assert_cmpuint(back->arcs->len, ==, instance->arcs->len);
  g_assert_nonnull(strstr(back->graph_extra, long_text));
  for (gsize i = 0; i < G_N_ELEMENTS(awkward_names); i++)
    g_assert_cmpuint(moats_instance_find_vertex(back, awkward_names[i]), !=, MOATS_NONE);
}

static void
test_xmllint(void)
{
  assert_survives((const char *[]){ "xmllint", "--format", "--nonet", "-", NULL }, "f.graphml");
}

static void
test_graphviz(void)
{
  assert_survives((const char *[]){ "dot", "-Tcanon", NULL }, "f.dot");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_data_func("/round-trips/packed-json", "f.JSON.gz", test_whole);
  g_test_add_data_func("/round-trips/graphml", "f.graphml", test_whole);
  g_test_add_data_func("/round-trips/dot", "f.dot", test_whole);
  g_test_add_func("/round-trips/stp", test_stp);
  g_test_add_func("/round-trips/stp-text", test_stp_text);
  g_test_add_func("/round-trips/csv", test_csv);
  g_test_add_func("/round-trips/csv-text", test_csv_text);
  g_test_add_func("/round-trips/losses", test_losses);
  g_test_add_func("/round-trips/impossible-names", test_impossible_names);
  g_test_add_func("/round-trips/xmllint", test_xmllint);
  g_test_add_func("/round-trips/graphviz", test_graphviz);
  return g_test_run();
}
