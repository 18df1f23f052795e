#include "app/document/reloader.h"

#include "app/common/object.h"
#include "app/common/task.h"
#include "app/document/file-watch.h"
#include "app/document/reread.h"
#include "base/error.h"

/* A check reads the file once, and lasts until any prompt about the result is answered. */
typedef struct {
  MoatsSourceFile *source;  /* the document's when the check began */
  MoatsSourceFile *to_read; /* the same, unless the user has since named the cost */
  MoatsInstance *shown;
  gboolean edited;
  MoatsReread found;
} Check;

struct _MoatsReloader {
  GObject parent_instance;
  MoatsDocument *document;
  MoatsMessenger *messenger;
  MoatsSaver *saver;
  MoatsFileWatch *watch;
  Check *check;
  GCancellable *reading;
  char *declined; /* the digest of a version that the user did not want */
};

MOATS_DEFINE_OBJECT(MoatsReloader, moats_reloader)

static void start_check(MoatsReloader *self, const MoatsSourceFile *to_read);

static void
clear_check(gpointer data)
{
  Check *check = data;
  moats_source_file_unref(check->source);
  moats_source_file_unref(check->to_read);
  moats_instance_unref(check->shown);
  moats_contents_clear(&check->found.contents);
}

static void
unref_check(gpointer check)
{
  g_atomic_rc_box_release_full(check, clear_check);
}

static void
end_check(MoatsReloader *self)
{
  moats_task_cancel(&self->reading);
  g_clear_pointer(&self->check, unref_check);
}

static void
postpone_check(MoatsReloader *self)
{
  end_check(self);
  moats_file_watch_repeat(self->watch);
}

static gboolean
is_check_stale(MoatsReloader *self)
{
  return self->check->source != moats_document_get_source(self->document);
}

static gboolean
must_wait(MoatsReloader *self)
{
  return moats_document_is_busy(self->document) || moats_saver_is_busy(self->saver);
}

static void
reload(MoatsReloader *self)
{
  const MoatsReread *found = &self->check->found;
  const MoatsContents *contents = &found->contents;
  g_clear_pointer(&self->declined, g_free);
  moats_document_reload(self->document, contents->instance, contents->source, found->laid_out);
  if (found->kept_kinds)
    moats_document_mark_saved(self->document, NULL, contents->source);
  g_autofree char *notes = moats_contents_join_notes(contents);
  g_autofree char *message =
      g_strconcat("Reloaded ", contents->source->name,
                  found->kept_kinds ? ", keeping your root and terminals" : "",
                  notes != NULL ? "\n" : NULL, notes, NULL);
  moats_messenger_tell_aside(self->messenger, message);
}

/* After this, no revision counts as saved, even if the edits are undone. */
static void
decline(MoatsReloader *self)
{
  g_free(self->declined);
  self->declined = g_strdup(self->check->found.contents.source->digest);
  moats_document_mark_saved(self->document, NULL, self->check->source);
}

static void
answered_cb(gpointer self, const char *response, const MoatsPrompt *prompt)
{
  g_autoptr(MoatsSourceFile) with_cost = NULL;
  if (!is_check_stale(self)) {
    if (g_str_equal(response, "reload"))
      reload(self);
    else if (g_str_equal(response, "open"))
      with_cost = moats_source_file_new_with_cost(prompt->file, prompt->cost_key);
    else
      decline(self);
  }
  end_check(self);
  if (with_cost != NULL)
    start_check(self, with_cost);
}

static void
ask_to_reload(MoatsReloader *self)
{
  MoatsPrompt prompt = {
    .kind = MOATS_PROMPT_RELOAD,
    .body = g_strdup_printf("Another program has changed “%s”, and you have unsaved edits. "
                            "After a reload, Undo brings them back.",
                            self->check->source->name),
    .answered = answered_cb,
  };
  moats_messenger_ask(self->messenger, prompt, self);
}

