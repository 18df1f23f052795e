/* Lists and arrays of numbers, such as those of vertices and arcs. */
#pragma once

#include <gio/gio.h>

/* No vertex, arc, moat or step. It compares greater than every real one. */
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
} MoatsSlice;
