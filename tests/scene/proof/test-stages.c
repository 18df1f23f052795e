/* The pictures and words of the proof, on every case and example. */
#include <string.h>

#include "formats/load.h"
#include "model/generate.h"
#include "scene/proof/proof-narration.h"
#include "support/drawables.h"

static MoatsRuns *
solve_case(const char *name)
{
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "cases", name, NULL);
  g_autoptr(GFile) file = g_file_new_for_path(path);
  return solve_for_drawing(moats_load_file(file, name, NULL, NULL, NULL, NULL));
}

static MoatsScene *
draw(MoatsPicture *picture, const MoatsProofDiagrams *diagrams, double stage_position)
{
  MoatsScene *scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_proof(scene, picture,
                   &(MoatsProofOptions){ .diagrams = diagrams, .stage_position = stage_position });
  return scene;
}

static gboolean
is_label(const MoatsShape *shape)
{
  return shape->kind == MOATS_SHAPE_TEXT && shape->subject.part >= MOATS_PART_NAME;
}

static void
check_labels_stand_clear(const MoatsScene *scene)
{
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *label = moats_scene_shape(scene, i);
    for (guint j = 0; j < i && is_label(label); j++) {
      const MoatsShape *other = moats_scene_shape(scene, j);
      if (is_label(other) || other->subject.part == MOATS_PART_VERTEX)
        g_assert_false(moats_box_overlaps(moats_scene_bounds_of(scene, label),
                                          moats_scene_bounds_of(scene, other)));
    }
  }
}

static void
check_all_finite(const MoatsScene *scene)
{
  for (guint i = 0; i < scene->points->len; i++) {
    MoatsPoint point = g_array_index(scene->points, MoatsPoint, i);
    g_assert_true(isfinite(point.x) && isfinite(point.y));
  }
}

/* Checks every stage at rest and in motion, in a few iterations. */
static void
check_stages(const MoatsDrawableRun *drawable)
{
  const MoatsRun *run = drawable->run;
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_instance_copy(run->instance));
  g_autoptr(MoatsPicture) picture =
      picture_of(runs->drawables[run->algorithm], (MoatsCamera){ 0 }, 940, 500);
  for (guint iteration = 1; iteration <= run->iterations->len;
       iteration += run->iterations->len / 3 + 1) {
    g_autoptr(MoatsProofDiagrams) diagrams =
        moats_proof_diagrams_new(runs, run->algorithm, iteration, NULL);
    for (guint half = 0; half <= 2 * MOATS_STAGE_OPTIMUM; half++) {
      g_autoptr(MoatsScene) scene = draw(picture, diagrams, half / 2.0);
      check_all_finite(scene);
      check_labels_stand_clear(scene);
    }
  }
}

static guint
count_texts(const MoatsScene *scene, const char *plain)
{
  guint count = 0;
  for (guint i = 0; i < scene->shapes->len; i++)
    if (moats_scene_shape(scene, i)->kind == MOATS_SHAPE_TEXT) {
      g_autofree char *text = moats_text_to_plain(moats_scene_shape(scene, i)->text);
      count += g_str_equal(text, plain);
    }
  return count;
}

static void
expect_words(char *(*narrate)(const MoatsProofOptions *), const MoatsProofDiagrams *diagrams,
             MoatsProofStage stage, const char *part)
{
  g_autofree char *text =
      narrate(&(MoatsProofOptions){ .diagrams = diagrams, .stage_position = stage });
  g_assert_cmpint(text == NULL, ==, part == NULL);
  g_autofree char *plain = text != NULL ? moats_text_to_plain(text) : NULL;
  if (part != NULL && strstr(plain, part) == NULL)
    g_error("“%s” lacks “%s”", plain, part);
}

