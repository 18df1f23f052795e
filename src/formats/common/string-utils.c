#include "formats/common/string-utils.h"

#include "base/error.h"
#include "model/number-text.h"

gboolean
moats_is_among(const char *word, const char *const *words)
{
  while (*words != NULL && !moats_is_word(word, *words))
    words++;
  return *words != NULL;
}

gboolean
moats_is_numeric(const char *text)
{
  char *end;
  g_ascii_strtod(text, &end);
  if (end != text && *end == '\0')
    return text[strspn(text, " +-.0123456789eE")] == '\0';
  g_auto(MoatsNumber) number = { 0 };
  MoatsRational any_epsilon = moats_rational_small(1, 1);
  return moats_number_parse(&number, text, &any_epsilon, NULL);
}

char *
moats_quote_excerpt(const char *text)
{
  g_autofree char *excerpt = moats_excerpt(text);
  return g_strdup_printf("“%s”", excerpt);
}

char *
moats_join_list(const GPtrArray *items, const char *last_separator)
{
  GString *list = g_string_new(NULL);
  for (guint i = 0; i < items->len; i++) {
    if (i > 0)
      g_string_append(list, i + 1 < items->len ? ", " : last_separator);
    g_string_append(list, g_ptr_array_index(items, i));
  }
  return g_string_free(list, FALSE);
}
