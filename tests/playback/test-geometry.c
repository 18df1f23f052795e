#include "model/generate.h"
#include "scene/panels/timeline.h"
#include "support/assertions.h"
#include "support/drawables.h"
#include "support/written-instance.h"

static MoatsBox
random_box(GRand *random, double side)
{
  MoatsPoint centre = { g_rand_int_range(random, -40, 40), g_rand_int_range(random, -40, 40) };
  return moats_box_around(centre, g_rand_double(random) * side, g_rand_double(random) * side);
}

static void
check_box_tree(GRand *random, guint n_boxes)
{
  g_autofree MoatsBox *boxes = g_new(MoatsBox, n_boxes);
  for (guint i = 0; i < n_boxes; i++)
    boxes[i] = random_box(random, i % 2 * 9);
  MoatsBoxTree *tree = moats_box_tree_new(boxes, n_boxes);
  MoatsBox area = random_box(random, 50);
  MoatsPoint point = { area.x0, area.y0 };

  g_autoptr(GArray) expected = moats_list_new();
  double nearest = INFINITY;
  for (guint i = 0; i < n_boxes; i++) {
    if (moats_box_overlaps(boxes[i], area))
      moats_list_add(expected, i);
    MoatsPoint closest = { CLAMP(point.x, boxes[i].x0, boxes[i].x1),
                           CLAMP(point.y, boxes[i].y0, boxes[i].y1) };
    nearest = i > 0 ? fmin(nearest, moats_point_distance(point, closest)) : nearest;
  }
  g_autoptr(GArray) found = moats_list_new();
  moats_box_tree_search(tree, area, G_MAXUINT, found);
  moats_list_sort(found);
  moats_assert_list(found, expected);
  MoatsNearBox near;
  moats_box_tree_list_nearest(tree, point, 0, 1, &near);
  g_assert_cmpfloat(near.distance, ==, nearest);
  moats_box_tree_free(tree);
}

static void
test_box_tree(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (guint n_boxes = 0; n_boxes < 600; n_boxes += 1 + n_boxes / 20)
    check_box_tree(random, n_boxes);
}

static void
test_arcs_curve_apart(void)
{
  g_autoptr(MoatsRuns) runs =
      solve_for_drawing(moats_test_instance("a", "r a 1, a r 1, r a 2, r a 3, a r 2"));
  g_autoptr(MoatsPicture) picture = picture_of(runs->drawables[0], (MoatsCamera){ 0 }, 900, 600);
  MoatsPoint middles[5];
  for (guint arc = 0; arc < G_N_ELEMENTS(middles); arc++) {
    MoatsArcPath path;
    g_assert_true(moats_projection_get_arc_path(moats_picture_get_projection(picture), arc, &path));
    middles[arc] = moats_curve_point(&path.curve, 0.5);
    for (guint earlier = 0; earlier < arc; earlier++)
      g_assert_cmpfloat(moats_point_distance(middles[arc], middles[earlier]), >, 20);
  }
}

/* Cairo misplaces a line whose ends are a million pixels away. */
static void
test_deep_zoom(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_generate_planar(30, 2));
  const MoatsDrawableRun *drawable = runs->drawables[0];
  MoatsBox frame = { 0, 0, 900, 600 };
  MoatsViewport viewport = moats_viewport_new(drawable->geometry, (MoatsCamera){ 0 }, frame, 1);
  MoatsPoint vertex = moats_geometry_position(drawable->geometry, 8);
  MoatsPoint fixed = moats_viewport_to_pixels(&viewport, vertex);
  MoatsCamera camera =
      moats_camera_zoom((MoatsCamera){ 0 }, drawable->geometry, &viewport, 20, fixed);
  viewport = moats_viewport_new(drawable->geometry, camera, frame, 1);
  g_assert_cmpfloat(moats_point_distance(moats_viewport_to_pixels(&viewport, vertex), fixed), <,
                    0.01);

  g_autoptr(MoatsPicture) picture = moats_picture_new(drawable, &viewport);
  for (guint step = 0; step <= moats_run_last_step(drawable->run); step++) {
    g_autoptr(MoatsScene) scene = scene_at(picture, step);
    g_assert_true(moats_subject_equal(moats_scene_pick(scene, fixed, 0),
                                      (MoatsSubject){ MOATS_PART_VERTEX, 8 }));
    for (guint i = 0; i < scene->points->len; i++)
      g_assert_true(moats_box_holds(moats_box_grow(frame, 1000),
                                    g_array_index(scene->points, MoatsPoint, i)));
  }
}

static void
test_coincident_vertices(void)
{
  MoatsInstance *instance = moats_test_instance("a b", "r a 1, a b 1, b b 1");
  instance->has_positions = TRUE;
  g_autoptr(MoatsRuns) runs = solve_for_drawing(instance);
  g_autoptr(MoatsPicture) picture = picture_of(runs->drawables[0], (MoatsCamera){ 0 }, 900, 600);
  g_autoptr(MoatsScene) scene = scene_at(picture, 0.9);
  g_assert_cmpuint(scene->points->len, >, 0);
  for (guint i = 0; i < scene->points->len; i++)
    g_assert_true(
        moats_box_holds((MoatsBox){ 0, 0, 900, 600 }, g_array_index(scene->points, MoatsPoint, i)));
}

static void
test_timeline(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_generate_planar(2000, 1));
  MoatsTimeline timeline = { .run = runs->drawables[0]->run, .box = { 0, 0, 800, 50 } };
  for (guint step = 0; step <= moats_run_last_step(timeline.run); step++)
    g_assert_cmpfloat_with_epsilon(
        moats_timeline_position_at(&timeline, moats_timeline_x_of(&timeline, step)), step, 1e-6);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_timeline_draw(&timeline, scene, 100);
  g_assert_cmpuint(scene->shapes->len, <, 800);
}

static void
check_neighbours_differ(const MoatsDrawableRun *drawable)
{
  const MoatsRun *run = drawable->run;
  for (guint i = 0; i < run->joins->len; i++)
    for (guint j = 0; j < i; j++) {
      const MoatsJoin *late = moats_run_join(run, i), *early = moats_run_join(run, j);
      if (late->vertex == early->vertex && moats_run_moat(run, early->moat)->end > late->step)
        g_assert_cmpuint(drawable->hues[late->moat], !=, drawable->hues[early->moat]);
    }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/geometry/box-tree", test_box_tree);
  g_test_add_func("/geometry/arcs-curve-apart", test_arcs_curve_apart);
  g_test_add_func("/geometry/deep-zoom", test_deep_zoom);
  g_test_add_func("/geometry/coincident-vertices", test_coincident_vertices);
  g_test_add_func("/geometry/timeline", test_timeline);
  add_drawable_tests("/geometry/nested-moats-differ", check_neighbours_differ);
  return g_test_run();
}
