/* A heap of numbers ordered by a floating-point time. Each entry holds its own time, and its four
 * children are adjacent, so a large heap causes few cache misses. */
#pragma once

#include <glib.h>

typedef struct {
  double time;
  guint item;
} MoatsTimeHeapEntry;

/* Zeroed memory is an empty heap. The earliest entry is items[0]. */
typedef struct {
  MoatsTimeHeapEntry *items;
  gsize length, capacity;
} MoatsTimeHeap;

void moats_time_heap_clear(MoatsTimeHeap *self);
void moats_time_heap_add(MoatsTimeHeap *self, double time, guint item);
MoatsTimeHeapEntry moats_time_heap_take(MoatsTimeHeap *self);
