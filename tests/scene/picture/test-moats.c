/* Paints each moat and each earlier set alone with Cairo and looks at the pixel under every vertex.
 */
#include "engine/dual.h"
#include "paint/cairo-painter.h"
#include "support/drawables.h"

#define WIDTH 960
#define HEIGHT 600

static MoatsScene *
keep_near(const MoatsScene *scene, MoatsSubject subject, MoatsPoint point)
{
  MoatsScene *kept = moats_scene_new(scene->theme);
  for (guint i = 0; i < scene->shapes->len; i++) {
    MoatsShape shape = *moats_scene_shape(scene, i);
    if (!moats_subject_equal(shape.subject, subject) ||
        !moats_box_holds(moats_box_grow(moats_scene_bounds_of(scene, &shape), 1), point))
      continue;
    g_array_append_vals(kept->points, moats_scene_points(scene, &shape), shape.n_points);
    shape.first_point = kept->points->len - shape.n_points;
    g_array_append_val(kept->shapes, shape);
  }
  return kept;
}

/* Returns coverage from 0 to 255, in a pixel that is a quarter as wide as the screen's. */
static guint
coverage(const MoatsScene *scene, MoatsSubject subject, MoatsPoint point)
{
  g_autoptr(MoatsScene) near = keep_near(scene, subject, point);
  if (near->shapes->len == 0)
    return 0;
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
  cairo_t *cr = cairo_create(surface);
  cairo_translate(cr, 0.5, 0.5);
  cairo_scale(cr, 4, 4);
  cairo_translate(cr, -point.x, -point.y);
  moats_paint_scene(cr, near);
  cairo_destroy(cr);
  cairo_surface_flush(surface);
  guint alpha = cairo_image_surface_get_data(surface)[0];
  cairo_surface_destroy(surface);
  return alpha;
}

/* A set may have merged into the ring around it. If it has a ring, that covers just its members. */
static void
check_sets(const MoatsDrawableRun *drawable, MoatsPicture *picture, const MoatsScene *scene)
{
  const MoatsRun *run = drawable->run;
  g_autofree gboolean *drawn = g_new0(gboolean, run->sets->len + 1);
  for (guint i = 0; i < scene->shapes->len; i++)
    if (moats_scene_shape(scene, i)->subject.part == MOATS_PART_SET)
      drawn[moats_scene_shape(scene, i)->subject.index] = TRUE;
  for (guint i = 0; i < run->sets->len; i++)
    for (guint v = 0; drawn[i] && v < run->instance->vertices->len; v++) {
      const MoatsDualSet *set = moats_run_set(run, i);
      guint alpha =
          coverage(scene, (MoatsSubject){ MOATS_PART_SET, i },
                   moats_projection_vertex_centre(moats_picture_get_projection(picture), v));
      if (moats_state_holds(run, set->from, set->moat, v) ? alpha < 255 : alpha > 0)
        g_error("set %u covers %u/255 of vertex %u", i, alpha, v);
    }
}

/* During a purchase, a vertex that joins or leaves may be either covered or not. */
static void
check_moment(const MoatsDrawableRun *drawable, MoatsPicture *picture, double position)
{
  const MoatsRun *run = drawable->run;
  MoatsMoment moment = moats_moment_at(run, position);
  guint before = moment.purchase < 1 ? moment.step - 1 : moment.step;
  guint after = moment.purchase > 0 ? moment.step : before;
  g_autoptr(MoatsScene) scene = scene_at(picture, position);
  if (moment.raise == 1 && moment.purchase == floor(moment.purchase))
    check_sets(drawable, picture, scene);
  for (guint moat = 0; moat < run->moats->len; moat++)
    for (guint v = 0; v < run->instance->vertices->len; v++) {
      gboolean held = moats_state_holds(run, before, moat, v),
               holds = moats_state_holds(run, after, moat, v);
      if (held != holds)
        continue;
      guint alpha =
          coverage(scene, (MoatsSubject){ MOATS_PART_MOAT, moat },
                   moats_projection_vertex_centre(moats_picture_get_projection(picture), v));
      if (holds ? alpha < 255 : alpha > 0)
        g_error("at %g, moat %u covers %u/255 of vertex %u", position, moat, alpha, v);
    }
}

