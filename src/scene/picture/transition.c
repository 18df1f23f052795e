#include "scene/picture/transition.h"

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
double
moats_transition_arrival(const MoatsTransition *self, guint join)
{
  if (join < self->first_join)
    return 1;
  double duration = fmax(1.0 / self->n_joins, SHORTEST_ARRIVAL);
  double start = (1 - duration) * (join - self->first_join) / MAX(self->n_joins - 1, 1);
  return CLAMP((self->progress - start) / duration, 0, 1);
}

double
moats_transition_coreness(const MoatsTransition *self, guint member)
{
  return moats_mix(moats_state_in_core(self->run, self->before, member),
                   moats_state_in_core(self->run, self->after, member),
                   moats_ease(self->progress, 0.2, 1));
}
