#include "app/state/lesson.h"

#include "app/common/object.h"
#include "app/state/quiz.h"
#include "engine/state.h"
#include "narration/phrases.h"
#include "playback/pace.h"
#include "playback/tour.h"
#include "scene/picture/picture.h"

struct _MoatsLesson {
  GObject parent_instance;
  MoatsDocument *document;
  MoatsPlayer *player;
  gboolean asking, stopping_at_ties; /* as set; neither holds in a comparison */
  gboolean grouping;
  MoatsQuiz *quiz;         /* while asking */
  guint step;              /* that the quiz is at */
  GArray *ties;            /* the full buckets, while stopped at a tie */
  gboolean was_playing;    /* playback resumes after the tie */
  gboolean choice_pending; /* the run with the choice is being computed */
};

MOATS_DEFINE_OBJECT(MoatsLesson, moats_lesson)

static guint changed_signal;

static const MoatsRun *
get_run(MoatsLesson *self)
{
  return moats_player_get_run(self->player);
}

static gboolean
has_single_run(MoatsLesson *self)
{
  return !moats_player_is_comparing(self->player) && get_run(self)->solved;
}

gboolean
moats_lesson_is_asking(MoatsLesson *self)
{
  return self->quiz != NULL;
}

gboolean
moats_lesson_wants_questions(MoatsLesson *self)
{
  return self->asking;
}

gboolean
moats_lesson_stops_at_ties(MoatsLesson *self)
{
  return self->stopping_at_ties;
}

gboolean
moats_lesson_is_interactive(MoatsLesson *self)
{
  return has_single_run(self) && (self->asking || self->stopping_at_ties);
}

static const MoatsQuestion *
get_question(MoatsLesson *self)
{
  return self->quiz != NULL ? self->quiz->open : NULL;
}

static double
position_of_tie(guint iteration)
{
  return iteration - 1 + MOATS_RAISE_SHARE;
}

static void
moved_cb(MoatsLesson *self)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  gboolean at_tie =
      has_single_run(self) && self->quiz == NULL && moats_substep_of(&moment) == MOATS_SUBSTEP_TIE;
  gboolean changed = at_tie || self->ties != NULL;
  g_clear_pointer(&self->ties, g_array_unref);
  if (at_tie)
    self->ties = moats_state_list_ties(moment.run, moment.step);
  if (self->quiz != NULL &&
      (moment.step != self->step || (moment.progress < 1 && get_question(self) != NULL))) {
    moats_quiz_go_to(self->quiz, moment.step);
    changed = TRUE;
  }
  self->step = moment.step;
  if (changed)
    g_signal_emit(self, changed_signal, 0);
}

/* The ties are buckets of the previous run, and views may ask for the lesson's text while they
 * handle "run-changed". */
static void
forget_ties(MoatsLesson *self)
{
  g_clear_pointer(&self->ties, g_array_unref);
}

static void
reset(MoatsLesson *self)
{
  g_clear_pointer(&self->quiz, moats_quiz_free);
  forget_ties(self);
  if (self->asking && has_single_run(self))
    self->quiz = moats_quiz_new(get_run(self));
  self->step = MOATS_NONE;
  moved_cb(self);
  g_signal_emit(self, changed_signal, 0);
}

void
moats_lesson_set_asking(MoatsLesson *self, gboolean asking)
{
  self->asking = asking;
  moats_player_seek(self->player, floor(moats_player_get_destination(self->player)));
  reset(self);
  if (self->quiz != NULL && moats_quiz_ask(self->quiz))
    g_signal_emit(self, changed_signal, 0);
}

void
moats_lesson_set_stopping_at_ties(MoatsLesson *self, gboolean stopping)
{
  self->stopping_at_ties = stopping;
  moats_player_pause(self->player);
  g_signal_emit(self, changed_signal, 0);
}

