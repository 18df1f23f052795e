/* A heap of numbers by a rounded time. The times are in the heap itself, and a node's four
 * children side by side, so that a large one costs few cache misses. */
#pragma once

#include <glib.h>

typedef struct {
  double time;
  guint item;
} MoatsTimeHeapEntry;

/* Zeroed memory is the empty agenda. The soonest is items[0]. */
typedef struct {
  MoatsTimeHeapEntry *items;
  gsize length, capacity;
} MoatsTimeHeap;

void moats_time_heap_clear(MoatsTimeHeap *self);
void moats_time_heap_add(MoatsTimeHeap *self, double time, guint item);
MoatsTimeHeapEntry moats_time_heap_take(MoatsTimeHeap *self);
