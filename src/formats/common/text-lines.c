#include "formats/common/text-lines.h"

#include <string.h>

#include "formats/common/reading.h"
#include "model/input-limits.h"

void
moats_text_lines_init(MoatsTextLines *self, const char *text)
{
  *self = (MoatsTextLines){ .next_line = text, .copy = g_string_new(NULL) };
}

void
moats_text_lines_clear(MoatsTextLines *self)
{
  g_string_free(self->copy, TRUE);
}

static char *
skip(char *at, gboolean spaces)
{
  while (*at != '\0' && moats_is_space(at) == spaces)
    at = g_utf8_next_char(at);
  return at;
}

static void
split(MoatsTextLines *self, const char *line, gsize length)
{
  self->length = length;
  if (length > MOATS_MAX_VALUE_BYTES)
    length = (gsize)(g_utf8_prev_char(line + MOATS_MAX_VALUE_BYTES) - line);
  g_string_append_len(g_string_truncate(self->copy, 0), line, (gssize)length);
  for (guint i = 0; i < MOATS_MAX_WORDS; i++)
    self->words[i] = "";
  self->rest = "";

  for (char *word = skip(self->copy->str, TRUE); *word != '\0'; self->count++) {
    if (self->count < MOATS_MAX_WORDS)
      self->words[self->count] = word;
    if (self->count == 1)
      self->rest = line + (word - self->copy->str);
    char *end = skip(word, FALSE);
    word = skip(end, TRUE);
    *end = '\0';
  }
}

gboolean
moats_text_lines_advance(MoatsTextLines *self)
{
  self->count = 0;
  while (self->count == 0 && *self->next_line != '\0') {
    for (; g_ascii_isspace(*self->next_line); self->next_line++)
      self->line += *self->next_line == '\n';
    const char *line = self->next_line;
    gsize length = strcspn(line, "\n");
    self->next_line += length + (line[length] == '\n');
    self->line++;
    split(self, line, strcspn(line, "#\n"));
    if (self->length > MOATS_MAX_VALUE_BYTES)
      return TRUE;
  }
  return self->count > 0;
}

char *
moats_text_lines_get_phrase(const MoatsTextLines *self)
{
  if (self->rest[0] == '"')
    return g_strndup(self->rest + 1, MIN(strcspn(self->rest + 1, "\"\n"), MOATS_MAX_VALUE_BYTES));
  return g_strchomp(g_strndup(self->rest, strcspn(self->rest, "#\n")));
}
