#include "narration/question.h"

#include "engine/reasons.h"
#include "engine/state.h"
#include "narration/phrases.h"

/* Two options are left for the right answers at a tie. */
#define WRONG_OPTIONS_WANTED (MOATS_MOST_OPTIONS - 2U)

static gboolean
is_tied(const MoatsRun *run, guint step, guint arc)
{
  for (guint slot = 0; slot < 2; slot++) {
    guint bucket = moats_bucket_of(arc, slot);
    if (run->full_from[bucket] <= step + 1 && moats_state_rate(run, step, bucket) > 0)
      return TRUE;
  }
  return FALSE;
}

/* Adds the arcs of the buckets that are tied, or of those that are not, until there are `most`. */
static void
collect_arcs(const MoatsQuestion *self, const GArray *buckets, gboolean tied, guint most,
             GArray *arcs)
{
  for (guint i = 0; i < buckets->len && arcs->len < most; i++) {
    guint arc = moats_bucket_arc(moats_list_get(buckets, i));
    if (is_tied(self->run, self->step, arc) == tied && !moats_list_has(arcs, arc))
      moats_list_add(arcs, arc);
  }
}

/* Lists the arc that the run buys, and those that come closest. */
static GArray *
list_candidates(const MoatsQuestion *self)
{
  guint n_full = moats_run_iteration(self->run, self->step + 1)->n_full, n_paid = 0;
  /* Every arc can have two buckets in the list. */
  g_autoptr(GArray) soonest =
      moats_state_list_paid(self->run, self->step, 2 * (n_full + MOATS_MOST_OPTIONS), &n_paid);
  GArray *arcs = moats_list_new();
  collect_arcs(self, soonest, FALSE, WRONG_OPTIONS_WANTED, arcs);
  collect_arcs(self, soonest, TRUE, MOATS_MOST_OPTIONS, arcs);
  collect_arcs(self, soonest, FALSE, MOATS_MOST_OPTIONS, arcs);
  return arcs;
}

static void
shuffle(GArray *list, GRand *random)
{
  for (guint i = 1; i < list->len; i++) {
    guint other = (guint)g_rand_int_range(random, 0, (gint32)i + 1), item = moats_list_get(list, i);
    g_array_index(list, guint, i) = moats_list_get(list, other);
    g_array_index(list, guint, other) = item;
  }
}

/* Parallel arcs are told apart by their costs. */
static const char *
phrase_candidate(MoatsNarrator *narrator, const GArray *arcs, guint number)
{
  const MoatsArc *arc = moats_instance_arc(narrator->run->instance, number);
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsArc *other = moats_instance_arc(narrator->run->instance, moats_list_get(arcs, i));
    if (other != arc && other->tail == arc->tail && other->head == arc->head)
      return moats_phrase(narrator, "%s at cost %s", moats_phrase_arc(narrator, number),
                          moats_phrase_cost(narrator, number));
  }
  return moats_phrase_arc(narrator, number);
}

static void
ask_next_arc(MoatsQuestion *self, MoatsNarrator *narrator, GRand *random)
{
  g_autoptr(GArray) arcs = list_candidates(self);
  if (arcs->len < 2)
    return;
  shuffle(arcs, random);
  for (guint i = 0; i < arcs->len; i++) {
    guint arc = moats_list_get(arcs, i);
    self->options[self->n_options++] =
        (MoatsAnswer){ g_strdup(phrase_candidate(narrator, arcs, arc)), arc };
  }
  moats_say(narrator, "which arc is bought next?");
}

static guint
rate_before(const MoatsRun *run, guint step, guint bucket)
{
  return step > 0 ? moats_state_rate(run, step - 1, bucket) : 0;
}

/* Returns 0 unless the bucket is one of two and has just gained a payer. There is most to learn
 * from an arc that was paid in its other role, and least from one that costs nothing. */
static guint
measure_interest(const MoatsRun *run, guint step, guint bucket)
{
  guint arc = moats_bucket_arc(bucket), other = moats_bucket_of(arc, 1 - moats_bucket_slot(bucket));
  if (moats_run_count_slots(run, arc) < 2 ||
      moats_state_rate(run, step, bucket) <= rate_before(run, step, bucket))
    return 0;
  if (moats_number_is_zero(&moats_instance_arc(run->instance, arc)->cost))
    return 1;
  if (moats_state_fill(run, step, other) > 0)
    return 4;
  return rate_before(run, step, other) > 0 ? 3 : 2;
}

/* Picks one of the most interesting buckets uniformly at random, or returns MOATS_NONE. */
static guint
pick_newly_paid(const MoatsRun *run, guint step, GRand *random)
{
  guint picked = MOATS_NONE, highest = 1;
  gint32 n_equal = 0;
  for (guint bucket = 0; bucket < 2 * run->instance->arcs->len; bucket++) {
    guint interest = measure_interest(run, step, bucket);
    if (interest < highest)
      continue;
    n_equal = interest > highest ? 1 : n_equal + 1;
    highest = interest;
    if (g_rand_int_range(random, 0, n_equal) == 0)
      picked = bucket;
  }
  return picked;
}

