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

static void
forget_feedback(MoatsQuiz *self)
{
  g_clear_pointer(&self->feedback, g_free);
  g_clear_pointer(&self->reason, g_array_unref);
}

void
moats_quiz_free(MoatsQuiz *self)
{
  g_clear_pointer(&self->next_role_question, moats_question_free);
  g_clear_pointer(&self->open, moats_question_free);
  forget_feedback(self);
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
    forget_feedback(self);
}

gboolean
moats_quiz_ask(MoatsQuiz *self)
{
  forget_feedback(self);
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
  if (question->kind == MOATS_QUESTION_ROLE) {
    MoatsRole role = moats_find_role(self->run, self->step, question->arc, question->moat);
    self->reason = moats_trace_reason(self->run, self->step, question->arc, question->moat, role);
    self->answered_arc = question->arc;
    self->kills = moats_role_kills(role);
  }
  return about_next_step;
}

void
moats_quiz_conceal(const MoatsQuiz *self, MoatsPictureOptions *options)
{
  const MoatsQuestion *open = self->open;
  const MoatsQuestion *role =
      open != NULL && open->kind == MOATS_QUESTION_ROLE ? open : self->next_role_question;
  options->asking = TRUE;
  options->no_reason = open != NULL || self->reason != NULL;
  if (self->reason != NULL)
    options->inspected = (MoatsSubject){ MOATS_PART_ARC, self->answered_arc };
  if (role != NULL)
    options->quiz_arc = (MoatsSubject){ MOATS_PART_ARC, role->arc };
}

void
moats_quiz_highlight(const MoatsQuiz *self, GArray *highlights, const MoatsTheme *theme)
{
  const MoatsQuestion *open = self->open;
  if (self->reason != NULL)
    moats_highlights_add_role(highlights, self->reason, self->kills, theme, 1, 1);
  if (self->feedback != NULL && self->wrong_arc != MOATS_NONE)
    moats_highlights_add(highlights, MOATS_PART_ARC, self->wrong_arc, theme->danger);
  if (open != NULL && open->arc != MOATS_NONE)
    moats_highlights_add(highlights, MOATS_PART_ARC, open->arc, moats_pointer_colour(theme));
  if (open != NULL && open->kind == MOATS_QUESTION_ROLE)
    moats_highlights_add(highlights, MOATS_PART_VERTEX,
                         moats_run_moat(self->run, open->moat)->terminal, theme->ink);
}
