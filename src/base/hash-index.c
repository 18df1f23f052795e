#include "base/hash-index.h"

#define FIRST_N_SLOTS 64U /* a power of two */

void
moats_hash_index_clear(MoatsHashIndex *self)
{
  g_free(self->slots);
  *self = (MoatsHashIndex){ 0 };
}

static void
place(MoatsHashIndex *self, MoatsHashIndexSlot slot)
{
  guint mask = self->n_slots - 1, at = moats_hash_index_hash(slot.key) & mask;
  while (self->slots[at].number_plus_one != 0)
    at = (at + 1) & mask;
  self->slots[at] = slot;
}

static void
grow(MoatsHashIndex *self)
{
  g_autofree MoatsHashIndexSlot *old = self->slots;
  guint n_old = self->n_slots;
  self->n_slots = MAX(2 * n_old, FIRST_N_SLOTS);
  self->slots = g_new0(MoatsHashIndexSlot, self->n_slots);
  for (guint i = 0; i < n_old; i++)
    if (old[i].number_plus_one != 0)
      place(self, old[i]);
}

void
moats_hash_index_add(MoatsHashIndex *self, guint64 key, guint number)
{
  if (2 * self->n_used++ >= self->n_slots)
    grow(self);
  place(self, (MoatsHashIndexSlot){ key, number + 1 });
}

void
moats_hash_index_prefetch(const MoatsHashIndex *self, guint64 key)
{
  if (self->n_slots > 0)
    __builtin_prefetch(&self->slots[moats_hash_index_hash(key) & (self->n_slots - 1)]);
}
