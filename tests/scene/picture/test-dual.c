/* What the pictures promise of buckets, costs and payments, on slides of every example. */
#include "engine/dual.h"
#include "engine/payments.h"
#include "engine/solve.h"
#include "examples/catalogue.h"
#include "model/generate.h"
#include "narration/dual-text.h"
#include "playback/fold.h"
#include "scene/slides/slide.h"
#include "support/drawables.h"
#include "support/written-instance.h"

#define LEAST_HEIGHT (0.06 * MOATS_SLIDE_HEIGHT)

static MoatsBox
join_boxes(MoatsBox a, MoatsBox b)
{
  return moats_box_include(moats_box_include(a, (MoatsPoint){ b.x0, b.y0 }),
                           (MoatsPoint){ b.x1, b.y1 });
}

/* The picture is the first part of a slide that is clipped. */
static guint
count_shapes_of_picture(const MoatsScene *scene)
{
  guint end = 0;
  while (end < scene->shapes->len && moats_scene_shape(scene, end)->kind != MOATS_SHAPE_UNCLIP)
    end++;
  return end;
}

/* Returns the box of an arc's cost, or of the walls of its buckets. It may be empty. */
static MoatsBox
find_label(const MoatsScene *scene, MoatsPart part, guint arc)
{
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint i = 0, end = count_shapes_of_picture(scene); i < end; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->subject.part == part && moats_subject_owner(shape->subject).index == arc &&
        (part == MOATS_PART_COST) == (shape->kind == MOATS_SHAPE_TEXT))
      box = join_boxes(box, moats_scene_bounds_of(scene, shape));
  }
  return box;
}

static double
distance_to_arc(const MoatsProjection *projection, guint arc, MoatsBox box)
{
  MoatsArcPath path;
  g_assert_true(moats_projection_get_arc_path(projection, arc, &path));
  double least = INFINITY;
  for (int i = 0; i <= 200; i++) {
    MoatsPoint at = moats_curve_point(&path.curve, i / 200.0);
    least = fmin(least, moats_point_distance(at, (MoatsPoint){ CLAMP(at.x, box.x0, box.x1),
                                                               CLAMP(at.y, box.y0, box.y1) }));
  }
  return least;
}

static MoatsBox
find_frame(const MoatsScene *scene)
{
  for (guint i = 0;; i++)
    if (moats_scene_shape(scene, i)->kind == MOATS_SHAPE_CLIP)
      return moats_scene_bounds_of(scene, moats_scene_shape(scene, i));
}

/* Buckets touch their arc. A cost stands beside it, by less than the height of its own letters. */
static void
check_slide(const MoatsDrawableRun *drawable, const MoatsScene *scene, double position)
{
  const MoatsRun *run = drawable->run;
  MoatsViewport viewport = moats_viewport_new(drawable->geometry, (MoatsCamera){ 0 },
                                              find_frame(scene), MOATS_SLIDE_UNIT);
  g_autoptr(MoatsProjection) projection = moats_projection_new(drawable->geometry, &viewport);
  MoatsMoment moment = moats_moment_at(run, position);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    MoatsBox cost = find_label(scene, MOATS_PART_COST, arc),
             buckets = find_label(scene, MOATS_PART_BUCKET, arc);
    if (cost.x0 < cost.x1 && distance_to_arc(projection, arc, cost) > 0.7 * moats_box_height(cost))
      g_error("at %g, the cost of arc %u is off it", position, arc);
    if (buckets.x0 < buckets.x1 && distance_to_arc(projection, arc, buckets) > 2)
      g_error("at %g, the buckets of arc %u are %g off it", position, arc,
              distance_to_arc(projection, arc, buckets));
    if (moment.phase == MOATS_PHASE_GROWTH && arc == moats_moment_arc(&moment) &&
        !moats_geometry_hides_arc(drawable->geometry, arc) &&
        !(moats_box_height(buckets) >= LEAST_HEIGHT))
      g_error("at %g, the step's buckets are %g high", position, moats_box_height(buckets));
  }
}

static void
check_slides(const MoatsRuns *runs)
{
  g_autoptr(MoatsSlideMaker) maker = moats_slide_maker_new(runs, (MoatsSlideStyle){ 0 });
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    const MoatsDrawableRun *drawable = moats_drawable_run_fold(runs->drawables[algorithm], TRUE);
    for (guint half = 0; half <= 2 * moats_run_last_step(drawable->run); half++) {
      if (half % 2 == 1 && !moats_run_grows(drawable->run, half / 2 + 1))
        continue;
      g_autoptr(MoatsScene) scene = moats_slide_maker_draw(
          maker, &(MoatsSlide){ .algorithm = algorithm, .position = half / 2.0 });
      check_slide(drawable, scene, half / 2.0);
    }
  }
}

static void
test_example(gconstpointer id)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_example_load(id));
  check_slides(runs);
}

static MoatsRuns *
solve_bad_example(guint k)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  return solve_for_drawing(moats_generate_bad_example(k, &epsilon));
}

