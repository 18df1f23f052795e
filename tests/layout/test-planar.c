/* A planar graph is drawn without crossings, as the exact counter judges it. */
#include "analysis/crossings.h"
#include "layout/layout.h"
#include "planar-instance.h"
#include "support/drawing.h"

#define N_GRAPHS 500

/* An edge is about 150 long. */
#define LEAST_GAP 50
#define LEAST_CLEARANCE 15

static void
assert_drawn_plane(MoatsInstance *instance)
{
  g_assert_true(moats_lay_out(instance, NULL, NULL));
  g_auto(MoatsCrossings) crossings = { 0 };
  g_assert_true(moats_find_crossings(instance, 1, &crossings, NULL, NULL));
  g_assert_cmpuint(crossings.n_pairs, ==, 0);
  g_assert_cmpuint(crossings.vertices->len, ==, 0);
  g_assert_cmpfloat(moats_test_least_gap(instance), >=, LEAST_GAP);
  g_assert_cmpfloat(moats_test_least_clearance(instance), >=, LEAST_CLEARANCE);
}

static void
test_random_graphs(void)
{
  for (guint32 seed = 0; seed < N_GRAPHS; seed++) {
    guint n_vertices = seed % 50 == 49 ? 60 : 4 + seed / MOATS_TEST_N_PLANAR_KINDS % 16;
    g_autoptr(MoatsInstance) instance =
        moats_test_planar_instance(seed % MOATS_TEST_N_PLANAR_KINDS, n_vertices, seed);
    assert_drawn_plane(instance);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/layout/planar/random-graphs", test_random_graphs);
  return g_test_run();
}
