/* Carries messages and prompts to the user from code that has no widgets. The window shows them.
 *
 * Signals: "message" and "aside" (const char *text), and "prompt" (MoatsPrompt *). */
#pragma once

#include "app/document/source-file.h"

/* Each kind is listed with the responses that mean something other than "cancel". */
typedef enum {
  MOATS_PROMPT_ERROR,
  MOATS_PROMPT_UNSAVED,   /* "save", "discard" */
  MOATS_PROMPT_OVERWRITE, /* "anyway", "elsewhere" */
  MOATS_PROMPT_RELOAD,    /* "reload" */
  MOATS_PROMPT_RECOVERY,  /* "recover", "discard" */
  MOATS_PROMPT_COST,      /* "open" */
  MOATS_PROMPT_OPEN_FILE, /* "accept" */
  MOATS_PROMPT_SAVE_FILE, /* "accept" */
} MoatsPromptKind;

typedef struct MoatsPrompt MoatsPrompt;
typedef void (*MoatsAnswerFunc)(gpointer asker, const char *response, const MoatsPrompt *prompt);

/* A prompt is reference-counted, and owns its fields. */
struct MoatsPrompt {
  MoatsPromptKind kind;
  char *heading, *body; /* NULL keeps the dialog's own */
  GFile *file;          /* a chooser starts beside this file, and replaces it with the chosen one */
  char *name;           /* of the file to be saved */
  GPtrArray *cost_keys;
  const char *cost_key; /* the chosen one, or NULL for unit costs */
  MoatsAnswerFunc answered;
  GWeakRef asker;
};

MoatsPrompt *moats_prompt_ref(MoatsPrompt *self);
void moats_prompt_unref(MoatsPrompt *self);

/* Passes the response to the asker, if that object still lives. */
void moats_prompt_answer(MoatsPrompt *self, const char *response);

#define MOATS_TYPE_MESSENGER (moats_messenger_get_type())
G_DECLARE_FINAL_TYPE(MoatsMessenger, moats_messenger, MOATS, MESSENGER, GObject)

/* A message needs no answer. An aside is a message that is not worth interrupting a talk for. */
void moats_messenger_tell(MoatsMessenger *self, const char *message);
void moats_messenger_tell_aside(MoatsMessenger *self, const char *message);
void moats_messenger_report_error(MoatsMessenger *self, const char *heading, const char *message);

/* Takes the fields of `prompt`. The answer comes later, or never if the window closes. */
void moats_messenger_ask(MoatsMessenger *self, MoatsPrompt prompt, gpointer asker);

/* Asks which of the numbers on a file's arcs is the cost. */
void moats_messenger_ask_for_cost(MoatsMessenger *self, const MoatsContents *contents,
                                  MoatsAnswerFunc answered, gpointer asker);
