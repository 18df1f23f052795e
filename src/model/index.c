#include "model/index.h"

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

guint *
moats_new_unset(gsize length)
{
  guint *numbers = g_new(guint, length + 1);
  for (gsize i = 0; i <= length; i++)
    numbers[i] = MOATS_NONE;
  return numbers;
}

gboolean
moats_index_try_init(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                     gconstpointer data, GCancellable *cancellable, GError **error)
{
  self->starts = g_new0(guint, (gsize)n_keys + 1);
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
  self->items = g_new(guint, (gsize)self->starts[n_keys] + 1);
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

static guint
head_of(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->head;
}

static guint
tail_of(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->tail;
}

void
moats_index_init_entering(MoatsIndex *self, const MoatsInstance *instance)
{
  moats_index_init(self, instance->vertices->len, instance->arcs->len, head_of, instance);
}

void
moats_index_init_leaving(MoatsIndex *self, const MoatsInstance *instance)
{
  moats_index_init(self, instance->vertices->len, instance->arcs->len, tail_of, instance);
}

void
moats_index_clear(MoatsIndex *self)
{
  g_clear_pointer(&self->starts, g_free);
  g_clear_pointer(&self->items, g_free);
}
