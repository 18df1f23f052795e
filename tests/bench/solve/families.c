#include "families.h"

#include <sys/wait.h>
#include <unistd.h>

#include "formats/json/json-writer.h"
#include "model/generate.h"
#include "model/simple-graph.h"
#include "support/random-instance.h"

#define SEED 1

static MoatsInstance *
make_planar(guint n_vertices)
{
  return moats_generate_planar(n_vertices, SEED);
}

static MoatsInstance *
make_grid(guint n_vertices)
{
  return moats_generate_grid(n_vertices, SEED);
}

static MoatsInstance *
make_bad_example(guint n_vertices)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  return moats_generate_bad_example(n_vertices / 2, &epsilon);
}

static void
add_arc(MoatsInstance *instance, guint tail, guint head, long cost)
{
  MoatsNumber number = moats_number_whole(cost);
  moats_instance_add_arc(instance, tail, head, &number);
}

static void
add_both_ways(MoatsInstance *instance, guint a, guint b, GRand *random)
{
  add_arc(instance, a, b, g_rand_int_range(random, 1, 1001));
  add_arc(instance, b, a, g_rand_int_range(random, 1, 1001));
}

/* Of a vertex's edges to earlier ones, one stays so that the graph is connected, and enough others
 * for 3.5 arcs to a vertex. */
static void
thin_out(MoatsInstance *instance, const MoatsSimpleGraph *graph, guint vertex, GRand *random)
{
  g_autoptr(GArray) earlier = moats_list_new();
  MoatsSlice ends = moats_index_get(&graph->ends, vertex);
  for (guint i = 0; i < ends.length; i++)
    if (moats_simple_graph_across(graph, ends.items[i]) < vertex)
      moats_list_add(earlier, moats_simple_graph_across(graph, ends.items[i]));
  guint parent = (guint)g_rand_int_range(random, 0, (gint32)earlier->len);
  for (guint i = 0; i < earlier->len; i++)
    if (i == parent || g_rand_double(random) < 0.375)
      add_both_ways(instance, moats_list_get(earlier, i), vertex, random);
}

/* In the generator's graph most edges go one way, away from the root, and cycles stay small. Here
 * there are as many arcs, but in pairs with independent costs, so cycles nest deeply. */
static MoatsInstance *
make_two_way_planar(guint n_vertices)
{
  g_autoptr(MoatsInstance) lattice = make_planar(n_vertices);
  g_autoptr(MoatsSimpleGraph) graph = moats_simple_graph_new(lattice);
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
  MoatsInstance *instance = moats_instance_copy(lattice);
  g_array_set_size(instance->arcs, 0);
  for (guint v = 1; v < n_vertices; v++)
    thin_out(instance, graph, v, random);
  return instance;
}

/* Returns the same graph with its vertices and arcs in random order, and frees `instance`. */
static MoatsInstance *
shuffle(MoatsInstance *instance)
{
  g_autoptr(GArray) vertices = moats_test_shuffled(SEED, instance->vertices->len);
  g_autoptr(GArray) arcs = moats_test_shuffled(SEED + 1, instance->arcs->len);
  g_autofree guint *places = g_new(guint, vertices->len);
  MoatsInstance *shuffled = moats_instance_new();
  shuffled->has_positions = instance->has_positions;
  for (guint i = 0; i < vertices->len; i++) {
    const MoatsVertex *vertex = moats_instance_vertex(instance, moats_list_get(vertices, i));
    places[moats_list_get(vertices, i)] =
        moats_instance_add_vertex(shuffled, vertex->id, vertex->terminal);
    moats_instance_vertex(shuffled, i)->position = vertex->position;
  }
  moats_instance_set_root(shuffled, places[instance->root]);
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
    moats_instance_add_arc(shuffled, places[arc->tail], places[arc->head], &arc->cost);
  }
  moats_instance_unref(instance);
  return shuffled;
}

static MoatsInstance *
make_shuffled_planar(guint n_vertices)
{
  return shuffle(make_planar(n_vertices));
}

static MoatsInstance *
make_shuffled_two_way_planar(guint n_vertices)
{
  return shuffle(make_two_way_planar(n_vertices));
}

/* Puts a terminal at every `spacing` vertices, and the root last. */
static MoatsInstance *
new_terminals(guint n_vertices, guint spacing)
{
  MoatsInstance *instance = moats_instance_new();
  for (guint v = 0; v < n_vertices; v++) {
    g_autofree char *id = g_strdup_printf("%u", v);
    moats_instance_add_vertex(instance, id, v % spacing == 0);
  }
  moats_instance_set_root(instance, n_vertices - 1);
  return instance;
}

