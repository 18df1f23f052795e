#include "examples/catalogue.h"

#include "data-resources.h"
#include "engine/solve.h"
#include "formats/load.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "model/number-text.h"

static const MoatsExample examples[] = {
  { "first", "A First Example", "Moats, buckets and a tree", 3.5 },
  { "bad-example", "The Bad Example", "One bucket raises too little dual", 13.6 },
  { "expansion-and-killer", "Expansion and Killer", "One arc can play both roles", 8.6 },
  { "shared-vertex", "Moats That Share a Vertex", "Three pay for one arc", 3.6 },
  { "merge", "Moats That Merge", "One arc closes two cycles", 6.7 },
  { "reverse-delete", "Reverse Delete", "Last bought, first tested", 9.8 },
  { "shortest-path", "One Terminal", "Dijkstra’s algorithm, backwards", 4.6 },
  { "arborescence", "No Steiner Vertex", "The arborescence of Edmonds", 4.6 },
  { "not-optimal", "Not Optimal", "A cheaper tree is missed", 7.8 },
  { "excluded-minor", "Why Exclude a Minor", "Dense graphs defeat this dual", 20.6 },
  { "rose", "A Rose Window", "61 vertices and six large moats", 64.5 },
  { "cut-and-paste", "Cut and Paste", "The proof repairs a bad arc", 13.7 },
};

const MoatsExample *
moats_catalogue_get(guint index)
{
  return index < G_N_ELEMENTS(examples) ? &examples[index] : NULL;
}

const MoatsExample *
moats_catalogue_get_reduction(void)
{
  static const MoatsExample example = { .id = "graphs/herschel",
                                        .title = "Why It Is NP-Hard",
                                        .subtitle = "From connected vertex cover" };
  return &example;
}

MoatsInstance *
moats_example_load(const char *id)
{
  g_autofree char *path = g_strdup_printf(MOATS_RESOURCE_PATH "/examples/%s.json", id);
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes =
      g_resource_lookup_data(moats_data_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE, &error);
  MoatsInstance *instance = bytes != NULL ? moats_load_bytes(bytes, id, NULL, NULL, &error) : NULL;
  if (instance == NULL)
    g_error("a built-in example is broken: %s", error->message);
  return instance;
}

static char *
describe_start(const MoatsRun *run)
{
  g_autofree char *moats = moats_count_to_display(run->moats->len);
  return g_strdup_printf("A random instance, planar and quasi-bipartite, so the factor 20 applies. "
                         "Each terminal starts a moat: %s in all.",
                         moats);
}

static char *
describe_growth(const MoatsRun *run)
{
  g_autoptr(GArray) tree = moats_run_list_tree(run);
  g_autofree char *bought = moats_count_to_display(run->iterations->len);
  g_autofree char *kept = moats_count_to_display(tree->len);
  return g_strdup_printf("No moat is left, so the root reaches every terminal. Reverse delete will "
                         "keep %s of the %s bought arcs.",
                         kept, bought);
}

static char *
describe_tree(const MoatsRun *run)
{
  g_autofree char *cost = moats_number_to_display(&run->cost, &run->instance->epsilon);
  g_autofree char *bound = moats_number_to_display(&run->lower_bound, &run->instance->epsilon);
  return g_strdup_printf("The tree costs $%s$, and the dual proves that no tree costs less than "
                         "$%s$.",
                         cost, bound);
}

static void
add_bookmark(MoatsInstance *instance, guint step, char *caption)
{
  moats_instance_set_bookmark(instance, MOATS_ALGORITHM_BUCKETS, step, caption);
  g_free(caption);
}

MoatsInstance *
moats_example_new_random(guint n_vertices, guint32 seed, GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsInstance) plain = moats_generate_planar(n_vertices, seed);
  g_autoptr(MoatsRun) run = moats_run_new(plain, MOATS_ALGORITHM_BUCKETS, cancellable, error);
  if (run == NULL)
    return NULL;
  MoatsInstance *instance = moats_instance_copy(plain);
  add_bookmark(instance, 0, describe_start(run));
  add_bookmark(instance, run->iterations->len, describe_growth(run));
  add_bookmark(instance, moats_run_last_step(run), describe_tree(run));
  return instance;
}
