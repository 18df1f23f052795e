/* Tests what a layout promises on any graph, and that it finds the evident drawing if one
 * exists. */
#include "layout/layout.h"
#include "model/generate.h"
#include "support/drawing.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

/* An edge is about 150 long. */
#define LEAST_GAP 50
#define LEAST_CLEARANCE 15

static MoatsBox
box_of(const MoatsInstance *instance, guint first, guint end)
{
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint v = first; v < end; v++)
    box = moats_box_include(box, moats_test_position(instance, v));
  return box;
}

static void
lay_out(MoatsInstance *instance)
{
  g_autoptr(GError) error = NULL;
  g_assert_true(moats_lay_out(instance, NULL, &error));
  g_assert_no_error(error);
  g_assert_true(instance->has_positions);
  for (guint v = 0; v < instance->vertices->len; v++) {
    MoatsPoint point = moats_test_position(instance, v);
    g_assert_true(isfinite(point.x) && isfinite(point.y));
  }
  MoatsBox box = box_of(instance, 0, instance->vertices->len);
  if (instance->vertices->len > 1)
    g_assert_cmpfloat(moats_box_width(box), >, moats_box_height(box));
}

static void
assert_same_positions(const MoatsInstance *a, const MoatsInstance *b)
{
  for (guint v = 0; v < a->vertices->len; v++)
    g_assert_cmpfloat(moats_point_distance(moats_test_position(a, v), moats_test_position(b, v)),
                      ==, 0);
}

static void
test_no_arcs(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  for (guint n_vertices = 0; n_vertices < 20; n_vertices++) {
    lay_out(instance);
    g_assert_cmpfloat(moats_test_least_gap(instance), >=, LEAST_GAP);
    moats_instance_add_vertex(instance, "v", FALSE);
  }
}

/* With arcs taken away, the instances fall apart into components of all sizes. */
static void
test_random_instances(void)
{
  for (guint32 seed = 0; seed < 120; seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_random_instance(seed, 20);
    g_array_set_size(instance->arcs, instance->arcs->len / (1 + seed % 4));
    lay_out(instance);
    g_assert_cmpfloat(moats_test_least_gap(instance), >=, LEAST_GAP);
  }
}

static void
test_same_each_time(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_random_instance(3, 40);
  lay_out(instance);
  g_autoptr(MoatsInstance) again = moats_instance_copy(instance);
  lay_out(again);
  assert_same_positions(instance, again);
}

static void
test_path_is_straight(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(30);
  for (guint v = 1; v < instance->vertices->len; v++)
    moats_test_join(instance, v, v - 1);
  lay_out(instance);
  for (guint v = 1; v < instance->vertices->len; v++) {
    MoatsPoint point = moats_test_position(instance, v);
    g_assert_cmpfloat_with_epsilon(point.x, moats_test_position(instance, v - 1).x + 150, 2);
    g_assert_cmpfloat_with_epsilon(point.y, moats_test_position(instance, 0).y, 2);
  }
}

/* The largest lattice has too many vertices for all of them to be pivots. */
static void
test_lattices_unfold(void)
{
  MoatsInstance *lattices[] = {
    moats_generate_grid(49, 1),
    moats_generate_planar(40, 1),
    moats_generate_planar(1200, 1),
  };
  for (gsize i = 0; i < G_N_ELEMENTS(lattices); i++) {
    lay_out(lattices[i]);
    g_assert_cmpuint(moats_test_count_crossings(lattices[i]), ==, 0);
    g_assert_cmpfloat(moats_test_least_gap(lattices[i]), >=, 2 * LEAST_GAP);
    moats_instance_unref(lattices[i]);
  }
}

/* Graph distances cannot tell the leaves apart, yet the drawing must separate them. */
static void
test_leaves_part(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(1200);
  for (guint v = 1; v < instance->vertices->len; v++)
    moats_test_join(instance, 0, v);
  lay_out(instance);
  g_assert_cmpfloat(moats_test_least_gap(instance), >=, LEAST_GAP);
}

static void
test_arcs_pass_clear(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  for (guint k = MOATS_BAD_EXAMPLE_MIN_K; k <= 8; k++) {
    g_autoptr(MoatsInstance) instance = moats_generate_bad_example(k, &epsilon);
    lay_out(instance);
    g_assert_cmpfloat(moats_test_least_clearance(instance), >=, LEAST_CLEARANCE);
  }
}

/* Skutella's graph has the root, the lines of the Fano plane, and for each line the points off it.
 * Stress alone draws it with over 50 crossings. */
static void
test_dense_graph_untangles(void)
{
  const guint off_line[] = { 2, 4, 5, 6 };
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(15);
  for (guint line = 0; line < 7; line++) {
    moats_test_join(instance, 0, 1 + line);
    for (gsize i = 0; i < G_N_ELEMENTS(off_line); i++)
      moats_test_join(instance, 1 + line, 8 + (line + off_line[i]) % 7);
  }
  lay_out(instance);
  g_assert_cmpuint(moats_test_count_crossings(instance), <=, 48);
  g_assert_cmpfloat(moats_test_least_gap(instance), >=, 2 * LEAST_GAP);
  g_assert_cmpfloat(moats_test_least_clearance(instance), >=, 2 * LEAST_CLEARANCE);
}

static void
test_components_lie_apart(void)
{
  const guint starts[] = { 0, 3, 23, 28, 29, 41, 47 };
  const gsize n_cycles = G_N_ELEMENTS(starts) - 1;
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(starts[n_cycles]);
  for (gsize i = 0; i < n_cycles; i++)
    for (guint v = starts[i]; v < starts[i + 1]; v++)
      moats_test_join(instance, v, v + 1 < starts[i + 1] ? v + 1 : starts[i]);
  lay_out(instance);

  g_assert_cmpuint(moats_test_count_crossings(instance), ==, 0);
  for (gsize i = 0; i < n_cycles; i++) {
    MoatsBox margin = moats_box_grow(box_of(instance, starts[i], starts[i + 1]), 2 * LEAST_GAP);
    for (gsize j = 0; j < i; j++)
      g_assert_false(moats_box_overlaps(margin, box_of(instance, starts[j], starts[j + 1])));
  }
}

static void
test_cancelled(void)
{
  g_autoptr(MoatsInstance) before = moats_generate_planar(50, 1);
  before->has_positions = FALSE;
  g_autoptr(MoatsInstance) instance = moats_instance_copy(before);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);

  g_autoptr(GError) error = NULL;
  g_assert_false(moats_lay_out(instance, cancellable, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_false(instance->has_positions);
  assert_same_positions(instance, before);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/layout/no-arcs", test_no_arcs);
  g_test_add_func("/layout/random-instances", test_random_instances);
  g_test_add_func("/layout/same-each-time", test_same_each_time);
  g_test_add_func("/layout/path-is-straight", test_path_is_straight);
  g_test_add_func("/layout/lattices-unfold", test_lattices_unfold);
  g_test_add_func("/layout/leaves-part", test_leaves_part);
  g_test_add_func("/layout/arcs-pass-clear", test_arcs_pass_clear);
  g_test_add_func("/layout/dense-graph-untangles", test_dense_graph_untangles);
  g_test_add_func("/layout/components-lie-apart", test_components_lie_apart);
  g_test_add_func("/layout/cancelled", test_cancelled);
  return g_test_run();
}
