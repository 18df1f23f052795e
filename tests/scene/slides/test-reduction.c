/* The pictures show the tree and the cover that the words speak of. */
#include <string.h>

#include "engine/solve.h"
#include "examples/catalogue.h"
#include "layout/layout.h"
#include "model/generate.h"
#include "scene/slides/reduction-slide.h"
#include "support/written-instance.h"

#define FRAME ((MoatsBox){ 0, 0, 1024, 600 })

static MoatsCoverReport
solve(const MoatsReduction *reduction)
{
  MoatsCoverReport report = { .state = MOATS_COVER_UNPROVED };
  g_autoptr(MoatsRun) run = moats_run_new(reduction->instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  if (run != NULL)
    report.cover = moats_cover_new_for_run(reduction, run);
  return report;
}

static MoatsScene *
draw(const MoatsReductionGeometry *geometry, const MoatsCoverReport *report, double position)
{
  MoatsScene *scene = moats_scene_new(moats_theme_get(FALSE));
  moats_draw_reduction_slide(scene, geometry, report, (MoatsReductionSlide)ceil(position), position,
                             FRAME);
  return scene;
}

static guint
count_subjects(const MoatsScene *scene, MoatsPart part)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < scene->shapes->len; i++)
    if (moats_scene_shape(scene, i)->subject.part == part)
      g_hash_table_add(seen, GUINT_TO_POINTER(moats_scene_shape(scene, i)->subject.index));
  return g_hash_table_size(seen);
}

static void
test_slides(void)
{
  g_autoptr(MoatsInstance) graph = moats_example_load(moats_catalogue_get_reduction()->id);
  g_autoptr(MoatsReductionGeometry) geometry = moats_reduction_geometry_new(graph);
  g_auto(MoatsCoverReport) report = solve(geometry->reduction);
  for (MoatsReductionSlide slide = 0; slide <= MOATS_REDUCTION_COUNT; slide++) {
    g_autoptr(MoatsScene) scene = draw(geometry, &report, slide);
    gboolean split = slide != MOATS_REDUCTION_GRAPH && slide != MOATS_REDUCTION_COVER;
    gboolean spanned = split && slide != MOATS_REDUCTION_SUBDIVISION;
    g_assert_cmpuint(count_subjects(scene, MOATS_PART_NAME), ==, 11);
    g_assert_cmpuint(count_subjects(scene, MOATS_PART_VERTEX), ==, split ? 11 + 18 : 11);
    g_assert_cmpuint(count_subjects(scene, MOATS_PART_ARC), ==,
                     spanned ? report.cover->tree_size : 0);
    g_assert_cmpuint(count_subjects(scene, MOATS_PART_MOAT), ==,
                     slide >= MOATS_REDUCTION_COVER ? report.cover->size : 0);
  }
}

static gboolean
claims_optimum(const MoatsReduction *reduction, MoatsReductionSlide slide,
               const MoatsCoverReport *report)
{
  g_autofree char *caption = moats_reduction_caption(reduction, slide, report);
  return g_regex_match_simple("optimal|cheapest", caption, 0, 0) ||
         strstr(moats_reduction_title(slide, report), "optimal") != NULL;
}

static void
test_only_finished_is_optimal(void)
{
  g_autoptr(MoatsInstance) graph = moats_generate_grid(9, 1);
  g_autoptr(MoatsReduction) reduction = moats_reduction_new(graph);
  g_auto(MoatsCoverReport) report = solve(reduction);
  for (report.state = 0; report.state <= MOATS_COVER_OPTIMAL; report.state++) {
    gboolean finished = report.state == MOATS_COVER_OPTIMAL;
    g_assert_cmpint(claims_optimum(reduction, MOATS_REDUCTION_TREE, &report), ==, finished);
    g_assert_cmpint(claims_optimum(reduction, MOATS_REDUCTION_COUNT, &report), ==, finished);
  }
}

/* Takes the graph. Every frame stays within the slide and has few shapes, with a tree or without.
 */
static void
check_frames(MoatsInstance *graph, MoatsReductionSlide last)
{
  g_autoptr(MoatsReductionGeometry) geometry = moats_reduction_geometry_new(graph);
  g_assert_cmpint(moats_reduction_last_slide(geometry->reduction), ==, last);
  g_auto(MoatsCoverReport) report = solve(geometry->reduction);
  for (guint frame = 0; frame <= 6 * last; frame++) {
    g_autoptr(MoatsScene) scene =
        draw(geometry, frame % 4 == 1 ? &(MoatsCoverReport){ 0 } : &report, frame / 6.0);
    g_assert_cmpuint(scene->shapes->len, <, 3000);
    for (guint i = 0; i < scene->points->len; i++)
      g_assert_true(moats_box_holds(FRAME, g_array_index(scene->points, MoatsPoint, i)));
  }
  moats_instance_unref(graph);
}

static MoatsInstance *
laid_out(const char *arcs)
{
  MoatsInstance *graph = moats_test_instance("", arcs);
  moats_lay_out(graph, NULL, NULL);
  return graph;
}

static void
test_any_graph(void)
{
  check_frames(moats_instance_new(), MOATS_REDUCTION_GRAPH);
  check_frames(laid_out("r r 1"), MOATS_REDUCTION_GRAPH);
  check_frames(laid_out("r a 1, b c 1"), MOATS_REDUCTION_SUBDIVISION);
  check_frames(laid_out("r a 1"), MOATS_REDUCTION_COUNT);
  check_frames(laid_out("r r 1, a b 1, b c 1"), MOATS_REDUCTION_COUNT);
  check_frames(moats_generate_grid(2500, 1), MOATS_REDUCTION_COUNT);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/reduction/slides/subjects", test_slides);
  g_test_add_func("/reduction/slides/only-finished-is-optimal", test_only_finished_is_optimal);
  g_test_add_func("/reduction/slides/any-graph", test_any_graph);
  return g_test_run();
}
