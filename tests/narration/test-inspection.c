#include <string.h>

#include "engine/payments.h"
#include "engine/solve.h"
#include "engine/state.h"
#include "model/generate.h"
#include "narration/inspection.h"
#include "narration/lookup.h"
#include "paint/text.h"
#include "support/random-instance.h"
#include "support/tangled-instance.h"
#include "support/written-instance.h"

#define N_SEEDS 120

typedef void (*RunCheck)(const MoatsRun *run);

static void
check_seeded_runs(gconstpointer check)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++) {
    g_autoptr(MoatsInstance) instance =
        seed % 2 == 0 ? moats_test_tangled_instance(seed) : moats_test_random_instance(seed, 9);
    g_autoptr(MoatsRun) run = moats_run_new(
        instance, seed % 5 == 0 ? MOATS_ALGORITHM_STANDARD : MOATS_ALGORITHM_BUCKETS, NULL, NULL);
    (*(const RunCheck *)check)(run);
  }
}

static void
assert_equal(const MoatsNumber *a, const MoatsNumber *b)
{
  g_assert_cmpint(moats_number_compare(a, b), ==, 0);
}

static void
check_bucket(const MoatsRun *run, guint step, guint bucket, const GArray *payments)
{
  g_auto(MoatsNumber) sum = { 0 };
  g_auto(MoatsNumber) amount = { 0 };
  guint arc = moats_bucket_arc(bucket), n_paying = 0;
  g_autoptr(GArray) payers = moats_state_list_payers(run, step, arc);
  for (guint i = 0; i < payments->len; i++) {
    const MoatsPayment *payment = &g_array_index(payments, MoatsPayment, i);
    if (payment->bucket != bucket)
      continue;
    moats_payment_get_amount(payment, run, step, &amount);
    moats_number_add(&sum, &sum, &amount);
    if (payment->first <= step + 1 && step < payment->last) {
      g_assert_true(moats_list_has(payers, payment->moat));
      g_assert_cmpuint(moats_find_paid_bucket(run, step, arc, payment->moat), ==, bucket);
      n_paying++;
    }
  }
  moats_state_get_level(run, step, bucket, &amount);
  assert_equal(&sum, &amount);
  g_assert_cmpuint(n_paying, ==, moats_state_rate(run, step, bucket));
}

static void
check_payments(const MoatsRun *run)
{
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    g_autoptr(GArray) payments = moats_list_payments(run, arc);
    for (guint step = 0; step <= run->iterations->len; step++)
      for (guint slot = 0; slot < 2; slot++)
        check_bucket(run, step, moats_bucket_of(arc, slot), payments);
  }
}

static void
check_duals(const MoatsRun *run)
{
  for (guint step = 0; step <= moats_run_last_step(run); step++) {
    g_auto(MoatsNumber) sum = { 0 };
    g_auto(MoatsNumber) dual = { 0 };
    for (guint moat = 0; moat < run->moats->len; moat++)
      moats_number_add(&sum, &sum, moats_state_dual_of_moat(run, step, moat));
    moats_state_get_dual(run, step, &dual);
    assert_equal(&sum, &dual);
  }
}

static MoatsReport *
report_on(const MoatsRun *run, MoatsSubject subject, double position)
{
  g_autoptr(MoatsInspection) inspection = moats_inspection_new(run, subject);
  return moats_inspection_report(inspection, position, moats_theme_get(FALSE));
}

/* The lit arcs after the subject's own highlight are paths, each closed by a ring on its
 * end. Returns their number. */
static guint
check_lit_paths(const MoatsRun *run, const GArray *highlights, guint step)
{
  guint at = MOATS_NONE, n_paths = 0;
  for (guint i = 1; i < highlights->len; i++) {
    MoatsSubject lit = g_array_index(highlights, MoatsHighlight, i).subject;
    if (lit.part == MOATS_PART_ARC) {
      const MoatsArc *arc = moats_instance_arc(run->instance, lit.index);
      g_assert_true(moats_state_has_arc(run, step, lit.index));
      g_assert_true(at == MOATS_NONE ? !moats_instance_is_steiner(run->instance, arc->tail)
                                     : at == arc->tail);
      at = arc->head;
    } else if (at != MOATS_NONE) {
      g_assert_cmpuint(at, ==, lit.index);
      at = MOATS_NONE;
      n_paths++;
    }
  }
  g_assert_cmpuint(at, ==, MOATS_NONE);
  return n_paths;
}

/* In growth the lit arcs are reasons: bought arcs in the colour of a role, joined by the subject.
 */
static guint
count_lit_reasons(const MoatsRun *run, const GArray *highlights, guint step, guint arc)
{
  guint n_reasons = 0;
  for (guint i = 1; i < highlights->len; i++) {
    const MoatsHighlight *lit = &g_array_index(highlights, MoatsHighlight, i);
    g_assert_true(lit->is_role);
    g_assert_true(lit->subject.index == arc || moats_state_has_arc(run, step, lit->subject.index));
    n_reasons += lit->subject.index == arc;
  }
  return n_reasons;
}

