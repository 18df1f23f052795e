#include "formats/common/json-flat.h"

#include <string.h>

#include "formats/common/json-text.h"
#include "model/input-limits.h"

/* The object is copied once, and each of its keys and values is then cut out of the copy. */
typedef struct {
  const char *at;
  guint line;
  const char *start, *end; /* its braces */
  char *copy;
} Scanner;

static char
peek(Scanner *self)
{
  for (; *self->at == ' ' || *self->at == '\n' || *self->at == '\t'; self->at++)
    self->line += *self->at == '\n';
  return *self->at;
}

static gboolean
accept(Scanner *self, char wanted)
{
  gboolean found = peek(self) == wanted;
  self->at += found;
  return found;
}

/* Returns the text up to `end` as a string, and moves there. */
static const char *
cut(Scanner *self, const char *end)
{
  const char *text = self->copy + (self->at - self->start);
  self->copy[end - self->start] = '\0';
  self->at = end;
  return text;
}

static const char *
scan_string(Scanner *self)
{
  if (!accept(self, '"'))
    return NULL;
  const char *end = self->at;
  while (end < self->end && *end != '"' && *end != '\\' && (guchar)*end >= ' ')
    end++;
  if (*end != '"')
    return NULL;
  const char *text = cut(self, end);
  self->at++;
  return text;
}

static const char *
scan_word(Scanner *self, const char *word)
{
  return strncmp(self->at, word, strlen(word)) == 0 ? cut(self, self->at + strlen(word)) : NULL;
}

static gboolean
scan_member(Scanner *self, MoatsJson *member)
{
  *member = (MoatsJson){ .key = scan_string(self) };
  if (member->key == NULL || !accept(self, ':'))
    return FALSE;
  char first = peek(self);
  member->line = self->line;
  if (first == '"') {
    member->kind = MOATS_JSON_STRING;
    member->text = scan_string(self);
  } else if (first == 't' || first == 'f') {
    member->kind = MOATS_JSON_BOOLEAN;
    member->text = scan_word(self, first == 't' ? "true" : "false");
  } else if (first == 'n') {
    member->kind = MOATS_JSON_NULL;
    member->text = scan_word(self, "null");
  } else {
    const char *end = moats_json_skip_number(self->at);
    member->kind = MOATS_JSON_NUMBER;
    member->text = end != NULL ? cut(self, end) : NULL;
  }
  return member->text != NULL;
}

guint
moats_json_read_flat(MoatsJsonCursor *cursor, GStringChunk *strings,
                     MoatsJson values[MOATS_JSON_MOST_FLAT_VALUES])
{
  Scanner self = { .at = cursor->at, .line = cursor->line };
  if (peek(&self) != '{')
    return 0;
  self.start = self.at++;
  self.end = strchr(self.start, '}');
  if (self.end == NULL || self.end - self.start > MOATS_MAX_VALUE_BYTES)
    return 0;
  self.copy = g_string_chunk_insert_len(strings, self.start, self.end - self.start);

  values[0] = (MoatsJson){ .line = self.line, .kind = MOATS_JSON_OBJECT };
  guint length = 1;
  do {
    if (length == MOATS_JSON_MOST_FLAT_VALUES || !scan_member(&self, &values[length++]))
      return 0;
  } while (accept(&self, ','));
  if (!accept(&self, '}') || !accept(&self, ',') || peek(&self) != '{')
    return 0;
  values[0].n_inside = length - 1;
  *cursor = (MoatsJsonCursor){ self.at, self.line };
  return length;
}
