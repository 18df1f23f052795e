#include "app/harness.h"

static void
expect_text(MoatsWindow *window, const char *part)
{
  wait_until(find_text(window, part) != NULL);
}

static void
test_steps_through_the_proof(void)
{
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "cases", "cut-and-paste.json", NULL);
  MoatsWindow *window = open_window(path);
  moats_player_seek(window_session(window)->player, 13);
  xdotool("key ctrl+3 Down");
  expect_text(window, "Iteration 14 of 19 · m = 6 moats");
  xdotool("key Right Right Right Right");
  expect_text(window, "One arc is neither: bad");
  g_assert_cmpfloat(position_of(window), ==, 14);

  xdotool("key F5 Next");
  expect_text(window, "The new tree, T*, has no bad arc");
  xdotool("key Up");
  expect_text(window, "None is bad here");
  xdotool("key Next Next Next Next");
  expect_text(window, "tree is optimal");

  xdotool("key Escape ctrl+1 Right");
  wait_until(position_of(window) == 14);
  close_window(window);
}

static gboolean
is_at_alpha(const MoatsProofDiagrams *diagrams)
{
  return diagrams->proof->iteration == diagrams->alpha_iteration;
}

static void
test_follows_the_run(void)
{
  MoatsWindow *window = open_window(NULL);
  xdotool("key ctrl+3 a");
  expect_text(window, "With one bucket to an arc");
  gtk_widget_activate_action(GTK_WIDGET(window), "win.go-to-alpha", NULL);
  wait_until(is_at_alpha(moats_proof_player_get_options(window_session(window)->proof).diagrams));
  expect_text(window, "alone pays six arcs");
  xdotool("key k");
  expect_text(window, "alone pays seven arcs");

  xdotool("key ctrl+n");
  settle(window);
  xdotool("key ctrl+3");
  expect_text(window, "there is no run to analyse");
  close_window(window);
}

/* This takes the steps that the manual gives. */
static void
test_tour_leads_to_the_bad_arc(void)
{
  g_autofree char *path =
      g_test_build_filename(G_TEST_DIST, "..", "data", "examples", "cut-and-paste.json", NULL);
  MoatsWindow *window = open_window(path);
  moats_player_set_speed(window_session(window)->player, 16);
  while (moats_lesson_find_bookmark(window_session(window)->lesson, 1) != MOATS_NONE) {
    xdotool("key n");
    settle(window);
  }
  xdotool("key ctrl+3 Right Right Right Right");
  expect_text(window, "One arc is neither: bad");
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/proof/steps-through-the-proof", test_steps_through_the_proof);
  g_test_add_func("/proof/follows-the-run", test_follows_the_run);
  g_test_add_func("/proof/tour-leads-to-the-bad-arc", test_tour_leads_to_the_bad_arc);
  return g_test_run();
}
