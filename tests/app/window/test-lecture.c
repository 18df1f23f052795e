#include "app/files.h"
#include "app/harness.h"
#include "engine/state.h"
#include "formats/load.h"
#include "model/lecture.h"
#include "scene/panels/timeline.h"

static const MoatsRun *
run_of(MoatsWindow *window)
{
  return moats_player_get_run(window_session(window)->player);
}

static guint
find_arc(MoatsWindow *window, const char *tail, const char *head)
{
  const MoatsInstance *instance = run_of(window)->instance;
  MoatsSlice arcs =
      moats_index_get(&run_of(window)->leaving, moats_instance_find_vertex(instance, tail));
  for (guint i = 0; i < arcs.length; i++)
    if (moats_instance_arc(instance, arcs.items[i])->head ==
        moats_instance_find_vertex(instance, head))
      return arcs.items[i];
  g_assert_not_reached();
}

static void
go_to(MoatsWindow *window, double position)
{
  moats_player_set_speed(window_session(window)->player, 16);
  moats_player_seek(window_session(window)->player, position);
  settle(window);
}

static const MoatsScene *
get_list_of_arcs(MoatsWindow *window)
{
  return moats_scene_area_get_scene(find_widget(find_widget(window, "arcs_page"), "area"));
}

static void
test_compare(void)
{
  MoatsWindow *window = open_window(NULL);
  go_to(window, 0);
  press(window, "ctrl+2 d");
  g_assert_cmpfloat(position_of(window), ==, 17);
  g_assert_nonnull(find_text(window, "They first differ in iteration 17"));
  g_assert_true(scene_has_text(
      moats_scene_area_get_scene(find_widget(window, "standard_narration")), "No growth"));
  g_assert_true(scene_has_text(moats_scene_area_get_scene(find_widget(window, "buckets_narration")),
                               "paid for twice"));
  wait_until(moats_scene_area_get_scene(find_widget(window, "ratio_area"))->shapes->len > 0);

  MoatsCanvas *left = find_widget(window, "standard_canvas"),
              *right = find_widget(window, "buckets_canvas");
  point_at(left, (MoatsPoint){ 100, 100 });
  xdotool("click 4");
  g_assert_cmpfloat(moats_canvas_get_camera(right).doublings, >, 0);
  g_assert_cmpfloat(moats_canvas_get_camera(right).shift.x, ==,
                    moats_canvas_get_camera(left).shift.x);

  press(window, "End");
  g_assert_true(scene_has_text(
      moats_scene_area_get_scene(find_widget(window, "standard_narration")), "3.41"));
  g_assert_true(
      scene_has_text(moats_scene_area_get_scene(find_widget(window, "buckets_narration")), "2.33"));
  close_window(window);
}

static void
test_standard_leads_comparison(void)
{
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "cases", "both-roles.json", NULL);
  MoatsWindow *window = open_window(path);
  press(window, "ctrl+2");
  g_assert_cmpint(run_of(window)->algorithm, ==, MOATS_ALGORITHM_STANDARD);
  g_assert_nonnull(find_text(window, "The factor 20 applies"));
  close_window(window);
}

static void
test_tie(void)
{
  MoatsWindow *window = open_window(NULL);
  go_to(window, 13);
  press(window, "t Right");
  g_assert_nonnull(find_text(window, "Seven buckets are full"));
  guint arc = find_arc(window, "r", "z6");
  click_subject(window,
                (MoatsSubject){ MOATS_PART_BUCKET, moats_bucket_of(arc, MOATS_KILLER_SLOT) });
  settle(window);
  g_assert_cmpfloat(position_of(window), ==, 14);
  g_assert_cmpuint(run_of(window)->bought_in[arc], ==, 14);
  g_assert_cmpfloat(moats_number_to_double(&run_of(window)->dual), >, 7);

  press(window, "ctrl+z");
  g_assert_cmpuint(run_of(window)->bought_in[arc], ==, 26);
  press(window, "c 7");
  g_assert_cmpuint(run_of(window)->bought_in[arc], ==, 14);
  click(find_text(window, "Reset 1 Choice"));
  settle(window);
  g_assert_cmpuint(run_of(window)->bought_in[arc], ==, 26);
  close_window(window);
}

