#include "app/document/messenger.h"

#include "app/common/object.h"

struct _MoatsMessenger {
  GObject parent_instance;
};

MOATS_DEFINE_OBJECT(MoatsMessenger, moats_messenger)

static guint message_signal, aside_signal, prompt_signal;

MoatsPrompt *
moats_prompt_ref(MoatsPrompt *self)
{
  return g_rc_box_acquire(self);
}

static void
clear_prompt(gpointer data)
{
  MoatsPrompt *self = data;
  g_free(self->heading);
  g_free(self->body);
  g_free(self->name);
  g_clear_object(&self->file);
  g_clear_pointer(&self->cost_keys, g_ptr_array_unref);
  g_weak_ref_clear(&self->asker);
}

void
moats_prompt_unref(MoatsPrompt *self)
{
  g_rc_box_release_full(self, clear_prompt);
}

void
moats_prompt_answer(MoatsPrompt *self, const char *response)
{
  g_autoptr(GObject) asker = g_weak_ref_get(&self->asker);
  if (asker != NULL)
    self->answered(asker, response, self);
}

void
moats_messenger_tell(MoatsMessenger *self, const char *message)
{
  g_signal_emit(self, message_signal, 0, message);
}

void
moats_messenger_tell_aside(MoatsMessenger *self, const char *message)
{
  g_signal_emit(self, aside_signal, 0, message);
}

void
moats_messenger_ask(MoatsMessenger *self, MoatsPrompt prompt, gpointer asker)
{
  MoatsPrompt *shared = g_rc_box_dup(sizeof prompt, &prompt);
  g_weak_ref_init(&shared->asker, asker);
  g_signal_emit(self, prompt_signal, 0, shared);
  moats_prompt_unref(shared);
}

void
moats_messenger_report_error(MoatsMessenger *self, const char *heading, const char *message)
{
  MoatsPrompt prompt = { MOATS_PROMPT_ERROR, g_strdup(heading),
                         .body = g_utf8_make_valid(message, -1) };
  moats_messenger_ask(self, prompt, NULL);
}

void
moats_messenger_ask_for_cost(MoatsMessenger *self, const MoatsContents *contents,
                             MoatsAnswerFunc answered, gpointer asker)
{
  MoatsPrompt prompt = {
    .kind = MOATS_PROMPT_COST,
    .body =
        g_strdup_printf("The arcs of “%s” carry numbers, but none is called “cost” or “weight”.",
                        contents->source->name),
    .file = g_object_ref(contents->source->file),
    .cost_keys = g_ptr_array_ref(contents->cost_candidates),
    .answered = answered,
  };
  moats_messenger_ask(self, prompt, asker);
}

static void
moats_messenger_class_init(MoatsMessengerClass *class)
{
  message_signal = moats_signal_new(class, "message", G_TYPE_STRING);
  aside_signal = moats_signal_new(class, "aside", G_TYPE_STRING);
  prompt_signal = moats_signal_new(class, "prompt", G_TYPE_POINTER);
}
