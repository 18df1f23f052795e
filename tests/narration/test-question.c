#include <string.h>

#include "engine/reasons.h"
#include "engine/solve.h"
#include "engine/state.h"
#include "model/generate.h"
#include "narration/explanation.h"
#include "narration/question.h"
#include "paint/text.h"
#include "support/assertions.h"
#include "support/random-choices.h"
#include "support/random-instance.h"
#include "support/tangled-instance.h"
#include "support/written-instance.h"

#define N_SEEDS 200U

typedef void (*StepCheck)(const MoatsRun *run, guint step);

/* The plain text has ordinary spaces. */
static char *
to_plain(const char *rich)
{
  g_autofree char *plain = moats_text_to_plain(rich);
  GString *text = g_string_new(plain);
  g_string_replace(text, "\u202f", " ", 0);
  g_string_replace(text, "\u2009", " ", 0);
  g_string_replace(text, "\u2060", "", 0);
  return g_string_free(text, FALSE);
}

static char *
explain(const MoatsQuestion *question, guint value)
{
  g_autofree char *rich = moats_question_explain(question, value);
  return to_plain(rich);
}

static void
assert_explains(const MoatsQuestion *question, guint value, const char *part)
{
  g_autofree char *text = explain(question, value);
  if (strstr(text, part) == NULL)
    g_error("at step %u, answer %u gets “%s”, without “%s”", question->step, value, text, part);
}

static void
assert_judges(const MoatsQuestion *question, guint value, gboolean right)
{
  g_assert_cmpint(moats_question_accepts(question, value), ==, right);
  g_autofree char *text = explain(question, value);
  g_assert_true(g_str_has_prefix(text, right ? "Right. " : "Not quite. "));
  g_auto(GStrv) sentences = g_strsplit(text, ". ", -1);
  g_assert_cmpuint(g_strv_length(sentences), <=, 3);
  g_autofree char *reason = explain(question, MOATS_NONE);
  g_assert_null(strstr(reason, ". "));
  g_assert_true(g_str_has_suffix(text, reason) ||
                (right && value != moats_question_right_answer(question)));
}

static void
check_seeded_runs(StepCheck check)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++) {
    g_autoptr(MoatsInstance) instance =
        seed % 3 == 0 ? moats_test_tangled_instance(seed) : moats_test_random_instance(seed, 10);
    MoatsAlgorithm algorithm = seed % 4 == 0 ? MOATS_ALGORITHM_STANDARD : MOATS_ALGORITHM_BUCKETS;
    moats_test_choose_at_random(instance, algorithm, seed);
    g_autoptr(MoatsRun) run = moats_run_new(instance, algorithm, NULL, NULL);
    for (guint step = 0; step <= moats_run_last_step(run); step++)
      check(run, step);
  }
}

static gboolean
is_paid(const MoatsRun *run, guint step, guint arc)
{
  g_autoptr(GArray) payers = moats_state_list_payers(run, step, arc);
  return payers->len > 0;
}

static const char *
expect_objection(const MoatsRun *run, guint step, guint arc)
{
  g_autoptr(GArray) at_head = moats_list_new();
  moats_state_get_moats_at(run, step, moats_instance_arc(run->instance, arc)->head, at_head);
  if (run->bought_in[arc] <= step)
    return "bought already";
  if (at_head->len == 0)
    return "is in no moat";
  return is_paid(run, step, arc) ? "needs growth of" : "both its ends";
}

/* Returns the number of wrong ones. */
static guint
check_options(const MoatsQuestion *question)
{
  g_autoptr(GArray) arcs = moats_list_new();
  guint n_wrong = 0;
  for (guint i = 0; i < question->n_options; i++) {
    guint arc = question->options[i].value;
    g_assert_true(is_paid(question->run, question->step, arc));
    g_assert_false(moats_list_has(arcs, arc));
    moats_list_add(arcs, arc);
    n_wrong += moats_question_accepts(question, arc) ? 0 : 1;
  }
  g_assert_true(moats_list_has(arcs, moats_question_right_answer(question)));
  return n_wrong;
}

