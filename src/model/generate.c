#include "model/generate.h"

#include "model/edit.h"
#include "model/lecture.h"

#define SPACING 150.0

static guint
add_placed(MoatsInstance *instance, const char *id, gboolean terminal, double x, double y)
{
  guint vertex = moats_instance_add_vertex(instance, id, terminal);
  moats_instance_vertex(instance, vertex)->position = (MoatsPoint){ round(x), round(y) };
  return vertex;
}

static guint
add_numbered(MoatsInstance *instance, char letter, guint number, gboolean terminal, MoatsPoint at)
{
  char id[16];
  g_snprintf(id, sizeof id, "%c%u", letter, number);
  return add_placed(instance, id, terminal, at.x, at.y);
}

static MoatsInstance *
new_placed_instance(char *name)
{
  MoatsInstance *instance = moats_instance_new();
  moats_instance_set_name(instance, name);
  instance->has_positions = TRUE;
  g_free(name);
  return instance;
}

MoatsInstance *
moats_generate_bad_example(guint k, const MoatsRational *epsilon)
{
  g_return_val_if_fail(k >= MOATS_BAD_EXAMPLE_MIN_K, NULL);
  MoatsInstance *instance = new_placed_instance(g_strdup_printf("The bad example, k = %u", k));
  moats_rational_set(&instance->epsilon, epsilon);

  /* The rows move apart as they lengthen, so that the figure keeps the shape of a slide. */
  double row = 190 * MAX(0.8, k / 6.0);
  double middle = SPACING * (k - 0.5) / 2;
  moats_instance_set_root(instance, add_placed(instance, "r", FALSE, SPACING * k, 0));
  guint a = add_placed(instance, "a", TRUE, middle, row);
  guint b = add_placed(instance, "b", TRUE, middle + SPACING / 4, -2.05 * row);
  guint v = add_placed(instance, "v", FALSE, middle / 12, 0.95 * row);
  guint w = instance->vertices->len, z = w + k;
  for (guint i = 0; i < k; i++)
    add_numbered(instance, 'w', i + 1, TRUE, (MoatsPoint){ SPACING * i, 0 });
  for (guint i = 0; i < k; i++)
    add_numbered(instance, 'z', i + 1, FALSE, (MoatsPoint){ SPACING * (i + 0.5), -1.15 * row });

  MoatsNumber one = moats_number_whole(1);
  g_auto(MoatsNumber) small = { .epsilons = moats_rational_small(1, 1) };
  moats_rational_set(&small.value, epsilon);
  for (guint i = 0; i < k; i++)
    moats_instance_add_arc(instance, a, w + i, &small);
  moats_instance_add_arc(instance, v, a, &small);
  for (guint i = 0; i < k; i++)
    moats_instance_add_arc(instance, z + i, b, &small);
  for (guint i = k - 1; i > 0; i--)
    moats_instance_add_arc(instance, w + i, z + i - 1, &one);
  moats_instance_add_arc(instance, w, v, &one);
  for (guint i = 0; i < k; i++)
    moats_instance_add_arc(instance, z + i, w + i, &small);
  moats_instance_add_arc(instance, instance->root, z + k - 1, &one);
  return instance;
}

guint
moats_recognize_bad_example(const MoatsInstance *instance)
{
  guint k = instance->arcs->len / 4;
  if (k < MOATS_BAD_EXAMPLE_MIN_K || instance->arcs->len != 4 * k + 2 ||
      instance->vertices->len != 2 * k + 4)
    return 0;
  g_autoptr(MoatsInstance) model = moats_generate_bad_example(k, &instance->epsilon);
  /* Choices at ties do not make it another instance. */
  g_array_append_vals(model->choices, instance->choices->data, instance->choices->len);
  gboolean same =
      moats_instance_has_same_runs(instance, model) && moats_edit_count_moved(instance, model) == 0;
  return same ? k : 0;
}

/* Vertices lie in rows. In a triangular lattice the odd rows are shifted right by half a column. */
typedef struct {
  MoatsInstance *instance;
  GRand *random;
  guint n_columns;
  gboolean triangular;
} Lattice;

