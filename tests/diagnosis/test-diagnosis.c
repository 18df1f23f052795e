#include <string.h>

#include "diagnosis/diagnosis.h"
#include "model/generate.h"
#include "support/assertions.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define MOST_VERTICES 8
#define FAR 1000000

/* Writes a line for each finding: its title, vertices, arcs and repair. */
static char *
summarize(const MoatsInstance *instance)
{
  g_autoptr(MoatsDiagnosis) diagnosis = moats_diagnosis_new(instance, NULL, NULL);
  GString *text = g_string_new(NULL);
  for (MoatsFindingKind kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
    const MoatsFinding *finding = &diagnosis->findings[kind];
    g_autofree char *vertices = moats_test_list_to_string(finding->vertices);
    g_autofree char *arcs = moats_test_list_to_string(finding->arcs);
    if (moats_diagnosis_has(diagnosis, kind))
      g_string_append_printf(text, "%s (%s) (%s) %s\n", finding->title, vertices, arcs,
                             finding->repair != MOATS_REPAIR_NONE
                                 ? moats_repair_describe(finding->repair)->name
                                 : "-");
  }
  return g_string_free(text, FALSE);
}

static void
test_findings(void)
{
  static const struct {
    const char *terminals, *arcs, *expected;
  } cases[] = {
    { "a", "r a 1, a r 1", "" },
    { "a b", "a r 1, b a 1", "2 unreachable terminals (1 2) () reverse\n" },
    { "a b", "r a 1, b a 1", "1 unreachable terminal (2) () -\n" },
    { "a", "r s 1, s t 1, t a 1", "1 arc between Steiner vertices () (1) -\n" },
    { "a", "r a 1, a a 1, a a 2", "2 loops () (1 2) remove-loops\n" },
    { "a", "r a 2, r a 1, a r 0, r a 1", "2 parallel arcs () (0 3) keep-cheapest\n" },
    { "a", "r a 1, s a 1, s r 1", "1 useless vertex (2) () remove-useless\n" },
    { "a", "r a 1, a s 1, s r 1", "1 useless vertex (2) () remove-useless\n" },
    { "a", "r a 1, a s 1, s a 1, s t 1, t s 1",
      "2 arcs between Steiner vertices () (3 4) -\n2 useless vertices (2 3) () remove-useless\n" },
  };
  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(MoatsInstance) instance = moats_test_instance(cases[i].terminals, cases[i].arcs);
    moats_assert_text(summarize(instance), cases[i].expected);
  }
}

static void
test_no_kinds(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  moats_assert_text(summarize(instance), "No root () () -\nNo terminals () () -\n");
  instance->has_positions = TRUE;
  moats_assert_text(summarize(instance), "No root () () -\nNo terminals () () -\n");
}

static void
expect_obstruction(const char *arcs, const char *part)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b c d", arcs);
  g_autoptr(MoatsDiagnosis) diagnosis = moats_diagnosis_new(instance, NULL, NULL);
  g_assert_nonnull(strstr(diagnosis->findings[MOATS_FINDING_NOT_PLANAR].sentence, part));
}

static void
test_obstructions(void)
{
  expect_obstruction("r a 1, r b 1, r c 1, r d 1, a b 1, a c 1, a d 1, b c 1, b d 1, c s 1, s d 1",
                     "every two of r, a, b, c and d: a subdivided K5.");
  expect_obstruction("r a 1, r b 1, r c 1, a d 1, b d 1, c d 1, a e 1, b e 1, c s 1, s e 1",
                     "each of r, d and e to each of a, b and c: a subdivided K3,3.");
  expect_obstruction("s r 1, s t 1, a t 1, r b 1, r c 1, a d 1, b d 1, c d 1, a e 1, b e 1, c e 1",
                     "each of r, d and e to each of a, b and c: a subdivided K3,3.");
}

static void
test_drawing(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b c", "r a 1, a b 1, b c 1");
  instance->has_positions = TRUE;
  moats_instance_vertex(instance, 1)->position = (MoatsPoint){ 2, 2 };
  moats_instance_vertex(instance, 2)->position = (MoatsPoint){ 2, 0 };
  moats_instance_vertex(instance, 3)->position = (MoatsPoint){ 0, 2 };
  moats_assert_text(summarize(instance), "1 crossing () (0 2) lay-out\n");
  moats_instance_vertex(instance, 3)->position = (MoatsPoint){ 1, 1 };
  moats_assert_text(summarize(instance), "1 crossing (3) (0 2) lay-out\n");
  moats_instance_vertex(instance, 3)->position = (MoatsPoint){ 0, 0 };
  moats_assert_text(summarize(instance),
                    "1 crossing () (0 2) lay-out\n2 coincident vertices (0 3) () lay-out\n");
  g_autoptr(MoatsInstance) repaired =
      moats_repair_apply(MOATS_REPAIR_LAY_OUT, instance, NULL, NULL);
  moats_assert_text(summarize(repaired), "");
}

