/* Tests of the bound card, alone in a window with a session of its own. */
#include "app/harness.h"
#include "app/views/proof/bound-card.h"
#include "support/hard-instance.h"
#include "support/interruption.h"
#include "support/written-instance.h"

typedef struct {
  MoatsWindow *main_window;
  GtkWindow *window;
  MoatsSession *session;
  MoatsPlayer *player;
  MoatsBoundCard *card;
  guint n_changes;
} Fixture;

static void
changed_cb(Fixture *self)
{
  self->n_changes++;
}

/* Takes the instance. */
static void
show_instance(Fixture *self, MoatsInstance *instance)
{
  g_autoptr(MoatsRuns) runs = moats_runs_new(instance, NULL, NULL);
  moats_player_set_runs(self->player, runs, FALSE);
  moats_instance_unref(instance);
}

static void
set_up(Fixture *self, gconstpointer data)
{
  self->main_window = open_window(NULL);
  self->window = GTK_WINDOW(gtk_window_new());
  g_autoptr(MoatsDocument) document = g_object_new(MOATS_TYPE_DOCUMENT, NULL);
  self->session =
      g_object_new(MOATS_TYPE_SESSION, "document", document, "window", self->window, NULL);
  self->player = self->session->player;
  self->card = g_object_new(MOATS_TYPE_BOUND_CARD, "session", self->session, NULL);
  g_signal_connect_swapped(self->session->proof, "changed", G_CALLBACK(changed_cb), self);
  gtk_window_set_default_size(self->window, 320, 400);
  gtk_window_set_child(self->window, GTK_WIDGET(self->card));
  gtk_window_present(self->window);
  focus(self->window);
}

static void
tear_down(Fixture *self, gconstpointer data)
{
  g_object_add_weak_pointer(G_OBJECT(self->card), (gpointer *)&self->card);
  g_object_unref(self->session);
  gtk_window_destroy(self->window);
  wait_until(self->card == NULL);
  close_window(self->main_window);
}

static void
test_searches_when_wanted(Fixture *self, gconstpointer data)
{
  show_instance(self, new_set_cover(1));
  wait_until(find_text(self->card, "No search yet") != NULL);
  g_assert_null(moats_player_get_bound(self->player));

  moats_optimum_search_set_wanted(self->session->optimum, TRUE);
  wait_until(find_text(self->card, "complete") != NULL);
  const MoatsBound *bound = moats_player_get_bound(self->player);
  g_assert_true(bound->proved_optimal);

  moats_player_set_algorithm(self->player, MOATS_ALGORITHM_STANDARD);
  g_assert_true(moats_player_get_bound(self->player) == bound);

  guint n_changes = self->n_changes;
  click(find_text(self->card, "LP Solution"));
  wait_until(moats_proof_player_get_options(self->session->proof).overlay ==
             MOATS_OVERLAY_FRACTIONAL);
  g_assert_cmpuint(self->n_changes, >, n_changes);

  show_instance(self, moats_test_instance("a", "a r 1"));
  g_assert_null(moats_player_get_bound(self->player));
  g_assert_nonnull(find_text(self->card, "There is no tree"));
}

static void
test_stop_and_search_again(Fixture *self, gconstpointer data)
{
  moats_optimum_search_set_wanted(self->session->optimum, TRUE);
  /* The first check reports what is known. */
  moats_test_interrupt_at(2, moats_test_wait_for_cancel);
  show_instance(self, new_hypercube(4));
  wait_until(moats_player_get_bound(self->player) != NULL);
  focus(self->window);
  click(find_widget(self->card, "search_button"));
  wait_until(find_text(self->card, "Stopped") != NULL);
  g_assert_false(moats_player_get_bound(self->player)->proved_optimal);

  moats_optimum_search_set_wanted(self->session->optimum, TRUE);
  g_assert_nonnull(find_text(self->card, "Stopped"));

  /* The window then closes on a running search. */
  gtk_widget_grab_focus(find_widget(self->card, "search_button"));
  moats_test_interrupt_at(1, moats_test_wait_for_cancel);
  xdotool("key Return");
  wait_until(find_text(self->card, "Stopped") == NULL);
  g_assert_nonnull(find_text(self->card, "Stop"));
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add("/bound/card/searches-when-wanted", Fixture, NULL, set_up, test_searches_when_wanted,
             tear_down);
  g_test_add("/bound/card/stop-and-search-again", Fixture, NULL, set_up, test_stop_and_search_again,
             tear_down);
  return g_test_run();
}
