/* The quiz holds the question that the class is being asked, and the feedback on the last one. */
#pragma once

#include "narration/question.h"
#include "scene/picture/picture-options.h"

typedef struct {
  MoatsRun *run;
  guint step;
  /* This is made early, since its arc must be hidden from the moment that it is paid. */
  MoatsQuestion *next_role_question;
  MoatsQuestion *open; /* or NULL */
  char *feedback;      /* rich text that stays through `feedback_step`, or NULL */
  guint feedback_step;
  guint wrong_arc;
  GArray *reason; /* the arcs that explain the answer to a role question, or NULL */
  guint answered_arc;
  gboolean kills;
} MoatsQuiz;

MoatsQuiz *moats_quiz_new(const MoatsRun *run);
void moats_quiz_free(MoatsQuiz *self);

/* Call this when the step on screen changes. It drops any open question. */
void moats_quiz_go_to(MoatsQuiz *self, guint step);

/* Opens the next question at this step. Returns FALSE if there is none left. */
gboolean moats_quiz_ask(MoatsQuiz *self);

/* Closes the open question; MOATS_NONE gives up. Returns whether it was about the next step, which
 * should then be shown. */
gboolean moats_quiz_answer(MoatsQuiz *self, guint value);

/* These serve the functions of the same names in lesson.h. */
void moats_quiz_conceal(const MoatsQuiz *self, MoatsPictureOptions *options);
void moats_quiz_highlight(const MoatsQuiz *self, GArray *highlights, const MoatsTheme *theme);