/* Every block that is yet to come looks the same. */
static void
assert_future_hidden(MoatsWindow *window)
{
  MoatsSceneArea *area = find_widget(find_widget(window, "transport"), "timeline");
  MoatsTimeline timeline = { .run = run_of(window), .box = moats_scene_area_get_box(area) };
  const MoatsScene *scene = moats_scene_area_get_scene(area);
  const MoatsShape *first = NULL;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    MoatsBox box = moats_scene_bounds_of(scene, shape);
    if (shape->kind != MOATS_SHAPE_BOX ||
        box.x0 < moats_timeline_x_of(&timeline, position_of(window)))
      continue;
    first = first != NULL ? first : shape;
    g_assert_cmpfloat(box.y0, ==, moats_scene_bounds_of(scene, first).y0);
    g_assert_cmpuint(moats_colour_to_hex(shape->pen.colour), ==,
                     moats_colour_to_hex(first->pen.colour));
  }
  g_assert_nonnull(first);
}

static void
test_questions(void)
{
  MoatsWindow *window = open_window(NULL);
  go_to(window, 13);
  click(find_text(find_widget(window, "page_tabs"), "Arcs"));
  press(window, "q");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "killer arc for the moat of"));
  assert_future_hidden(window);
  g_assert_cmpuint(get_list_of_arcs(window)->shapes->len, ==, 1);
  MoatsSubject secret = { MOATS_PART_BUCKET,
                          moats_bucket_of(find_arc(window, "r", "z6"), MOATS_KILLER_SLOT) };
  g_assert_null(find_shape(window, secret));
  press(window, "1");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "Not quite"));
  g_assert_nonnull(find_shape(window, secret));
  g_assert_cmpfloat(position_of(window), ==, 13);

  press(window, "Right");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "next?"));
  click_subject(window, secret);
  settle(window);
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "Right."));
  g_assert_cmpfloat(position_of(window), ==, 14);

  go_to(window, 39);
  press(window, "Next");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "deleted?"));
  assert_future_hidden(window);
  press(window, "Next");
  g_assert_cmpfloat(position_of(window), ==, 40);
  close_window(window);
}

static void
test_present(void)
{
  MoatsWindow *window = open_window(NULL);
  go_to(window, 0);
  press(window, "F5 Next");
  g_assert_false(gtk_widget_get_mapped(find_widget(window, "header_bar")));
  g_assert_true(gtk_widget_get_mapped(find_widget(window, "balance_area")) &&
                gtk_widget_get_mapped(find_widget(window, "close_up_area")));
  g_assert_false(gtk_revealer_get_reveal_child(find_widget(window, "floating_controls")));
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "Eight moats grew"));
  press(window, "s");
  g_assert_cmpfloat(position_of(window), ==, 13);

  press(window, "b");
  g_assert_true(gtk_widget_get_mapped(find_widget(window, "blank_screen")));
  press(window, "Next");
  g_assert_false(gtk_widget_get_mapped(find_widget(window, "blank_screen")));
  g_assert_cmpfloat(position_of(window), ==, 13);

  point_at(canvas_of(window), (MoatsPoint){ 20, 200 });
  point_at(canvas_of(window), (MoatsPoint){ 30, 210 });
  g_assert_true(gtk_revealer_get_reveal_child(find_widget(window, "floating_controls")));
  press(window, "Escape");
  g_assert_true(gtk_widget_get_mapped(find_widget(window, "header_bar")));
  g_assert_false(gtk_widget_get_mapped(GTK_WIDGET(find_widget(window, "caption_bar"))));
  press(window, "F5");
  close_window(window);
}

static void
test_tour_is_written_and_saved(void)
{
  g_autofree char *path = write_file(
      "tour.json", "{\"directed\": true, \"graph\": {\"moats\": 1, \"root\": \"r\", \"tour\": ["
                   "{\"step\": 0.5, \"algorithm\": \"standard\", \"caption\": \"Half <way>\"}]},"
                   "\"nodes\": [{\"id\": \"r\"}, {\"id\": \"t\", \"terminal\": true}],"
                   "\"edges\": [{\"source\": \"r\", \"target\": \"t\", \"cost\": 2}]}");
  MoatsWindow *window = open_window(path);
  go_to(window, 0);
  press(window, "Next");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "Half <way>"));

  press(window, "a End ctrl+b");
  wait_until(find_dialog(window) != NULL);
  focus(find_dialog(window));
  xdotool("type 'It costs $2$'");
  xdotool("key Return");
  wait_until(find_dialog(window) == NULL);
  focus(window);
  settle(window);
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "It costs 2"));
  press(window, "p");
  g_assert_cmpint(run_of(window)->algorithm, ==, MOATS_ALGORITHM_STANDARD);

  xdotool("key ctrl+w");
  answer(window, "Save Changes?", "Cancel");
  focus(window);
  xdotool("key ctrl+s");
  wait_until(!moats_document_is_modified(window_session(window)->document));
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autoptr(MoatsInstance) saved = moats_load_file(file, "tour.json", NULL, NULL, NULL, NULL);
  g_assert_cmpuint(moats_instance_find_bookmark(saved, MOATS_ALGORITHM_BUCKETS, 3), ==, 1);
  close_window(window);
}

