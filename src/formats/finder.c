#include "formats/finder.h"

#define FIRST_N_SLOTS 64U /* a power of two */

void
moats_finder_clear(MoatsFinder *self)
{
  g_free(self->slots);
  *self = (MoatsFinder){ 0 };
}

static void
place(MoatsFinder *self, MoatsFinderSlot slot)
{
  guint mask = self->n_slots - 1, at = slot.hash & mask;
  while (self->slots[at].successor != 0)
    at = (at + 1) & mask;
  self->slots[at] = slot;
}

static void
grow(MoatsFinder *self)
{
  g_autofree MoatsFinderSlot *old = self->slots;
  guint n_old = self->n_slots;
  self->n_slots = MAX(2 * n_old, FIRST_N_SLOTS);
  self->slots = g_new0(MoatsFinderSlot, self->n_slots);
  for (guint i = 0; i < n_old; i++)
    if (old[i].successor != 0)
      place(self, old[i]);
}

void
moats_finder_add(MoatsFinder *self, guint32 hash, guint number)
{
  if (2 * self->n_used++ >= self->n_slots)
    grow(self);
  place(self, (MoatsFinderSlot){ hash, number + 1 });
}
