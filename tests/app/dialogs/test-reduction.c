#include <string.h>

#include "app/dialogs/reduction-window.h"
#include "app/files.h"
#include "app/harness.h"
#include "app/widgets/scene-area.h"
#include "model/generate.h"
#include "support/interruption.h"

typedef struct {
  MoatsWindow *window;
  GtkWindow *reduction; /* NULL once it has been freed */
} Fixture;

static void
set_up(Fixture *self, gconstpointer data)
{
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  self->window = open_window(NULL);
}

/* The reduction's window goes with the main one. */
static void
tear_down(Fixture *self, gconstpointer data)
{
  close_window(self->window);
  wait_until(self->reduction == NULL);
}

static gboolean
says(Fixture *self, const char *part)
{
  return scene_has_text(moats_scene_area_get_scene(find_widget(self->reduction, "area")), part);
}

/* This waits for no frame, which on a busy machine may come after an animation has ended. */
static gboolean
says_at_once(Fixture *self, const char *part)
{
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_current_theme());
  g_signal_emit_by_name(find_widget(self->reduction, "area"), "compose", scene);
  return scene_has_text(scene, part);
}

static void
meet_reduction(Fixture *self)
{
  GtkApplication *application = gtk_window_get_application(GTK_WINDOW(self->window));
  for (GList *link = gtk_application_get_windows(application); link != NULL; link = link->next)
    if (MOATS_IS_REDUCTION_WINDOW(link->data))
      g_set_weak_pointer(&self->reduction, link->data);
  g_assert_nonnull(self->reduction);
  focus(self->reduction);
  wait_until(says(self, "Connected vertex cover"));
}

/* Takes the graph. */
static void
open_graph(Fixture *self, MoatsInstance *graph)
{
  moats_document_open_unsaved(window_session(self->window)->document, graph, NULL);
  moats_instance_unref(graph);
  settle(self->window);
}

static void
reduce(Fixture *self)
{
  gtk_widget_activate_action(GTK_WIDGET(self->window), "win.reduce", NULL);
  meet_reduction(self);
}

static void
press_until(Fixture *self, const char *keys, const char *words)
{
  xdotool("key %s", keys);
  wait_until(says(self, words));
}

static void
test_from_gallery(Fixture *self, gconstpointer data)
{
  xdotool("key ctrl+g");
  wait_until(find_dialog(self->window) != NULL);
  focus(find_dialog(self->window));
  xdotool("key End Left Return");
  wait_until(find_dialog(self->window) == NULL);
  meet_reduction(self);
  press_until(self, "Right", "A terminal on every edge");
  press_until(self, "space", "The optimal Steiner tree");
  g_assert_true(says(self, "costs 24."));
  press_until(self, "Page_Down", "The tree gives a cover");
  click(find_widget(self->reduction, "next_button"));
  wait_until(says(self, "no connected cover is smaller than 7"));
  press_until(self, "Right Left Page_Up", "The optimal Steiner tree");
  click(find_text(self->reduction, "Subdivision"));
  wait_until(says(self, "A terminal on every edge"));

  GtkWidget *button = find_widget(self->reduction, "open_button");
  xdotool("key F5");
  g_assert_false(gtk_widget_get_mapped(button));
  xdotool("key Escape");
  g_assert_true(gtk_widget_get_mapped(button));
  click(button);
  settle(self->window);
  g_assert_cmpstr(moats_document_get_instance(window_session(self->window)->document)->name, ==,
                  "The Herschel graph, subdivided");
  focus(self->reduction);
  xdotool("key Escape");
  wait_until(self->reduction == NULL);
}

/* The footer shows the slide that the picture is nearest to. */
static void
test_animation(Fixture *self, gconstpointer data)
{
  open_graph(self, moats_generate_grid(9, 1));
  reduce(self);
  for (int animated = 0; animated < 2; animated++) {
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", animated, NULL);
    gtk_widget_activate_action(GTK_WIDGET(self->reduction), "win.next", NULL);
    g_assert_true(says_at_once(self, "A terminal on every edge"));
    g_assert_cmpint(says_at_once(self, "edges of cost"), !=, animated);
    wait_until(says(self, "edges of cost"));
    press_until(self, "Home", "Connected vertex cover");
    wait_until(!says(self, "edges of cost"));
  }
}

static void
test_unsaved_work(Fixture *self, gconstpointer data)
{
  open_graph(self, moats_generate_grid(9, 1));
  reduce(self);
  xdotool("key ctrl+o");
  wait_until(find_dialog(self->window) != NULL);
  g_assert_cmpuint(
      moats_document_get_instance(window_session(self->window)->document)->vertices->len, ==, 9);
  answer(self->window, "Discard", "Discard");
  settle(self->window);
  g_assert_cmpuint(
      moats_document_get_instance(window_session(self->window)->document)->vertices->len, ==,
      9 + 12);
}

static void
test_cancel(Fixture *self, gconstpointer data)
{
  open_graph(self, moats_generate_grid(900, 1));
  moats_test_interrupt_at(1, moats_test_wait_for_cancel);
  reduce(self);
  press_until(self, "Right Right", "The search for a cheaper one goes on");
  g_assert_true(says(self, "a part of this large graph"));
  click(find_widget(self->reduction, "stop_button"));
  wait_until(says(self, "The search did not finish"));
  g_assert_false(says(self, "optimal"));
  moats_test_interrupt_at(1, moats_test_wait_for_cancel);
  click(find_widget(self->reduction, "resume_button"));
  wait_until(says(self, "The search for a cheaper one goes on"));
}

/* The main window is closed first, and takes the reduction's with it. */
static void
test_quit(void)
{
  Fixture self = { .window = open_window(NULL) };
  g_object_add_weak_pointer(G_OBJECT(self.window), (gpointer *)&self.window);
  reduce(&self);
  focus(self.window);
  xdotool("key ctrl+q");
  wait_until(self.window == NULL && self.reduction == NULL);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add("/reduction/window/from-gallery", Fixture, NULL, set_up, test_from_gallery, tear_down);
  g_test_add("/reduction/window/animation", Fixture, NULL, set_up, test_animation, tear_down);
  g_test_add("/reduction/window/unsaved-work", Fixture, NULL, set_up, test_unsaved_work, tear_down);
  g_test_add("/reduction/window/cancel", Fixture, NULL, set_up, test_cancel, tear_down);
  g_test_add_func("/reduction/window/quit", test_quit);
  return g_test_run();
}