static void
test_stale_choices(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b", "r a 1, r b 1");
  MoatsChoice choices[] = { { MOATS_ALGORITHM_STANDARD, 1, 1, MOATS_BUCKET_SINGLE },
                            { MOATS_ALGORITHM_STANDARD, 2, 1, MOATS_BUCKET_SINGLE },
                            { MOATS_ALGORITHM_STANDARD, 9, 0, MOATS_BUCKET_SINGLE } };
  g_array_append_vals(instance->choices, choices, G_N_ELEMENTS(choices));
  moats_assert_text(summarize(instance), "2 stale choices () () forget-choices\n");
  g_autoptr(MoatsInstance) repaired =
      moats_repair_apply(MOATS_REPAIR_FORGET_CHOICES, instance, NULL, NULL);
  g_assert_cmpuint(repaired->choices->len, ==, 1);
  moats_assert_text(summarize(repaired), "");
}

/* This is Dreyfus and Wagner's method. `best[set][v]` is the cheapest tree from v to a set. */
static int
find_optimum(const MoatsInstance *instance)
{
  guint n = instance->vertices->len, terminals = 0;
  int best[1 << MOST_VERTICES][MOST_VERTICES] = { 0 };
  for (guint v = 0; v < n; v++)
    terminals |= moats_instance_is_terminal(instance, v) ? 1U << v : 0;
  for (guint set = 1; set <= terminals; set++) {
    if ((set & ~terminals) != 0)
      continue;
    for (guint v = 0; v < n; v++) {
      best[set][v] = set == 1U << v ? 0 : FAR;
      for (guint part = (set - 1) & set; part > 0; part = (part - 1) & set)
        best[set][v] = MIN(best[set][v], best[part][v] + best[set ^ part][v]);
    }
    for (guint i = 0; i < n * instance->arcs->len; i++) {
      const MoatsArc *arc = moats_instance_arc(instance, i % instance->arcs->len);
      int through = (int)moats_number_to_double(&arc->cost) + best[set][arc->head];
      best[set][arc->tail] = MIN(best[set][arc->tail], through);
    }
  }
  return best[terminals][instance->root];
}

static void
test_repairs_keep_optimum(void)
{
  guint n_repaired[MOATS_N_FINDING_KINDS] = { 0 };
  for (guint32 seed = 0; seed < 400; seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_random_instance(seed, MOST_VERTICES);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    for (guint a = 0; a < instance->arcs->len; a++) {
      MoatsNumber cost = moats_number_whole(g_rand_int_range(random, 0, 9));
      moats_number_set(&moats_instance_arc(instance, a)->cost, &cost);
    }
    g_autoptr(MoatsDiagnosis) before = moats_diagnosis_new(instance, NULL, NULL);
    for (MoatsFindingKind kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
      if (before->findings[kind].repair == MOATS_REPAIR_NONE)
        continue;
      g_autoptr(MoatsInstance) repaired =
          moats_repair_apply(before->findings[kind].repair, instance, NULL, NULL);
      g_autoptr(MoatsDiagnosis) after = moats_diagnosis_new(repaired, NULL, NULL);
      g_assert_false(moats_diagnosis_has(after, kind));
      g_assert_cmpint(find_optimum(repaired), ==, find_optimum(instance));
      n_repaired[kind]++;
    }
  }
  for (MoatsFindingKind kind = MOATS_FINDING_LOOPS; kind <= MOATS_FINDING_USELESS; kind++)
    g_assert_cmpuint(n_repaired[kind], >, 20);
}

static void
test_cancel(void)
{
  g_autoptr(MoatsInstance) instance = moats_generate_grid(30, 1);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(cancellable);
  g_assert_null(moats_diagnosis_new(instance, cancellable, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/diagnosis/findings", test_findings);
  g_test_add_func("/diagnosis/no-kinds", test_no_kinds);
  g_test_add_func("/diagnosis/obstructions", test_obstructions);
  g_test_add_func("/diagnosis/drawing", test_drawing);
  g_test_add_func("/diagnosis/stale-choices", test_stale_choices);
  g_test_add_func("/diagnosis/repairs-keep-optimum", test_repairs_keep_optimum);
  g_test_add_func("/diagnosis/cancel", test_cancel);
  return g_test_run();
}
