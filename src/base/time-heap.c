#include "base/time-heap.h"

#include <math.h>
#include <string.h>

#define FIRST_CAPACITY 64

void
moats_time_heap_clear(MoatsTimeHeap *self)
{
  for (guint bin = 0; bin < MOATS_TIME_HEAP_BINS; bin++)
    g_free(self->bins[bin].entries);
  g_free(self->taken.entries);
  *self = (MoatsTimeHeap){ 0 };
}

/* Doubles that are not negative are in the same order as their bits. */
static guint64
leading_bits(double time)
{
  guint64 bits;
  memcpy(&bits, &time, sizeof bits);
  return bits >> (64 - MOATS_TIME_HEAP_BINS);
}

void
moats_time_heap_add(MoatsTimeHeap *self, double time, guint item)
{
  guint64 difference = time > self->reached ? leading_bits(time) ^ leading_bits(self->reached) : 0;
  MoatsTimeHeapBin *bin = &self->bins[difference > 0 ? 64 - __builtin_clzll(difference) : 0];
  if (bin->length == bin->capacity) {
    bin->capacity = MAX(2 * bin->capacity, FIRST_CAPACITY);
    bin->entries = g_renew(MoatsTimeHeapEntry, bin->entries, bin->capacity);
  }
  bin->earliest = bin->length > 0 ? MIN(bin->earliest, time) : time;
  bin->entries[bin->length++] = (MoatsTimeHeapEntry){ time, item };
}

/* Returns the first bin that holds an entry, or else the last. */
static guint
first_bin(const MoatsTimeHeap *self)
{
  guint bin = 0;
  while (bin + 1 < MOATS_TIME_HEAP_BINS && self->bins[bin].length == 0)
    bin++;
  return bin;
}

double
moats_time_heap_earliest(const MoatsTimeHeap *self)
{
  const MoatsTimeHeapBin *first = &self->bins[first_bin(self)];
  return first->length > 0 ? first->earliest : INFINITY;
}

const MoatsTimeHeapBin *
moats_time_heap_take(MoatsTimeHeap *self)
{
  MoatsTimeHeapBin *first = &self->bins[first_bin(self)];
  g_assert(first->length > 0);
  if (first != self->bins) {
    /* Its entries agree with the earliest in one more bit, so they all go to lower bins. */
    self->reached = first->earliest;
    for (guint i = 0; i < first->length; i++)
      moats_time_heap_add(self, first->entries[i].time, first->entries[i].item);
    g_free(first->entries);
    *first = (MoatsTimeHeapBin){ 0 };
  }
  MoatsTimeHeapBin spare = { .entries = self->taken.entries, .capacity = self->taken.capacity };
  self->taken = self->bins[0];
  self->bins[0] = spare;
  return &self->taken;
}