static guint
find_arc(const MoatsRun *run, const char *tail, const char *head)
{
  for (guint arc = 0;; arc++)
    if (moats_instance_arc(run->instance, arc)->tail ==
            moats_instance_find_vertex(run->instance, tail) &&
        moats_instance_arc(run->instance, arc)->head ==
            moats_instance_find_vertex(run->instance, head))
      return arc;
}

/* Returns where a vertex's name stands from it, or NAN if it has none. */
static MoatsPoint
offset_of_name(const MoatsScene *scene, guint vertex)
{
  MoatsPoint centres[2] = { { NAN, NAN }, { NAN, NAN } };
  for (guint i = 0, end = count_shapes_of_picture(scene); i < end; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->subject.index == vertex &&
        (shape->subject.part == MOATS_PART_NAME || shape->subject.part == MOATS_PART_VERTEX))
      centres[shape->subject.part == MOATS_PART_NAME] =
          moats_box_centre(moats_scene_bounds_of(scene, shape));
  }
  return moats_point_step(centres[1], centres[0], -1);
}

/* Each row has its names on one side, and from k = 10 on only six of its vertices show. */
static void
test_bad_example_at_any_k(void)
{
  static const guint ks[] = { 2, 3, 5, 6, 8, 9, 10, 17, 40 };
  for (guint i = 0; i < G_N_ELEMENTS(ks); i++) {
    guint k = ks[i];
    g_autoptr(MoatsRuns) runs = solve_bad_example(k);
    g_autoptr(MoatsSlideMaker) maker = moats_slide_maker_new(runs, (MoatsSlideStyle){ 0 });
    g_autoptr(MoatsScene) scene = moats_slide_maker_draw(maker, &(MoatsSlide){ 0 });
    for (const char *row = "wz"; *row != '\0'; row++) {
      guint first = moats_instance_find_vertex(runs->instance, (char[]){ *row, '1', '\0' }),
            n_named = 0;
      MoatsPoint side = moats_point_direction((MoatsPoint){ 0, 0 }, offset_of_name(scene, first));
      for (guint v = first; v < first + k; v++) {
        MoatsPoint offset = offset_of_name(scene, v);
        n_named += !isnan(offset.x);
        if (!isnan(offset.x) && k >= 3)
          g_assert_cmpfloat(
              moats_point_distance(moats_point_direction((MoatsPoint){ 0, 0 }, offset), side), <,
              0.01);
      }
      g_assert_cmpuint(n_named, ==, k < MOATS_LEAST_FOLDED_K ? k : 6);
    }
    if (k < 17)
      check_slides(runs);
  }
}

static gboolean
has_colour(const MoatsScene *scene, MoatsSubject subject, MoatsColour colour)
{
  for (guint i = 0; i < scene->shapes->len; i++)
    if (moats_subject_equal(moats_scene_shape(scene, i)->subject, subject) &&
        moats_colour_to_hex(moats_scene_shape(scene, i)->pen.colour) == moats_colour_to_hex(colour))
      return TRUE;
  return FALSE;
}

static guint
count_text(const MoatsScene *scene, const char *line)
{
  g_autofree char *texts = list_texts(scene);
  g_auto(GStrv) lines = g_strsplit(texts, "\n", -1);
  guint count = 0;
  for (char **at = lines; *at != NULL; at++)
    count += g_str_equal(*at, line);
  return count;
}

/* The moats of a and b are the first two. */
static void
test_paying_twice(void)
{
  g_autoptr(MoatsRuns) runs = solve_bad_example(6);
  const MoatsDrawableRun *drawable = runs->drawables[MOATS_ALGORITHM_BUCKETS];
  const MoatsRun *run = drawable->run;
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, 900, 600);
  g_autoptr(MoatsScene) scene = scene_at(picture, moats_position_of_step(run, 16.6));
  const MoatsTheme *theme = scene->theme;
  guint arc = find_arc(run, "w2", "z1");
  g_assert_true(has_colour(scene, (MoatsSubject){ MOATS_PART_BUCKET, moats_bucket_of(arc, 0) },
                           theme->hues[drawable->hues[0]]));
  g_assert_true(has_colour(
      scene, (MoatsSubject){ MOATS_PART_BUCKET, moats_bucket_of(arc, MOATS_KILLER_SLOT) },
      moats_theme_tint(theme, theme->hues[drawable->hues[1]], theme->pale_tint)));
  static const char *const cycle[] = { "a", "w2", "z1", "w1", "v", "a" };
  MoatsColour lit = theme->buckets[MOATS_BUCKET_EXPANSION];
  for (guint i = 1; i < G_N_ELEMENTS(cycle); i++)
    g_assert_true(has_colour(
        scene, (MoatsSubject){ MOATS_PART_ARC, find_arc(run, cycle[i - 1], cycle[i]) }, lit));
  g_assert_false(
      has_colour(scene, (MoatsSubject){ MOATS_PART_ARC, find_arc(run, "a", "w1") }, lit));
  g_assert_cmpuint(count_text(scene, "y = 0.6 ↗"), ==, 1);
  g_assert_cmpuint(count_text(scene, "twice"), ==, 0);

  g_autoptr(MoatsScene) end = scene_at(picture, INFINITY);
  g_assert_cmpuint(count_text(end, "twice"), ==, 4);
}

