#include "formats/dot/dot-tokens.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/reading.h"
#include "model/input-limits.h"

#define DIGITS "0123456789"

void
moats_dot_tokens_init(MoatsDotTokens *self, const char *text)
{
  *self = (MoatsDotTokens){ .text = g_string_new(NULL), .next = text, .next_line = 1 };
}

void
moats_dot_tokens_clear(MoatsDotTokens *self)
{
  g_string_free(self->text, TRUE);
}

gboolean
moats_is_dot_keyword(const char *word)
{
  static const char *const keywords[] = { "node",     "edge",   "graph", "digraph",
                                          "subgraph", "strict", NULL };
  return moats_is_among(word, keywords);
}

static void
move_to(MoatsDotTokens *self, const char *place)
{
  for (; self->next < place; self->next++)
    self->next_line += *self->next == '\n';
}

static gboolean
starts_with(const char *text, const char *pair)
{
  return text[0] == pair[0] && text[1] == pair[1];
}

/* Skips spaces and comments, but stops at a comment that is never closed. */
static void
skip_blanks(MoatsDotTokens *self)
{
  for (;;) {
    const char *at = self->next;
    const char *comment_end = starts_with(at, "/*") ? strstr(at + 2, "*/") : NULL;
    if (moats_is_space(at))
      move_to(self, g_utf8_next_char(at));
    else if (*at == '#' || starts_with(at, "//"))
      self->next += strcspn(at, "\n");
    else if (comment_end != NULL)
      move_to(self, comment_end + 2);
    else
      return;
  }
}

/* Only a quote and a line break can be escaped. Two backslashes stay two. */
static gboolean
read_quoted(MoatsDotTokens *self, GError **error)
{
  const char *at = self->next + 1;
  for (; *at != '"'; at++) {
    if (*at == '\0')
      return moats_fail(error, MOATS_ERROR_INVALID, "the quote that opens here is never closed");
    if (self->text->len > MOATS_MAX_VALUE_BYTES)
      return moats_check_value_size(self->text->len, error);
    if (starts_with(at, "\\\\"))
      g_string_append_len(self->text, at++, 2);
    else if (starts_with(at, "\\\""))
      g_string_append_c(self->text, *++at);
    else if (starts_with(at, "\\\n"))
      at++;
    else
      g_string_append_c(self->text, *at);
  }
  move_to(self, at + 1);
  return moats_check_value_size(self->text->len, error);
}

static gboolean
read_joined_strings(MoatsDotTokens *self, GError **error)
{
  while (read_quoted(self, error)) {
    skip_blanks(self);
    if (*self->next != '+')
      return TRUE;
    self->next++;
    skip_blanks(self);
    if (*self->next != '"')
      return moats_fail(error, MOATS_ERROR_INVALID, "“+” must join two quoted strings");
  }
  return FALSE;
}

static gboolean
read_html(MoatsDotTokens *self, GError **error)
{
  const char *at = self->next + 1;
  for (gsize depth = 1; depth > 0; at++) {
    if (*at == '\0')
      return moats_fail(error, MOATS_ERROR_INVALID, "the “<” that opens here is never closed");
    depth = depth + (*at == '<') - (*at == '>');
  }
  if (!moats_check_value_size((gsize)(at - self->next - 2), error))
    return FALSE;
  g_string_append_len(self->text, self->next + 1, at - self->next - 2);
  move_to(self, at);
  return TRUE;
}

/* A word processor's quotes would pass for letters, and give a name that nobody meant. */
static gboolean
is_letter(const char *at)
{
  if ((guchar)*at < 0x80)
    return g_ascii_isalnum(*at) || *at == '_';
  gunichar letter = g_utf8_get_char(at);
  return !g_unichar_isspace(letter) && letter != 0x201c && letter != 0x201d;
}

/* Graphviz has no exponents, but scripts write them. */
static const char *
skip_number(const char *start)
{
  const char *digits = start + (*start == '-'), *at = digits + strspn(digits, DIGITS);
  gboolean has_point = *at == '.';
  if (has_point)
    at += 1 + strspn(at + 1, DIGITS);
  if (at - digits == has_point)
    return start;
  if (*at != 'e' && *at != 'E')
    return at;
  const char *exponent = at + 1 + (at[1] == '+' || at[1] == '-');
  return g_ascii_isdigit(*exponent) ? exponent + strspn(exponent, DIGITS) : at;
}

static gboolean
read_word(MoatsDotTokens *self, GError **error)
{
  const char *start = self->next, *end = skip_number(start);
  if (end == start)
    while (is_letter(end) && end - start <= MOATS_MAX_VALUE_BYTES)
      end = g_utf8_next_char(end);
  if (!moats_check_value_size((gsize)(end - start), error))
    return FALSE;
  gboolean runs_on = is_letter(end) || *end == '.' ||
                     (*end == '/' && !starts_with(end, "//") && !starts_with(end, "/*"));
  if (end == start || runs_on) {
    g_autofree char *word =
        g_strndup(start, MIN(strcspn(start, " \t\n;,=[]{}"), MOATS_MAX_NAME_BYTES));
    return moats_fail_quoting(error, "“%s” must be written in plain double quotes", word);
  }
  g_string_append_len(self->text, start, end - start);
  self->next = end;
  self->kind = moats_is_dot_keyword(self->text->str) ? MOATS_DOT_KEYWORD : MOATS_DOT_WORD;
  if (self->kind == MOATS_DOT_KEYWORD)
    g_string_ascii_down(self->text);
  return TRUE;
}

static gsize
measure_punctuation(const char *at)
{
  if (starts_with(at, "->") || starts_with(at, "--"))
    return 2;
  return *at != '\0' && strchr("{}[];,:=", *at) != NULL;
}

gboolean
moats_dot_tokens_advance(MoatsDotTokens *self, GError **error)
{
  skip_blanks(self);
  g_string_truncate(self->text, 0);
  if (*self->next == '\0') {
    self->kind = MOATS_DOT_END;
    return TRUE;
  }
  self->line = self->next_line;
  gsize length = measure_punctuation(self->next);
  if (length > 0) {
    self->kind = MOATS_DOT_PUNCTUATION;
    g_string_append_len(self->text, self->next, (gssize)length);
    self->next += length;
    return TRUE;
  }
  if (starts_with(self->next, "/*"))
    return moats_fail(error, MOATS_ERROR_INVALID, "the comment that opens here is never closed");
  self->kind = MOATS_DOT_STRING;
  if (*self->next == '"')
    return read_joined_strings(self, error);
  return *self->next == '<' ? read_html(self, error) : read_word(self, error);
}

gboolean
moats_dot_tokens_match(const MoatsDotTokens *self, const char *symbol)
{
  return (self->kind == MOATS_DOT_PUNCTUATION || self->kind == MOATS_DOT_KEYWORD) &&
         *self->text->str == *symbol && strcmp(self->text->str, symbol) == 0;
}