static void
check_run(const MoatsDrawableRun *drawable, double doublings)
{
  g_autoptr(MoatsPicture) picture =
      picture_of(drawable, (MoatsCamera){ .doublings = doublings }, WIDTH, HEIGHT);
  for (guint step = 0; step <= moats_run_last_step(drawable->run); step++) {
    check_moment(drawable, picture, step);
    if (step >= drawable->run->iterations->len)
      continue;
    check_moment(drawable, picture, step + MOATS_RAISE_SHARE);
    check_moment(drawable, picture, step + 0.85);
  }
}

static void
check_fitted(const MoatsDrawableRun *drawable)
{
  check_run(drawable, 0);
}

static void
check_zoomed_out(const MoatsDrawableRun *drawable)
{
  check_run(drawable, -2);
}

static gboolean
has_shape(const MoatsScene *scene, MoatsPart part, guint index)
{
  for (guint i = 0; i < scene->shapes->len; i++)
    if (moats_subject_equal(moats_scene_shape(scene, i)->subject, (MoatsSubject){ part, index }))
      return TRUE;
  return FALSE;
}

static MoatsScene *
draw_with(MoatsPicture *picture, MoatsPictureOptions options)
{
  MoatsScene *scene = moats_scene_new(moats_theme_get(FALSE));
  moats_picture_draw(picture, scene, &options);
  return scene;
}

/* At the end every outermost set has a ring, and the pointer brings out any other. */
static void
check_finished_dual(const MoatsDrawableRun *drawable)
{
  const MoatsRun *run = drawable->run;
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, WIDTH, HEIGHT);
  g_autoptr(MoatsScene) end = scene_at(picture, INFINITY);
  g_autoptr(MoatsScene) hidden =
      draw_with(picture, (MoatsPictureOptions){ .position = INFINITY, .moats_only = TRUE });
  for (guint i = 0; i < run->sets->len; i++) {
    if (moats_run_set(run, i)->parent == MOATS_NONE &&
        moats_picture_get_projection(picture)->sizes.n_rings > 0)
      g_assert_true(has_shape(end, MOATS_PART_SET, i));
    g_assert_false(has_shape(hidden, MOATS_PART_SET, i));
    if (has_shape(end, MOATS_PART_SET, i))
      continue;
    g_autoptr(MoatsScene) pointed = draw_with(
        picture, (MoatsPictureOptions){ .position = INFINITY, .hover = { MOATS_PART_SET, i } });
    g_assert_true(has_shape(pointed, MOATS_PART_SET, i));
    check_sets(drawable, picture, pointed);
  }
}

/* A preview of the next purchase shows the moats of the next step, and faintly those that end. */
static void
check_previews(const MoatsDrawableRun *drawable)
{
  const MoatsRun *run = drawable->run;
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, WIDTH, HEIGHT);
  for (guint step = 0; step < run->iterations->len; step++) {
    g_autoptr(MoatsScene) scene =
        draw_with(picture, (MoatsPictureOptions){ .position = step, .previewing = TRUE });
    g_autoptr(GArray) payers =
        moats_state_list_payers(run, step, moats_run_iteration(run, step + 1)->arc);
    guint moat = moats_list_get(payers, 0);
    const MoatsMoat *fate = moats_run_moat(run, moat);
    gboolean ends = fate->end == step + 1, killed = ends && fate->merged_into == MOATS_NONE;
    for (guint v = 0; v < run->instance->vertices->len; v++) {
      guint alpha =
          coverage(scene, (MoatsSubject){ MOATS_PART_MOAT, moat },
                   moats_projection_vertex_centre(moats_picture_get_projection(picture), v));
      g_assert_cmpint(alpha > 0, ==,
                      moats_state_holds(run, killed ? step : step + 1,
                                        ends && !killed ? fate->merged_into : moat, v));
    }
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_drawable_tests("/moats/cover-exactly-their-members", check_fitted);
  add_drawable_tests("/moats/also-when-small", check_zoomed_out);
  add_drawable_tests("/moats/finished-dual", check_finished_dual);
  add_drawable_tests("/moats/preview", check_previews);
  return g_test_run();
}
