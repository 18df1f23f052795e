#include "base/list.h"

#include "base/system.h"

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

gpointer
moats_new_large_array(gsize length, gsize item_size)
{
  gpointer array = g_malloc0_n(length, item_size);
  moats_system_advise_huge_pages(array, length * item_size);
  return array;
}

guint *
moats_new_unset(gsize length)
{
  guint *numbers = moats_new_large_array(length + 1, sizeof(guint));
  for (gsize i = 0; i <= length; i++)
    numbers[i] = MOATS_NONE;
  return numbers;
}
