#include "app/harness.h"
#include "app/views/run/inspector.h"
#include "app/widgets/vertex-search.h"

static MoatsWindow *
open_at(double position)
{
  MoatsWindow *window = open_window(NULL);
  moats_player_set_speed(window_session(window)->player, 16);
  moats_player_seek(window_session(window)->player, position);
  settle(window);
  return window;
}

static const MoatsRun *
run_of(MoatsWindow *window)
{
  return moats_player_get_run(window_session(window)->player);
}

static MoatsSubject
vertex_named(MoatsWindow *window, const char *name)
{
  return (MoatsSubject){ MOATS_PART_VERTEX,
                         moats_instance_find_vertex(run_of(window)->instance, name) };
}

static gboolean
is_inspecting(MoatsWindow *window)
{
  gboolean shown = gtk_widget_get_mapped(find_type(window, MOATS_TYPE_INSPECTOR));
  g_assert_cmpint(gtk_widget_get_mapped(find_widget(panel(window, "run"), "pages_card")), !=,
                  shown);
  return shown;
}

static void
assert_inspected(MoatsWindow *window, MoatsSubject subject)
{
  g_assert_true(is_inspecting(window));
  g_assert_true(moats_subject_equal(
      moats_inspected_item_get_subject(window_session(window)->inspected), subject));
}

static void
click_text(MoatsWindow *window, const char *part)
{
  click(find_text(find_type(window, MOATS_TYPE_INSPECTOR), part));
  settle(window);
}

static void
test_arc(void)
{
  MoatsWindow *window = open_at(13);
  guint arc = moats_run_iteration(run_of(window), 17)->arc;
  click_subject(window, (MoatsSubject){ MOATS_PART_COST, arc });
  assert_inspected(window, (MoatsSubject){ MOATS_PART_ARC, arc });
  g_assert_nonnull(find_text(window, "will be bought in iteration 17"));
  click_text(window, "Run Until Bought");
  g_assert_cmpfloat(position_of(window), ==, 17);
  g_assert_nonnull(find_text(window, "was bought in iteration 17"));
  press(window, "End");
  click_text(window, "Back to Purchase");
  g_assert_cmpfloat(position_of(window), ==, 17);
  press(window, "Escape");
  g_assert_false(is_inspecting(window));

  click_subject(window, vertex_named(window, "v"));
  assert_inspected(window, vertex_named(window, "v"));
  point_at(canvas_of(window), (MoatsPoint){ 3, 3 });
  xdotool("click 1");
  g_assert_false(is_inspecting(window));
  close_window(window);
}

static void
test_keyboard(void)
{
  MoatsWindow *window = open_at(0);
  press(window, "ctrl+f q q");
  g_assert_nonnull(find_text(window, "No vertex has such a name"));
  press(window, "Return Escape");
  g_assert_false(gtk_widget_get_mapped(find_type(window, MOATS_TYPE_VERTEX_SEARCH)));
  g_assert_false(is_inspecting(window));

  press(window, "ctrl+f w Down Return");
  assert_inspected(window, vertex_named(window, "w2"));
  g_assert_false(gtk_widget_get_mapped(find_type(window, MOATS_TYPE_VERTEX_SEARCH)));
  press(window, "Tab Tab Tab Return");
  MoatsSubject moat = moats_inspected_item_get_subject(window_session(window)->inspected);
  g_assert_cmpint(moat.part, ==, MOATS_PART_MOAT);
  press(window, "Tab Tab Return");
  guint end = moats_run_moat(run_of(window), moat.index)->end;
  g_assert_cmpfloat(position_of(window), ==, end);
  press(window, "Tab Return");
  assert_inspected(window,
                   (MoatsSubject){ MOATS_PART_ARC, moats_run_iteration(run_of(window), end)->arc });
  press(window, "Right");
  g_assert_cmpfloat(position_of(window), ==, end + 1);
  close_window(window);
}

static void
test_find_brings_into_view(void)
{
  MoatsWindow *window = open_at(0);
  MoatsCanvas *canvas = canvas_of(window);
  moats_canvas_zoom(canvas, 5);
  press(window, "ctrl+2 ctrl+f r Return");
  assert_inspected(window, vertex_named(window, "r"));
  wait_until(find_shape(window, vertex_named(window, "r")) != NULL);
  close_window(window);
}

static void
test_stays_and_hides(void)
{
  MoatsWindow *window = open_at(0);
  press(window, "ctrl+f z 2 Return k a");
  assert_inspected(window, vertex_named(window, "z2"));
  press(window, "q");
  g_assert_false(is_inspecting(window));
  g_assert_null(moats_inspected_item_get_report(window_session(window)->inspected));
  click_subject(window, vertex_named(window, "r"));
  press(window, "ctrl+f");
  g_assert_false(is_inspecting(window));
  g_assert_false(gtk_widget_get_mapped(find_type(window, MOATS_TYPE_VERTEX_SEARCH)));
  press(window, "q");
  assert_inspected(window, vertex_named(window, "z2"));
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/inspect/arc", test_arc);
  g_test_add_func("/inspect/keyboard", test_keyboard);
  g_test_add_func("/inspect/find-brings-into-view", test_find_brings_into_view);
  g_test_add_func("/inspect/stays-and-hides", test_stays_and_hides);
  return g_test_run();
}
