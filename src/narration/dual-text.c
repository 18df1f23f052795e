#include "narration/dual-text.h"

#include <string.h>

#include "engine/dual.h"
#include "engine/payments.h"

#define MOST_MEMBERS 6U
#define MOST_TERMS 3U
#define LONGEST_SUM 11 /* characters */
#define MOST_ENTERING 6U
#define MOST_PAYERS 2U

static char *
finish_with(MoatsNarrator *narrator, const char *text)
{
  g_string_append(narrator->text, text);
  return moats_narrator_finish(narrator);
}

/* The terminal comes first, and then the newest members, which tell a set from those inside it. */
const char *
moats_phrase_set(MoatsNarrator *self, const MoatsDualSet *set)
{
  MoatsSlice members = moats_dual_set_members(set, self->run);
  guint n_skipped = members.length <= MOST_MEMBERS ? 0 : members.length - (MOST_MEMBERS - 3);
  const char *list = moats_phrase_terminal(self, set->moat);
  if (n_skipped > 0)
    list = moats_phrase(self, "%s, …", list);
  for (guint i = 1 + n_skipped; i < members.length; i++)
    list = moats_phrase(
        self, "%s, %s", list,
        moats_phrase_vertex(self, moats_run_join(self->run, members.items[i])->vertex));
  return moats_phrase(self, "%s%s%s", moats_phrase_formula(self, "{"), list,
                      moats_phrase_formula(self, "}"));
}

static gboolean
is_rising(const MoatsMoment *moment, const MoatsDualSet *set)
{
  return moats_moment_is_raising(moment) && set->from < moment->step && moment->step <= set->until;
}

/* A set that stands still keeps its exact form while others grow. */
const char *
moats_phrase_y(MoatsNarrator *self, const MoatsMoment *moment, const MoatsDualSet *set)
{
  g_auto(MoatsNumber) y = { 0 };
  moats_moment_get_growth(moment, set->from, set->until, &y);
  return is_rising(moment, set) ? moats_phrase_at(self, moment, &y) : moats_phrase_number(self, &y);
}

/* A rounded number brings its own sign. */
static const char *
phrase_equals(MoatsNarrator *narrator, const char *number)
{
  const char *sign = g_strstr_len(number, 5, "≈");
  if (sign == NULL)
    return moats_phrase(narrator, "%s%s", moats_phrase_formula(narrator, " = "), number);
  return moats_phrase(narrator, "%s%c%s", moats_phrase_formula(narrator, " ≈ "), number[0],
                      g_utf8_next_char(sign));
}

char *
moats_describe_y(const MoatsMoment *moment, const MoatsDualSet *set)
{
  MoatsNarrator narrator = moats_narrator_start(moment->run);
  return finish_with(
      &narrator, moats_phrase(&narrator, "%s%s%s", moats_phrase_formula(&narrator, "y"),
                              phrase_equals(&narrator, moats_phrase_y(&narrator, moment, set)),
                              moats_phrase_formula(&narrator, is_rising(moment, set) ? " ↗" : "")));
}

char *
moats_describe_widest_y(const MoatsMoment *moment, const MoatsDualSet *set)
{
  /* This share of a raise is no short decimal. */
  MoatsMoment rising =
      moats_moment_at(moment->run, moment->step - 1 + 0.712345 * MOATS_RAISE_SHARE);
  return moats_describe_y(is_rising(&rising, set) ? &rising : moment, set);
}

/* Returns "1 + 0.6", or NULL unless a few sets with short values pay the arc. */
static const char *
phrase_terms(MoatsNarrator *narrator, const MoatsMoment *moment, guint arc)
{
  g_autoptr(GArray) sets =
      moats_dual_list_paying_sets(moment->run, moment->step, arc, MOST_TERMS + 1);
  const char *sum = NULL;
  for (guint i = 0; sets->len > 1 && sets->len <= MOST_TERMS && i < sets->len; i++) {
    const char *term =
        moats_phrase_y(narrator, moment, moats_run_set(moment->run, moats_list_get(sets, i)));
    if (strpbrk(term, "+-") != NULL || strstr(term, "−") != NULL || strstr(term, "≈") != NULL)
      return NULL;
    sum = sum == NULL ? term
                      : moats_phrase(narrator, "%s%s%s", sum,
                                     moats_phrase_formula(narrator, "\u202f+\u202f"), term);
  }
  g_autofree char *plain = sum != NULL ? moats_text_to_plain(sum) : NULL;
  return plain != NULL && g_utf8_strlen(plain, -1) <= LONGEST_SUM ? sum : NULL;
}

static const char *
phrase_load(MoatsNarrator *narrator, const MoatsMoment *moment, guint arc)
{
  g_auto(MoatsNumber) load = { 0 };
  moats_moment_get_load(moment, arc, &load);
  return moats_state_is_paid(moment->run, moats_moment_previous_step(moment), arc)
             ? moats_phrase_at(narrator, moment, &load)
             : moats_phrase_number(narrator, &load);
}

char *
moats_describe_load(const MoatsMoment *moment, guint arc)
{
  MoatsNarrator narrator = moats_narrator_start(moment->run);
  const char *terms = phrase_terms(&narrator, moment, arc);
  return finish_with(&narrator,
                     moats_phrase(&narrator, "%s of %s",
                                  terms != NULL ? terms : phrase_load(&narrator, moment, arc),
                                  moats_phrase_cost(&narrator, arc)));
}

