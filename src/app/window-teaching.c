/* The window's commands for a lecture: questions, ties, the tour and exports. */

#include "app/export-dialog.h"
#include "app/glue.h"
#include "app/window-private.h"
#include "narration/comparison.h"
#include "playback/tour.h"

static void
ask_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
  g_simple_action_set_state(action, value);
  gtk_menu_button_popdown(MOATS_WINDOW(self)->teach_button);
  moats_lesson_set_asking(MOATS_WINDOW(self)->lesson, g_variant_get_boolean(value));
}

static void
stop_at_ties_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
  g_simple_action_set_state(action, value);
  gtk_menu_button_popdown(MOATS_WINDOW(self)->teach_button);
  moats_lesson_set_stopping_at_ties(MOATS_WINDOW(self)->lesson, g_variant_get_boolean(value));
}

static void
choose_cb(GSimpleAction *action, GVariant *option, gpointer self)
{
  moats_lesson_choose(MOATS_WINDOW(self)->lesson, (guint)g_variant_get_int32(option));
}

static void
reopen_tie_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_lesson_reopen_tie(MOATS_WINDOW(self)->lesson);
}

static void
reset_choices_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  g_autoptr(MoatsInstance) instance =
      moats_instance_copy(moats_document_get_instance(self->document));
  moats_instance_forget_choices(instance, moats_player_get_run(self->player)->algorithm);
  moats_document_edit(self->document, instance, MOATS_CHANGE_CHOICE);
}

static void
first_difference_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  guint iteration = moats_find_first_difference(moats_player_get_runs(self->player));
  moats_player_seek(self->player, iteration - 1);
  moats_player_step_to(self->player, iteration);
}

guint
moats_window_find_stop(MoatsWindow *self, int direction)
{
  if (moats_player_is_comparing(self->player))
    return MOATS_NONE;
  return moats_tour_neighbour(moats_player_get_run(self->player),
                              moats_player_get_base(self->player), direction);
}

static void
visit(MoatsWindow *self, int direction)
{
  guint stop = moats_window_find_stop(self, direction);
  if (stop != MOATS_NONE)
    moats_lesson_visit(self->lesson, stop);
}

static void
next_stop_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  visit(self, 1);
}

static void
previous_stop_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  visit(self, -1);
}

/* The file may have been reloaded, or another opened, since the dialog came up. */
static void
bookmark_answered_cb(MoatsWindow *self, const char *response, AdwMessageDialog *dialog)
{
  const MoatsRun *run = moats_player_get_run(self->player);
  if (!run->solved)
    return;
  double position = moats_player_get_position(self->player);
  guint index = moats_tour_find(run, position);
  g_autoptr(MoatsInstance) instance =
      moats_instance_copy(moats_document_get_instance(self->document));
  if (g_str_equal(response, "save")) {
    double step = index != MOATS_NONE ? moats_instance_bookmark(run->instance, index)->step
                                      : moats_step_to_bookmark(run, position);
    moats_instance_set_bookmark(
        instance, run->algorithm, step,
        gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog))));
  } else if (g_str_equal(response, "remove") && index != MOATS_NONE &&
             run->instance == moats_document_get_instance(self->document)) {
    g_array_remove_index(instance->tour, index);
  } else {
    return;
  }
  moats_document_edit(self->document, instance, MOATS_CHANGE_WORK);
}

static void
bookmark_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  const MoatsRun *run = moats_player_get_run(self->player);
  double position = moats_player_get_base(self->player);
  if (moats_tour_find(run, position) == MOATS_NONE)
    position = moats_position_of_step(run, moats_step_to_bookmark(run, position));
  moats_player_seek(self->player, position);

  guint index = moats_tour_find(run, position);
  AdwMessageDialog *dialog = moats_show_dialog(self, "bookmark-dialog");
  GtkWidget *entry = adw_message_dialog_get_extra_child(dialog);
  adw_message_dialog_set_response_enabled(dialog, "remove", index != MOATS_NONE);
  if (index != MOATS_NONE)
    gtk_editable_set_text(GTK_EDITABLE(entry),
                          moats_instance_bookmark(run->instance, index)->caption);
  gtk_widget_grab_focus(entry);
  moats_follow(dialog, "response", bookmark_answered_cb, self);
}

static MoatsExportRequest
describe_view(MoatsWindow *self)
{
  MoatsSlideView view =
      moats_player_is_comparing(self->player) ? MOATS_SLIDE_COMPARE : MOATS_SLIDE_RUN;
  return (MoatsExportRequest){
    .runs = moats_player_get_runs(self->player),
    .view = moats_prover_is_active(self->prover) &&
                    moats_player_get_run(self->player)->iterations->len > 0
                ? MOATS_SLIDE_PROOF
                : view,
    .stage = moats_prover_get_stage(self->prover),
    .bound = moats_player_get_bound(self->player),
    .overlay = moats_prover_get_options(self->prover).overlay,
    .algorithm = moats_player_get_run(self->player)->algorithm,
    .position = moats_player_get_base(self->player),
    .camera = moats_canvas_get_camera(moats_window_get_canvas(self)),
    .dark = adw_style_manager_get_dark(adw_style_manager_get_default()),
  };
}

static void
show_export_dialog(MoatsWindow *self)
{
  MoatsExportRequest request = describe_view(self);
  if (moats_player_get_run(self->player)->solved)
    moats_export_dialog_present(GTK_WINDOW(self), &request);
}

static void
export_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_when_solved(self, show_export_dialog);
}

static void
copy_picture(MoatsWindow *self)
{
  MoatsExportRequest request = describe_view(self);
  moats_copy_picture(GTK_WIDGET(self), &request);
  moats_window_show_toast(self, "The picture is copied");
}

static void
copy_picture_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_when_solved(self, copy_picture);
}

void
moats_window_add_teaching(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "ask", .state = "false", .change_state = ask_cb },
    { .name = "stop-at-ties", .state = "false", .change_state = stop_at_ties_cb },
    { .name = "choose", .activate = choose_cb, .parameter_type = "i" },
    { .name = "reopen-tie", .activate = reopen_tie_cb },
    { .name = "reset-choices", .activate = reset_choices_cb },
    { .name = "first-difference", .activate = first_difference_cb },
    { .name = "next-stop", .activate = next_stop_cb },
    { .name = "previous-stop", .activate = previous_stop_cb },
    { .name = "bookmark", .activate = bookmark_cb },
    { .name = "export", .activate = export_cb },
    { .name = "copy-picture", .activate = copy_picture_cb },

  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
