/* Offering back the work that a crash left behind. */
#include "app/glue.h"
#include "app/window-private.h"
#include "base/error.h"

static void offer_next(MoatsWindow *self);

static void
restore(MoatsWindow *self, gpointer work)
{
  moats_recovery_restore(self->recovery, work);
}

static void
discard_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  moats_stash_empty(((MoatsAbandoned *)data)->stash);
  g_task_return_boolean(task, TRUE);
}

static void
discarded_cb(GObject *application, GAsyncResult *result, gpointer data)
{
  g_application_release(G_APPLICATION(application));
}

static void
discard(MoatsAbandoned *work)
{
  g_application_hold(g_application_get_default());
  g_autoptr(GTask) task = moats_task_new(g_application_get_default(), NULL, discarded_cb, NULL);
  g_task_set_task_data(task, moats_abandoned_ref(work), (GDestroyNotify)moats_abandoned_unref);
  g_task_run_in_thread(task, discard_in_thread);
}

/* A window has room for one piece of work. The others wait for the next launch. */
static void
answered_cb(MoatsWindow *self, const char *response)
{
  if (self->abandoned == NULL)
    return;
  g_autoptr(MoatsAbandoned) work =
      g_ptr_array_steal_index(self->abandoned, self->abandoned->len - 1);
  if (g_str_equal(response, "recover")) {
    g_ptr_array_set_size(self->abandoned, 0);
    moats_window_when_safe(self, (MoatsSequel){ restore, moats_abandoned_ref(work),
                                                (GDestroyNotify)moats_abandoned_unref });
  } else if (g_str_equal(response, "discard")) {
    discard(work);
  }
  offer_next(self);
}

static char *
describe(const MoatsAbandoned *work)
{
  g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(work->time);
  g_autofree char *when = time != NULL ? g_date_time_format(time, " on %F at %R") : g_strdup("");
  g_autofree char *name = moats_excerpt(work->instance->name);
  g_autofree char *path = work->origin != NULL ? g_file_get_parse_name(work->origin->file) : NULL;
  return g_strdup_printf("“%s” was changed%s, and Moats ended before it was saved.%s%s", name, when,
                         path != NULL ? "\n\nIts file is " : "", path != NULL ? path : "");
}

static void
offer_next(MoatsWindow *self)
{
  if (self->abandoned->len == 0)
    return;
  g_autofree char *body = describe(g_ptr_array_index(self->abandoned, self->abandoned->len - 1));
  AdwMessageDialog *dialog = moats_show_dialog(self, "recovery-dialog");
  adw_message_dialog_set_body(dialog, body);
  moats_follow(dialog, "response", answered_cb, self);
}

static void
find_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  g_task_return_pointer(task, moats_find_abandoned(), (GDestroyNotify)g_ptr_array_unref);
}

static void
found_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsWindow *self = MOATS_WINDOW(source);
  if (!moats_window_is_open(self))
    return;
  self->abandoned = g_task_propagate_pointer(G_TASK(result), NULL);
  offer_next(self);
}

void
moats_window_offer_recovery(MoatsWindow *self)
{
  g_autoptr(GTask) task = moats_task_new(self, NULL, found_cb, NULL);
  g_task_run_in_thread(task, find_in_thread);
}

static void
failed_cb(MoatsWindow *self, const char *cause)
{
  g_autofree char *message =
      g_strconcat("Unsaved work would not survive a crash, so save often. ", cause, NULL);
  if (moats_window_is_open(self))
    moats_window_show_toast(self, message);
}

void
moats_window_add_recovery(MoatsWindow *self)
{
  self->recovery = moats_recovery_new(self->document);
  moats_follow(self->recovery, "failed", failed_cb, self);
}

void
moats_window_end_recovery(MoatsWindow *self)
{
  if (self->recovery != NULL)
    moats_recovery_flush(self->recovery);
  g_clear_object(&self->recovery);
  g_clear_pointer(&self->abandoned, g_ptr_array_unref);
}
