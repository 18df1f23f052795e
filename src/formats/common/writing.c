#include "formats/common/writing.h"

#include "formats/common/string-utils.h"
#include "model/number-text.h"

#define MAX_ATTRIBUTES_NAMED 5U

static void
add_once(GPtrArray *texts, const char *text)
{
  if (!g_ptr_array_find_with_equal_func(texts, text, g_str_equal, NULL))
    g_ptr_array_add(texts, g_strdup(text));
}

void
moats_writing_add_loss(MoatsWriting *self, const char *phrase)
{
  add_once(self->losses, phrase);
}

void
moats_writing_drop_attribute(MoatsWriting *self, const char *name)
{
  if (self->lost_attributes->len <= MAX_ATTRIBUTES_NAMED)
    add_once(self->lost_attributes, name);
}

void
moats_writing_finish(MoatsWriting *self)
{
  const GPtrArray *names = self->lost_attributes;
  if (names->len == 0)
    return;
  g_autoptr(GPtrArray) quoted = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < MIN(names->len, MAX_ATTRIBUTES_NAMED); i++)
    g_ptr_array_add(quoted,
                    g_strdelimit(moats_quote_excerpt(g_ptr_array_index(names, i)), "\n\r\t", ' '));
  if (names->len > MAX_ATTRIBUTES_NAMED)
    g_ptr_array_add(quoted, g_strdup("others"));
  g_autofree char *list = moats_join_list(quoted, " and ");
  g_ptr_array_add(self->losses,
                  g_strconcat(names->len > 1 ? "the attributes " : "the attribute ", list, NULL));
}

char *
moats_writing_sanitise(MoatsWriting *self, const char *text, MoatsSanitiseFunc sanitise)
{
  char *sanitised = g_strdup(text);
  sanitise(sanitised);
  if (!g_str_equal(sanitised, text))
    moats_writing_add_loss(self, "some characters in names or attributes");
  return sanitised;
}

/* Unchanged ids are reserved first, so that a sanitised id never takes the place of one. */
GPtrArray *
moats_writing_sanitise_ids(MoatsWriting *self, MoatsSanitiseFunc sanitise)
{
  guint n_vertices = self->instance->vertices->len;
  GPtrArray *ids = g_ptr_array_new_full(n_vertices, g_free);
  g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < n_vertices; v++) {
    char *id = moats_instance_vertex(self->instance, v)->id;
    g_ptr_array_add(ids, moats_writing_sanitise(self, id, sanitise));
    g_hash_table_add(taken, id);
  }
  for (guint v = 0; v < n_vertices; v++) {
    char **id = (char **)&ids->pdata[v];
    if (**id != '\0' && g_str_equal(*id, moats_instance_vertex(self->instance, v)->id))
      continue;
    if (**id == '\0')
      moats_writing_add_loss(self, "an empty name");
    while (g_hash_table_contains(taken, *id)) {
      g_autofree char *clashing = *id;
      *id = g_strdup_printf("%s_%u", clashing, v + 1);
    }
    g_hash_table_add(taken, *id);
  }
  return ids;
}

char *
moats_writing_fill_in_epsilon(MoatsWriting *self, const MoatsNumber *cost)
{
  if (moats_number_has_epsilon(cost))
    moats_writing_add_loss(self, "ε as a symbol (its value is filled in)");
  char *decimal = moats_rational_to_decimal(&cost->value);
  return decimal != NULL ? decimal : moats_rational_to_string(&cost->value);
}
