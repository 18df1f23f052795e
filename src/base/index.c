#include "base/index.h"

gboolean
moats_index_init_with_values(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                             MoatsKeyFunc value_of, gconstpointer data, GCancellable *cancellable,
                             GError **error)
{
  self->starts = moats_new_large_array((gsize)n_keys + 1, sizeof(guint));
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
  self->items = moats_new_large_array((gsize)self->starts[n_keys] + 1, sizeof(guint));
  for (guint item = n_items; item-- > 0;) {
    if (moats_is_cancelled_at(item, cancellable, error))
      return FALSE;
    guint key = key_of(data, item);
    if (key != MOATS_NONE)
      self->items[--self->starts[key]] = value_of != NULL ? value_of(data, item) : item;
  }
  return TRUE;
}

void
moats_index_init(MoatsIndex *self, guint n_keys, guint n_items, MoatsKeyFunc key_of,
                 gconstpointer data)
{
  moats_index_init_with_values(self, n_keys, n_items, key_of, NULL, data, NULL, NULL);
}

typedef struct {
  const char *items;
  gsize item_size, offset;
} Field;

static guint
read_field(gconstpointer data, guint item)
{
  const Field *field = data;
  return *(const guint *)(gconstpointer)(field->items + item * field->item_size + field->offset);
}

gboolean
moats_index_init_by_field(MoatsIndex *self, guint n_keys, GArray *array, gsize offset,
                          GCancellable *cancellable, GError **error)
{
  Field field = { array->data, g_array_get_element_size(array), offset };
  return moats_index_init_with_values(self, n_keys, array->len, read_field, NULL, &field,
                                      cancellable, error);
}

void
moats_index_clear(MoatsIndex *self)
{
  g_clear_pointer(&self->starts, g_free);
  g_clear_pointer(&self->items, g_free);
}
