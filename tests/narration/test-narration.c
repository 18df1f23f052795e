#include <string.h>

#include "bound/solve.h"
#include "engine/solve.h"
#include "formats/load.h"
#include "model/generate.h"
#include "narration/narration.h"
#include "narration/summary.h"
#include "scene/slides/slide.h"
#include "support/drawables.h"
#include "support/tangled-instance.h"
#include "support/written-instance.h"

static char *
plain_narration(const MoatsRun *run, guint step)
{
  g_autofree char *rich = moats_narrate(run, step, &(MoatsBestKnown){ 0 });
  g_autofree char *plain = moats_text_to_plain(rich);
  GString *text = g_string_new(plain);
  g_string_replace(text, "\u202f", " ", 0);
  g_string_replace(text, "\u2009", " ", 0);
  g_string_replace(text, "\u2060", "", 0);
  return g_string_free(text, FALSE);
}

static void
assert_says(const MoatsRun *run, guint step, const char *part)
{
  g_autofree char *text = plain_narration(run, step);
  if (strstr(text, part) == NULL)
    g_error("step %u says “%s”, without “%s”", step, text, part);
}

static void
test_bad_example(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_generate_bad_example(6, &epsilon));
  const MoatsRun *run = runs->drawables[MOATS_ALGORITHM_BUCKETS]->run;
  assert_says(run, 0, "eight terminals");
  assert_says(run, 1, "Eight moats grew by ε");
  assert_says(run, 2, "No growth");
  assert_says(run, 14, "is bought: w6 → z5");
  assert_says(run, 14, "killer arc for the moat of b, which ends");
  MoatsMoment raising = moats_moment_at(run, 13.4);
  g_autofree char *rich = moats_narrate_moment(&raising, &(MoatsBestKnown){ 0 });
  g_autofree char *plain = moats_text_to_plain(rich);
  g_assert_true(g_str_has_suffix(plain, "would end. So it pays the killer bucket."));
  assert_says(run, 17, "paid for twice");
  assert_says(run, 26, "the root now reaches a");
  assert_says(run, 36, "could not reach a and w1, so the arc is kept");
  assert_says(run, 40, "so the arc is deleted");
  assert_says(run, 53, "costs 7 + 8ε");
  assert_says(run, 53, "half of that, 3 + 4ε");
  assert_says(run, 53, "factor 2.33");
}

static void
test_degenerate(void)
{
  g_autoptr(MoatsRuns) infeasible = solve_for_drawing(moats_test_instance("a b c", "r a 1, b c 1"));
  assert_says(infeasible->drawables[0]->run, 0, "from the root r to b and c");
  g_autoptr(MoatsRuns) bare = solve_for_drawing(moats_test_bare_instance(1));
  assert_says(bare->drawables[0]->run, 0, "no terminal");
  assert_says(bare->drawables[0]->run, 1, "optimal");
}

static void
check_every_step(const MoatsRun *run)
{
  for (guint step = 1; step <= run->iterations->len; step++) {
    gboolean merges = FALSE, kills = FALSE;
    for (guint m = 0; m < run->moats->len; m++) {
      const MoatsMoat *moat = moats_run_moat(run, m);
      merges |= moat->end == step && moat->merged_into != MOATS_NONE;
      kills |= moat->end == step && moat->merged_into == MOATS_NONE;
    }
    g_autofree char *text = plain_narration(run, step);
    g_assert_cmpint(strstr(text, " merge") != NULL, ==, merges);
    g_assert_cmpint(strstr(text, " end") != NULL, ==, kills);
    g_assert_cmpint(strstr(text, "No growth") == NULL, ==, moats_run_grows(run, step));
    assert_says(run, moats_run_mirror_step(run, step),
                moats_run_iteration(run, step)->kept ? "is kept" : "is deleted");
  }
}

static void
test_agrees_with_run(void)
{
  for (guint32 seed = 0; seed < 100; seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_tangled_instance(seed);
    g_autoptr(MoatsRun) run = moats_run_new(instance, seed % MOATS_N_ALGORITHMS, NULL, NULL);
    check_every_step(run);
  }
}

