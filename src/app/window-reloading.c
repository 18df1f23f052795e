/* Following the open file when another program rewrites it. */
#include <math.h>

#include "app/file-watch.h"
#include "app/glue.h"
#include "app/reread.h"
#include "app/window-private.h"
#include "base/error.h"

#define LEAST_ZOOM 0.05 /* doublings */

/* One look at the file. It lasts until any question about it is answered. */
typedef struct {
  MoatsOrigin *origin;  /* the document's when the look began */
  MoatsOrigin *reading; /* the same, unless the user has since named the cost */
  MoatsInstance *shown;
  gboolean edited;
  MoatsReread found;
} Look;

struct MoatsReloader {
  MoatsFileWatch *watch;
  GTask *looking; /* owns the Look */
  char *declined; /* the digest of a version that the user did not want */
  gboolean refit; /* once the reloaded instance is shown */
};

static void
free_look(gpointer data)
{
  Look *look = data;
  moats_origin_unref(look->origin);
  moats_origin_unref(look->reading);
  moats_instance_unref(look->shown);
  moats_contents_clear(&look->found.contents);
  g_free(look);
}

static const Look *
get_look(MoatsWindow *self)
{
  return g_task_get_task_data(self->reloader->looking);
}

static void
end_look(MoatsWindow *self)
{
  g_clear_object(&self->reloader->looking);
}

/* To lay out a large file takes long, and the task holds the window meanwhile. */
static void
cancel_look(MoatsWindow *self)
{
  if (self->reloader->looking != NULL)
    g_cancellable_cancel(g_task_get_cancellable(self->reloader->looking));
}

static gboolean
is_stale(MoatsWindow *self)
{
  return get_look(self)->origin != moats_document_get_origin(self->document);
}

static gboolean
is_fitted(MoatsWindow *self)
{
  return fabs(moats_canvas_get_camera(moats_window_get_canvas(self)).doublings) < LEAST_ZOOM;
}

/* The editor would hold the picture still, and leave part of a new drawing out of sight. */
static void
revised_cb(MoatsWindow *self)
{
  if (self->reloader->refit)
    moats_canvas_set_camera(moats_window_get_canvas(self), (MoatsCamera){ 0 });
  self->reloader->refit = FALSE;
}

static void
reload(MoatsWindow *self)
{
  const MoatsReread *found = &get_look(self)->found;
  const MoatsContents *contents = &found->contents;
  g_clear_pointer(&self->reloader->declined, g_free);
  self->reloader->refit = found->laid_out || is_fitted(self);
  moats_document_reload(self->document, contents->instance, contents->origin);
  if (found->kept_roles)
    moats_document_mark_saved(self->document, NULL, contents->origin);
  g_autofree char *notes = moats_contents_join_notes(contents);
  g_autofree char *message =
      g_strconcat("Reloaded ", contents->origin->name,
                  found->kept_roles ? ", keeping your root and terminals" : "",
                  notes != NULL ? "\n" : NULL, notes, NULL);
  if (!self->presenting)
    moats_window_show_toast(self, message);
}

/* No revision is on disk any more, even if the edits are undone. */
static void
decline(MoatsWindow *self)
{
  g_free(self->reloader->declined);
  self->reloader->declined = g_strdup(get_look(self)->found.contents.origin->digest);
  moats_document_mark_saved(self->document, NULL, get_look(self)->origin);
}

static void
answered_cb(MoatsWindow *self, const char *response)
{
  if (!moats_window_is_open(self))
    return;
  if (!is_stale(self) && g_str_equal(response, "reload"))
    reload(self);
  else if (!is_stale(self))
    decline(self);
  end_look(self);
}

static void
ask(MoatsWindow *self)
{
  AdwMessageDialog *dialog = moats_show_dialog(self, "reload-dialog");
  adw_message_dialog_format_body(dialog,
                                 "Another program has changed “%s”, and you have unsaved edits. "
                                 "After a reload, Undo brings them back.",
                                 get_look(self)->origin->name);
  moats_follow(dialog, "response", answered_cb, self);
}

static void begin_look(MoatsWindow *self, const MoatsOrigin *reading);

static void
cost_chosen(MoatsWindow *self, const MoatsOrigin *origin)
{
  gboolean stale = is_stale(self);
  if (!stale && origin == NULL)
    decline(self);
  end_look(self);
  if (!stale && origin != NULL)
    begin_look(self, origin);
}

