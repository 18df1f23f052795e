#include "base/set.h"

#include <string.h>

static guint *
writable_items(MoatsSet *self)
{
  return (guint *)moats_set_items(self);
}

/* Returns whether `item` is there; `place` is where it is or belongs. */
static gboolean
find(const MoatsSet *self, guint item, guint *place)
{
  const guint *items = moats_set_items(self);
  guint low = 0, high = self->length;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (items[middle] < item)
      low = middle + 1;
    else
      high = middle;
  }
  *place = low;
  return low < self->length && items[low] == item;
}

void
moats_set_clear(MoatsSet *self)
{
  if (self->capacity > 0)
    g_free(self->allocated);
  *self = (MoatsSet){ 0 };
}

gboolean
moats_set_has(const MoatsSet *self, guint item)
{
  guint place;
  return find(self, item, &place);
}

gboolean
moats_set_add(MoatsSet *self, guint item)
{
  guint place, length = self->length;
  if (find(self, item, &place))
    return FALSE;
  if (length == MAX(self->capacity, MOATS_SET_INLINE)) {
    guint *larger = g_new(guint, 2 * (gsize)length);
    memcpy(larger, moats_set_items(self), length * sizeof(guint));
    moats_set_clear(self);
    *self = (MoatsSet){ .capacity = 2 * length, .allocated = larger };
  }
  guint *items = writable_items(self);
  memmove(items + place + 1, items + place, (length - place) * sizeof(guint));
  items[place] = item;
  self->length = length + 1;
  return TRUE;
}

gboolean
moats_set_add_all(MoatsSet *self, const MoatsSet *other)
{
  guint length = self->length;
  for (guint i = 0; i < other->length; i++)
    moats_set_add(self, moats_set_items(other)[i]);
  return self->length != length;
}

gboolean
moats_set_remove(MoatsSet *self, guint item)
{
  guint place;
  if (!find(self, item, &place))
    return FALSE;
  guint *items = writable_items(self);
  self->length--;
  memmove(items + place, items + place + 1, (self->length - place) * sizeof(guint));
  return TRUE;
}

gboolean
moats_set_remove_all(MoatsSet *self, const MoatsSet *other)
{
  guint *items = writable_items(self);
  guint length = self->length;
  self->length = 0;
  for (guint i = 0; i < length; i++)
    if (!moats_set_has(other, items[i]))
      items[self->length++] = items[i];
  return self->length != length;
}

guint
moats_set_count_common(const MoatsSet *a, const MoatsSet *b)
{
  const MoatsSet *smaller = a->length < b->length ? a : b;
  const MoatsSet *larger = smaller == a ? b : a;
  guint count = 0;
  for (guint i = 0; i < smaller->length; i++)
    count += moats_set_has(larger, moats_set_items(smaller)[i]) ? 1 : 0;
  return count;
}
