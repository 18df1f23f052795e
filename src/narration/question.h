/* Questions for a class, about what a run does next. */
#pragma once

#include "engine/run.h"
#include "paint/scene.h"

#define MOATS_MOST_OPTIONS 6

typedef enum {
  MOATS_QUESTION_ROLE,     /* is this arc expansion or killer for that moat? */
  MOATS_QUESTION_NEXT_ARC, /* which arc is bought next? */
  MOATS_QUESTION_VERDICT,  /* is this arc kept or deleted? */
} MoatsQuestionKind;

typedef struct {
  char *label; /* rich text */
  guint value; /* an arc, a MoatsBucketKind, or whether the arc is kept */
} MoatsAnswer;

/* A question borrows its run. */
typedef struct {
  const MoatsRun *run;
  MoatsQuestionKind kind;
  guint step; /* the whole step at which it is asked, about the step after */
  guint arc;  /* that it asks about; MOATS_NONE when that is the question */
  guint moat; /* of a role question */
  char *text; /* rich */
  /* At least one option is right, and their order does not tell which. When an arc is asked for,
   * they are some of the arcs being paid, and any other arc may be given as the answer too. */
  MoatsAnswer options[MOATS_MOST_OPTIONS];
  guint n_options;
} MoatsQuestion;

/* Returns NULL if there is no such question, or it has only one possible answer. A role question is
 * about an arc with two buckets that a moat begins to pay, or to pay differently, at this step.
 * Takes O(arcs). */
MoatsQuestion *moats_question_new(const MoatsRun *run, guint step, MoatsQuestionKind kind);
void moats_question_free(MoatsQuestion *self);

/* Any tied arc is right. */
gboolean moats_question_accepts(const MoatsQuestion *self, guint value);

/* Returns the answer that the run itself gives. */
guint moats_question_right_answer(const MoatsQuestion *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsQuestion, moats_question_free)