static gboolean
pays(const MoatsRun *run, guint step, guint moat, guint bucket)
{
  guint number = moats_bucket_arc(bucket);
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  return moats_state_holds(run, step, moat, arc->head) &&
         !moats_state_holds(run, step, moat, arc->tail) &&
         moats_find_paid_bucket(run, step, number, moat) == bucket;
}

/* The bucket's rate must have risen at this step. */
static guint
find_new_payer(const MoatsRun *run, guint step, guint bucket)
{
  g_autoptr(GArray) payers = moats_state_list_payers(run, step, moats_bucket_arc(bucket));
  for (guint i = 0; i < payers->len; i++) {
    guint moat = moats_list_get(payers, i);
    if ((step == 0 || !pays(run, step - 1, moat, bucket)) && pays(run, step, moat, bucket))
      return moat;
  }
  g_assert_not_reached();
}

static void
ask_role(MoatsQuestion *self, MoatsNarrator *narrator, GRand *random)
{
  guint bucket = pick_newly_paid(self->run, self->step, random);
  if (bucket == MOATS_NONE)
    return;
  self->arc = moats_bucket_arc(bucket);
  self->moat = find_new_payer(self->run, self->step, bucket);
  self->options[self->n_options++] =
      (MoatsAnswer){ moats_text_new(MOATS_TEXT_BUCKET + MOATS_BUCKET_EXPANSION, "Expansion"),
                     MOATS_BUCKET_EXPANSION };
  self->options[self->n_options++] =
      (MoatsAnswer){ moats_text_new(MOATS_TEXT_BUCKET + MOATS_BUCKET_KILLER, "Killer"),
                     MOATS_BUCKET_KILLER };
  moats_say(narrator, "is %s %s or %s for the %s?", moats_phrase_arc(narrator, self->arc),
            moats_phrase_role(narrator, FALSE), moats_phrase_role(narrator, TRUE),
            moats_phrase_moat(narrator, self->moat));
}

static void
ask_verdict(MoatsQuestion *self, MoatsNarrator *narrator)
{
  self->arc = moats_run_iteration(self->run, moats_run_mirror_step(self->run, self->step + 1))->arc;
  self->options[self->n_options++] = (MoatsAnswer){ g_strdup("Kept"), TRUE };
  self->options[self->n_options++] = (MoatsAnswer){ g_strdup("Deleted"), FALSE };
  moats_say(narrator, "reverse delete tests %s next. Is it kept or deleted?",
            moats_phrase_arc(narrator, self->arc));
}

MoatsQuestion *
moats_question_new(const MoatsRun *run, guint step, MoatsQuestionKind kind)
{
  g_autoptr(MoatsQuestion) self = g_new0(MoatsQuestion, 1);
  *self = (MoatsQuestion){
    .run = run, .kind = kind, .step = step, .arc = MOATS_NONE, .moat = MOATS_NONE
  };
  MoatsNarrator narrator = moats_narrator_start(run);
  /* The seed is fixed, so that a lecture goes as it was rehearsed. */
  const guint32 seed[] = { step, run->instance->arcs->len };
  g_autoptr(GRand) random = g_rand_new_with_seed_array(seed, G_N_ELEMENTS(seed));
  gboolean growing = step < run->iterations->len;
  if (growing && kind == MOATS_QUESTION_ROLE)
    ask_role(self, &narrator, random);
  else if (growing && kind == MOATS_QUESTION_NEXT_ARC)
    ask_next_arc(self, &narrator, random);
  else if (!growing && kind == MOATS_QUESTION_VERDICT && step < 2 * run->iterations->len)
    ask_verdict(self, &narrator);
  self->text = moats_narrator_finish(&narrator);
  return self->n_options > 0 ? g_steal_pointer(&self) : NULL;
}

void
moats_question_free(MoatsQuestion *self)
{
  for (guint i = 0; i < self->n_options; i++)
    g_free(self->options[i].label);
  g_free(self->text);
  g_free(self);
}

gboolean
moats_question_accepts(const MoatsQuestion *self, guint value)
{
  if (self->kind != MOATS_QUESTION_NEXT_ARC)
    return value == moats_question_right_answer(self);
  return value < self->run->instance->arcs->len && is_tied(self->run, self->step, value);
}

guint
moats_question_right_answer(const MoatsQuestion *self)
{
  const MoatsRun *run = self->run;
  if (self->kind == MOATS_QUESTION_NEXT_ARC)
    return moats_run_iteration(run, self->step + 1)->arc;
  if (self->kind == MOATS_QUESTION_ROLE)
    return moats_run_bucket_kind(run,
                                 moats_find_paid_bucket(run, self->step, self->arc, self->moat));
  return moats_run_iteration(run, run->bought_in[self->arc])->kept ? TRUE : FALSE;
}
