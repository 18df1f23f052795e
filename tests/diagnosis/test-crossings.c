#include "diagnosis/crossings.h"
#include "diagnosis/segment.h"
#include "model/generate.h"
#include "support/assertions.h"
#include "support/written-instance.h"

static MoatsInstance *
place(const MoatsPoint *points, guint n_points)
{
  MoatsInstance *instance = moats_test_bare_instance(n_points);
  instance->has_positions = TRUE;
  for (guint v = 0; v < n_points; v++)
    moats_instance_vertex(instance, v)->position = points[v];
  return instance;
}

static MoatsCrossings
find(const MoatsInstance *instance)
{
  MoatsCrossings crossings;
  g_assert_true(moats_find_crossings(instance, G_MAXUINT64, &crossings, NULL, NULL));
  g_assert_true(crossings.complete);
  return crossings;
}

/* Near the diagonal, plain doubles give the wrong side for about half of these points. */
static void
test_orientation(void)
{
  for (int i = 0; i < 40; i++)
    for (int j = 0; j < 40; j++) {
      MoatsPoint point = { 0.5 + ldexp(i, -53), 0.5 + ldexp(j, -53) };
      g_assert_cmpint(moats_orientation(point, (MoatsPoint){ 12, 12 }, (MoatsPoint){ 24, 24 }), ==,
                      (j > i) - (j < i));
    }
  g_assert_cmpint(
      moats_orientation((MoatsPoint){ 0, 0 }, (MoatsPoint){ 1e-200, 0 }, (MoatsPoint){ 0, 1e-200 }),
      ==, 1);
}

/* What follows is the slow twin. Its points are small whole numbers, so doubles are exact. */