/* Makes a path with arcs both ways, on which each terminal closes a cycle with all before it. The
 * root comes in at the outermost, so reverse delete has to open every cycle. */
static MoatsInstance *
make_chain_of_cycles(guint n_vertices, long outward_cost)
{
  MoatsInstance *instance = new_terminals(n_vertices, 1);
  for (guint v = 1; v < instance->root; v++) {
    add_arc(instance, v - 1, v, outward_cost);
    add_arc(instance, v, v - 1, 2);
  }
  add_arc(instance, instance->root, instance->root - 1, 8L * n_vertices);
  return instance;
}

/* The innermost moat takes in every cycle. */
static MoatsInstance *
make_cycles_from_inside(guint n_vertices)
{
  return make_chain_of_cycles(n_vertices, 1);
}

/* Each moat is killed by the next, which comes to reach all before it. */
static MoatsInstance *
make_cycles_from_outside(guint n_vertices)
{
  return make_chain_of_cycles(n_vertices, 3);
}

/* Each moat is killed by the next, which then takes in all before it through a Steiner vertex. So
 * the sizes of the moats add up to n²/4. */
static MoatsInstance *
make_inherited_cycles(guint n_vertices)
{
  MoatsInstance *instance = new_terminals(n_vertices, 2);
  for (guint v = 2; v < instance->root; v += 2) {
    add_arc(instance, v, v - 2, 4L * v);
    add_arc(instance, v - 1, v, 4L * v + 1);
    add_arc(instance, v - 2, v - 1, 1);
  }
  add_arc(instance, instance->root, instance->root - 1, 8L * n_vertices);
  return instance;
}

/* Pairs close cycles, then pairs of those do, and so on. */
static MoatsInstance *
make_balanced_cycles(guint n_vertices)
{
  MoatsInstance *instance = new_terminals(n_vertices, 1);
  for (guint v = 1; v < instance->root; v++) {
    long level = g_bit_nth_lsf(v, -1) + 1;
    add_arc(instance, v - 1, v, 2 * level);
    add_arc(instance, v, v - 1, 2 * level + 1);
  }
  add_arc(instance, instance->root, instance->root / 3, 1000);
  return instance;
}

/* Every moat takes in the same Steiner vertex. */
static MoatsInstance *
make_star(guint n_vertices)
{
  MoatsInstance *instance = new_terminals(n_vertices, 1);
  moats_instance_vertex(instance, 0)->terminal = FALSE;
  for (guint v = 1; v < instance->root; v++)
    add_arc(instance, 0, v, v);
  add_arc(instance, instance->root, 0, (long)n_vertices * n_vertices);
  return instance;
}

const BenchFamily bench_families[] = {
  { .name = "random planar", .make = make_planar },
  { .name = "two-way random planar", .make = make_two_way_planar },
  { .name = "random planar, shuffled", .make = make_shuffled_planar },
  { .name = "two-way random planar, shuffled", .make = make_shuffled_two_way_planar },
  { .name = "unit-cost grid", .make = make_grid, .is_quadratic_if_standard = TRUE },
  { .name = "bad example", .make = make_bad_example },
  { .name = "nested cycles, balanced", .make = make_balanced_cycles },
  { .name = "nested cycles, from inside", .make = make_cycles_from_inside },
  { .name = "nested cycles, from outside", .make = make_cycles_from_outside },
  { .name = "nested cycles, inherited",
    .make = make_inherited_cycles,
    .has_quadratic_history = TRUE },
  { .name = "star", .make = make_star },
  { 0 },
};

char *
bench_write_instance(const BenchFamily *family, guint n_vertices)
{
  char *path = NULL;
  g_autoptr(GError) error = NULL;
  int file = g_file_open_tmp("moats-bench-XXXXXX.json", &path, &error);
  g_assert_no_error(error);
  close(file);

  pid_t child = fork();
  if (child == 0) {
    char *text = moats_write_json(family->make(n_vertices));
    _exit(g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL) ? 0 : 1);
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
    g_error("cannot write %s", path);
  return path;
}

char *
bench_find_public_file(const char *name)
{
  g_autofree char *path = g_build_filename(MOATS_PUBLIC_FILES, name, NULL);
  return g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}