static void
test_earlier_payer_is_not_paying(void)
{
  g_autoptr(MoatsInstance) instance = moats_example_load("expansion-and-killer");
  g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  MoatsMoment moment = moats_moment_at(run, moats_position_of_step(run, 10.5));
  g_assert_cmpuint(moats_state_count_moats(run, 10), ==, 1);
  g_autoptr(GArray) payments = moats_list_payments(run, moats_moment_arc(&moment));
  g_autofree char *text =
      moats_describe_payers(&moment, payments, moats_run_buying_bucket(run, 11));
  g_autofree char *plain = moats_text_to_plain(text);
  g_assert_cmpstr(plain, ==, "u earlier, a now");
}

/* Returns how far from the head of a level arc the shapes of a set reach along it. */
static double
measure_reach(const MoatsScene *scene, guint set, MoatsPoint head)
{
  double reach = 0;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    MoatsBox box = moats_scene_bounds_of(scene, shape);
    if (moats_subject_equal(shape->subject, (MoatsSubject){ MOATS_PART_SET, set }) &&
        fabs(moats_box_centre(box).y - head.y) < 0.01)
      reach = fmax(reach, head.x - box.x0);
  }
  return reach;
}

/* In the first example three sets pay 2 each for a → b, which costs 8. */
static void
test_payments_lie_end_to_end(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_example_load("first"));
  const MoatsDrawableRun *drawable = runs->drawables[MOATS_ALGORITHM_BUCKETS];
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, 900, 600);
  g_autoptr(MoatsScene) scene = scene_at(picture, INFINITY);
  const MoatsProjection *projection = moats_picture_get_projection(picture);
  guint arc = find_arc(drawable->run, "a", "b");
  MoatsEnds ends = drawable->geometry->ends[arc];
  MoatsPoint head = moats_projection_vertex_centre(projection, ends.head);
  g_autoptr(GArray) sets = moats_dual_list_paying_sets(drawable->run, G_MAXUINT, arc, G_MAXUINT);
  g_assert_cmpuint(sets->len, ==, 3);
  double reaches[] = { 0, 0, 0,
                       head.x - moats_projection_vertex_centre(projection, ends.tail).x -
                           projection->sizes.terminal };
  for (guint i = 0; i < 3; i++)
    reaches[i] = measure_reach(scene, moats_list_get(sets, i), head);
  for (guint i = 2; i < 4; i++)
    g_assert_cmpfloat_with_epsilon(reaches[i] - reaches[i - 1], reaches[1] - reaches[0], 2.5);
  g_assert_cmpuint(count_text(scene, "2\u202f+\u202f2\u202f+\u202f2 of 8"), ==, 1);
}

static guint
count_arrowheads(const MoatsScene *scene)
{
  guint count = 0;
  for (guint i = 0; i < scene->shapes->len; i++)
    count += moats_scene_shape(scene, i)->subject.part == MOATS_PART_ARC &&
             moats_scene_shape(scene, i)->kind == MOATS_SHAPE_POLYGON;
  return count;
}

/* The arcs between r and b differ in cost, so they stay two. */
static void
test_undirected_edge(void)
{
  g_autoptr(MoatsRuns) runs =
      solve_for_drawing(moats_test_instance("a", "r a 7, a r 7, r b 3, b r 4"));
  const MoatsDrawableRun *drawable = runs->drawables[MOATS_ALGORITHM_STANDARD];
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, 900, 600);
  for (guint step = 0; step <= 1; step++) {
    g_autoptr(MoatsScene) scene = scene_at(picture, step);
    g_assert_cmpuint(count_text(scene, "7"), ==, 1);
    g_assert_cmpuint(count_text(scene, "3") + count_text(scene, "4"), ==, 2);
    g_assert_cmpuint(count_arrowheads(scene), ==, 2 + step);
  }
  for (guint arc = 0; arc < 4; arc++) {
    MoatsArcPath path;
    g_assert_true(moats_projection_get_arc_path(moats_picture_get_projection(picture), arc, &path));
    g_assert_cmpint(path.bulge == 0, ==, arc < 2);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  for (guint i = 0; moats_catalogue_get(i) != NULL; i++) {
    g_autofree char *path =
        g_strconcat("/dual/labels-on-their-arcs/", moats_catalogue_get(i)->id, NULL);
    g_test_add_data_func(path, moats_catalogue_get(i)->id, test_example);
  }
  g_test_add_func("/dual/bad-example-at-any-k", test_bad_example_at_any_k);
  g_test_add_func("/dual/paying-twice", test_paying_twice);
  g_test_add_func("/dual/payments-lie-end-to-end", test_payments_lie_end_to_end);
  g_test_add_func("/dual/undirected-edge", test_undirected_edge);
  g_test_add_func("/dual/earlier-payer-is-not-paying", test_earlier_payer_is_not_paying);
  return g_test_run();
}
