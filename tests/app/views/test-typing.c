/* What a field shows is what is saved, exported, recovered and asked about, Enter or no Enter. */
#include "app/files.h"
#include "app/harness.h"
#include "app/views/edit/edit-panel.h"
#include "model/number-text.h"
#include "support/assertions.h"

typedef struct {
  char *path;
  MoatsWindow *window;
} Fixture;

/* The tests start in the Edit view, with the arc of cost 4 selected. */
static void
set_up(Fixture *self, gconstpointer data)
{
  self->path = write_file("typed.json", PATH_JSON("4"));
  self->window = open_window(self->path);
  press(self->window, "ctrl+4");
  click_subject(self->window, (MoatsSubject){ MOATS_PART_COST, 0 });
}

static void
tear_down(Fixture *self, gconstpointer data)
{
  abandon(self->window);
  wait_until(count_autosaves() == 0);
  g_free(self->path);
}

static char *
first_cost_of(const MoatsInstance *instance)
{
  return moats_number_to_string(&moats_instance_arc(instance, 0)->cost, &instance->epsilon);
}

static char *
first_cost(Fixture *self)
{
  return first_cost_of(moats_document_get_instance(window_session(self->window)->document));
}

static void
save(Fixture *self)
{
  xdotool("key ctrl+s");
  wait_until(!moats_files_is_saving(moats_window_get_context(self->window)->files));
}

static void
test_saved(Fixture *self, gconstpointer data)
{
  xdotool("type 9");
  save(self);
  g_assert_true(file_has(self->path, "\"cost\": 9"));
  g_assert_false(moats_document_is_modified(window_session(self->window)->document));

  xdotool("type 7");
  save(self);
  g_assert_true(file_has(self->path, "\"cost\": 97"));
}

static void
test_every_field_is_saved(Fixture *self, gconstpointer data)
{
  click_subject(self->window, (MoatsSubject){ MOATS_PART_VERTEX, 1 });
  xdotool("key F2 type middle");
  save(self);
  g_assert_true(file_has(self->path, "\"middle\""));

  xdotool("key Return Escape F2 type Road");
  save(self);
  g_assert_true(file_has(self->path, "\"name\": \"Road\""));
  xdotool("key Tab type 1/7");
  save(self);
  g_assert_true(file_has(self->path, "\"epsilon\": \"1/7\""));
}

static void
test_asked_about(Fixture *self, gconstpointer data)
{
  xdotool("key 9 ctrl+q");
  answer(self->window, "Save Changes?", "Cancel");
  moats_assert_text(first_cost(self), "9");
}

static void
test_recovered(Fixture *self, gconstpointer data)
{
  xdotool("type 9");
  wait_until(count_autosaves() == 1);
  close_window(self->window);

  self->window = open_window(NULL);
  moats_files_offer_recovery(moats_window_get_context(self->window)->files);
  answer(self->window, "Recover Unsaved Work?", "Recover");
  settle(self->window);
  moats_assert_text(first_cost(self), "9");
}

/* No event is handled between the key and the command, so the edit is not solved yet. */
static void
test_exported(Fixture *self, gconstpointer data)
{
  g_autofree char *path = g_build_filename(g_get_home_dir(), "typed.svg", NULL);
  press(self->window, "End");
  moats_edit_panel_start_typing(panel(self->window, "edit"), "9");
  gtk_widget_activate_action(GTK_WIDGET(self->window), "win.export", NULL);
  wait_until(find_dialog(self->window) != NULL);
  GtkWindow *dialog = find_dialog(self->window);
  export_to(dialog, "svg", path);
  wait_until(find_text(dialog, "Saved") != NULL);
  g_assert_true(file_has(path, ">14<"));
}

static void
test_kept_by_other_commands(Fixture *self, gconstpointer data)
{
  xdotool("type 9");
  click(find_text(panel(self->window, "edit"), "Reverse"));
  moats_assert_text(first_cost(self), "9");
  g_assert_cmpuint(
      moats_instance_arc(moats_document_get_instance(window_session(self->window)->document), 0)
          ->head,
      ==, 0);
}

