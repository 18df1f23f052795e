#include "support/random-instance.h"

#include "base/list.h"
#include "support/written-instance.h"

typedef enum {
  COSTS_UNIT,
  COSTS_SMALL,
  COSTS_WIDE,
  COSTS_FRACTIONS,
  COSTS_EPSILON,
  COSTS_EXTREME,
  N_COST_STYLES,
} CostStyle;

typedef struct {
  MoatsInstance *instance;
  GRand *random;
  CostStyle costs;
  gboolean quasi_bipartite;
  gboolean distant_root; /* so that moats meet each other before they meet the root */
} Maker;

static guint
pick(GRand *random, guint lowest, guint highest)
{
  return (guint)g_rand_int_range(random, (gint32)lowest, (gint32)highest + 1);
}

static char *
write_cost(const Maker *maker)
{
  /* These differ by less than a double can tell, and do not fit a word. */
  static const char *const extremes[] = {
    "1", "1e-30", "2e-30", "1.000000000000000000001", "1e20", "100000000000000000001",
  };
  guint first = pick(maker->random, 0, 3), second = pick(maker->random, 0, 3);
  switch (maker->costs) {
  case COSTS_UNIT:
    return g_strdup("1");
  case COSTS_SMALL:
    return g_strdup_printf("%u", first);
  case COSTS_WIDE:
    return g_strdup_printf("%u", pick(maker->random, 1, 1000));
  case COSTS_FRACTIONS:
    return g_strdup_printf("%u/%u", first + 1, 2 * second + 1);
  case COSTS_EPSILON:
    return g_strdup_printf("%u + %uε", first / 2, second);
  default:
    return g_strdup(extremes[pick(maker->random, 0, G_N_ELEMENTS(extremes) - 1)]);
  }
}

static void
add_arc(const Maker *maker, guint tail, guint head)
{
  g_autofree char *text = write_cost(maker);
  g_auto(MoatsNumber) cost = moats_test_number(text, &maker->instance->epsilon);
  if (maker->distant_root && tail == maker->instance->root)
    moats_number_add_multiple(&cost, &cost, 9);
  moats_instance_add_arc(maker->instance, tail, head, &cost);
}

static gboolean
allows_arc(const Maker *maker, guint tail, guint head)
{
  return !maker->quasi_bipartite || !moats_instance_is_steiner(maker->instance, tail) ||
         !moats_instance_is_steiner(maker->instance, head);
}

static void
add_vertices(const Maker *maker, const GArray *order)
{
  double terminal_share = g_rand_double_range(maker->random, 0.3, 0.8);
  for (guint v = 0; v < order->len; v++) {
    g_autofree char *id = g_strdup_printf("v%u", v);
    moats_instance_add_vertex(maker->instance, id, g_rand_double(maker->random) < terminal_share);
  }
  moats_instance_set_root(maker->instance, moats_list_get(order, 0));
  moats_instance_vertex(maker->instance, moats_list_get(order, order->len - 1))->terminal = TRUE;
}

static void
add_spanning_arcs(const Maker *maker, const GArray *order)
{
  for (guint i = 1; i < order->len; i++) {
    guint tail, head = moats_list_get(order, i);
    do
      tail = moats_list_get(order, pick(maker->random, 0, i - 1));
    while (!allows_arc(maker, tail, head));
    add_arc(maker, tail, head);
  }
}

static void
add_stray_arcs(const Maker *maker)
{
  guint n_vertices = maker->instance->vertices->len;
  for (guint left = pick(maker->random, 0, 3 * n_vertices); left > 0; left--) {
    guint tail = pick(maker->random, 0, n_vertices - 1);
    guint head = pick(maker->random, 0, n_vertices - 1);
    if (!allows_arc(maker, tail, head))
      continue;
    add_arc(maker, tail, head);
    if (pick(maker->random, 0, 2) == 0)
      add_arc(maker, head, tail);
  }
}

static void
shuffle(GRand *random, GArray *array)
{
  gsize size = g_array_get_element_size(array);
  g_autofree char *spare = g_malloc(size);
  for (guint i = 1; i < array->len; i++) {
    char *here = array->data + i * size, *there = array->data + pick(random, 0, i) * size;
    memcpy(spare, here, size);
    memmove(here, there, size);
    memcpy(there, spare, size);
  }
}

GArray *
moats_test_shuffled(guint32 seed, guint count)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  GArray *order = moats_list_new();
  for (guint i = 0; i < count; i++)
    moats_list_add(order, i);
  shuffle(random, order);
  return order;
}

MoatsInstance *
moats_test_random_instance(guint32 seed, guint most_vertices)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  Maker maker = { .instance = moats_instance_new(), .random = random };
  maker.costs = (CostStyle)pick(random, 0, N_COST_STYLES - 1);
  maker.quasi_bipartite = g_rand_boolean(random);
  maker.distant_root = g_rand_boolean(random);

  guint n_vertices = pick(random, 2, most_vertices);
  g_autoptr(GArray) order = moats_test_shuffled(g_rand_int(random), n_vertices);
  add_vertices(&maker, order);
  add_spanning_arcs(&maker, order);
  add_stray_arcs(&maker);
  shuffle(random, maker.instance->arcs);
  return maker.instance;
}