static void
check_paths(const MoatsRun *run)
{
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    MoatsSubject subject = { MOATS_PART_ARC, arc };
    guint tail = moats_instance_arc(run->instance, arc)->tail, bought = run->bought_in[arc];
    for (guint step = 0; step < run->iterations->len; step++) {
      g_autoptr(MoatsReport) report = report_on(run, subject, step);
      g_autoptr(GArray) payers = moats_state_list_payers(run, step, arc);
      g_assert_cmpint(count_lit_reasons(run, report->highlights, step, arc) > 0, ==,
                      payers->len > 0 && run->reached_at[tail] <= step &&
                          moats_run_count_slots(run, arc) == 2);
    }
    if (bought == MOATS_NONE)
      continue;
    guint test = moats_run_mirror_step(run, bought);
    g_autoptr(MoatsReport) report = report_on(run, subject, test);
    g_assert_cmpuint(report->highlights->len, >, 1);
    g_assert_cmpuint(check_lit_paths(run, report->highlights, test), ==,
                     moats_run_iteration(run, bought)->kept ? 0 : 1);
  }
}

static void
check_subject(const MoatsRun *run, MoatsSubject subject, double position)
{
  g_autoptr(MoatsReport) report = report_on(run, subject, position);
  if (subject.part == MOATS_PART_VERTEX) {
    g_autofree char *brief = moats_inspect_briefly(run, position, subject.index);
    g_assert_true(g_str_has_prefix(brief, report->title));
  }
  g_assert_cmpuint(report->highlights->len, >, 0);
  for (guint i = 0; i < report->lines->len; i++) {
    const MoatsLine *line = &g_array_index(report->lines, MoatsLine, i);
    g_assert_cmpint(moats_can_inspect(run, line->subject), ==, line->kind == MOATS_LINE_LINK);
  }
  for (guint i = 0; i < report->n_jumps; i++) {
    g_assert_cmpuint(report->jumps[i].step - 1, <, moats_run_last_step(run));
    if (position == floor(position))
      g_assert_cmpint(g_str_has_prefix(report->jumps[i].label, "Run"), ==,
                      report->jumps[i].step > position);
  }
}

static void
check_every_subject(const MoatsRun *run)
{
  guint n = run->iterations->len, half = n / 2;
  double positions[] = { 0, half + 0.3, half + MOATS_RAISE_SHARE, n, moats_run_last_step(run) };
  for (MoatsPart part = MOATS_PART_SET; part <= MOATS_PART_VERTEX; part++)
    for (MoatsSubject subject = { part, 0 }; moats_can_inspect(run, subject); subject.index++)
      for (guint i = 0; i < G_N_ELEMENTS(positions); i++)
        check_subject(run, subject, positions[i]);
}

static MoatsSubject
arc_named(const MoatsRun *run, const char *tail, const char *head)
{
  MoatsSlice arcs = moats_index_get(&run->leaving, moats_instance_find_vertex(run->instance, tail));
  for (guint i = 0; i < arcs.length; i++)
    if (moats_instance_arc(run->instance, arcs.items[i])->head ==
        moats_instance_find_vertex(run->instance, head))
      return (MoatsSubject){ MOATS_PART_ARC, arcs.items[i] };
  g_assert_not_reached();
}

static MoatsSubject
vertex_named(const MoatsRun *run, const char *name)
{
  return (MoatsSubject){ MOATS_PART_VERTEX, moats_instance_find_vertex(run->instance, name) };
}

static void
assert_says(const MoatsRun *run, MoatsSubject subject, double position, const char *part)
{
  g_autoptr(MoatsReport) report = report_on(run, subject, position);
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < report->lines->len; i++) {
    const MoatsLine *line = &g_array_index(report->lines, MoatsLine, i);
    g_autofree char *rich = g_strdup_printf("%s|%s\n", line->text, line->remark);
    g_autofree char *plain = moats_text_to_plain(rich);
    g_string_append(text, plain);
  }
  g_string_replace(text, "\u202f", " ", 0);
  g_string_replace(text, "\u00a0", " ", 0);
  g_string_replace(text, "\u2060", "", 0);
  if (strstr(text->str, part) == NULL)
    g_error("the report says “%s”, without “%s”", text->str, part);
}

static MoatsRun *
run_of(MoatsInstance *taken)
{
  g_autoptr(MoatsInstance) instance = taken;
  return moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
}

