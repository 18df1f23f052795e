/* Tests what is on a slide, and where. */
#include <string.h>

#include "export/export.h"
#include "export/frame-list.h"
#include "export/output-folder.h"
#include "export/slide-list.h"
#include "model/generate.h"
#include "model/lecture.h"

static MoatsRuns *
solve_bad_example(const char *caption)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsInstance) instance = moats_generate_bad_example(3, &epsilon);
  g_array_set_size(instance->tour, 0);
  moats_instance_set_bookmark(instance, MOATS_ALGORITHM_BUCKETS, 7.6, caption);
  return moats_runs_new(instance, NULL, NULL);
}

static MoatsScene *
draw(const MoatsRuns *runs, MoatsSlideStyle style, MoatsAlgorithm algorithm, double position)
{
  g_autoptr(MoatsSlideMaker) maker = moats_slide_maker_new(runs, style);
  return moats_slide_maker_draw(maker,
                                &(MoatsSlide){ .algorithm = algorithm, .position = position });
}

static const MoatsShape *
find_text(const MoatsScene *scene, const char *part)
{
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->kind == MOATS_SHAPE_TEXT && strstr(shape->text, part) != NULL)
      return shape;
  }
  return NULL;
}

/* Checks all text outside the pictures: titles, captions, headings and the legend. */
static void
assert_words_fit(const MoatsScene *scene)
{
  g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(MoatsBox));
  gboolean in_picture = FALSE;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->kind == MOATS_SHAPE_CLIP || (shape->kind == MOATS_SHAPE_TEXT && !in_picture)) {
      MoatsBox box = moats_scene_bounds_of(scene, shape);
      g_assert_true(
          moats_box_encloses((MoatsBox){ 0, 0, MOATS_SLIDE_WIDTH, MOATS_SLIDE_HEIGHT }, box));
      for (guint j = 0; j < taken->len; j++)
        if (moats_box_overlaps(box, g_array_index(taken, MoatsBox, j)))
          g_error("“%s” overlaps another text",
                  shape->text != NULL ? moats_text_to_plain(shape->text) : "a picture");
      g_array_append_val(taken, box);
    }
    if (shape->kind == MOATS_SHAPE_CLIP || shape->kind == MOATS_SHAPE_UNCLIP)
      in_picture = shape->kind == MOATS_SHAPE_CLIP;
  }
}

static void
test_words_fit(void)
{
  g_autoptr(GString) caption = g_string_new(NULL);
  for (int i = 0; i < 50; i++)
    g_string_append(caption, "A long caption about $w1 -> v$. ");
  g_autoptr(MoatsRuns) runs = solve_bad_example(caption->str);
  guint last_step = moats_run_last_step(runs->drawables[MOATS_ALGORITHM_BUCKETS]->run);
  for (MoatsSlideView view = MOATS_SLIDE_RUN; view <= MOATS_SLIDE_COMPARE; view++) {
    g_autoptr(MoatsSlideMaker) maker =
        moats_slide_maker_new(runs, (MoatsSlideStyle){ .view = view });
    for (guint half = 0; half <= 2 * last_step; half++) {
      g_autoptr(MoatsScene) scene =
          moats_slide_maker_draw(maker, &(MoatsSlide){ .position = half / 2.0 });
      assert_words_fit(scene);
    }
  }
}

static gboolean
shows(const MoatsRuns *runs, MoatsAlgorithm algorithm, double position, const char *part)
{
  g_autoptr(MoatsScene) scene = draw(runs, (MoatsSlideStyle){ 0 }, algorithm, position);
  return find_text(scene, part) != NULL;
}

static void
test_caption(void)
{
  g_autoptr(MoatsRuns) runs = solve_bad_example("Look here");
  g_assert_true(shows(runs, MOATS_ALGORITHM_BUCKETS, 7.375, "Look here"));
  g_assert_true(shows(runs, MOATS_ALGORITHM_BUCKETS, 7.1, "Look here"));
  g_assert_false(shows(runs, MOATS_ALGORITHM_BUCKETS, 8, "Look here"));
  g_assert_true(shows(runs, MOATS_ALGORITHM_STANDARD, 7.375, "grow at the same speed"));
  g_autoptr(MoatsRuns) silent = solve_bad_example("");
  g_assert_true(shows(silent, MOATS_ALGORITHM_BUCKETS, 7.375, "grow at the same speed"));
}

static void
test_comparison(void)
{
  g_autoptr(MoatsRuns) runs = solve_bad_example("");
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    g_autoptr(MoatsScene) scene =
        draw(runs, (MoatsSlideStyle){ .view = MOATS_SLIDE_COMPARE }, algorithm, 14);
    double middle = MOATS_SLIDE_WIDTH / 2;
    g_assert_cmpfloat(moats_scene_bounds_of(scene, find_text(scene, "Standard")).x1, <, middle);
    g_assert_cmpfloat(moats_scene_bounds_of(scene, find_text(scene, "Two buckets")).x0, >, middle);
  }
}

