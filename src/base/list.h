/* Lists and arrays of numbers, such as those of vertices and arcs. */
#pragma once

#include <gio/gio.h>

/* This stands for no vertex, arc, moat or step. It compares greater than every real one. */
#define MOATS_NONE G_MAXUINT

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

/* Allocates zeroed memory for a large array with random access. Free it with g_free(). */
gpointer moats_new_large_array(gsize length, gsize item_size);

/* Allocates an array of `length` numbers that are all MOATS_NONE. */
guint *moats_new_unset(gsize length);

/* Checks for cancellation at every 4096th `count` only, which keeps tight loops fast. */
static inline gboolean
moats_is_cancelled_at(guint count, GCancellable *cancellable, GError **error)
{
  return count % 4096 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error);
}

/* A slice borrows a part of an array of numbers. */
typedef struct {
  const guint *items;
  guint length;
} MoatsSlice;
