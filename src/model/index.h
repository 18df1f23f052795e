/* Lists of numbers: one that grows, and many that are packed into one table. */
#pragma once

#include <gio/gio.h>

#include "model/instance.h"

static inline GArray *
moats_list_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(guint));
}

static inline void
moats_list_add(GArray *list, guint item)
{
  g_array_append_val(list, item);
}

static inline guint
moats_list_get(const GArray *list, guint position)
{
  return g_array_index(list, guint, position);
}

void moats_list_sort(GArray *list);
void moats_list_reverse(GArray *list);
gboolean moats_list_has(const GArray *list, guint item);

/* Zeroed memory for an array that is large and read in no order. Free it with g_free(). */
gpointer moats_new_table(gsize length, gsize item_size);

/* `length` numbers, all MOATS_NONE. */
guint *moats_new_unset(gsize length);

/* For loops with short turns: looks for a cancel only once in many. */
static inline gboolean
moats_is_cancelled_at(guint turn, GCancellable *cancellable, GError **error)
{
  return turn % 4096 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error);
}

/* A borrowed run of numbers. */
typedef struct {
  const guint *items;
  guint length;
} MoatsSpan;

/* The items 0, 1, 2, … grouped by a key, in increasing order within each group. */
typedef struct {
  guint *starts;
  guint *items;
} MoatsIndex;

/* An item whose key is MOATS_NONE is left out. */
typedef guint (*MoatsKeyFunc)(gconstpointer data, guint item);

/* The keys that group an instance's arcs by one end. */
guint moats_key_head(gconstpointer instance, guint arc);
guint moats_key_tail(gconstpointer instance, guint arc);

/* O(keys + items). */
void moats_index_init(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                      gconstpointer data);

/* The same, but fails when cancelled. The index must be cleared either way. */
gboolean moats_index_try_init(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                              gconstpointer data, GCancellable *cancellable, GError **error);

void moats_index_init_entering(MoatsIndex *self, const MoatsInstance *instance);
void moats_index_init_leaving(MoatsIndex *self, const MoatsInstance *instance);
void moats_index_clear(MoatsIndex *self);

static inline MoatsSpan
moats_index_get(const MoatsIndex *self, guint key)
{
  return (MoatsSpan){ self->items + self->starts[key], self->starts[key + 1] - self->starts[key] };
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsIndex, moats_index_clear)
