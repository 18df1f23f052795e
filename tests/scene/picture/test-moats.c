/* Paints each moat alone with Cairo and looks at the pixel under every vertex. */
#include "engine/state.h"
#include "paint/cairo-painter.h"
#include "support/drawables.h"

#define WIDTH 960
#define HEIGHT 600

static MoatsScene *
keep_near(const MoatsScene *scene, guint moat, MoatsPoint point)
{
  MoatsScene *kept = moats_scene_new(scene->theme);
  for (guint i = 0; i < scene->shapes->len; i++) {
    MoatsShape shape = *moats_scene_shape(scene, i);
    if (!moats_subject_equal(shape.subject, (MoatsSubject){ MOATS_PART_MOAT, moat }) ||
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
coverage(const MoatsScene *scene, guint moat, MoatsPoint point)
{
  g_autoptr(MoatsScene) near = keep_near(scene, moat, point);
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

/* During a purchase, a vertex that joins or leaves may be either covered or not. */
static void
check_moment(const MoatsDrawableRun *drawable, MoatsPicture *picture, double position)
{
  const MoatsRun *run = drawable->run;
  MoatsMoment moment = moats_moment_at(run, position);
  guint before = moment.purchase < 1 ? moment.step - 1 : moment.step;
  guint after = moment.purchase > 0 ? moment.step : before;
  g_autoptr(MoatsScene) scene = scene_at(picture, position);
  for (guint moat = 0; moat < run->moats->len; moat++)
    for (guint v = 0; v < run->instance->vertices->len; v++) {
      gboolean held = moats_state_holds(run, before, moat, v),
               holds = moats_state_holds(run, after, moat, v);
      if (held != holds)
        continue;
      guint alpha = coverage(
          scene, moat, moats_projection_vertex_centre(moats_picture_get_projection(picture), v));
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

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_drawable_tests("/moats/cover-exactly-their-members", check_fitted);
  add_drawable_tests("/moats/also-when-small", check_zoomed_out);
  return g_test_run();
}