/* Returns `limit`, or the first tie on the way there if the lesson stops at ties. */
static double
stop_at_tie(MoatsLesson *self, double from, double limit)
{
  const MoatsRun *run = get_run(self);
  if (!self->stopping_at_ties || self->quiz != NULL || !has_single_run(self))
    return limit;
  for (guint i = (guint)from + 1; i <= run->iterations->len && position_of_tie(i) < limit; i++)
    if (position_of_tie(i) > from && moats_run_iteration(run, i)->n_full > 1)
      return position_of_tie(i);
  return limit;
}

static void
answer(MoatsLesson *self, guint value)
{
  if (moats_quiz_answer(self->quiz, value))
    moats_player_step_to(self->player, self->step + 1);
  g_signal_emit(self, changed_signal, 0);
}

/* Returns whether the quiz took the step forward for itself. */
static gboolean
advance_quiz(MoatsLesson *self)
{
  double base = moats_player_get_destination(self->player);
  if (self->quiz == NULL || base != floor(base))
    return FALSE;
  if (get_question(self) != NULL) {
    answer(self, MOATS_NONE);
    return TRUE;
  }
  moats_player_seek(self->player, base);
  gboolean asked = moats_quiz_ask(self->quiz);
  g_signal_emit(self, changed_signal, 0);
  return asked;
}

guint
moats_lesson_find_bookmark(MoatsLesson *self, int direction)
{
  if (moats_player_is_comparing(self->player))
    return MOATS_NONE;
  return moats_tour_neighbour(get_run(self), moats_player_get_destination(self->player), direction);
}

void
moats_lesson_visit(MoatsLesson *self, guint index)
{
  const MoatsBookmark *bookmark = moats_instance_bookmark(get_run(self)->instance, index);
  if (bookmark->algorithm == get_run(self)->algorithm) {
    moats_player_fast_forward_to(self->player, moats_position_of_bookmark(get_run(self), bookmark));
    return;
  }
  moats_player_set_algorithm(self->player, bookmark->algorithm);
  moats_player_seek(self->player, moats_position_of_bookmark(get_run(self), bookmark));
}

void
moats_lesson_set_grouping(MoatsLesson *self, gboolean grouping)
{
  self->grouping = grouping;
  g_signal_emit(self, changed_signal, 0);
}

gboolean
moats_lesson_is_grouping(MoatsLesson *self)
{
  return self->grouping;
}

/* Returns the far end of the steps with no growth that adjoin a step, or else that step. */
static guint
pass_idle_steps(MoatsLesson *self, guint step, int direction)
{
  const MoatsRun *other =
      moats_player_is_comparing(self->player) ? moats_player_get_other_run(self->player) : NULL;
  while (moats_step_is_idle(get_run(self), other, direction > 0 ? step + 1 : step))
    step += (guint)direction;
  return step;
}

static double
find_target(MoatsLesson *self, double base, int direction)
{
  double target = direction > 0 ? floor(base) + 1 : ceil(base) - 1;
  double far = self->grouping && self->quiz == NULL
                   ? pass_idle_steps(self, (guint)(target - direction), direction)
                   : target;
  return direction > 0 ? stop_at_tie(self, base, fmax(target, far)) : fmin(target, far);
}

/* A step stops at a bookmark inside it, and at the end of the run it follows the tour into the
 * other algorithm. So a clicker's two keys reach every caption. */
void
moats_lesson_step(MoatsLesson *self, int direction)
{
  if (direction > 0 && advance_quiz(self))
    return;
  const MoatsRun *run = get_run(self);
  double base = moats_player_get_destination(self->player);
  double target = find_target(self, base, direction);
  guint next = has_single_run(self) && self->quiz == NULL
                   ? moats_tour_neighbour(run, base, direction)
                   : MOATS_NONE;
  self->was_playing = FALSE;
  if (next != MOATS_NONE && (target < 0 || target > moats_run_last_step(run))) {
    moats_lesson_visit(self, next);
    return;
  }
  const MoatsBookmark *bookmark =
      next != MOATS_NONE ? moats_instance_bookmark(run->instance, next) : NULL;
  if (bookmark != NULL && bookmark->algorithm == run->algorithm) {
    double stop = moats_position_of_bookmark(run, bookmark);
    target = (stop - base) * (target - stop) > 0 ? stop : target;
  }
  if (fabs(target - base) > 1)
    moats_player_fast_forward_to(self->player, target);
  else
    moats_player_step_to(self->player, target);
}

