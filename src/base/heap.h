/* A binary heap of small numbers, from which any of them can be removed in O(log n). */
#pragma once

#include <glib.h>

typedef gboolean (*MoatsPrecedesFunc)(gconstpointer data, guint a, guint b);

typedef struct {
  guint length;
  guint *items;
  guint *places; /* by item, or MOATS_NONE */
  MoatsPrecedesFunc precedes;
  gconstpointer data;
} MoatsHeap;

/* All items must be less than `limit`. */
void moats_heap_init(MoatsHeap *self, guint limit, MoatsPrecedesFunc precedes, gconstpointer data);
void moats_heap_clear(MoatsHeap *self);
gboolean moats_heap_has(const MoatsHeap *self, guint item);

/* Adding an item that is present, or removing one that is absent, does nothing. */
void moats_heap_add(MoatsHeap *self, guint item);
void moats_heap_remove(MoatsHeap *self, guint item);

static inline guint
moats_heap_first(const MoatsHeap *self)
{
  g_assert(self->length > 0);
  return self->items[0];
}