static void
test_names_stay_text(void)
{
  static const char *const names[] = { "a_b & 5% <i>", "</span>", "&amp;", "Ω12", "東京", "%s%n" };
  for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
    g_autofree char *rich = moats_text_new(MOATS_TEXT_NAME, names[i]);
    PangoLayout *layout = moats_typeset(rich, (MoatsFont){ 14, 0 }, moats_theme_get(FALSE));
    g_assert_cmpstr(pango_layout_get_text(layout), ==, names[i]);
  }
  g_autofree char *rich = moats_text_new(MOATS_TEXT_NAME, "a\x11"
                                                          "b\n");
  g_autofree char *markup = moats_text_to_markup(rich, moats_theme_get(FALSE));
  g_assert_cmpstr(markup, ==, "<b>a b </b>");
}

static void
test_subscripts(void)
{
  g_autofree char *rich = moats_text_new(MOATS_TEXT_NAME, "w12");
  g_autofree char *markup = moats_text_to_markup(rich, moats_theme_get(FALSE));
  g_assert_nonnull(strstr(markup, "<i>w</i><sub>12</sub>"));
}

static void
assert_has(char *rich, const char *part)
{
  g_autofree char *plain = moats_text_to_plain(rich);
  g_free(rich);
  if (strstr(plain, part) == NULL)
    g_error("“%s” lacks “%s”", plain, part);
}

static MoatsRuns *
solve_example(const char *name)
{
  g_autoptr(GFile) file =
      g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "..", "data", "examples", name, NULL));
  return solve_for_drawing(moats_load_file(file, name, NULL, NULL, NULL, NULL));
}

static void
assert_verdict(const MoatsRuns *runs, MoatsAlgorithm algorithm, const MoatsBound *bound,
               const char *told, const char *summary)
{
  const MoatsRun *run = runs->drawables[algorithm]->run;
  MoatsBestKnown best = moats_best_known(runs, bound);
  assert_has(moats_narrate(run, moats_run_last_step(run), &best), told);
  assert_has(moats_summarize_result(run, &best), summary);
}

static void
test_best_known(void)
{
  g_autoptr(MoatsRuns) rose = solve_example("rose.json");
  assert_verdict(rose, MOATS_ALGORITHM_BUCKETS, NULL,
                 "within a factor 1.91 of the optimum. But the standard algorithm proves a lower "
                 "bound of 162, so the tree is in fact optimal.",
                 "By the best bound: optimal");
  g_autoptr(MoatsRuns) cycles = solve_example("arborescence.json");
  assert_verdict(cycles, MOATS_ALGORITHM_BUCKETS, NULL,
                 "The standard algorithm finds a tree for 22, which is optimal.",
                 "By the best bound: ≤\u00a01.05");

  g_autoptr(MoatsRuns) bad = solve_example("bad-example.json");
  assert_verdict(bad, MOATS_ALGORITHM_STANDARD, NULL, "so a factor 2.33 holds too.",
                 "3.41" MOATS_SUMMARY_GAP "By the best bound: ≤\u00a02.33");
  g_autoptr(MoatsBound) bound =
      moats_bound_search(bad->drawables[0]->run, 100, NULL, NULL, NULL, NULL);
  assert_verdict(bad, MOATS_ALGORITHM_STANDARD, bound, "the search in Proof proves", "optimal");
}

/* The two-bucket tree beside it costs 23. */
static void
test_caption_names_its_side(void)
{
  g_autoptr(MoatsRuns) runs = solve_example("arborescence.json");
  g_autoptr(MoatsSlideMaker) maker =
      moats_slide_maker_new(runs, (MoatsSlideStyle){ .view = MOATS_SLIDE_COMPARE });
  g_autoptr(MoatsScene) scene = moats_slide_maker_draw(
      maker, &(MoatsSlide){ .algorithm = MOATS_ALGORITHM_STANDARD, .position = 15 });
  g_autofree char *texts = list_texts(scene);
  g_assert_nonnull(strstr(texts, "\nLeft: Each cycle"));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/narration/bad-example", test_bad_example);
  g_test_add_func("/narration/degenerate", test_degenerate);
  g_test_add_func("/narration/agrees-with-run", test_agrees_with_run);
  g_test_add_func("/text/names-stay-text", test_names_stay_text);
  g_test_add_func("/text/subscripts", test_subscripts);
  g_test_add_func("/narration/best-known", test_best_known);
  g_test_add_func("/narration/caption-names-its-side", test_caption_names_its_side);
  return g_test_run();
}