static void
check_next_arc(const MoatsRun *run, guint step)
{
  guint n_arcs = run->instance->arcs->len, n_paid = 0, n_tied = 0;
  for (guint arc = 0; arc < n_arcs; arc++)
    n_paid += is_paid(run, step, arc) ? 1 : 0;
  g_autoptr(MoatsQuestion) question = moats_question_new(run, step, MOATS_QUESTION_NEXT_ARC);
  g_assert_cmpint(question != NULL, ==, n_paid > 1);
  if (question == NULL)
    return;
  g_assert_cmpuint(question->n_options, ==, MIN(n_paid, MOATS_MOST_OPTIONS));
  g_assert_cmpuint(run->bought_in[moats_question_right_answer(question)], ==, step + 1);

  g_autoptr(GArray) ties = moats_state_list_ties(run, step + 1);
  for (guint arc = 0; arc < n_arcs; arc++) {
    gboolean tied = moats_list_has(ties, moats_bucket_of(arc, 0)) ||
                    moats_list_has(ties, moats_bucket_of(arc, MOATS_KILLER_SLOT));
    n_tied += tied ? 1 : 0;
    assert_judges(question, arc, tied);
    if (tied)
      assert_explains(question, arc, run->bought_in[arc] == step + 1 ? "bought next" : "instead");
    else
      assert_explains(question, arc, expect_objection(run, step, arc));
  }
  g_assert_cmpint(check_options(question) > 0, ==, n_tied < n_paid);
}

/* Returns MOATS_NONE if the moat pays neither bucket. */
static guint
find_bucket(const MoatsRun *run, guint step, guint arc, guint moat)
{
  g_autoptr(GArray) payers = moats_state_list_payers(run, step, arc);
  return moats_list_has(payers, moat) ? moats_find_paid_bucket(run, step, arc, moat) : MOATS_NONE;
}

static gboolean
gains_payer(const MoatsRun *run, guint step, guint bucket)
{
  return moats_run_count_slots(run, moats_bucket_arc(bucket)) == 2 &&
         moats_state_rate(run, step, bucket) >
             (step > 0 ? moats_state_rate(run, step - 1, bucket) : 0);
}

static gboolean
other_holds_something(const MoatsRun *run, guint step, guint bucket)
{
  g_auto(MoatsNumber) level = { 0 };
  moats_state_get_level(run, step, bucket ^ 1U, &level);
  return !moats_number_is_zero(&level);
}

static void
check_role(const MoatsRun *run, guint step)
{
  gboolean possible = FALSE, interesting = FALSE;
  for (guint b = 0; b < 2 * run->instance->arcs->len; b++) {
    possible |= gains_payer(run, step, b);
    interesting |= gains_payer(run, step, b) && other_holds_something(run, step, b);
  }
  g_autoptr(MoatsQuestion) question = moats_question_new(run, step, MOATS_QUESTION_ROLE);
  g_assert_cmpint(question != NULL, ==, possible);
  if (question == NULL)
    return;
  guint bucket = find_bucket(run, step, question->arc, question->moat);
  g_assert_cmpuint(bucket, !=, MOATS_NONE);
  g_assert_true(step == 0 || find_bucket(run, step - 1, question->arc, question->moat) != bucket);
  g_assert_cmpint(other_holds_something(run, step, bucket), ==, interesting);

  gboolean kills = moats_bucket_slot(bucket) == MOATS_KILLER_SLOT;
  g_assert_cmpuint(question->options[0].value, ==, MOATS_BUCKET_EXPANSION);
  g_assert_cmpuint(question->options[1].value, ==, MOATS_BUCKET_KILLER);
  assert_judges(question, MOATS_BUCKET_KILLER, kills);
  assert_judges(question, MOATS_BUCKET_EXPANSION, !kills);
  assert_explains(question, MOATS_NONE, kills ? "would end" : "live on");
}

static void
check_verdict(const MoatsRun *run, guint step)
{
  g_autoptr(MoatsQuestion) question = moats_question_new(run, step, MOATS_QUESTION_VERDICT);
  g_assert_cmpint(question != NULL, ==,
                  step >= run->iterations->len && step + 1 < moats_run_last_step(run));
  if (question == NULL)
    return;
  MoatsArcState state = moats_state_of_arc(run, step + 1, question->arc);
  g_assert_cmpint(moats_state_of_arc(run, step, question->arc), ==, MOATS_ARC_BOUGHT);
  g_assert_cmpuint(question->options[0].value, ==, TRUE);
  g_assert_cmpuint(question->options[1].value, ==, FALSE);
  assert_judges(question, TRUE, state == MOATS_ARC_KEPT);
  assert_judges(question, FALSE, state == MOATS_ARC_DELETED);
  assert_explains(question, MOATS_NONE, state == MOATS_ARC_KEPT ? "could not reach" : " by ");
}

