/* Coarse pictures say the same as the run, on the screen and in an export. */
#include "engine/state.h"
#include "model/generate.h"
#include "support/drawables.h"

#define N_STEPS 9

typedef void (*SceneCheck)(const MoatsDrawableRun *drawable, const MoatsProjection *projection,
                           const MoatsScene *scene, guint step);

static void
check_steps(const MoatsDrawableRun *drawable, SceneCheck check, gboolean for_screen)
{
  g_autoptr(MoatsPicture) picture =
      picture_of(drawable, (MoatsCamera){ .doublings = -1.5 }, 900, 600);
  g_assert_true(moats_picture_get_projection(picture)->coarse);
  for (guint i = 0; i <= N_STEPS; i++) {
    guint step = moats_run_last_step(drawable->run) * i / N_STEPS;
    g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
    if (for_screen)
      moats_scene_start_frame(scene, scene->theme);
    moats_picture_draw(picture, scene, &(MoatsPictureOptions){ .position = step });
    check(drawable, moats_picture_get_projection(picture), scene, step);
  }
}

static void
check_instances(SceneCheck check, gboolean for_screen)
{
  MoatsInstance *instances[] = { moats_generate_planar(900, 4), moats_generate_grid(900, 5) };
  for (guint i = 0; i < G_N_ELEMENTS(instances); i++) {
    g_autoptr(MoatsRuns) runs = solve_for_drawing(instances[i]);
    for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
      check_steps(runs->drawables[algorithm], check, for_screen);
  }
}

static void
check_moats(const MoatsDrawableRun *drawable, const MoatsProjection *projection,
            const MoatsScene *scene, guint step)
{
  guint n_vertices = drawable->run->instance->vertices->len;
  g_autofree gboolean *covered = g_new0(gboolean, n_vertices);
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    for (guint v = 0; shape->subject.part == MOATS_PART_MOAT && shape->kind == MOATS_SHAPE_DISC &&
                      v < n_vertices;
         v++)
      if (moats_point_distance(moats_scene_points(scene, shape)[0],
                               moats_projection_vertex_centre(projection, v)) < shape->radius) {
        g_assert_true(moats_state_holds(drawable->run, step, shape->subject.index, v));
        covered[v] = TRUE;
      }
  }
  g_autoptr(GArray) moats = moats_list_new();
  for (guint v = 0; v < n_vertices; v++) {
    moats_state_get_moats_at(drawable->run, step, v, moats);
    g_assert_cmpint(covered[v], ==, moats->len > 0);
  }
}

static void
test_moats(void)
{
  check_instances(check_moats, FALSE);
}

/* Every arc that the step has is drawn wider than any that it has not. */
static void
check_arcs(const MoatsDrawableRun *drawable, const MoatsProjection *projection,
           const MoatsScene *scene, guint step)
{
  guint n_arcs = drawable->run->instance->arcs->len;
  g_autofree double *widths = g_new0(double, n_arcs);
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    g_assert_cmpint(shape->kind, !=, MOATS_SHAPE_PACKED);
    if (shape->subject.part == MOATS_PART_ARC)
      widths[shape->subject.index] = shape->pen.width;
  }
  for (guint arc = 0; arc < n_arcs; arc++) {
    g_assert_cmpfloat(widths[drawable->geometry->first_parallel[arc]], >, 0);
    g_assert_cmpint(widths[arc] > 1.2 * projection->sizes.thin_line, ==,
                    moats_state_has_arc(drawable->run, step, arc));
  }
}

static void
test_arcs(void)
{
  check_instances(check_arcs, FALSE);
}

/* Only a label may be in the way. */
static void
check_picking(const MoatsDrawableRun *drawable, const MoatsProjection *projection,
              const MoatsScene *scene, guint step)
{
  const MoatsInstance *instance = drawable->run->instance;
  MoatsPoint root = moats_projection_vertex_centre(projection, instance->root);
  guint n_found = 0;
  for (guint v = step % 7; v < instance->vertices->len; v += 7) {
    MoatsPoint place = moats_projection_vertex_centre(projection, v);
    MoatsSubject found = moats_scene_pick(scene, place, 4);
    if (!moats_instance_is_terminal(instance, v) || found.part > MOATS_PART_VERTEX ||
        moats_point_distance(place, root) < projection->sizes.root + 4)
      continue;
    g_assert_true(moats_subject_equal(found, (MoatsSubject){ MOATS_PART_VERTEX, v }));
    n_found++;
  }
  g_assert_cmpuint(n_found, >, 0);
  g_assert_cmpint(moats_scene_pick(scene, (MoatsPoint){ 1, 1 }, 4).part, ==, MOATS_PART_NONE);
}

static void
test_picking(void)
{
  check_instances(check_picking, TRUE);
}

/* Whoever reads the shapes of a scene may use their subjects as indexes. */
static void
check_subjects(const MoatsDrawableRun *drawable, const MoatsProjection *projection,
               const MoatsScene *scene, guint step)
{
  g_assert_cmpuint(scene->n_packed, >, 0);
  for (guint i = 0; i < scene->shapes->len; i++) {
    MoatsSubject subject = moats_subject_owner(moats_scene_shape(scene, i)->subject);
    if (subject.part == MOATS_PART_ARC)
      g_assert_cmpuint(subject.index, <, drawable->run->instance->arcs->len);
    if (subject.part == MOATS_PART_VERTEX)
      g_assert_cmpuint(subject.index, <, drawable->run->instance->vertices->len);
  }
}

static void
test_subjects(void)
{
  check_instances(check_subjects, TRUE);
}

/* A far vertex leaves the others in a heap, which is still coarse at a zoom that puts it millions
 * of pixels away. */
static void
test_long_arcs_are_cut(void)
{
  MoatsInstance *instance = moats_generate_planar(200, 1);
  MoatsPoint heap = moats_instance_vertex(instance, 100)->position;
  moats_instance_vertex(instance, 90)->position.x = 1e9;
  g_autoptr(MoatsRuns) runs = solve_for_drawing(instance);
  const MoatsDrawableRun *drawable = runs->drawables[0];
  MoatsViewport viewport = { { 0, 0, 900, 600 }, 1, heap, 5 / drawable->geometry->spacing };
  g_autoptr(MoatsPicture) picture = moats_picture_new(drawable, &viewport);
  g_assert_true(moats_picture_get_projection(picture)->coarse);
  for (guint step = 0; step <= moats_run_last_step(drawable->run); step += 20) {
    g_autoptr(MoatsScene) scene = scene_at(picture, step);
    for (guint i = 0; i < scene->points->len; i++)
      g_assert_true(moats_box_holds(moats_box_grow(viewport.frame, 100),
                                    g_array_index(scene->points, MoatsPoint, i)));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/coarse/moats-cover-members", test_moats);
  g_test_add_func("/coarse/bought-arcs-stand-out", test_arcs);
  g_test_add_func("/coarse/picking", test_picking);
  g_test_add_func("/coarse/subjects-exist", test_subjects);
  g_test_add_func("/coarse/long-arcs-are-cut", test_long_arcs_are_cut);
  return g_test_run();
}
