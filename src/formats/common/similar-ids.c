#include "formats/common/similar-ids.h"

#include "base/error.h"

/* An id with so few letters keeps its case, since mathematicians tell v1 from V1 on purpose. */
#define MAX_LETTERS_OF_A_SYMBOL 2

static gboolean
is_plain(const char *id)
{
  while (*id > ' ' && !g_ascii_isupper(*id))
    id++;
  return *id == '\0';
}

/* Returns the id with single spaces, no invisible characters and, if it is a word, folded case. */
static char *
fold(const char *id)
{
  g_autofree char *composed = g_utf8_normalize(id, -1, G_NORMALIZE_DEFAULT_COMPOSE);
  g_autoptr(GString) text = g_string_new(NULL);
  guint n_letters = 0;
  for (const char *at = composed; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);
    n_letters += g_unichar_isalpha(character) ? 1 : 0;
    if (g_unichar_isspace(character)) {
      if (text->len > 0 && text->str[text->len - 1] != ' ')
        g_string_append_c(text, ' ');
    } else if (g_unichar_type(character) != G_UNICODE_FORMAT) {
      g_string_append_unichar(text, character);
    }
  }
  g_strchomp(text->str);
  return n_letters > MAX_LETTERS_OF_A_SYMBOL ? g_utf8_casefold(text->str, -1) : g_strdup(text->str);
}

void
moats_note_similar_ids(MoatsBuilder *builder)
{
  g_autoptr(GHashTable) id_by_folded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint v = 0; v < builder->instance->vertices->len; v++) {
    char *id = moats_instance_vertex(builder->instance, v)->id;
    g_autofree char *folded = is_plain(id) ? NULL : fold(id);
    if (folded == NULL || g_str_equal(folded, id))
      continue;
    const char *other = moats_builder_look_up(builder, folded) != MOATS_NONE
                            ? folded
                            : g_hash_table_lookup(id_by_folded, folded);
    if (other != NULL) {
      g_autofree char *first = moats_excerpt(other), *second = moats_excerpt(id);
      builder->reading->line = 0;
      moats_reading_note(builder->reading,
                         "“%s” and “%s” differ only in letter case, spaces or hidden marks, but "
                         "are read as two vertices",
                         first, second);
      return;
    }
    g_hash_table_insert(id_by_folded, g_steal_pointer(&folded), id);
  }
}
