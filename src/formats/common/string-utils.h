/* String functions that readers and writers share. The inline ones run on nearly every word. */
#pragma once

#include <glib.h>
#include <string.h>

/* Whether any of Unicode's spaces begins here. */
static inline gboolean
moats_is_space(const char *at)
{
  return (guchar)*at < 0x80 ? g_ascii_isspace(*at) : g_unichar_isspace(g_utf8_get_char(at));
}

/* Compares in any letter case. It is fastest when the first bytes differ, as most do. */
static inline gboolean
moats_is_word(const char *word, const char *other)
{
  for (; *word == *other; word++, other++)
    if (*word == '\0')
      return TRUE;
  return (*word | ' ') == (*other | ' ') && g_ascii_strcasecmp(word, other) == 0;
}

/* Compares in any letter case. `words` end with NULL. */
gboolean moats_is_among(const char *word, const char *const *words);

static inline gboolean
moats_is_whole_number(const char *word)
{
  return *word != '\0' && word[strspn(word, "0123456789")] == '\0';
}

/* Goes from an opening quote to just past the closing one, or to the end of the text. */
static inline const char *
moats_skip_quoted(const char *at)
{
  for (at++; *at != '"' && *at != '\0'; at++)
    if (*at == '\\' && at[1] != '\0')
      at++;
  return at + (*at == '"');
}

/* Also accepts a number that is no valid cost, such as -1 or 1e999. */
gboolean moats_is_numeric(const char *text);

/* Returns the start of a user's text in “quotes”, for a message. */
char *moats_quote_excerpt(const char *text);

/* Joins strings as in "a, b or c", where " or " is the `last_separator`. */
char *moats_join_list(const GPtrArray *items, const char *last_separator);
