#include "app/dialogs/bookmark-dialog.h"

#include "app/widgets/helpers.h"
#include "model/lecture.h"
#include "playback/tour.h"

/* The file may have been reloaded, or another opened, since the dialog came up. */
static void
answered_cb(MoatsSession *session, const char *response, MoatsAlert *dialog)
{
  const MoatsRun *run = moats_player_get_run(session->player);
  if (!run->solved)
    return;
  double position = moats_player_get_position(session->player);
  guint index = moats_tour_find(run, position);
  g_autoptr(MoatsInstance) instance =
      moats_instance_copy(moats_document_get_instance(session->document));
  if (g_str_equal(response, "save")) {
    double step = index != MOATS_NONE ? moats_instance_bookmark(run->instance, index)->step
                                      : moats_step_to_bookmark(run, position);
    moats_instance_set_bookmark(
        instance, run->algorithm, step,
        gtk_editable_get_text(GTK_EDITABLE(moats_alert_get_extra_child(dialog))));
  } else if (g_str_equal(response, "remove") && index != MOATS_NONE &&
             run->instance == moats_document_get_instance(session->document)) {
    g_array_remove_index(instance->tour, index);
  } else {
    return;
  }
  moats_document_edit(session->document, instance, MOATS_CHANGE_WORK);
}

void
moats_show_bookmark_dialog(GtkWindow *window, MoatsSession *session)
{
  const MoatsRun *run = moats_player_get_run(session->player);
  double position = moats_player_get_destination(session->player);
  if (moats_tour_find(run, position) == MOATS_NONE)
    position = moats_position_of_step(run, moats_step_to_bookmark(run, position));
  moats_player_seek(session->player, position);

  guint index = moats_tour_find(run, position);
  MoatsAlert *dialog = moats_show_dialog(window, "bookmark-dialog");
  GtkWidget *entry = moats_alert_get_extra_child(dialog);
  moats_alert_set_response_enabled(dialog, "remove", index != MOATS_NONE);
  if (index != MOATS_NONE)
    gtk_editable_set_text(GTK_EDITABLE(entry),
                          moats_instance_bookmark(run->instance, index)->caption);
  gtk_widget_grab_focus(entry);
  moats_connect(dialog, "response", answered_cb, session);
}