/* The moat of a spreads over s, the root reaches it there, and the direct arc is left short. */
static void
test_small_story(void)
{
  g_autoptr(MoatsRun) run = run_of(moats_test_instance("a", "s a 1, r s 2, r a 5, a r 1, a x 1"));
  MoatsSubject moat = { MOATS_PART_MOAT, 0 };
  assert_says(run, arc_named(run, "r", "a"), 0, "never bought");
  assert_says(run, arc_named(run, "r", "a"), 0, "killer bucket still lacks 2, and r → s is bought");
  assert_says(run, arc_named(run, "r", "a"), 1, "killer bucket|1 of 5\nmoat of a, iteration 1|1");
  assert_says(run, arc_named(run, "r", "a"), 1.3, "before this raise");
  assert_says(run, arc_named(run, "r", "a"), 1 + MOATS_RAISE_SHARE, "iterations 1–2|3");
  assert_says(run, arc_named(run, "r", "s"), 0, "Nobody, since s is in no moat");
  assert_says(run, arc_named(run, "r", "s"), 1, "killer arc for the moat of a: r is the root");
  assert_says(run, arc_named(run, "r", "s"), 3, "is kept: without it the root could not reach a");
  assert_says(run, arc_named(run, "s", "a"), 0, "will be bought in iteration 1");
  assert_says(run, arc_named(run, "a", "r"), 0, "leads into the root");
  assert_says(run, arc_named(run, "a", "x"), 0, "no moat ever holds x");
  assert_says(run, vertex_named(run, "s"), 1, "first joined a moat in iteration 1");
  assert_says(run, vertex_named(run, "s"), 1, "moat of a|in its rim");
  assert_says(run, vertex_named(run, "x"), 1, "never joins a moat. The tree does not use it");
  assert_says(run, moat, 1, "has raised a dual of 1");
  assert_says(run, moat, 5, "raised a dual of 3. Of that, 2 belongs");
  assert_says(run, moat, 5, "ended when r → s was bought: from then on the root reaches a");
}

static void
test_long_lists(void)
{
  g_autoptr(MoatsRun) run = run_of(moats_test_instance(
      "a b c d e f g h", "s a 1, s b 1, s c 1, s d 1, s e 1, s f 1, s g 1, s h 1, r s 16"));
  assert_says(run, arc_named(run, "r", "s"), 8, "for the moats of a, b, c and 5 more");
  assert_says(run, arc_named(run, "r", "s"), 9, "… and 6 in three more payments");
}

static void
test_unsolved(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b", "r a 1, b a 2");
  g_autoptr(MoatsRun) run = moats_run_new_unsolved(instance, MOATS_ALGORITHM_BUCKETS);
  assert_says(run, arc_named(run, "b", "a"), 0, "It costs 2");
  assert_says(run, vertex_named(run, "b"), 0, "Arcs in|none");
  check_every_subject(run);
}

static void
test_search(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  static const char *const names[] = { "crab", "Abbey", "AB", "abc", "ab", "x", "Ärger" };
  for (guint i = 0; i < G_N_ELEMENTS(names); i++)
    moats_instance_add_vertex(instance, names[i], FALSE);
  guint n_found = 0;
  g_autoptr(GArray) found = moats_search_vertices(instance, "ab", 4, &n_found);
  static const guint expected[] = { 4, 2, 3, 1 };
  g_assert_cmpmem(found->data, found->len * sizeof(guint), expected, sizeof expected);
  g_assert_cmpuint(n_found, ==, 5);
  g_autoptr(GArray) folded = moats_search_vertices(instance, "är ", 4, &n_found);
  g_assert_cmpuint(moats_list_get(folded, 0), ==, 6);
  g_autoptr(GArray) none = moats_search_vertices(instance, " ", 4, &n_found);
  g_assert_cmpuint(none->len + n_found, ==, 0);
}

static void
test_matching_subjects(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsRun) large = run_of(moats_generate_bad_example(6, &epsilon));
  g_autoptr(MoatsRun) small = run_of(moats_generate_bad_example(3, &epsilon));
  g_assert_true(
      moats_subject_equal(moats_find_matching_subject(large, arc_named(large, "w2", "z1"), small),
                          arc_named(small, "w2", "z1")));
  g_assert_true(moats_subject_equal(
      moats_find_matching_subject(large, vertex_named(large, "w6"), small), MOATS_NO_SUBJECT));
}

int
main(int argc, char **argv)
{
  static const RunCheck checks[] = { check_payments, check_duals, check_paths,
                                     check_every_subject };
  g_test_init(&argc, &argv, NULL);
  g_test_add_data_func("/inspection/payments-make-levels", &checks[0], check_seeded_runs);
  g_test_add_data_func("/inspection/duals-make-dual", &checks[1], check_seeded_runs);
  g_test_add_data_func("/inspection/lit-paths-are-bought", &checks[2], check_seeded_runs);
  g_test_add_data_func("/inspection/every-subject", &checks[3], check_seeded_runs);
  g_test_add_func("/inspection/small-story", test_small_story);
  g_test_add_func("/inspection/long-lists", test_long_lists);
  g_test_add_func("/inspection/unsolved", test_unsolved);
  g_test_add_func("/inspection/search", test_search);
  g_test_add_func("/inspection/matching-subjects", test_matching_subjects);
  return g_test_run();
}
