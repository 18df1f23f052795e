#include "app/state/quiz.h"

#include "narration/explanation.h"
#include "playback/highlight.h"

MoatsQuiz *
moats_quiz_new(const MoatsRun *run)
{
  MoatsQuiz *self = g_new0(MoatsQuiz, 1);
  self->run = moats_run_ref(run);
  self->wrong_arc = MOATS_NONE;
  return self;
}

void
moats_quiz_free(MoatsQuiz *self)
{
  g_clear_pointer(&self->next_role_question, moats_question_free);
  g_clear_pointer(&self->open, moats_question_free);
  g_free(self->feedback);
  moats_run_unref(self->run);
  g_free(self);
}

void
moats_quiz_go_to(MoatsQuiz *self, guint step)
{
  self->step = step;
  g_clear_pointer(&self->open, moats_question_free);
  g_clear_pointer(&self->next_role_question, moats_question_free);
  self->next_role_question = moats_question_new(self->run, step, MOATS_QUESTION_ROLE);
  if (step != self->feedback_step)
    g_clear_pointer(&self->feedback, g_free);
}

gboolean
moats_quiz_ask(MoatsQuiz *self)
{
  g_clear_pointer(&self->feedback, g_free);
  self->open = g_steal_pointer(&self->next_role_question);
  if (self->open == NULL)
    self->open = moats_question_new(
        self->run, self->step,
        self->step < self->run->iterations->len ? MOATS_QUESTION_NEXT_ARC : MOATS_QUESTION_VERDICT);
  return self->open != NULL;
}

gboolean
moats_quiz_answer(MoatsQuiz *self, guint value)
{
  g_autoptr(MoatsQuestion) question = g_steal_pointer(&self->open);
  gboolean about_next_step = question->kind != MOATS_QUESTION_ROLE;
  gboolean wrong_arc = question->kind == MOATS_QUESTION_NEXT_ARC && value != MOATS_NONE &&
                       !moats_question_accepts(question, value);
  self->feedback = moats_question_explain(question, value);
  self->feedback_step = self->step + about_next_step;
  self->wrong_arc = wrong_arc ? value : MOATS_NONE;
  return about_next_step;
}

void
moats_quiz_annotate(const MoatsQuiz *self, MoatsPictureOptions *options, GArray *highlights,
                    const MoatsTheme *theme)
{
  const MoatsQuestion *open = self->open;
  const MoatsQuestion *role =
      open != NULL && open->kind == MOATS_QUESTION_ROLE ? open : self->next_role_question;
  options->asking = TRUE;
  if (role != NULL)
    options->quiz_arc = (MoatsSubject){ MOATS_PART_ARC, role->arc };
  if (self->feedback != NULL && self->wrong_arc != MOATS_NONE)
    moats_highlights_add(highlights, MOATS_PART_ARC, self->wrong_arc, theme->danger);
  if (open == NULL)
    return;
  options->no_verdict = TRUE;
  if (open->arc != MOATS_NONE)
    moats_highlights_add(highlights, MOATS_PART_ARC, open->arc,
                         open->kind == MOATS_QUESTION_ROLE ? moats_pointer_colour(theme)
                                                           : theme->notice);
  if (open->kind == MOATS_QUESTION_ROLE)
    moats_highlights_add(highlights, MOATS_PART_VERTEX,
                         moats_run_moat(self->run, open->moat)->terminal, theme->ink);
}