static void
report_loss(MoatsWindow *self, const GError *error)
{
  if (moats_document_is_file_lost(self->document))
    return;
  g_autofree char *message =
      g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND)
          ? g_strdup_printf("“%s” has been deleted or moved. Save to keep this copy.",
                            get_look(self)->origin->name)
          : g_strconcat("Not reloaded: ", error->message, NULL);
  moats_document_set_file_lost(self->document, TRUE);
  moats_window_show_toast(self, message);
}

static gboolean
is_bad_time(MoatsWindow *self)
{
  return moats_document_is_busy(self->document) || moats_window_is_saving(self);
}

/* Returns whether it has asked a question. */
static gboolean
act_on_look(MoatsWindow *self, const GError *error)
{
  const MoatsContents *contents = &get_look(self)->found.contents;
  if (error != NULL && !g_error_matches(error, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS)) {
    report_loss(self, error);
    return FALSE;
  }
  moats_document_set_file_lost(self->document, FALSE);
  if (contents->origin == NULL ||
      g_strcmp0(contents->origin->digest, self->reloader->declined) == 0)
    return FALSE;
  if (error == NULL && !moats_document_has_edits(self->document)) {
    reload(self);
    return FALSE;
  }
  if (error == NULL)
    ask(self);
  else
    moats_window_ask_for_cost(self, contents, cost_chosen);
  return TRUE;
}

static void
looked_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsWindow *self = MOATS_WINDOW(source);
  g_autoptr(GError) error = NULL;
  g_task_propagate_boolean(G_TASK(result), &error);
  if (!moats_window_is_open(self))
    return;
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) || is_stale(self) ||
      is_bad_time(self) || moats_file_watch_is_restless(self->reloader->watch))
    moats_file_watch_repeat(self->reloader->watch);
  else if (act_on_look(self, error))
    return;
  end_look(self);
}

static void
look_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Look *look = data;
  GError *error = NULL;
  if (moats_reread(&look->found, look->reading, look->shown, look->edited, cancellable, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void
begin_look(MoatsWindow *self, const MoatsOrigin *reading)
{
  Look look = { .origin = moats_origin_ref(moats_document_get_origin(self->document)),
                .reading = moats_origin_ref(reading),
                .shown = moats_instance_ref(moats_document_get_instance(self->document)),
                .edited = moats_document_has_edits(self->document) };
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  self->reloader->looking = moats_task_new(self, cancellable, looked_cb, NULL);
  g_task_set_task_data(self->reloader->looking, g_memdup2(&look, sizeof look), free_look);
  g_task_run_in_thread(self->reloader->looking, look_in_thread);
}

static void
settled_cb(MoatsWindow *self)
{
  const MoatsOrigin *origin = moats_document_get_origin(self->document);
  cancel_look(self);
  if (self->reloader->looking != NULL || is_bad_time(self))
    moats_file_watch_repeat(self->reloader->watch);
  else if (origin != NULL)
    begin_look(self, origin);
}

static void
state_changed_cb(MoatsWindow *self)
{
  if (self->reloader->looking != NULL && is_stale(self))
    cancel_look(self);
  moats_file_watch_set_file(self->reloader->watch, moats_document_get_file(self->document));
}

static void
replaced_cb(MoatsWindow *self)
{
  g_clear_pointer(&self->reloader->declined, g_free);
  moats_file_watch_repeat(self->reloader->watch);
}

void
moats_window_add_reloading(MoatsWindow *self)
{
  self->reloader = g_new0(MoatsReloader, 1);
  self->reloader->watch = moats_file_watch_new();
  moats_follow(self->reloader->watch, "settled", settled_cb, self);
  moats_follow(self->document, "state-changed", state_changed_cb, self);
  moats_follow(self->document, "replaced", replaced_cb, self);
  g_signal_connect_object(self->document, "revised", G_CALLBACK(revised_cb), self,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

void
moats_window_end_reloading(MoatsWindow *self)
{
  if (self->reloader == NULL)
    return;
  g_signal_handlers_disconnect_by_func(self->document, state_changed_cb, self);
  g_signal_handlers_disconnect_by_func(self->document, replaced_cb, self);
  g_signal_handlers_disconnect_by_func(self->document, revised_cb, self);
  cancel_look(self);
  end_look(self);
  g_object_unref(self->reloader->watch);
  g_free(self->reloader->declined);
  g_clear_pointer(&self->reloader, g_free);
}
