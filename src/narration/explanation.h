/* What is said about an answer to a question. */
#pragma once

#include "narration/question.h"

/* Returns rich text: whether the answer is right, why not if not, and the right one with its
 * reason. With MOATS_NONE, for a class that gives up, it gives only the last. */
char *moats_question_explain(const MoatsQuestion *self, guint value);
