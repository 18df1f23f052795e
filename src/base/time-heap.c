#include "base/time-heap.h"

#define N_CHILDREN 4
#define FIRST_CAPACITY 64

void
moats_time_heap_clear(MoatsTimeHeap *self)
{
  g_free(self->items);
  *self = (MoatsTimeHeap){ 0 };
}

void
moats_time_heap_add(MoatsTimeHeap *self, double time, guint item)
{
  if (self->length == self->capacity) {
    self->capacity = MAX(2 * self->capacity, FIRST_CAPACITY);
    self->items = g_renew(MoatsTimeHeapEntry, self->items, self->capacity);
  }
  gsize place = self->length++;
  while (place > 0 && time < self->items[(place - 1) / N_CHILDREN].time) {
    self->items[place] = self->items[(place - 1) / N_CHILDREN];
    place = (place - 1) / N_CHILDREN;
  }
  self->items[place] = (MoatsTimeHeapEntry){ time, item };
}

MoatsTimeHeapEntry
moats_time_heap_take(MoatsTimeHeap *self)
{
  MoatsTimeHeapEntry *items = self->items;
  MoatsTimeHeapEntry first = items[0], last = items[--self->length];
  gsize place = 0;
  for (gsize child; (child = N_CHILDREN * place + 1) < self->length;) {
    gsize soonest = child;
    for (gsize other = child + 1; other < MIN(child + N_CHILDREN, self->length); other++)
      soonest = items[other].time < items[soonest].time ? other : soonest;
    if (items[soonest].time >= last.time)
      break;
    items[place] = items[soonest];
    place = soonest;
  }
  items[place] = last;
  return first;
}