static void
test_bare(void)
{
  g_autoptr(MoatsRuns) runs = solve_bad_example("");
  g_autoptr(MoatsSlideMaker) maker = moats_slide_maker_new(runs, (MoatsSlideStyle){ .bare = TRUE });
  g_autoptr(MoatsScene) scene = moats_slide_maker_draw(maker, &(MoatsSlide){ .position = 3 });
  g_assert_null(find_text(scene, "iteration"));
  g_assert_null(find_text(scene, "terminal"));
  g_assert_cmpfloat(moats_slide_maker_get_size(maker).x, <, MOATS_SLIDE_WIDTH);
}

/* Returns the longest text of a slide, which is its caption. */
static char *
find_caption(MoatsSlideMaker *maker, const MoatsSlide *slide)
{
  g_autoptr(MoatsScene) scene = moats_slide_maker_draw(maker, slide);
  const char *longest = "";
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->text != NULL && shape->font.width > 0 && strlen(shape->text) > strlen(longest))
      longest = shape->text;
  }
  return moats_text_to_plain(longest);
}

/* No caption may be gone before it has been read at 22 characters a second. */
static void
test_film_waits_for_reader(void)
{
  enum {
    RATE = 4
  };
  g_autoptr(MoatsRuns) runs = solve_bad_example(
      "Look here: this caption of the tour speaks of one moment in the middle of a raise.");
  MoatsExportJob job =
      moats_export_job_for(&(MoatsExportRequest){ .runs = runs }, MOATS_EXPORT_MP4);
  g_autoptr(GArray) frames = moats_list_frames(&job, RATE);
  g_autoptr(MoatsSlideMaker) maker = moats_export_job_new_slide_maker(&job);
  g_autofree char *shown = NULL;
  guint since = 0, n_at_bookmark = 0, n_captions = 0;
  for (guint i = 0; i <= frames->len; i++) {
    const MoatsSlide *frame = &g_array_index(frames, MoatsSlide, i);
    n_at_bookmark +=
        i < frames->len && frame->position == moats_position_of_step(runs->drawables[0]->run, 7.6);
    if (i > 0 && i < frames->len && frame->position == frame[-1].position)
      continue;
    g_autofree char *caption = i < frames->len ? find_caption(maker, frame) : NULL;
    if (g_strcmp0(caption, shown) == 0)
      continue;
    if (shown != NULL)
      g_assert_cmpfloat((double)(i - since) / RATE, >=, (double)g_utf8_strlen(shown, -1) / 22);
    g_free(shown);
    shown = g_steal_pointer(&caption);
    since = i;
    n_captions++;
  }
  g_assert_cmpuint(n_captions, >, moats_run_last_step(runs->drawables[0]->run));
  g_assert_cmpuint(n_at_bookmark, >=, 4 * RATE);
}

/* With k = 3, the steps 2 to 7 have no growth, nor have 9 and 10, nor 12 to 14. */
static void
test_grouped_steps(void)
{
  static const double expected[] = { 0, 1, 7, 8, 10, 11, 14, 15 };
  g_autoptr(MoatsRuns) runs = solve_bad_example("");
  MoatsExportJob job = moats_export_job_for(&(MoatsExportRequest){ .runs = runs, .grouped = TRUE },
                                            MOATS_EXPORT_PDF);
  job.to = 15;
  g_autoptr(GArray) slides = moats_list_slides(&job);
  g_assert_cmpuint(slides->len, ==, G_N_ELEMENTS(expected));
  for (guint i = 0; i < slides->len; i++)
    g_assert_cmpfloat(g_array_index(slides, MoatsSlide, i).position, ==, expected[i]);
}

typedef struct {
  GCancellable *cancellable;
  double share;
} Watch;

static void
cancel_midway_cb(double share, gpointer data)
{
  Watch *watch = data;
  g_assert_cmpfloat(share, >, watch->share);
  watch->share = share;
  if (share > 0.2)
    g_cancellable_cancel(watch->cancellable);
}

static void
test_cancel(void)
{
  g_autoptr(MoatsRuns) runs = solve_bad_example("");
  MoatsExportJob job =
      moats_export_job_for(&(MoatsExportRequest){ .runs = runs }, MOATS_EXPORT_PDF);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_autofree char *path = output_path("a.pdf");
  Watch watch = { cancellable, 0 };
  g_assert_false(moats_export(&job, path, cancellable, cancel_midway_cb, &watch, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpfloat(watch.share, <, 0.3);
  expect(IN_OUTPUT("ls -A"), 0, "", "");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/slides/words-fit", test_words_fit);
  g_test_add_func("/slides/caption", test_caption);
  g_test_add_func("/slides/comparison", test_comparison);
  g_test_add_func("/slides/bare", test_bare);
  g_test_add_func("/slides/film-waits-for-reader", test_film_waits_for_reader);
  g_test_add_func("/slides/grouped-steps", test_grouped_steps);
  add_export_test("/slides/cancel", test_cancel);
  return g_test_run();
}
