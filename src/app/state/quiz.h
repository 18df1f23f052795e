/* Asking the class: which question is open, and what was said about the last answer. */
#pragma once

#include "narration/question.h"
#include "scene/picture/picture-options.h"

typedef struct MoatsQuiz MoatsQuiz;

MoatsQuiz *moats_quiz_new(const MoatsRun *run);
void moats_quiz_free(MoatsQuiz *self);

/* Call when the step in view changes. Any open question is dropped. */
void moats_quiz_go_to(MoatsQuiz *self, guint step);

/* Opens the next question at this step. FALSE if there is none left. */
gboolean moats_quiz_ask(MoatsQuiz *self);

/* NULL unless one is open. */
const MoatsQuestion *moats_quiz_get_question(const MoatsQuiz *self);

/* Closes the open question; MOATS_NONE gives up. Returns whether it was about the next step, which
 * should then be shown. */
gboolean moats_quiz_answer(MoatsQuiz *self, guint value);

/* Rich text, or NULL. It stays through the step that it is about. */
const char *moats_quiz_get_feedback(const MoatsQuiz *self);

/* Points out what is asked about, and hides what would tell. */
void moats_quiz_annotate(const MoatsQuiz *self, MoatsPictureOptions *options, GArray *highlights,
                         const MoatsTheme *theme);
