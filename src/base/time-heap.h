/* A radix heap of numbers ordered by a floating-point time. It moves its entries in sequence, so a
 * large heap causes few cache misses. Each entry is moved at most once for each bin. */
#pragma once

#include <glib.h>

#define MOATS_TIME_HEAP_BINS 48

typedef struct {
  double time;
  guint item;
} MoatsTimeHeapEntry;

typedef struct {
  MoatsTimeHeapEntry *entries;
  guint length, capacity;
  double earliest;
} MoatsTimeHeapBin;

/* Zeroed memory is an empty heap. */
typedef struct {
  double reached;                              /* the latest time that has been taken */
  MoatsTimeHeapBin bins[MOATS_TIME_HEAP_BINS]; /* by the first bit that differs from `reached` */
  MoatsTimeHeapBin taken;
} MoatsTimeHeap;

void moats_time_heap_clear(MoatsTimeHeap *self);
void moats_time_heap_add(MoatsTimeHeap *self, double time, guint item);

/* Returns INFINITY if the heap is empty. */
double moats_time_heap_earliest(const MoatsTimeHeap *self);

/* Removes the earliest entry, with all that agree with it to about 11 digits or are before a time
 * that was taken already. They come in no order, and are valid until the next are taken. */
const MoatsTimeHeapBin *moats_time_heap_take(MoatsTimeHeap *self);