void
moats_lesson_toggle_playing(MoatsLesson *self)
{
  double end = moats_run_last_step(get_run(self));
  if (moats_player_is_moving(self->player)) {
    moats_player_pause(self->player);
  } else if (self->quiz != NULL) {
    moats_lesson_step(self, 1);
  } else {
    if (moats_player_get_position(self->player) == end)
      moats_player_seek(self->player, 0);
    self->was_playing = TRUE;
    moats_player_play_to(self->player,
                         stop_at_tie(self, moats_player_get_position(self->player), end));
  }
}

void
moats_lesson_skip(MoatsLesson *self)
{
  guint start = (guint)moats_player_get_destination(self->player);
  guint step = pass_idle_steps(self, start, 1);
  if (step > start)
    moats_player_fast_forward_to(self->player, step);
  else
    moats_lesson_step(self, 1);
}

void
moats_lesson_reopen_tie(MoatsLesson *self)
{
  self->was_playing = FALSE;
  moats_player_seek(self->player, position_of_tie(moats_player_get_moment(self->player).step));
}

static void
resume(MoatsLesson *self)
{
  if (self->was_playing)
    moats_lesson_toggle_playing(self);
  else
    moats_player_step_to(self->player, floor(moats_player_get_destination(self->player)) + 1);
}

static void
revised_cb(MoatsLesson *self)
{
  if (self->choice_pending)
    resume(self);
  self->choice_pending = FALSE;
}

/* A choice that was cancelled must not set the run going after some later edit. */
static void
document_changed_cb(MoatsLesson *self)
{
  self->choice_pending &= moats_document_is_busy(self->document);
}

static void
buy(MoatsLesson *self, guint iteration, guint bucket)
{
  const MoatsRun *run = get_run(self);
  if (moats_document_is_busy(self->document))
    return;
  if (bucket == moats_run_buying_bucket(run, iteration)) {
    resume(self);
    return;
  }
  g_autoptr(MoatsInstance) instance = moats_instance_copy(run->instance);
  moats_instance_choose(instance,
                        (MoatsChoice){ run->algorithm, iteration, moats_bucket_arc(bucket),
                                       moats_run_bucket_kind(run, bucket) });
  self->choice_pending = TRUE;
  moats_document_edit(self->document, instance, MOATS_CHANGE_CHOICE);
}

/* Buys the clicked bucket if it is tied, or else a tied one on the clicked arc. */
static gboolean
buy_if_tied(MoatsLesson *self, guint iteration, MoatsSubject subject)
{
  g_autoptr(GArray) ties = moats_state_list_ties(get_run(self), iteration);
  guint arc = moats_subject_owner(subject).index;
  guint candidates[] = { subject.part == MOATS_PART_BUCKET ? subject.index : MOATS_NONE,
                         moats_bucket_of(arc, 0), moats_bucket_of(arc, 1) };
  for (guint i = 0; i < G_N_ELEMENTS(candidates); i++)
    if (moats_list_has(ties, candidates[i])) {
      buy(self, iteration, candidates[i]);
      return TRUE;
    }
  return FALSE;
}

gboolean
moats_lesson_pick(MoatsLesson *self, MoatsSubject subject)
{
  const MoatsRun *run = get_run(self);
  const MoatsQuestion *question = get_question(self);
  MoatsSubject owner = moats_subject_owner(subject);
  if (owner.part != MOATS_PART_ARC || owner.index >= run->instance->arcs->len ||
      !has_single_run(self))
    return FALSE;
  if (question != NULL && question->kind == MOATS_QUESTION_NEXT_ARC) {
    answer(self, owner.index);
    return TRUE;
  }
  if (self->ties != NULL)
    return buy_if_tied(self, self->step, subject);

  /* Between steps, the buckets of a tie that needs no growth are already there to be clicked. */
  guint next = self->step + 1;
  if (self->quiz != NULL || subject.part != MOATS_PART_BUCKET ||
      moats_player_get_position(self->player) != self->step || next > run->iterations->len ||
      moats_run_grows(run, next))
    return FALSE;
  self->was_playing = FALSE;
  return buy_if_tied(self, next, subject);
}

