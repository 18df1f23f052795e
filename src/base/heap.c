#include "base/heap.h"

#include "base/list.h"

static void
put(MoatsHeap *self, guint place, guint item)
{
  self->items[place] = item;
  self->places[item] = place;
}

/* Moves the gap at `place` up or down to where `item` belongs. */
static void
sift(MoatsHeap *self, guint place, guint item)
{
  while (place > 0 && self->precedes(self->data, item, self->items[(place - 1) / 2])) {
    put(self, place, self->items[(place - 1) / 2]);
    place = (place - 1) / 2;
  }
  for (guint child; (child = 2 * place + 1) < self->length; place = child) {
    if (child + 1 < self->length &&
        self->precedes(self->data, self->items[child + 1], self->items[child]))
      child++;
    if (!self->precedes(self->data, self->items[child], item))
      break;
    put(self, place, self->items[child]);
  }
  put(self, place, item);
}

void
moats_heap_init(MoatsHeap *self, guint limit, MoatsPrecedesFunc precedes, gconstpointer data)
{
  *self = (MoatsHeap){ .items = g_new(guint, (gsize)limit + 1),
                       .places = moats_new_unset(limit),
                       .precedes = precedes,
                       .data = data };
}

void
moats_heap_clear(MoatsHeap *self)
{
  g_clear_pointer(&self->items, g_free);
  g_clear_pointer(&self->places, g_free);
}

gboolean
moats_heap_has(const MoatsHeap *self, guint item)
{
  return self->places[item] != MOATS_NONE;
}

void
moats_heap_add(MoatsHeap *self, guint item)
{
  if (!moats_heap_has(self, item))
    sift(self, self->length++, item);
}

void
moats_heap_remove(MoatsHeap *self, guint item)
{
  if (!moats_heap_has(self, item))
    return;
  guint place = self->places[item];
  guint last = self->items[--self->length];
  self->places[item] = MOATS_NONE;
  if (last != item)
    sift(self, place, last);
}