/* The terms are left out during a raise, where they would come and go with the digits. */
char *
moats_describe_dual_constraint(const MoatsMoment *moment, guint arc)
{
  MoatsNarrator narrator = moats_narrator_start(moment->run);
  const char *terms = moats_moment_is_raising(moment) ? NULL : phrase_terms(&narrator, moment, arc);
  gboolean doubled = moats_run_count_slots(moment->run, arc) == 2;
  g_auto(MoatsNumber) most = { 0 };
  moats_number_add_multiple(&most, &moats_instance_arc(moment->run->instance, arc)->cost,
                            doubled ? 2 : 1);
  return finish_with(
      &narrator,
      moats_phrase(&narrator, "%s%s%s%s%s", moats_phrase_formula(&narrator, "∑\u2009y_S"),
                   terms != NULL ? phrase_equals(&narrator, terms) : "",
                   phrase_equals(&narrator, phrase_load(&narrator, moment, arc)),
                   moats_phrase_formula(&narrator, doubled ? " ≤ 2·c(e)" : " ≤ c(e)"),
                   phrase_equals(&narrator, moats_phrase_number(&narrator, &most))));
}

char *
moats_describe_primal_constraint(const MoatsRun *run, const MoatsDualSet *set)
{
  MoatsNarrator narrator = moats_narrator_start(run);
  g_autoptr(GArray) entering = moats_dual_set_list_entering(set, run);
  guint n_shown = entering->len <= MOST_ENTERING ? entering->len : MOST_ENTERING - 1;
  for (guint i = 0; i < n_shown; i++)
    g_string_append_printf(narrator.text, "%s%s%s%s",
                           moats_phrase_formula(&narrator, i > 0 ? " + " : ""),
                           moats_phrase_formula(&narrator, "x("),
                           moats_phrase_arc(&narrator, moats_list_get(entering, i)),
                           moats_phrase_formula(&narrator, ")"));
  return finish_with(
      &narrator, moats_phrase_formula(&narrator, n_shown < entering->len ? " + ⋯ ≥ 1" : " ≥ 1"));
}

static const char *
phrase_payers(MoatsNarrator *narrator, const GArray *moats)
{
  return moats->len <= MOST_PAYERS ? moats_phrase_moats(narrator, moats) + strlen("the ")
                                   : moats_phrase_count(narrator, moats->len, "moat");
}

static const char *
phrase_earlier_and_now(MoatsNarrator *narrator, const GArray *moats, const GArray *now)
{
  if (moats->len > 2)
    return moats_phrase(narrator, "%s, %u now", phrase_payers(narrator, moats), now->len);
  guint earlier = moats_list_get(moats, moats_list_get(moats, 0) == moats_list_get(now, 0));
  return moats_phrase(narrator, "%s earlier, %s now", moats_phrase_terminal(narrator, earlier),
                      moats_phrase_terminal(narrator, moats_list_get(now, 0)));
}

char *
moats_describe_payers(const MoatsMoment *moment, const GArray *payments, guint bucket)
{
  const MoatsRun *run = moment->run;
  g_autoptr(GArray) moats = moats_list_new();
  g_autoptr(GArray) now = moats_list_new();
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  gboolean ended = moment->phase == MOATS_PHASE_GROWTH;
  for (guint i = 0; i < payments->len; i++) {
    const MoatsPayment *payment = &g_array_index(payments, MoatsPayment, i);
    if (payment->bucket != bucket || payment->first > moment->step ||
        moats_run_time(run, payment->first - 1) ==
            moats_run_time(run, MIN(payment->last, moment->step)))
      continue;
    if (g_hash_table_add(seen, GUINT_TO_POINTER(payment->moat)))
      moats_list_add(moats, payment->moat);
    if (payment->last >= moment->step && moats_run_grows(run, moment->step))
      moats_list_add(now, payment->moat);
    ended &= moats_run_moat(run, payment->moat)->end < moment->step;
  }
  MoatsNarrator narrator = moats_narrator_start(run);
  if (moats->len == 0)
    return finish_with(&narrator, "nothing paid");
  if (now->len > 0 && now->len < moats->len)
    return finish_with(&narrator, phrase_earlier_and_now(&narrator, moats, now));
  const char *when = ended ? ", ended" : "";
  return finish_with(&narrator, moats_phrase(&narrator, "%s%s", phrase_payers(&narrator, moats),
                                             now->len > 0 ? ", now" : when));
}

static void
tell_fate(MoatsNarrator *narrator, const MoatsPreview *preview, const GArray *moats, gboolean kills,
          const char *fate)
{
  if (moats->len == 0)
    return;
  gboolean has_role = moats_run_count_slots(narrator->run, preview->arc) == 2;
  moats_say(narrator, "%s would %s%s.", moats_phrase_moats(narrator, moats), fate,
            has_role
                ? moats_phrase(narrator, ", so for %s this is %s", moats->len == 1 ? "it" : "them",
                               moats_phrase_role(narrator, kills))
                : "");
}

char *
moats_narrate_preview(const MoatsRun *run, const MoatsPreview *preview)
{
  MoatsNarrator narrator = moats_narrator_start(run);
  g_autoptr(GArray) surviving = g_array_copy(preview->growing);
  g_array_append_vals(surviving, preview->merging->data, preview->merging->len);
  tell_fate(&narrator, preview, surviving, FALSE,
            preview->merging->len > 0 ? "merge and live on" : "grow and live on");
  tell_fate(&narrator, preview, preview->ending, TRUE, "end");
  if (surviving->len + preview->ending->len == 0)
    moats_say(&narrator, "it enters no moat, so no moat would change.");
  return moats_narrator_finish(&narrator);
}