static void
test_cut_and_paste(void)
{
  g_autoptr(MoatsRuns) runs = solve_case("cut-and-paste.json");
  g_autoptr(MoatsProofDiagrams) diagrams =
      moats_proof_diagrams_new(runs, MOATS_ALGORITHM_BUCKETS, 14, NULL);
  g_autoptr(MoatsPicture) picture = picture_of(diagrams->drawable, (MoatsCamera){ 0 }, 940, 500);
  g_autoptr(MoatsScene) before = draw(picture, diagrams, MOATS_STAGE_LEVELS);
  g_autoptr(MoatsScene) after = draw(picture, diagrams, MOATS_STAGE_PASTE);
  g_assert_cmpuint(count_texts(before, "bad"), ==, 1);
  g_assert_cmpuint(count_texts(after, "bad"), ==, 0);
  g_assert_cmpuint(count_texts(after, "type 1"), ==, count_texts(before, "type 1") + 1);
  g_assert_cmpuint(count_texts(after, "cut") + count_texts(after, "pasted"), ==, 2);
  expect_words(moats_narrate_stage, diagrams, MOATS_STAGE_PASTE, "Cut b2 off s1");
  expect_words(moats_narrate_stage, diagrams, MOATS_STAGE_TOKENS, "4 of the 12");
  for (MoatsProofStage stage = 0; stage < MOATS_N_STAGES; stage++)
    expect_words(moats_narrate_caveat, diagrams, stage, NULL);
}

static void
test_standard_fails(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_generate_bad_example(12, &epsilon));
  g_autoptr(MoatsProofDiagrams) diagrams =
      moats_proof_diagrams_new(runs, MOATS_ALGORITHM_STANDARD, 26, NULL);
  expect_words(moats_narrate_stage, diagrams, MOATS_STAGE_PAID, "The moat of b alone pays 12 arcs");
  expect_words(moats_narrate_caveat, diagrams, MOATS_STAGE_TOKENS, "does not apply");
}

static void
test_caveats(void)
{
  g_autoptr(MoatsRuns) chain = solve_case("steiner-chain.json");
  g_autoptr(MoatsProofDiagrams) chained =
      moats_proof_diagrams_new(chain, MOATS_ALGORITHM_BUCKETS, 1, NULL);
  expect_words(moats_narrate_caveat, chained, MOATS_STAGE_TOKENS, "joins two Steiner vertices");

  g_autoptr(MoatsRuns) dense = solve_case("dense-cover.json");
  g_autoptr(MoatsProofDiagrams) diagrams =
      moats_proof_diagrams_new(dense, MOATS_ALGORITHM_BUCKETS, 1, NULL);
  expect_words(moats_narrate_caveat, diagrams, MOATS_STAGE_TOKENS, NULL);
  expect_words(moats_narrate_caveat, diagrams, MOATS_STAGE_MINOR, "not planar");
}

/* The paper's condition is sufficient, and bounds an average over the moats. Iteration 1 pays six
 * killer arcs, none of which is in the tree. */
static void
test_claim_no_more_than_the_paper(void)
{
  g_autoptr(MoatsRuns) runs = solve_case("bad-example.json");
  g_autoptr(MoatsProofDiagrams) diagrams =
      moats_proof_diagrams_new(runs, MOATS_ALGORITHM_BUCKETS, 1, NULL);
  expect_words(moats_narrate_stage, diagrams, MOATS_STAGE_PAID,
               "cost if there are always few per moat, on average");
  expect_words(moats_narrate_stage, diagrams, MOATS_STAGE_CHARGES,
               "The final tree has none to count");
  expect_words(moats_narrate_stage, diagrams, MOATS_STAGE_MINOR, "at most 10m");
  expect_words(moats_narrate_stage, diagrams, MOATS_STAGE_CHAIN,
               "No iteration averages more than α = 1.5");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_drawable_tests("/stages", check_stages);
  g_test_add_func("/words/cut-and-paste", test_cut_and_paste);
  g_test_add_func("/words/standard-fails", test_standard_fails);
  g_test_add_func("/words/caveats", test_caveats);
  g_test_add_func("/words/claim-no-more-than-the-paper", test_claim_no_more_than_the_paper);
  return g_test_run();
}
