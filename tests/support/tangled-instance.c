#include "support/tangled-instance.h"

#include "base/list.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define MOST_CHAINS 3
#define SHARE_LEFT_OUT 0.08

/* In a chain, a leader buys its way to a feeder and so kills the victim that the feeder leads to.
 * All feeders also lead to the first victim, the junction, and from there to the leaders' hub. */
enum {
  LEADER,
  FEEDER,
  VICTIM,
  CHAIN_LENGTH,
};

enum {
  ROOT,
  HUB,
  FIRST_CHAIN,
  JUNCTION = FIRST_CHAIN + VICTIM,
};

typedef struct {
  MoatsInstance *instance;
  GRand *random;
  GArray *vertices; /* by part, so that the parts are numbered differently each time */
} Maker;

static guint
pick_below(const Maker *maker, guint limit)
{
  return (guint)g_rand_int_range(maker->random, 0, (gint32)limit);
}

static void
add_arc(const Maker *maker, guint tail, guint head, guint least_cost, guint spread)
{
  MoatsNumber cost = moats_number_whole(least_cost + pick_below(maker, spread));
  moats_instance_add_arc(maker->instance, moats_list_get(maker->vertices, tail),
                         moats_list_get(maker->vertices, head), &cost);
}

static void
add_likely_arc(const Maker *maker, guint tail, guint head, guint least_cost)
{
  if (g_rand_double(maker->random) >= SHARE_LEFT_OUT)
    add_arc(maker, tail, head, least_cost, 2);
}

static void
add_terminal(const Maker *maker, guint part)
{
  moats_instance_vertex(maker->instance, moats_list_get(maker->vertices, part))->terminal = TRUE;
  add_arc(maker, ROOT, part, 40, 10);
}

static void
add_chain(const Maker *maker, guint start)
{
  add_terminal(maker, start + LEADER);
  add_terminal(maker, start + VICTIM);
  add_likely_arc(maker, HUB, start + LEADER, 0);
  add_likely_arc(maker, start + FEEDER, start + VICTIM, 0);
  add_likely_arc(maker, start + LEADER, start + FEEDER, start == FIRST_CHAIN ? 2 : 8);
  if (start != FIRST_CHAIN)
    add_likely_arc(maker, start + FEEDER, JUNCTION, 0);
}

MoatsInstance *
moats_test_tangled_instance(guint32 seed)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autoptr(GArray) vertices = moats_test_shuffled(seed, MOATS_TEST_TANGLED_VERTICES);
  Maker maker = { moats_test_bare_instance(vertices->len), random, vertices };
  moats_instance_set_root(maker.instance, moats_list_get(vertices, ROOT));

  guint n_chains = 2 + pick_below(&maker, MOST_CHAINS - 1);
  for (guint i = 0; i < n_chains; i++)
    add_chain(&maker, FIRST_CHAIN + i * CHAIN_LENGTH);
  add_likely_arc(&maker, JUNCTION, HUB, 20);
  for (guint left = pick_below(&maker, 16); left > 0; left--) {
    guint tail = pick_below(&maker, vertices->len), head = pick_below(&maker, vertices->len);
    add_arc(&maker, tail, head, 0, 30);
  }
  return maker.instance;
}
