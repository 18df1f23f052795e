#include "app/harness.h"
#include "app/views/edit/diagnosis-list.h"
#include "scene/picture/highlight-layer.h"

#define BACKWARDS_STP "Nodes 3\nA 2 1 4\nA 3 2 5\nA 3 2 6\nT 1\nT 2\nT 3\n"
#define CROSSED_STP                                                                                \
  "Nodes 4\nA 1 2 1\nA 2 3 1\nA 3 4 1\nT 1\nT 2\nT 3\nT 4\n"                                       \
  "DD 1 0 0\nDD 2 9 9\nDD 3 9 0\nDD 4 0 9\n"

static guint n_highlights;

static void
pointed_cb(MoatsDiagnosisList *list, const GArray *highlights)
{
  n_highlights = highlights != NULL ? highlights->len : 0;
}

static GtkWidget *
await_text(MoatsWindow *window, const char *part)
{
  wait_until(find_text(window, part) != NULL);
  settle(window);
  return find_text(window, part);
}

static MoatsWindow *
open_findings(const char *contents, const char *first_title)
{
  g_autofree char *path = write_file("faulty.stp", contents);
  MoatsWindow *window = open_window(path);
  xdotool("key ctrl+4");
  GtkWidget *list =
      gtk_widget_get_ancestor(await_text(window, first_title), MOATS_TYPE_DIAGNOSIS_LIST);
  n_highlights = 0;
  g_signal_connect(list, "pointed", G_CALLBACK(pointed_cb), NULL);
  return window;
}

static void
test_point_repair_and_undo(void)
{
  MoatsWindow *window = open_findings(BACKWARDS_STP, "2 unreachable terminals");
  click(find_text(window, "2 unreachable terminals"));
  wait_until(n_highlights == 2);

  click(find_text(window, "Reverse All Arcs"));
  wait_until(find_text(window, "2 unreachable terminals") == NULL);
  g_assert_cmpuint(n_highlights, ==, 0);
  g_assert_true(moats_player_get_run(window_session(window)->player)->solved);

  await_text(window, "1 parallel arc");
  xdotool("key Return");
  wait_until(n_highlights == 1);
  click(find_text(window, "Keep the Cheapest"));
  await_text(window, "All is well");
  g_assert_cmpuint(n_highlights, ==, 0);

  xdotool("key ctrl+z");
  await_text(window, "1 parallel arc");
  xdotool("key ctrl+z");
  await_text(window, "2 unreachable terminals");
  g_assert_false(moats_document_is_modified(window_session(window)->document));
  close_window(window);
}

static void
test_keyboard(void)
{
  MoatsWindow *window = open_findings(CROSSED_STP, "1 crossing");
  gtk_widget_grab_focus(
      gtk_widget_get_ancestor(find_text(window, "1 crossing"), GTK_TYPE_LIST_BOX_ROW));
  xdotool("key Return");
  wait_until(n_highlights == 2);
  xdotool("key Return");
  wait_until(n_highlights == 0);
  xdotool("key Tab Return");
  await_text(window, "All is well");
  MoatsCanvas *canvas = canvas_of(window);
  g_assert_true(gtk_widget_is_focus(GTK_WIDGET(canvas)));
  g_assert_cmpfloat(moats_canvas_get_camera(canvas).doublings, ==, 0);
  xdotool("key ctrl+z");
  await_text(window, "1 crossing");
  close_window(window);
}

static void
test_spotlight(void)
{
  const MoatsSubject name = { MOATS_PART_NAME, 0 }, cost = { MOATS_PART_COST, 1 };
  MoatsWindow *window = open_findings(CROSSED_STP, "1 crossing");
  g_assert_nonnull(find_shape(window, cost));
  click(find_text(window, "1 crossing"));
  wait_until(find_shape(window, cost) == NULL);
  g_assert_nonnull(find_shape(window, name));
  xdotool("key Escape");
  wait_until(find_shape(window, cost) != NULL);
  g_assert_cmpuint(n_highlights, ==, 0);
  close_window(window);
}

static void
test_repair_pressed_twice(void)
{
  MoatsWindow *window = open_findings(BACKWARDS_STP, "2 unreachable terminals");
  GtkWidget *button = gtk_widget_get_parent(find_text(window, "Reverse All Arcs"));
  g_signal_emit_by_name(button, "clicked");
  g_signal_emit_by_name(button, "clicked");
  wait_until(find_text(window, "2 unreachable terminals") == NULL);
  xdotool("key ctrl+z");
  await_text(window, "2 unreachable terminals");
  g_assert_false(moats_document_can_undo(window_session(window)->document));
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/diagnosis/point-repair-and-undo", test_point_repair_and_undo);
  g_test_add_func("/diagnosis/keyboard", test_keyboard);
  g_test_add_func("/diagnosis/repair-pressed-twice", test_repair_pressed_twice);
  g_test_add_func("/diagnosis/spotlight", test_spotlight);
  return g_test_run();
}
