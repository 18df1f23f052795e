/* What is shown depends on the place in the run, and not on how one got there. */
#include "model/generate.h"
#include "playback/pace.h"
#include "support/drawables.h"

#define FRAME 0.37 /* seconds */

/* Draws the frames on the way, as the window does, so that any memory of them would show. */
static MoatsScene *
travel(MoatsPicture *picture, const MoatsRun *run, MoatsPlayhead *head, double target)
{
  while (head->position != target) {
    moats_scene_free(scene_at(picture, head->position));
    moats_playhead_advance(head, run, target, FRAME, FALSE);
  }
  return scene_at(picture, head->position);
}

static void
check_back_equals_forward(const MoatsDrawableRun *drawable)
{
  const MoatsRun *run = drawable->run;
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, 800, 500);
  g_autoptr(GPtrArray) forward = g_ptr_array_new_with_free_func((GDestroyNotify)moats_scene_free);
  MoatsPlayhead head = { 0 };
  for (guint half = 0; half <= 2 * moats_run_last_step(run); half++)
    g_ptr_array_add(forward, travel(picture, run, &head, half / 2.0));
  for (guint half = forward->len; half-- > 0;) {
    g_autoptr(MoatsScene) back = travel(picture, run, &head, half / 2.0);
    g_assert_cmpuint(back->shapes->len, >, 0);
    assert_same_scene(back, g_ptr_array_index(forward, half));
  }
}

static MoatsRuns *
solve_bad_example(guint k)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  return solve_for_drawing(moats_generate_bad_example(k, &epsilon));
}

static int
count_frames(const MoatsRun *run, guint step)
{
  int n_frames = 0;
  for (MoatsPlayhead head = { .position = step - 1 }; head.position < step; n_frames++)
    moats_playhead_advance(&head, run, step, 1 / 60.0, FALSE);
  return n_frames;
}

/* Iteration 1 grows by ε, iteration 14 by 1, and iteration 2 not at all. */
static void
test_pace(void)
{
  g_autoptr(MoatsRuns) runs = solve_bad_example(6);
  const MoatsRun *run = runs->drawables[MOATS_ALGORITHM_BUCKETS]->run;
  g_assert_cmpint(ABS(count_frames(run, 1) - count_frames(run, 14)), <=, 1);
  g_assert_cmpint(2 * count_frames(run, 2), <, count_frames(run, 1));
}

static void
test_like_position(void)
{
  g_autoptr(MoatsRuns) small = solve_bad_example(3);
  g_autoptr(MoatsRuns) large = solve_bad_example(6);
  const MoatsRun *of_14 = small->drawables[0]->run, *of_26 = large->drawables[0]->run;
  g_assert_cmpfloat(moats_matching_position(of_26, 5.5, of_14), ==, 5.5);
  g_assert_cmpfloat(moats_matching_position(of_26, 20, of_14), ==, 14);
  g_assert_cmpfloat(moats_matching_position(of_26, 29, of_14), ==, 17);
  g_assert_cmpfloat(moats_matching_position(of_26, 53, of_14), ==, 29);
  g_assert_cmpfloat(moats_matching_position(of_14, 29, of_26), ==, 53);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_drawable_tests("/history/back-equals-forward", check_back_equals_forward);
  g_test_add_func("/history/pace", test_pace);
  g_test_add_func("/history/like-position", test_like_position);
  return g_test_run();
}
