#include "model/index.h"

#include <sys/mman.h>

#define HUGE_PAGE ((gsize)2 << 20)

static int
compare_items(gconstpointer a, gconstpointer b)
{
  guint left = *(const guint *)a, right = *(const guint *)b;
  return (left > right) - (left < right);
}

void
moats_list_sort(GArray *list)
{
  if (list->len > 1)
    g_array_sort(list, compare_items);
}

void
moats_list_reverse(GArray *list)
{
  for (guint i = 0; i < list->len / 2; i++) {
    guint item = moats_list_get(list, i);
    g_array_index(list, guint, i) = moats_list_get(list, list->len - 1 - i);
    g_array_index(list, guint, list->len - 1 - i) = item;
  }
}

gboolean
moats_list_has(const GArray *list, guint item)
{
  for (guint i = 0; i < list->len; i++)
    if (moats_list_get(list, i) == item)
      return TRUE;
  return FALSE;
}

/* Huge pages spare most page faults and misses in the TLB. The advice may go unheeded. */
gpointer
moats_new_table(gsize length, gsize item_size)
{
  char *table = g_malloc0_n(length, item_size);
#ifdef MADV_HUGEPAGE
  gsize size = length * item_size, skipped = -(guintptr)table % HUGE_PAGE;
  if (size >= skipped + HUGE_PAGE)
    madvise(table + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
  return table;
}

guint *
moats_new_unset(gsize length)
{
  guint *numbers = moats_new_table(length + 1, sizeof(guint));
  for (gsize i = 0; i <= length; i++)
    numbers[i] = MOATS_NONE;
  return numbers;
}

gboolean
moats_index_try_init(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                     gconstpointer data, GCancellable *cancellable, GError **error)
{
  self->starts = moats_new_table((gsize)n_keys + 1, sizeof(guint));
  for (guint item = 0; item < n_items; item++) {
    if (moats_is_cancelled_at(item, cancellable, error))
      return FALSE;
    guint key = key_of(data, item);
    if (key != MOATS_NONE)
      self->starts[key]++;
  }
  for (guint key = 0; key < n_keys; key++)
    self->starts[key + 1] += self->starts[key];

  /* Each entry now marks the end of its group, and filling backwards moves it to the start. */
  self->items = moats_new_table((gsize)self->starts[n_keys] + 1, sizeof(guint));
  for (guint item = n_items; item-- > 0;) {
    if (moats_is_cancelled_at(item, cancellable, error))
      return FALSE;
    guint key = key_of(data, item);
    if (key != MOATS_NONE)
      self->items[--self->starts[key]] = item;
  }
  return TRUE;
}

void
moats_index_init(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                 gconstpointer data)
{
  moats_index_try_init(self, n_keys, n_items, key_of, data, NULL, NULL);
}

guint
moats_key_head(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->head;
}

guint
moats_key_tail(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->tail;
}

void
moats_index_init_entering(MoatsIndex *self, const MoatsInstance *instance)
{
  moats_index_init(self, instance->vertices->len, instance->arcs->len, moats_key_head, instance);
}

void
moats_index_init_leaving(MoatsIndex *self, const MoatsInstance *instance)
{
  moats_index_init(self, instance->vertices->len, instance->arcs->len, moats_key_tail, instance);
}

void
moats_index_clear(MoatsIndex *self)
{
  g_clear_pointer(&self->starts, g_free);
  g_clear_pointer(&self->items, g_free);
}
