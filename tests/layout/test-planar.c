/* A planar graph is drawn without crossings, as the exact counter judges it. */
#include "diagnosis/crossings.h"
#include "layout/component.h"
#include "layout/layout.h"
#include "layout/mesh.h"
#include "model/planarity.h"
#include "planar-instance.h"
#include "support/drawing.h"
#include "support/interruption.h"

#define N_GRAPHS 500

/* An edge is about 150 long. */
#define LEAST_GAP 50
#define LEAST_CLEARANCE 15

static void
assert_uncrossed(const MoatsInstance *instance)
{
  g_auto(MoatsCrossings) crossings = { 0 };
  g_assert_true(moats_find_crossings(instance, 1, &crossings, NULL, NULL));
  g_assert_cmpuint(crossings.n_pairs, ==, 0);
  g_assert_cmpuint(crossings.vertices->len, ==, 0);
}

/* Most graphs are small, for speed. `-m thorough` makes them larger. */
static void
test_random_graphs(void)
{
  guint scale = g_test_thorough() ? 8 : 1;
  for (guint32 seed = 0; seed < N_GRAPHS; seed++) {
    guint lap = seed / MOATS_TEST_N_PLANAR_KINDS,
          n_vertices = scale * (lap == 0 ? 40 : 4 + lap % 11);
    g_autoptr(MoatsInstance) instance =
        moats_test_planar_instance(seed % MOATS_TEST_N_PLANAR_KINDS, n_vertices, seed);
    g_assert_true(moats_lay_out(instance, NULL, NULL));
    assert_uncrossed(instance);
    g_assert_cmpfloat(moats_test_least_gap(instance), >=, LEAST_GAP);
    g_assert_cmpfloat(moats_test_least_clearance(instance), >=, LEAST_CLEARANCE);
  }
}

static void
assert_mesh_uncrossed(MoatsInstance *instance, const MoatsComponent *component,
                      const MoatsMesh *mesh)
{
  for (guint v = 0; v < component->n_vertices; v++)
    moats_instance_vertex(instance, component->originals[v])->position = mesh->points[v];
  instance->has_positions = TRUE;
  assert_uncrossed(instance);
}

/* Checks both first drawings of a connected graph, and returns whether Tutte's was kept. */
static gboolean
keeps_tutte(MoatsTestPlanarKind kind, guint most_steps)
{
  g_autoptr(MoatsInstance) instance = moats_test_planar_instance(kind, 1500, 1);
  g_autoptr(GArray) components = moats_find_components(instance);
  g_assert_cmpuint(components->len, ==, 1);
  MoatsComponent *component = &g_array_index(components, MoatsComponent, 0);
  g_assert_true(moats_embed(&component->neighbours, component->n_vertices));
  g_autoptr(MoatsPlaneMap) map = moats_plane_map_new(&component->neighbours, component->n_vertices);

  g_autoptr(MoatsMesh) mesh = moats_mesh_new(map, 0, 100);
  assert_mesh_uncrossed(instance, component, mesh);
  MoatsPoint before = mesh->points[0];
  moats_mesh_try_tutte(mesh, most_steps, NULL);
  assert_mesh_uncrossed(instance, component, mesh);
  return moats_point_distance(before, mesh->points[0]) > 0;
}

/* Tutte's drawing is dropped if it collapses, or if there was no time to finish it. */
static void
test_first_drawings_of_large_graphs(void)
{
  g_assert_true(keeps_tutte(MOATS_TEST_MAXIMAL, 1000));
  g_assert_false(keeps_tutte(MOATS_TEST_MAXIMAL, 5));
  g_assert_false(keeps_tutte(MOATS_TEST_NESTED, 1000));
}

static void
test_cancelled_midway(void)
{
  g_autoptr(MoatsInstance) instance =
      moats_test_planar_instance(MOATS_TEST_SERIES_PARALLEL, 200, 1);
  g_autoptr(MoatsInstance) whole = moats_instance_copy(instance);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  moats_test_interrupt_at(0, NULL);
  g_assert_true(moats_lay_out(whole, cancellable, NULL));
  int n_checks = moats_test_count_checks();
  g_assert_cmpint(n_checks, >, 100);
  for (int n = 1; n < n_checks; n *= 3) {
    g_autoptr(GError) error = NULL;
    g_cancellable_reset(cancellable);
    moats_test_interrupt_at(n, g_cancellable_cancel);
    g_assert_false(moats_lay_out(instance, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_false(instance->has_positions);
    g_assert_cmpint(moats_test_count_checks() - n, <, 20);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/layout/planar/random-graphs", test_random_graphs);
  g_test_add_func("/layout/planar/first-drawings-of-large-graphs",
                  test_first_drawings_of_large_graphs);
  g_test_add_func("/layout/planar/cancelled-midway", test_cancelled_midway);
  return g_test_run();
}
