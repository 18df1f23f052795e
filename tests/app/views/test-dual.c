/* The dual in the window: the close-up, the lists, the LP, the preview and the keys for them. */
#include <string.h>

#include "app/harness.h"
#include "paint/text.h"
#include "scene/panels/run-list.h"

static gboolean
shows(gpointer area, const char *part)
{
  const MoatsScene *scene = moats_scene_area_get_scene(area);
  gboolean found = FALSE;
  for (guint i = 0; i < scene->shapes->len && !found; i++) {
    const char *text = moats_scene_shape(scene, i)->text;
    g_autofree char *plain = moats_text_to_plain(text != NULL ? text : "");
    g_autoptr(GString) bare = g_string_new(plain);
    g_string_replace(bare, "\u202f", " ", 0);
    g_string_replace(bare, "\u2060", "", 0);
    found = strstr(bare->str, part) != NULL;
  }
  return found;
}

static MoatsWindow *
open_at(const char *path, double step)
{
  MoatsWindow *window = open_window(path);
  MoatsPlayer *player = window_session(window)->player;
  moats_player_set_speed(player, 16);
  moats_player_seek(player, moats_position_of_step(moats_player_get_run(player), step));
  settle(window);
  return window;
}

/* The heading is the row before the first. */
static void
point_at_row(MoatsWindow *window, gpointer list, int row)
{
  double y = (row + 1.5) * MOATS_LIST_ROW_HEIGHT * moats_scene_area_get_unit(list);
  point_at(list, (MoatsPoint){ 60, y });
  point_at(list, (MoatsPoint){ 64, y });
  settle(window);
}

static void
test_list_of_sets(void)
{
  MoatsWindow *window = open_at(NULL, 53);
  GtkWidget *list = find_widget(find_widget(window, "sets_page"), "area");
  GtkWidget *close_up = find_widget(window, "close_up_area");
  g_assert_true(shows(list, "14 sets") && shows(list, "z4}") && !shows(list, "{a}"));
  point_at_row(window, list, 1);
  xdotool("click --repeat 5 --delay 20 4");
  point_at_row(window, list, 0);
  g_assert_true(shows(close_up, "S = {a}") && shows(close_up, "x(v → a) ≥ 1"));

  xdotool("click 1");
  settle(window);
  g_assert_nonnull(find_text(window, "Arcs that it pays"));
  press(window, "Escape");
  point_at(canvas_of(window), (MoatsPoint){ 3, 3 });
  gtk_widget_grab_focus(list);
  press(window, "Up Up");
  g_assert_true(shows(close_up, "x(w4 → z3) ≥ 1"));
  press(window, "Return");
  g_assert_cmpint(moats_inspected_item_get_subject(window_session(window)->inspected).part, ==,
                  MOATS_PART_SET);
  press(window, "ctrl+2 ctrl+1");
  g_assert_nonnull(find_text(window, "Arcs that it pays"));
  close_window(window);
}

static void
test_list_of_arcs(void)
{
  MoatsWindow *window = open_at(NULL, 13.6);
  click(find_text(find_widget(window, "page_tabs"), "Arcs"));
  settle(window);
  point_at_row(window, find_widget(find_widget(window, "arcs_page"), "area"), 1);
  g_assert_true(shows(find_widget(window, "close_up_area"), "w5 → z4"));
  xdotool("click 1");
  settle(window);
  g_assert_nonnull(find_text(window, "Who pays now"));
  close_window(window);
}

static void
test_keys(void)
{
  MoatsWindow *window = open_at(NULL, 16.6);
  GtkWidget *close_up = find_widget(window, "close_up_area");
  g_assert_true(shows(close_up, "moat of b, ended") && shows(close_up, "= 1.6 ≤ 2·c(e) = 2"));
  g_assert_nonnull(find_shape(window, (MoatsSubject){ MOATS_PART_SET, 0 }));
  press(window, "y");
  g_assert_null(find_shape(window, (MoatsSubject){ MOATS_PART_SET, 0 }));
  press(window, "y F5 w l");
  g_assert_true(shows(close_up, "If w2 → z1 were bought") && shows(close_up, "expansion arc"));
  g_assert_true(shows(find_widget(window, "programs_area"), "Doubled dual"));
  g_assert_true(gtk_widget_get_mapped(find_widget(window, "balance_area")));
  press(window, "w ctrl+2");
  g_assert_true(gtk_widget_get_mapped(find_widget(window, "dual_area")) &&
                gtk_widget_get_mapped(find_widget(window, "ratio_area")));
  g_assert_true(shows(find_widget(window, "standard_balance"), "2 + 8ε"));
  close_window(window);
}

static void
test_grouped_steps(void)
{
  MoatsWindow *window = open_at(NULL, 0);
  press(window, "g Next Next");
  g_assert_cmpfloat(position_of(window), ==, 13);
  press(window, "Next Next");
  g_assert_cmpfloat(position_of(window), ==, 16);
  press(window, "Prior Prior Prior");
  g_assert_cmpfloat(position_of(window), ==, 1);
  press(window, "g Next");
  g_assert_cmpfloat(position_of(window), ==, 2);
  close_window(window);
}

static void
test_k_keeps_the_tour(void)
{
  MoatsWindow *window = open_at(
      g_test_get_filename(G_TEST_DIST, "..", "data", "examples", "bad-example.json", NULL), 13.6);
  for (int k = 7; k <= 12; k++)
    press(window, "k");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "pays 12 arcs at once"));
  g_assert_null(find_text(find_widget(window, "caption_bar"), "before your changes"));
  MoatsSubject middle = {
    MOATS_PART_VERTEX, moats_instance_find_vertex(
                           moats_player_get_run(window_session(window)->player)->instance, "w7")
  };
  g_assert_null(find_shape(window, middle));
  press(window, "m");
  g_assert_nonnull(find_shape(window, middle));
  press(window, "m ctrl+4");
  g_assert_nonnull(find_shape(window, middle));
  close_window(window);
}

static void
test_preview_answers_no_question(void)
{
  MoatsWindow *window = open_at(
      g_test_get_filename(G_TEST_DIST, "..", "data", "examples", "expansion-and-killer.json", NULL),
      0);
  GtkWidget *close_up = find_widget(window, "close_up_area");
  press(window, "w");
  g_assert_true(shows(close_up, "were bought now"));
  press(window, "q");
  g_assert_nonnull(find_text(window, "an expansion arc or a killer arc"));
  g_assert_false(shows(close_up, "were bought now"));
  press(window, "1");
  g_assert_true(shows(close_up, "If b → w were bought now"));
  close_window(window);
}

static void
test_questions_unfold(void)
{
  MoatsWindow *window = open_at(NULL, 0);
  press(window, "k k k k k k");
  g_assert_false(window_session(window)->unfolded);
  press(window, "q");
  g_assert_true(window_session(window)->unfolded);
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/dual/list-of-sets", test_list_of_sets);
  g_test_add_func("/dual/list-of-arcs", test_list_of_arcs);
  g_test_add_func("/dual/keys", test_keys);
  g_test_add_func("/dual/grouped-steps", test_grouped_steps);
  g_test_add_func("/dual/k-keeps-the-tour", test_k_keeps_the_tour);
  g_test_add_func("/dual/preview-answers-no-question", test_preview_answers_no_question);
  g_test_add_func("/dual/questions-unfold", test_questions_unfold);
  return g_test_run();
}
