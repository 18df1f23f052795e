/* Arcs drawn at random seldom leave expansion arcs in the final tree, and almost never bad ones. So
 * most of these instances are built from rings: a first terminal reaches a second, and then buys
 * the arc from there to a hub that it already holds. */
#include "proof/planar-instance.h"

#include "model/checks.h"
#include "model/generate.h"
#include "support/written-instance.h"

#define ROOT 0U

typedef struct {
  guint first, second, hub;
} Ring;

typedef struct {
  MoatsInstance *instance;
  GRand *random;
} Maker;

static guint
pick(const Maker *maker, guint lowest, guint highest)
{
  return (guint)g_rand_int_range(maker->random, (gint32)lowest, (gint32)highest + 1);
}

static guint
add_vertex(const Maker *maker, gboolean terminal)
{
  g_autofree char *id = g_strdup_printf("v%u", maker->instance->vertices->len);
  return moats_instance_add_vertex(maker->instance, id, terminal);
}

static void
add_arc(const Maker *maker, guint tail, guint head, guint least_cost, guint most_cost)
{
  MoatsNumber cost = moats_number_whole(pick(maker, least_cost, most_cost));
  moats_instance_add_arc(maker->instance, tail, head, &cost);
}

static void
try_arc(const Maker *maker, guint tail, guint head, guint least_cost, guint most_cost)
{
  add_arc(maker, tail, head, least_cost, most_cost);
  MoatsClass class = moats_classify(maker->instance);
  if (!moats_class_is_covered(&class))
    g_array_remove_index(maker->instance->arcs, maker->instance->arcs->len - 1);
}

static Ring
add_ring(const Maker *maker, guint closing_cost)
{
  Ring ring;
  ring.first = add_vertex(maker, TRUE);
  ring.second = add_vertex(maker, TRUE);
  ring.hub = add_vertex(maker, FALSE);
  add_arc(maker, ring.first, ring.second, 1, 2);
  add_arc(maker, ring.hub, ring.first, 1, 2);
  add_arc(maker, ring.second, ring.hub, closing_cost, closing_cost + 2);
  return ring;
}

/* Ring 0 hangs from the root, and each other one mostly from the hub before it, and closes sooner.
 * A second way in, to the first terminal, takes the core out from under the ring's expansion arc,
 * which may make that bad. */
static void
add_rings(const Maker *maker, guint n_rings)
{
  g_autofree Ring *rings = g_new(Ring, n_rings);
  rings[0] = add_ring(maker, 2 * n_rings);
  add_arc(maker, ROOT, rings[0].first, 9, 20);
  for (guint i = 1; i < n_rings; i++) {
    rings[i] = add_ring(maker, 2 * (n_rings - i));
    guint above = pick(maker, 0, 3) > 0 ? i - 1 : pick(maker, 0, i - 1);
    add_arc(maker, rings[above].hub, rings[i].second, 0, 1);
    if (pick(maker, 0, 2) == 0)
      try_arc(maker, rings[pick(maker, 0, 3) > 0 ? above : pick(maker, 0, i - 1)].hub,
              rings[i].first, 0, 2);
  }
}

static MoatsInstance *
make_rings(GRand *random)
{
  Maker maker = { moats_test_bare_instance(1), random };
  add_rings(&maker, pick(&maker, 2, 6));
  guint last = maker.instance->vertices->len - 1;
  for (guint left = pick(&maker, 0, 4); left > 0; left--) {
    guint tail = pick(&maker, 0, last), head = pick(&maker, 0, last);
    try_arc(&maker, tail, head, 0, 8);
  }
  return maker.instance;
}

MoatsInstance *
make_planar_instance(guint32 seed)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  guint n_vertices = (guint)g_rand_int_range(random, 6, 20);
  switch (seed % 8) {
  case 0:
    return moats_generate_grid(n_vertices, seed);
  case 1:
  case 2:
    return moats_generate_planar(n_vertices, seed);
  default:
    return make_rings(random);
  }
}
