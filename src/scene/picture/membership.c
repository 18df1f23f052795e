#include "scene/picture/membership.h"

#include "engine/state.h"
#include "paint/curve.h"

/* A moat takes at least this share of a purchase to spread over one vertex. */
#define SHORTEST_ARRIVAL 0.3

static guint
count_joins_up_to(const MoatsRun *run, guint step)
{
  guint low = 0, high = run->joins->len;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (moats_run_join(run, middle)->step <= step)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

MoatsTransition
moats_transition_at(const MoatsMoment *moment)
{
  MoatsTransition self = { .run = moment->run,
                           .before = moment->purchase < 1 ? moment->step - 1 : moment->step,
                           .after = moment->purchase > 0 ? moment->step : moment->step - 1,
                           .progress = moment->purchase };
  self.first_join = count_joins_up_to(self.run, self.before);
  self.n_joins = count_joins_up_to(self.run, self.after) - self.first_join;
  return self;
}

/* The engine adds ancestors nearest first, so the moat spreads in the order of the joins. */
static double
arrival_of(const MoatsTransition *self, guint join)
{
  if (join < self->first_join)
    return 1;
  double duration = fmax(1.0 / self->n_joins, SHORTEST_ARRIVAL);
  double start = (1 - duration) * (join - self->first_join) / MAX(self->n_joins - 1, 1);
  return CLAMP((self->progress - start) / duration, 0, 1);
}

static int
compare_moats(gconstpointer a, gconstpointer b)
{
  guint first = ((const MoatsMembership *)a)->moat, second = ((const MoatsMembership *)b)->moat;
  return (first > second) - (first < second);
}

static void
nest(const MoatsTransition *self, GArray *memberships)
{
  g_array_sort(memberships, compare_moats);
  double n_before = 0, n_after = 0;
  for (guint i = 0; i < memberships->len; i++) {
    n_before += g_array_index(memberships, MoatsMembership, i).held_before;
    n_after += g_array_index(memberships, MoatsMembership, i).held_after;
  }
  double outside_before = 0, outside_after = 0;
  for (guint i = 0; i < memberships->len; i++) {
    MoatsMembership *member = &g_array_index(memberships, MoatsMembership, i);
    double share = !member->held_before  ? 1
                   : !member->held_after ? 0
                                         : moats_ease(self->progress, 0, 1);
    member->depth =
        moats_mix(outside_before / fmax(n_before, 1), outside_after / fmax(n_after, 1), share);
    member->n_sharing = moats_mix(n_before, n_after, share);
    outside_before += member->held_before;
    outside_after += member->held_after;
  }
}

void
moats_transition_get_memberships(const MoatsTransition *self, guint vertex, GArray *memberships)
{
  g_array_set_size(memberships, 0);
  MoatsSlice joins = moats_index_get(&self->run->joins_by_vertex, vertex);
  for (guint i = 0; i < joins.length; i++) {
    const MoatsJoin *join = moats_run_join(self->run, joins.items[i]);
    if (join->step > self->after)
      break;
    guint end = moats_run_moat(self->run, join->moat)->end;
    if (end <= self->before)
      continue;
    MoatsMembership member = { .moat = join->moat,
                               .held_before = join->step <= self->before,
                               .held_after = end > self->after,
                               .arrival = arrival_of(self, joins.items[i]),
                               .n_sharing = 1 };
    g_array_append_val(memberships, member);
  }
  if (memberships->len > 1)
    nest(self, memberships);
}

double
moats_transition_coreness(const MoatsTransition *self, guint member)
{
  return moats_mix(moats_state_in_core(self->run, self->before, member),
                   moats_state_in_core(self->run, self->after, member),
                   moats_ease(self->progress, 0.2, 1));
}

MoatsColour
moats_transition_colour(const MoatsTransition *self, const MoatsDrawableRun *drawable,
                        const MoatsTheme *theme, guint number)
{
  const MoatsMoat *moat = moats_run_moat(self->run, number);
  MoatsColour own = theme->hues[drawable->hues[number]];
  if (moat->end > self->after)
    return own;
  if (moat->merged_into == MOATS_NONE)
    return moats_colour_mix(own, theme->paper, moats_ease(self->progress, 0.1, 1));
  return moats_colour_mix(own, theme->hues[drawable->hues[moat->merged_into]],
                          moats_ease(self->progress, 0, 0.4));
}
