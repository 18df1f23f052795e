#include "model/edit.h"
#include "model/history.h"
#include "model/lecture.h"
#include "model/number-text.h"
#include "support/assertions.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

/* Describes all that an edit can change. */
static char *
describe(const MoatsInstance *instance)
{
  GString *text = g_string_new(NULL);
  for (guint v = 0; v < instance->vertices->len; v++) {
    const MoatsVertex *vertex = moats_instance_vertex(instance, v);
    g_string_append_printf(text, "%s:%c ", vertex->id, "RTS"[moats_instance_get_kind(instance, v)]);
    if (vertex->position.x != 0)
      g_string_append_printf(text, "(%a %a) ", vertex->position.x, vertex->position.y);
  }
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    g_autofree char *cost = moats_number_to_string(&arc->cost, &instance->epsilon);
    g_string_append_printf(text, "%s>%s=%s ", moats_instance_vertex(instance, arc->tail)->id,
                           moats_instance_vertex(instance, arc->head)->id, cost);
  }
  for (guint i = 0; i < instance->choices->len; i++)
    g_string_append_printf(text, "!%u ", g_array_index(instance->choices, MoatsChoice, i).arc);
  return g_strchomp(g_string_free(text, FALSE));
}

static GArray *
list_of(guint item)
{
  GArray *list = moats_list_new();
  moats_list_add(list, item);
  return list;
}

static void
test_remove(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b", "r a 1, a b 2, r b 3");
  moats_instance_choose(instance, (MoatsChoice){ .iteration = 1, .arc = 1 });
  moats_instance_choose(instance, (MoatsChoice){ .iteration = 2, .arc = 2 });
  g_autoptr(GArray) second = list_of(1);
  moats_edit_remove(instance, second, NULL);
  moats_assert_text(describe(instance), "r:R b:T r>b=3 !0");
  g_autoptr(GArray) first = list_of(0);
  moats_edit_remove(instance, first, NULL);
  moats_assert_text(describe(instance), "b:T");
  g_assert_cmpuint(instance->root, ==, MOATS_NONE);
}

static void
test_kinds_and_names(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("t1", "r t1 1");
  moats_edit_add_vertex(instance, (MoatsPoint){ 0 }, MOATS_VERTEX_TERMINAL);
  moats_edit_add_vertex(instance, (MoatsPoint){ 0 }, MOATS_VERTEX_ROOT);
  moats_edit_set_kind(instance, 1, MOATS_VERTEX_STEINER);
  g_assert_false(moats_edit_rename(instance, 1, " r ", NULL));
  g_assert_false(moats_edit_rename(instance, 1, " ", NULL));
  g_assert_true(moats_edit_rename(instance, 1, " s ", NULL));
  moats_assert_text(describe(instance), "r:T s:S v1:T r1:R r>s=1");
}

static void
test_costs(void)
{
  static const struct {
    const char *cost;
    long notches;
    const char *result;
  } nudges[] = { { "3", 2, "5" },       { "3", -7, "0" },  { "0", 1, "1" },
                 { "4700", 1, "4800" }, { "2ε", 1, "3ε" }, { "1+ε", 1, "2 + ε" },
                 { "0.25", -1, "0.24" } };
  MoatsRational epsilon = moats_rational_small(1, 100);
  for (guint i = 0; i < G_N_ELEMENTS(nudges); i++) {
    g_auto(MoatsNumber) cost = moats_test_number(nudges[i].cost, &epsilon);
    moats_cost_nudge(&cost, &cost, &epsilon, nudges[i].notches);
    moats_assert_text(moats_number_to_string(&cost, &epsilon), nudges[i].result);
  }

  g_autoptr(MoatsInstance) instance = moats_test_instance("a", "r a 1-2ε");
  MoatsRational quarter = moats_rational_small(1, 4), one = moats_rational_small(1, 1);
  g_assert_true(moats_edit_set_epsilon(instance, &quarter, NULL));
  g_assert_cmpfloat(moats_number_to_double(&moats_instance_arc(instance, 0)->cost), ==, 0.5);
  g_assert_false(moats_edit_set_epsilon(instance, &one, NULL));
}

static void
edit_at_random(MoatsInstance *instance, GRand *random)
{
  guint vertex =
      instance->vertices->len > 0 ? g_rand_int(random) % instance->vertices->len : MOATS_NONE;
  guint arc = instance->arcs->len > 0 ? g_rand_int(random) % instance->arcs->len : MOATS_NONE;
  g_autoptr(GArray) vertices = list_of(vertex);
  g_autoptr(GArray) arcs = list_of(arc);
  MoatsVertexKind kind = g_rand_int(random) % 3;
  MoatsNumber one = moats_number_whole(1);
  guint edit = vertex == MOATS_NONE ? 0 : g_rand_int(random) % (arc == MOATS_NONE ? 5 : 8);
  if (edit == 0)
    moats_edit_add_vertex(instance, (MoatsPoint){ g_rand_double(random), 1 }, kind);
  else if (edit == 1)
    moats_edit_set_kind(instance, vertex, kind);
  else if (edit == 2)
    moats_edit_rename(instance, vertex, kind == 0 ? "x" : "y", NULL);
  else if (edit == 3)
    moats_edit_remove(instance, vertices, NULL);
  else if (edit == 4)
    moats_instance_add_arc(instance, vertex, 0, &one);
  else if (edit == 5)
    moats_edit_remove(instance, NULL, arcs);
  else if (edit == 6)
    moats_edit_reverse(instance, arcs);
  else
    moats_cost_nudge(&moats_instance_arc(instance, arc)->cost,
                     &moats_instance_arc(instance, arc)->cost, &instance->epsilon, 2);
}

/* Compares the history with a plain list of what each revision looked like when it was made. */
static void
check_undo(guint32 seed)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autoptr(MoatsInstance) first = moats_test_random_instance(seed, 8);
  g_autoptr(GPtrArray) expected = g_ptr_array_new_with_free_func(g_free);
  MoatsHistory *history = moats_history_new(first);
  g_ptr_array_add(expected, describe(first));
  guint current = 0;
  for (int turn = 0; turn < 80; turn++) {
    int move = g_rand_int_range(random, -1, 4);
    if (ABS(move) == 1 && moats_history_can_move(history, move)) {
      moats_history_move(history, move);
      current += (guint)move;
    } else {
      g_autoptr(MoatsInstance) next = moats_instance_copy(moats_history_get(history));
      edit_at_random(next, random);
      gboolean replaces = move == 0 && current > 0;
      if (replaces)
        moats_history_replace_last(history, next);
      else
        moats_history_push(history, next, MOATS_CHANGE_WORK);
      current += !replaces;
      g_ptr_array_set_size(expected, (int)current);
      g_ptr_array_add(expected, describe(next));
    }
    moats_assert_text(describe(moats_history_get(history)), g_ptr_array_index(expected, current));
    g_assert_cmpint(moats_history_is_saved(history, TRUE), ==, current == 0);
  }
  while (current > 0) {
    moats_history_move(history, -1);
    current--;
    moats_assert_text(describe(moats_history_get(history)), g_ptr_array_index(expected, current));
  }
  g_assert_false(moats_history_can_move(history, -1));
  moats_history_free(history);
}

static void
test_undo(void)
{
  for (guint32 seed = 0; seed < 100; seed++)
    check_undo(seed);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/edit/remove", test_remove);
  g_test_add_func("/edit/kinds-and-names", test_kinds_and_names);
  g_test_add_func("/edit/costs", test_costs);
  g_test_add_func("/edit/undo-restores-exactly", test_undo);
  return g_test_run();
}