void
moats_lesson_choose(MoatsLesson *self, guint option)
{
  const MoatsQuestion *question = get_question(self);
  if (question != NULL && option < question->n_options)
    answer(self, question->options[option].value);
  else if (self->ties != NULL && option < self->ties->len)
    buy(self, self->step, moats_list_get(self->ties, option));
}

char *
moats_lesson_get_text(MoatsLesson *self)
{
  if (get_question(self) != NULL)
    return g_strdup(get_question(self)->text);
  if (self->quiz != NULL)
    return g_strdup(self->quiz->feedback);
  if (self->ties == NULL)
    return NULL;
  MoatsNarrator narrator = moats_narrator_start(get_run(self));
  moats_say(&narrator, "%s are full. Which arc shall be bought? Stepping on takes %s.",
            moats_phrase_count(&narrator, self->ties->len, "bucket"),
            moats_phrase_arc(&narrator, moats_run_iteration(narrator.run, self->step)->arc));
  return moats_narrator_finish(&narrator);
}

/* The bucket is named only where both of an arc's are tied. */
static char *
label_tie(MoatsLesson *self, guint bucket)
{
  g_autofree char *arc = moats_text_of_arc(get_run(self)->instance, moats_bucket_arc(bucket));
  g_autofree char *kind = moats_text_of_bucket_kind(moats_run_bucket_kind(get_run(self), bucket));
  return moats_list_has(self->ties, bucket ^ 1U) ? g_strjoin(" ", arc, kind, NULL)
                                                 : g_steal_pointer(&arc);
}

GPtrArray *
moats_lesson_list_options(MoatsLesson *self)
{
  GPtrArray *labels = g_ptr_array_new_with_free_func(g_free);
  const MoatsQuestion *question = get_question(self);
  for (guint i = 0; question != NULL && i < question->n_options; i++)
    g_ptr_array_add(labels, g_strdup(question->options[i].label));
  for (guint i = 0; self->ties != NULL && i < MIN(self->ties->len, MOATS_MAX_LESSON_OPTIONS); i++)
    g_ptr_array_add(labels, label_tie(self, moats_list_get(self->ties, i)));
  return labels;
}

void
moats_lesson_conceal(MoatsLesson *self, MoatsPictureOptions *options)
{
  if (self->quiz != NULL)
    moats_quiz_conceal(self->quiz, options);
}

void
moats_lesson_highlight(MoatsLesson *self, GArray *highlights, const MoatsTheme *theme)
{
  if (self->quiz != NULL)
    moats_quiz_highlight(self->quiz, highlights, theme);
  for (guint i = 0; self->ties != NULL && i < self->ties->len; i++)
    moats_highlights_add(highlights, MOATS_PART_ARC,
                         moats_bucket_arc(moats_list_get(self->ties, i)),
                         moats_pointer_colour(theme));
}

static void
moats_lesson_finalize(GObject *object)
{
  MoatsLesson *self = MOATS_LESSON(object);
  g_clear_pointer(&self->quiz, moats_quiz_free);
  g_clear_pointer(&self->ties, g_array_unref);
  G_OBJECT_CLASS(moats_lesson_parent_class)->finalize(object);
}

static void
moats_lesson_class_init(MoatsLessonClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_lesson_finalize;
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
}

/* The lesson's handlers run last, when every view already shows the new state. */
MoatsLesson *
moats_lesson_new(MoatsDocument *document, MoatsPlayer *player)
{
  MoatsLesson *self = g_object_new(MOATS_TYPE_LESSON, NULL);
  self->document = document;
  self->player = player;
  moats_connect(player, "run-changed", forget_ties, self);

  moats_connect_after(player, "run-changed", reset, self);
  moats_connect_after(player, "moved", moved_cb, self);
  moats_connect(document, "changed", document_changed_cb, self);
  moats_connect_after(document, "revised", revised_cb, self);
  return self;
}