static void
assert_no_prompt_cb(MoatsLesson *lesson)
{
  g_autofree char *prompt = moats_lesson_get_text(lesson);
  g_assert_null(prompt);
}

static void
test_tie_goes_with_its_run(void)
{
  MoatsWindow *window = open_window(NULL);
  moats_player_seek(window_session(window)->player, 1);
  moats_lesson_reopen_tie(window_session(window)->lesson);
  g_autofree char *prompt = moats_lesson_get_text(window_session(window)->lesson);
  g_assert_nonnull(prompt);
  g_signal_connect_swapped(window_session(window)->player, "run-changed",
                           G_CALLBACK(assert_no_prompt_cb), window_session(window)->lesson);
  g_action_group_activate_action(G_ACTION_GROUP(window), "new", NULL);
  settle(window);
  g_assert_false(moats_player_get_run(window_session(window)->player)->solved);
  close_window(window);
}

/* Returns the width of a bucket's walls, which are bold while it shows as being paid. */
static double
boldness_of(MoatsWindow *window, guint arc, guint slot)
{
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(canvas_of(window)));
  double width = 0;
  for (guint i = 0; i < scene->shapes->len; i++)
    if (moats_subject_equal(moats_scene_shape(scene, i)->subject,
                            (MoatsSubject){ MOATS_PART_BUCKET, moats_bucket_of(arc, slot) }))
      width = fmax(width, moats_scene_shape(scene, i)->pen.width);
  g_assert_cmpfloat(width, >, 0);
  return width;
}

static gboolean
shows_killer(MoatsWindow *window, guint arc)
{
  g_assert_cmpfloat(boldness_of(window, arc, MOATS_KILLER_SLOT), >=, boldness_of(window, arc, 0));
  return boldness_of(window, arc, MOATS_KILLER_SLOT) > boldness_of(window, arc, 0);
}

/* After step 13 the moat of b begins to pay six killer buckets, and the class is asked about one.
 */
static void
test_answer_is_not_given_away(void)
{
  MoatsWindow *window = open_window(NULL);
  guint asked = find_arc(window, "r", "z6"), neighbour = find_arc(window, "w6", "z5");
  go_to(window, 13);
  g_assert_false(shows_killer(window, asked) || shows_killer(window, neighbour));
  click(find_text(find_widget(window, "page_tabs"), "Arcs"));
  settle(window);
  const MoatsScene *list = get_list_of_arcs(window);
  for (guint i = 0; i < list->shapes->len; i++)
    if (moats_scene_shape(list, i)->subject.part == MOATS_PART_BUCKET)
      g_assert_cmpuint(moats_bucket_slot(moats_scene_shape(list, i)->subject.index), !=,
                       MOATS_KILLER_SLOT);

  press(window, "q");
  g_assert_false(shows_killer(window, neighbour));
  press(window, "2");
  g_assert_true(shows_killer(window, asked) && shows_killer(window, neighbour));
  press(window, "q");
  go_to(window, 13.3);
  g_assert_true(shows_killer(window, asked));
  close_window(window);
}

static void
test_outdated_captions(void)
{
  MoatsWindow *window =
      open_window(g_test_get_filename(G_TEST_DIST, "..", "data", "examples", "first.json", NULL));
  press(window, "ctrl+4 Right ctrl+Up");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "stop 1 of"));
  g_assert_null(find_text(find_widget(window, "caption_bar"), "before your changes"));
  press(window, "w 9 Return");
  g_assert_nonnull(find_text(find_widget(window, "caption_bar"), "Written before your changes"));
  press(window, "ctrl+z");
  g_assert_null(find_text(find_widget(window, "caption_bar"), "before your changes"));
  abandon(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/lecture/compare", test_compare);
  g_test_add_func("/lecture/standard-leads-comparison", test_standard_leads_comparison);
  g_test_add_func("/lecture/tie", test_tie);
  g_test_add_func("/lecture/questions", test_questions);
  g_test_add_func("/lecture/present", test_present);
  g_test_add_func("/lecture/tour-is-written-and-saved", test_tour_is_written_and_saved);
  g_test_add_func("/lecture/tie-goes-with-its-run", test_tie_goes_with_its_run);
  g_test_add_func("/lecture/answer-is-not-given-away", test_answer_is_not_given_away);
  g_test_add_func("/lecture/outdated-captions", test_outdated_captions);
  return g_test_run();
}