static void
test_next_arc(void)
{
  check_seeded_runs(check_next_arc);
}

static void
test_role(void)
{
  check_seeded_runs(check_role);
}

static void
test_verdict(void)
{
  check_seeded_runs(check_verdict);
}

static void
test_order_tells_nothing(void)
{
  g_autoptr(MoatsInstance) instance = moats_generate_planar(400, 1);
  g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  guint counts[MOATS_MOST_OPTIONS] = { 0 };
  for (guint step = 0; step < run->iterations->len; step++) {
    g_autoptr(MoatsQuestion) question = moats_question_new(run, step, MOATS_QUESTION_NEXT_ARC);
    for (guint i = 0; question != NULL && i < question->n_options; i++)
      counts[i] += question->options[i].value == moats_question_right_answer(question) ? 1 : 0;
  }
  for (guint i = 0; i < MOATS_MOST_OPTIONS; i++)
    g_assert_cmpuint(counts[i], >, run->iterations->len / (2 * MOATS_MOST_OPTIONS));
}

static void
test_exact_growth(void)
{
  g_autoptr(MoatsInstance) instance =
      moats_test_instance("a b", "s a 1, s b 1, r s 2/3, r a 3, r a 4");
  g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  g_autoptr(MoatsQuestion) question = moats_question_new(run, 2, MOATS_QUESTION_NEXT_ARC);
  moats_assert_text(
      explain(question, 3),
      "Not quite. The killer bucket of r → a still needs growth of 2. The killer bucket of r → s "
      "is full after growth of 1/3 ≈ 0.3333, so that arc is bought next.");
  static const char *const labels[] = { [2] = "r → s", "r → a at cost 3", "r → a at cost 4" };
  for (guint i = 0; i < question->n_options; i++)
    moats_assert_text(to_plain(question->options[i].label), labels[question->options[i].value]);
}

static void
test_unsolved(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b", "a b 1, b a 1");
  g_autoptr(MoatsRun) run = moats_run_new_unsolved(instance, MOATS_ALGORITHM_BUCKETS);
  for (MoatsQuestionKind kind = 0; kind <= MOATS_QUESTION_VERDICT; kind++)
    g_assert_null(moats_question_new(run, 0, kind));
}

/* Names stand in [ ], mathematics in { } and kinds of bucket in ( ). */
static char *
describe_caption(const char *caption)
{
  static const char *const brackets[] = { "", "**", "[]", "{}", "__", "()" };
  g_autofree char *rich = moats_text_of_caption(caption);
  g_autoptr(GString) text = g_string_new(NULL);
  const char *cursor = rich;
  for (MoatsTextSpan span; moats_text_next_span(&cursor, &span);) {
    const char *pair = brackets[MIN(span.style, MOATS_TEXT_BUCKET)];
    g_string_append_printf(text, "%.1s%.*s%s", pair, (int)span.length, span.start,
                           *pair != '\0' ? pair + 1 : "");
  }
  return to_plain(text->str);
}

static void
test_captions(void)
{
  static const char *const captions[][2] = {
    { "", "" },
    { "Buy $w1 -> v$ now", "Buy [w1]{ → }[v] now" },
    { "$2 + ε$ or $(k+2)ε$", "{2 + ε} or {(}[k]{+2)ε}" },
    { "Killer, not expansion; killers", "(Killer), not (expansion); killers" },
    { "$5 or $6", "$5 or $6" },
    { "one $ alone", "one $ alone" },
    { "a_b & 5% <i>\x12x", "a_b & 5% <i> x" },
  };
  for (gsize i = 0; i < G_N_ELEMENTS(captions); i++)
    moats_assert_text(describe_caption(captions[i][0]), captions[i][1]);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/question/next-arc", test_next_arc);
  g_test_add_func("/question/role", test_role);
  g_test_add_func("/question/verdict", test_verdict);
  g_test_add_func("/question/order-tells-nothing", test_order_tells_nothing);
  g_test_add_func("/question/exact-growth", test_exact_growth);
  g_test_add_func("/question/unsolved", test_unsolved);
  g_test_add_func("/text/captions", test_captions);
  return g_test_run();
}
