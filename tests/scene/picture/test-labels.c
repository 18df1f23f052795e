#include "model/generate.h"
#include "support/drawables.h"

typedef struct {
  MoatsSubject subject;
  MoatsBox box;
} Item;

/* Lists one box for each vertex, bucket, name and cost. The shapes of one subject come together. */
static GArray *
list_items(const MoatsScene *scene)
{
  GArray *items = g_array_new(FALSE, FALSE, sizeof(Item));
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    /* A letter's line is taller than its ink, which the walls of its bucket enclose. */
    gboolean letter = shape->subject.part == MOATS_PART_BUCKET && shape->kind == MOATS_SHAPE_TEXT;
    if (shape->subject.part < MOATS_PART_VERTEX || letter)
      continue;
    MoatsBox box = moats_scene_bounds_of(scene, shape);
    Item *last = items->len > 0 ? &g_array_index(items, Item, items->len - 1) : NULL;
    if (last != NULL && moats_subject_equal(last->subject, shape->subject))
      last->box = moats_box_include(moats_box_include(last->box, (MoatsPoint){ box.x0, box.y0 }),
                                    (MoatsPoint){ box.x1, box.y1 });
    else
      g_array_append_vals(items, &(Item){ shape->subject, box }, 1);
  }
  return items;
}

static gboolean
has_item(const GArray *items, MoatsPart part, guint index)
{
  for (guint i = 0; i < items->len; i++)
    if (moats_subject_equal(g_array_index(items, Item, i).subject, (MoatsSubject){ part, index }))
      return TRUE;
  return FALSE;
}

/* Vertices stand where the file puts them, so only they may touch each other. */
static void
check_no_overlap(const GArray *items, MoatsBox frame, double position)
{
  for (guint i = 0; i < items->len; i++) {
    Item a = g_array_index(items, Item, i);
    g_assert_true(moats_box_encloses(frame, a.box));
    for (guint j = 0; j < i && a.subject.part != MOATS_PART_VERTEX; j++) {
      Item b = g_array_index(items, Item, j);
      if (moats_box_overlaps(a.box, b.box))
        g_error("at %g, part %d of %u overlaps part %d of %u", position, a.subject.part,
                a.subject.index, b.subject.part, b.subject.index);
    }
  }
}

static void
check_labels(const MoatsDrawableRun *drawable, double width, double height)
{
  const MoatsRun *run = drawable->run;
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, width, height);
  for (guint half = 0; half <= 2 * moats_run_last_step(run); half++) {
    MoatsMoment moment = moats_moment_at(run, half / 2.0);
    g_autoptr(MoatsScene) scene = scene_at(picture, half / 2.0);
    g_autoptr(GArray) items = list_items(scene);
    check_no_overlap(items, (MoatsBox){ 0, 0, width, height }, half / 2.0);
    g_assert_true(has_item(items, MOATS_PART_NAME, run->instance->root));
    if (moment.phase == MOATS_PHASE_GROWTH)
      g_assert_true(has_item(items, MOATS_PART_BUCKET, moats_run_buying_bucket(run, moment.step)));
    if (moats_moment_arc(&moment) != MOATS_NONE)
      g_assert_true(has_item(items, MOATS_PART_COST, moats_moment_arc(&moment)));
  }
}

/* The sizes are a whole 1280x720 screen, and what a window of that size leaves for the canvas. */
static void
check_at_720p(const MoatsDrawableRun *drawable)
{
  check_labels(drawable, 1280, 720);
  check_labels(drawable, 905, 500);
}

static void
check_hover_brings_labels_back(const MoatsDrawableRun *drawable)
{
  g_autoptr(MoatsPicture) picture =
      picture_of(drawable, (MoatsCamera){ .doublings = -2 }, 905, 500);
  for (guint v = 0; v < drawable->run->instance->vertices->len; v++) {
    g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(TRUE));
    moats_picture_draw(picture, scene, &(MoatsPictureOptions){ .hover = { MOATS_PART_VERTEX, v } });
    g_autoptr(GArray) items = list_items(scene);
    g_assert_true(has_item(items, MOATS_PART_NAME, v));
  }
}

static MoatsBox
box_of(const GArray *items, MoatsSubject subject)
{
  for (guint i = 0; i < items->len; i++)
    if (moats_subject_equal(g_array_index(items, Item, i).subject, subject))
      return g_array_index(items, Item, i).box;
  g_error("part %d of %u is missing", subject.part, subject.index);
}

/* Highlights the vertices nearest to the middle, so that their names compete for the same space. */
static void
check_highlighted_names(const MoatsDrawableRun *drawable, double doublings)
{
  g_autoptr(MoatsPicture) picture =
      picture_of(drawable, (MoatsCamera){ .doublings = doublings }, 905, 500);
  const MoatsProjection *projection = moats_picture_get_projection(picture);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  g_autoptr(GArray) highlights = moats_highlights_new();
  MoatsNearBox highlighted[4];
  moats_box_tree_list_nearest(drawable->geometry->vertex_tree, projection->viewport.centre,
                              MOATS_NONE, G_N_ELEMENTS(highlighted), highlighted);
  for (guint i = 0; i < G_N_ELEMENTS(highlighted); i++)
    moats_highlights_add(highlights, MOATS_PART_VERTEX, highlighted[i].item, scene->theme->danger);
  moats_picture_draw(picture, scene,
                     &(MoatsPictureOptions){ .highlights = highlights, .spotlight = TRUE });

  g_autoptr(GArray) items = list_items(scene);
  for (guint i = 0; i < G_N_ELEMENTS(highlighted); i++) {
    MoatsBox name = box_of(items, (MoatsSubject){ MOATS_PART_NAME, highlighted[i].item });
    g_assert_true(moats_box_holds(moats_box_grow(name, 32),
                                  moats_projection_vertex_centre(projection, highlighted[i].item)));
    for (guint j = 0; j < G_N_ELEMENTS(highlighted); j++)
      g_assert_false(
          moats_box_holds(name, moats_projection_vertex_centre(projection, highlighted[j].item)));
  }
}

static void
test_highlighted_names_in_a_crowd(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_generate_planar(1500, 3));
  for (int halves = -2; halves <= 5; halves++)
    check_highlighted_names(runs->drawables[0], halves / 2.0);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_drawable_tests("/labels/show-the-step-and-never-overlap", check_at_720p);
  add_drawable_tests("/labels/hover", check_hover_brings_labels_back);
  g_test_add_func("/labels/highlighted-in-a-crowd", test_highlighted_names_in_a_crowd);
  return g_test_run();
}
