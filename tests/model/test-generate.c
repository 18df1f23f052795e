/* Tests of what every generated instance promises. */
#include "model/checks.h"
#include "model/generate.h"
#include "support/drawing.h"

typedef struct {
  MoatsInstance *(*generate)(guint n_vertices, guint32 seed);
} Family;

static const Family planar = { moats_generate_planar };
static const Family grid = { moats_generate_grid };

static void
assert_covered_and_drawn(const MoatsInstance *instance)
{
  MoatsClass class = moats_classify(instance);
  g_assert_true(moats_class_is_covered(&class));
  g_assert_true(moats_check_feasible(instance, NULL));
  g_assert_true(instance->has_positions);
  g_assert_cmpuint(moats_test_count_crossings(instance), ==, 0);
  g_assert_cmpfloat(moats_test_least_clearance(instance), >=, 10);
  for (guint v = 0; v < instance->vertices->len; v++) {
    const char *id = moats_instance_vertex(instance, v)->id;
    g_assert_cmpuint(moats_instance_find_vertex(instance, id), ==, v);
  }
}

static void
test_bad_example(void)
{
  MoatsRational epsilon = moats_rational_small(1, 7);
  for (guint k = MOATS_BAD_EXAMPLE_MIN_K; k <= 40; k++) {
    g_autoptr(MoatsInstance) instance = moats_generate_bad_example(k, &epsilon);
    assert_covered_and_drawn(instance);
    g_assert_cmpuint(instance->vertices->len, ==, 2 * k + 4);
    g_assert_cmpuint(instance->arcs->len, ==, 4 * k + 2);
    g_assert_cmpuint(moats_instance_count_terminals(instance), ==, k + 2);
    g_assert_true(moats_instance_uses_epsilon(instance));
    g_assert_cmpint(moats_rational_compare(&instance->epsilon, &epsilon), ==, 0);
  }
}

static void
test_every_size(gconstpointer data)
{
  const Family *family = data;
  for (guint n_vertices = 1; n_vertices <= 100; n_vertices++) {
    g_autoptr(MoatsInstance) instance = family->generate(n_vertices, n_vertices);
    g_assert_cmpuint(instance->vertices->len, ==, n_vertices);
    assert_covered_and_drawn(instance);
  }
}

static char *
describe(const MoatsInstance *instance)
{
  GString *text = g_string_new(NULL);
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    const MoatsVertex *head = moats_instance_vertex(instance, arc->head);
    g_string_append_printf(text, "%u to %s at %g %g for %g\n", arc->tail, head->id,
                           head->position.x, head->position.y, moats_number_to_double(&arc->cost));
  }
  return g_string_free(text, FALSE);
}

static void
test_seed_decides(gconstpointer data)
{
  const Family *family = data;
  g_autoptr(MoatsInstance) first = family->generate(60, 1);
  g_autoptr(MoatsInstance) again = family->generate(60, 1);
  g_autoptr(MoatsInstance) other = family->generate(60, 2);
  g_autofree char *first_text = describe(first);
  g_autofree char *again_text = describe(again);
  g_autofree char *other_text = describe(other);
  g_assert_cmpstr(first_text, ==, again_text);
  g_assert_cmpstr(first_text, !=, other_text);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/generate/bad-example", test_bad_example);
  g_test_add_data_func("/generate/planar/every-size", &planar, test_every_size);
  g_test_add_data_func("/generate/planar/seed-decides", &planar, test_seed_decides);
  g_test_add_data_func("/generate/grid/every-size", &grid, test_every_size);
  g_test_add_data_func("/generate/grid/seed-decides", &grid, test_seed_decides);
  return g_test_run();
}