/* Returns how many neighbours come before `vertex`. Every vertex but the first has one. */
static guint
find_earlier_neighbours(const Lattice *lattice, guint vertex, guint neighbours[3])
{
  guint row = vertex / lattice->n_columns, column = vertex % lattice->n_columns;
  guint count = 0;
  if (column > 0)
    neighbours[count++] = vertex - 1;
  if (row == 0)
    return count;
  guint above = vertex - lattice->n_columns;
  neighbours[count++] = above;
  if (lattice->triangular && row % 2 == 1 && column + 1 < lattice->n_columns)
    neighbours[count++] = above + 1;
  if (lattice->triangular && row % 2 == 0 && column > 0)
    neighbours[count++] = above - 1;
  return count;
}

static void
add_lattice_vertex(Lattice *lattice, guint vertex)
{
  guint neighbours[3];
  guint n_neighbours = find_earlier_neighbours(lattice, vertex, neighbours);
  gboolean terminal = g_rand_double(lattice->random) < 0.3;
  for (guint i = 0; i < n_neighbours; i++)
    terminal |= moats_instance_is_steiner(lattice->instance, neighbours[i]);

  guint row = vertex / lattice->n_columns;
  MoatsPoint at = { vertex % lattice->n_columns, -(double)row };
  if (lattice->triangular) {
    /* The jitter is less than half the height of a triangle, so no triangle turns over. */
    at.x += (row % 2) / 2.0 + g_rand_double_range(lattice->random, -0.17, 0.17);
    at.y = at.y * 0.87 + g_rand_double_range(lattice->random, -0.15, 0.15);
  }
  at = (MoatsPoint){ at.x * SPACING, at.y * SPACING };
  if (vertex == 0)
    moats_instance_set_root(lattice->instance,
                            add_placed(lattice->instance, "r", FALSE, at.x, at.y));
  else
    add_numbered(lattice->instance, terminal ? 't' : 's', vertex, terminal, at);
}

static void
add_random_arc(Lattice *lattice, guint tail, guint head, gint32 highest_cost)
{
  MoatsNumber cost = moats_number_whole(g_rand_int_range(lattice->random, 1, highest_cost + 1));
  moats_instance_add_arc(lattice->instance, tail, head, &cost);
}

/* One arc always comes from an earlier vertex, so the root reaches everything. */
static void
join_lattice_vertex(Lattice *lattice, guint vertex, gint32 highest_cost)
{
  guint neighbours[3];
  guint n_neighbours = find_earlier_neighbours(lattice, vertex, neighbours);
  guint parent = (guint)g_rand_int_range(lattice->random, 0, (gint32)n_neighbours);
  for (guint i = 0; i < n_neighbours; i++) {
    gboolean both = !lattice->triangular || g_rand_double(lattice->random) < 1 / 6.0;
    gboolean forward = i == parent || g_rand_double(lattice->random) < 0.25;
    if (both || forward)
      add_random_arc(lattice, neighbours[i], vertex, highest_cost);
    if (both || !forward)
      add_random_arc(lattice, vertex, neighbours[i], highest_cost);
  }
}

static MoatsInstance *
generate_lattice(char *name, guint n_vertices, guint32 seed, gboolean triangular,
                 gint32 highest_cost)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  Lattice lattice = {
    .instance = new_placed_instance(name),
    .random = random,
    .n_columns = (guint)ceil(sqrt(n_vertices * (triangular ? 1.3 : 1))),
    .triangular = triangular,
  };
  for (guint v = 0; v < n_vertices; v++)
    add_lattice_vertex(&lattice, v);
  for (guint v = 1; v < n_vertices; v++)
    join_lattice_vertex(&lattice, v, highest_cost);
  return lattice.instance;
}

MoatsInstance *
moats_generate_planar(guint n_vertices, guint32 seed)
{
  /* A graph that is small enough for its costs to be read gets costs of one digit. */
  return generate_lattice(g_strdup_printf("Random planar, %u vertices, seed %u", n_vertices, seed),
                          n_vertices, seed, TRUE, n_vertices <= 200 ? 9 : 1000);
}

MoatsInstance *
moats_generate_grid(guint n_vertices, guint32 seed)
{
  return generate_lattice(g_strdup_printf("Grid, %u vertices, seed %u", n_vertices, seed),
                          n_vertices, seed, FALSE, 1);
}
