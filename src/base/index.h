/* Many lists of numbers, packed into one array and found by a key. */
#pragma once

#include "base/list.h"

/* The index groups the items 0, 1, 2, … by key, in increasing order within each group. */
typedef struct {
  guint *starts;
  guint *items;
} MoatsIndex;

/* An item whose key is MOATS_NONE is left out. */
typedef guint (*MoatsKeyFunc)(gconstpointer data, guint item);

/* Takes O(keys + items). */
void moats_index_init(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                      gconstpointer data);

/* Lists what `value_of` returns in place of each item, or the item if that is NULL. Fails only when
 * cancelled, and the index must be cleared either way. */
gboolean moats_index_init_with_values(MoatsIndex *self, guint n_keys, guint n_items,
                                      MoatsKeyFunc key_of, MoatsKeyFunc value_of,
                                      gconstpointer data, GCancellable *cancellable,
                                      GError **error);

/* Groups the structs in `array` by the guint at `offset` in each. Fails only when cancelled, and
 * the index must be cleared either way. */
gboolean moats_index_init_by_field(MoatsIndex *self, guint n_keys, GArray *array, gsize offset,
                                   GCancellable *cancellable, GError **error);

void moats_index_clear(MoatsIndex *self);

static inline MoatsSlice
moats_index_get(const MoatsIndex *self, guint key)
{
  return (MoatsSlice){ self->items + self->starts[key], self->starts[key + 1] - self->starts[key] };
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsIndex, moats_index_clear)