static double
area(MoatsPoint a, MoatsPoint b, MoatsPoint c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static gboolean
same(MoatsPoint a, MoatsPoint b)
{
  return a.x == b.x && a.y == b.y;
}

static gboolean
lies_on(const MoatsPoint *at, const MoatsArc *arc, guint v)
{
  return area(at[arc->tail], at[arc->head], at[v]) == 0 &&
         moats_box_holds(moats_box_spanning(at[arc->tail], at[arc->head]), at[v]);
}

static gboolean
ends_at(const MoatsArc *arc, guint v)
{
  return arc->tail == v || arc->head == v;
}

static gboolean
touches(const MoatsPoint *at, const MoatsArc *a, const MoatsArc *b)
{
  return (!ends_at(a, b->tail) && lies_on(at, a, b->tail) &&
          !(ends_at(a, b->head) && same(at[b->tail], at[b->head]))) ||
         (!ends_at(a, b->head) && lies_on(at, a, b->head) &&
          !(ends_at(a, b->tail) && same(at[b->tail], at[b->head])));
}

static gboolean
straddles(const MoatsPoint *at, const MoatsArc *a, const MoatsArc *b)
{
  return area(at[a->tail], at[a->head], at[b->tail]) * area(at[a->tail], at[a->head], at[b->head]) <
         0;
}

static void
compare_with_twin(const MoatsInstance *instance, const MoatsPoint *at)
{
  guint n_pairs = 0;
  g_autoptr(GArray) arcs = moats_list_new();
  g_autoptr(GArray) vertices = moats_list_new();
  for (guint i = 0; i < instance->arcs->len; i++) {
    const MoatsArc *a = moats_instance_arc(instance, i);
    gboolean at_fault = FALSE;
    for (guint j = 0; j < instance->arcs->len; j++) {
      const MoatsArc *b = moats_instance_arc(instance, j);
      gboolean meet =
          touches(at, a, b) || touches(at, b, a) || (straddles(at, a, b) && straddles(at, b, a));
      n_pairs += meet && i < j;
      at_fault |= meet;
    }
    for (guint v = 0; v < instance->vertices->len; v++) {
      gboolean passes = lies_on(at, a, v) && !same(at[v], at[a->tail]) && !same(at[v], at[a->head]);
      at_fault |= passes;
      if (passes && !moats_list_has(vertices, v))
        moats_list_add(vertices, v);
    }
    if (at_fault)
      moats_list_add(arcs, i);
  }
  moats_list_sort(vertices);
  g_auto(MoatsCrossings) crossings = find(instance);
  g_assert_cmpuint(crossings.n_pairs, ==, n_pairs);
  moats_assert_list(crossings.arcs, arcs);
  moats_assert_list(crossings.vertices, vertices);
}

/* On so small a grid, vertical, collinear and coincident things are the rule. */
static void
test_twin(void)
{
  for (guint32 seed = 0; seed < 4000; seed++) {
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    MoatsPoint at[20] = { 0 };
    int n = g_rand_int_range(random, 1, G_N_ELEMENTS(at)), side = g_rand_int_range(random, 2, 12);
    for (int v = 0; v < n; v++) {
      at[v].x = g_rand_int_range(random, 0, side);
      at[v].y = g_rand_int_range(random, 0, side);
    }
    g_autoptr(MoatsInstance) instance = place(at, (guint)n);
    int rarity = g_rand_int_range(random, 2, 20);
    for (guint u = 0; u < (guint)n; u++)
      for (guint v = 0; v < u; v++)
        if (g_rand_int_range(random, 0, rarity) == 0)
          moats_test_join(instance, u, v);
    compare_with_twin(instance, at);
  }
}

static void
test_edges_count_once(void)
{
  g_autoptr(MoatsInstance) instance =
      place((MoatsPoint[]){ { 0, 0 }, { 2, 2 }, { 0, 2 }, { 2, 0 } }, 4);
  static const guint arcs[][2] = { { 0, 1 }, { 1, 0 }, { 0, 0 }, { 2, 3 }, { 2, 3 }, { 0, 2 } };
  for (guint i = 0; i < G_N_ELEMENTS(arcs); i++)
    moats_test_join(instance, arcs[i][0], arcs[i][1]);
  g_auto(MoatsCrossings) crossings = find(instance);
  g_assert_cmpuint(crossings.n_pairs, ==, 1);
  moats_assert_text(moats_test_list_to_string(crossings.arcs), "0 1 3 4");
}

/* The boxes of a star's edges all touch, so trying such pairs would take hours. */
static void
test_large_star(void)
{
  const guint n_rays = 100000;
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(n_rays + 3);
  instance->has_positions = TRUE;
  for (guint v = 1; v <= n_rays; v++) {
    moats_instance_vertex(instance, v)->position = (MoatsPoint){ 2, v };
    moats_test_join(instance, 0, v);
  }
  moats_instance_vertex(instance, n_rays + 1)->position = (MoatsPoint){ 1, -1e6 };
  moats_instance_vertex(instance, n_rays + 2)->position = (MoatsPoint){ 1, 500.25 };
  moats_test_join(instance, n_rays + 1, n_rays + 2);
  g_auto(MoatsCrossings) crossings = find(instance);
  g_assert_cmpuint(crossings.n_pairs, ==, 1000);
}

static void
test_limit_and_cancel(void)
{
  g_autoptr(MoatsInstance) instance = moats_generate_planar(400, 1);
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (guint v = 0; v < instance->vertices->len; v++)
    moats_instance_vertex(instance, v)->position.x = g_rand_double(random);
  g_auto(MoatsCrossings) crossings = { 0 };
  g_assert_true(moats_find_crossings(instance, 50, &crossings, NULL, NULL));
  g_assert_false(crossings.complete);
  g_assert_cmpuint(crossings.n_pairs, ==, 50);

  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(cancellable);
  g_assert_false(moats_find_crossings(instance, 50, &crossings, cancellable, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/crossings/orientation", test_orientation);
  g_test_add_func("/crossings/twin", test_twin);
  g_test_add_func("/crossings/edges-count-once", test_edges_count_once);
  g_test_add_func("/crossings/large-star", test_large_star);
  g_test_add_func("/crossings/limit-and-cancel", test_limit_and_cancel);
  return g_test_run();
}