static void
test_refused(Fixture *self, gconstpointer data)
{
  xdotool("type 9/");
  save(self);
  g_assert_nonnull(find_text(self->window, "“9/” is not a number"));
  g_assert_true(file_has(self->path, PATH_JSON("4")));
  g_assert_cmpstr(gtk_editable_get_text(find_widget(self->window, "cost_entry")), ==, "4");
  moats_assert_text(first_cost(self), "4");

  xdotool("key Return type ,5");
  xdotool("key Return");
  g_assert_nonnull(find_text(self->window, "“,5” is not a number"));
  g_assert_false(moats_document_is_modified(window_session(self->window)->document));
}

static void
test_one_undo(Fixture *self, gconstpointer data)
{
  press(self->window, "1 2 3 Escape");
  g_assert_false(moats_document_can_undo(window_session(self->window)->document) ||
                 moats_document_can_redo(window_session(self->window)->document));
  /* Arcs of unlike costs leave the field empty, and to leave it so is no mistake. */
  press(self->window, "ctrl+a 1 BackSpace Return Escape");
  g_assert_null(find_text(self->window, "not a number"));
  g_assert_false(moats_document_is_modified(window_session(self->window)->document));

  press(self->window, "w 1 2 3 Return ctrl+z");
  moats_assert_text(first_cost(self), "4");
  g_assert_false(moats_document_can_undo(window_session(self->window)->document));
}

/* The X server's keyboard has no ε, so that is only asked about. */
static void
test_every_way_to_write_a_cost(Fixture *self, gconstpointer data)
{
  static const char *const ways[][2] = {
    { ".5", "0.5" },          { "eps", "ε" },   { "EPS/2", "ε/2" },
    { "epsilon+1", "1 + ε" }, { "+3", "3" },    { "-eps+2", "2 - ε" },
    { "1e-3", "0.001" },      { "2/3", "2/3" }, { "1 + 2*eps", "1 + 2ε" },
  };
  for (guint i = 0; i < G_N_ELEMENTS(ways); i++) {
    xdotool("type -- '%s'", ways[i][0]);
    xdotool("key Return");
    g_assert_cmpuint(
        moats_editor_get_last_selected(window_session(self->window)->editor, MOATS_PART_ARC), ==,
        0);
    moats_assert_text(first_cost(self), ways[i][1]);
  }
  g_assert_true(moats_number_can_start_with("ε") && moats_number_can_start_with("ϵ") &&
                moats_number_can_start_with("−"));
}

static void
test_k_and_epsilon(void)
{
  expect_chooser();
  g_autofree char *path = g_build_filename(g_get_home_dir(), "k.json", NULL);
  MoatsWindow *window = open_window(NULL);
  click(find_widget(window, "k_entry"));
  xdotool("key ctrl+a 9 ctrl+s");
  choose(window, path);
  wait_until(file_has(path, "k = 9"));

  /* The run of an earlier change arrives while ε is being typed. */
  GtkEditable *epsilon = find_widget(window, "epsilon_entry");
  gtk_widget_activate_action(GTK_WIDGET(window), "win.raise-k", NULL);
  gtk_editable_set_text(epsilon, "1/8");
  settle(window);
  g_assert_cmpstr(gtk_editable_get_text(epsilon), ==, "1/8");
  g_assert_cmpstr(gtk_editable_get_text(find_widget(window, "k_entry")), ==, "10");
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add("/typing/saved", Fixture, NULL, set_up, test_saved, tear_down);
  g_test_add("/typing/every-field-is-saved", Fixture, NULL, set_up, test_every_field_is_saved,
             tear_down);
  g_test_add("/typing/asked-about", Fixture, NULL, set_up, test_asked_about, tear_down);
  g_test_add("/typing/recovered", Fixture, NULL, set_up, test_recovered, tear_down);
  g_test_add("/typing/kept-by-other-commands", Fixture, NULL, set_up, test_kept_by_other_commands,
             tear_down);
  g_test_add("/typing/refused", Fixture, NULL, set_up, test_refused, tear_down);
  g_test_add("/typing/one-undo", Fixture, NULL, set_up, test_one_undo, tear_down);
  g_test_add("/typing/every-way-to-write-a-cost", Fixture, NULL, set_up,
             test_every_way_to_write_a_cost, tear_down);
  g_test_add("/typing/exported", Fixture, NULL, set_up, test_exported, tear_down);
  g_test_add_func("/typing/k-and-epsilon", test_k_and_epsilon);
  return g_test_run();
}