static void
report_loss(MoatsReloader *self, const GError *error)
{
  if (moats_document_is_file_lost(self->document))
    return;
  g_autofree char *message =
      g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND)
          ? g_strdup_printf("“%s” has been deleted or moved. Save to keep this copy.",
                            self->check->source->name)
          : g_strconcat("Not reloaded: ", error->message, NULL);
  moats_document_set_file_lost(self->document, TRUE);
  moats_messenger_tell(self->messenger, message);
}

/* Returns whether the check now waits for an answer. */
static gboolean
act_on_check(MoatsReloader *self, const GError *error)
{
  const MoatsContents *contents = &self->check->found.contents;
  if (error != NULL && !g_error_matches(error, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS)) {
    report_loss(self, error);
    return FALSE;
  }
  moats_document_set_file_lost(self->document, FALSE);
  if (contents->source == NULL || g_strcmp0(contents->source->digest, self->declined) == 0)
    return FALSE;
  if (error == NULL && !moats_document_has_edits(self->document)) {
    reload(self);
    return FALSE;
  }
  if (error == NULL)
    ask_to_reload(self);
  else
    moats_messenger_ask_for_cost(self->messenger, contents, answered_cb, self);
  return TRUE;
}

static void
read_cb(gpointer owner, GTask *task)
{
  MoatsReloader *self = owner;
  g_autoptr(GError) error = NULL;
  g_task_propagate_pointer(task, &error);
  if (is_check_stale(self) || must_wait(self) || moats_file_watch_is_unsettled(self->watch))
    postpone_check(self);
  else if (!act_on_check(self, error))
    end_check(self);
}

static void
read_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  Check *check = data;
  GError *error = NULL;
  moats_reread(&check->found, check->to_read, check->shown, check->edited, cancellable, &error);
  moats_task_return(task, NULL, NULL, error);
}

static void
start_check(MoatsReloader *self, const MoatsSourceFile *to_read)
{
  Check check = { .source = moats_source_file_ref(moats_document_get_source(self->document)),
                  .to_read = moats_source_file_ref(to_read),
                  .shown = moats_instance_ref(moats_document_get_instance(self->document)),
                  .edited = moats_document_has_edits(self->document) };
  self->check = g_atomic_rc_box_dup(sizeof check, &check);
  moats_task_start(&self->reading, read_in_thread, g_atomic_rc_box_acquire(self->check),
                   unref_check, read_cb, self);
}

static void
settled_cb(MoatsReloader *self)
{
  const MoatsSourceFile *source = moats_document_get_source(self->document);
  if (self->reading != NULL)
    postpone_check(self);
  else if (self->check != NULL || must_wait(self))
    moats_file_watch_repeat(self->watch);
  else if (source != NULL)
    start_check(self, source);
}

static void
document_changed_cb(MoatsReloader *self)
{
  if (self->reading != NULL && is_check_stale(self))
    postpone_check(self);
  moats_file_watch_set_file(self->watch, moats_document_get_file(self->document));
}

static void
replaced_cb(MoatsReloader *self)
{
  g_clear_pointer(&self->declined, g_free);
  moats_file_watch_repeat(self->watch);
}

static void
moats_reloader_finalize(GObject *object)
{
  MoatsReloader *self = MOATS_RELOADER(object);
  end_check(self);
  moats_file_watch_free(self->watch);
  g_free(self->declined);
  G_OBJECT_CLASS(moats_reloader_parent_class)->finalize(object);
}

static void
moats_reloader_class_init(MoatsReloaderClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_reloader_finalize;
  moats_class_add_property(class, MoatsReloader, document, MOATS_TYPE_DOCUMENT);
  moats_class_add_property(class, MoatsReloader, saver, MOATS_TYPE_SAVER);
}

MoatsReloader *
moats_reloader_new(MoatsDocument *document, MoatsSaver *saver)
{
  MoatsReloader *self =
      g_object_new(MOATS_TYPE_RELOADER, "document", document, "saver", saver, NULL);
  self->messenger = moats_document_get_messenger(document);
  self->watch = moats_file_watch_new((GSourceOnceFunc)settled_cb, self);
  moats_connect(document, "changed", document_changed_cb, self);
  moats_connect(document, "replaced", replaced_cb, self);
  return self;
}
