#include "base/bit-set.h"

#define WORD_BITS 64

static guint64
bit_of(guint item)
{
  return (guint64)1 << (item % WORD_BITS);
}

void
moats_bit_set_init(MoatsBitSet *self, guint limit)
{
  *self = (MoatsBitSet){ 0 };
  do {
    limit = limit / WORD_BITS + 1;
    self->levels[self->n_levels++] = g_new0(guint64, limit);
  } while (limit > 1);
}

void
moats_bit_set_clear(MoatsBitSet *self)
{
  while (self->n_levels > 0)
    g_free(self->levels[--self->n_levels]);
}

gboolean
moats_bit_set_has(const MoatsBitSet *self, guint item)
{
  return (self->levels[0][item / WORD_BITS] & bit_of(item)) != 0;
}

void
moats_bit_set_add(MoatsBitSet *self, guint item)
{
  if (moats_bit_set_has(self, item))
    return;
  self->length++;
  for (guint level = 0; level < self->n_levels; level++, item /= WORD_BITS)
    self->levels[level][item / WORD_BITS] |= bit_of(item);
}

void
moats_bit_set_remove(MoatsBitSet *self, guint item)
{
  if (!moats_bit_set_has(self, item))
    return;
  self->length--;
  for (guint level = 0; level < self->n_levels; level++, item /= WORD_BITS)
    if ((self->levels[level][item / WORD_BITS] &= ~bit_of(item)) != 0)
      break;
}

guint
moats_bit_set_lowest(const MoatsBitSet *self)
{
  g_assert(self->length > 0);
  guint item = 0;
  for (guint level = self->n_levels; level-- > 0;)
    item = item * WORD_BITS + (guint)__builtin_ctzll(self->levels[level][item]);
  return item;
}
