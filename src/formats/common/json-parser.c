#include "formats/common/json-parser.h"

#include <string.h>

#include "base/error.h"

#define QUOTED_BEFORE 20
#define QUOTED_AFTER 10

void
moats_json_parser_init(MoatsJsonParser *self, MoatsReading *reading, const char *text, guint line,
                       const yajl_callbacks *callbacks, void *data)
{
  *self = (MoatsJsonParser){
    .yajl = yajl_alloc(callbacks, NULL, data),
    .reading = reading,
    .text = text,
    .next_break = strchr(text, '\n'),
    .line = line,
  };
  yajl_config(self->yajl, yajl_dont_validate_strings, TRUE); /* decoding has done that */
}

void
moats_json_parser_clear(MoatsJsonParser *self)
{
  g_clear_pointer(&self->yajl, yajl_free);
}

/* Returns the last byte that YAJL has consumed. */
static const char *
find_place(const MoatsJsonParser *self)
{
  gsize n_taken = yajl_get_bytes_consumed(self->yajl);
  return self->piece + CLAMP(n_taken, 1, (gsize)(self->piece_end - self->piece)) - 1;
}

static guint
count_lines_to(MoatsJsonParser *self, const char *place)
{
  while (self->next_break != NULL && self->next_break < place) {
    self->next_break = strchr(self->next_break + 1, '\n');
    self->line++;
  }
  return self->line;
}

guint
moats_json_parser_find_line(MoatsJsonParser *self)
{
  return count_lines_to(self, find_place(self));
}

/* A whole file can be one line, so the message also quotes the surroundings of the fault. */
static char *
quote_surroundings(const char *text, const char *fault)
{
  const char *start = fault, *end = fault;
  for (int i = 0; i < QUOTED_BEFORE && start > text && start[-1] != '\n'; i++)
    start = g_utf8_prev_char(start);
  for (int i = 0; i < QUOTED_AFTER && *end != '\0' && *end != '\n'; i++)
    end = g_utf8_find_next_char(end, NULL);
  return g_strstrip(g_utf8_make_valid(start, end - start));
}

static gboolean
closes_after_comma(const char *text, const char *fault)
{
  if (*fault != ']' && *fault != '}')
    return FALSE;
  while (fault > text && g_ascii_isspace(fault[-1]))
    fault--;
  return fault > text && fault[-1] == ',';
}

/* YAJL's own message reads "parse error: cause.\n". */
static char *
describe_fault(yajl_handle yajl)
{
  unsigned char *message = yajl_get_error(yajl, FALSE, NULL, 0);
  const char *colon = strchr((const char *)message, ':');
  char *cause = g_strstrip(g_strdup(colon != NULL ? colon + 1 : (const char *)message));
  yajl_free_error(yajl, message);
  if (g_str_has_suffix(cause, "."))
    cause[strlen(cause) - 1] = '\0';
  return cause;
}

static gboolean
fail_on_syntax(const MoatsJsonParser *self, const char *fault, GError **error)
{
  g_autofree char *quote = quote_surroundings(self->text, fault);
  g_autofree char *cause = closes_after_comma(self->text, fault)
                               ? g_strdup("a comma follows the last item")
                               : describe_fault(self->yajl);
  return moats_fail(error, MOATS_ERROR_INVALID, "not valid JSON near “%s”: %s", quote, cause);
}

/* Python writes these for missing and unbounded values, though JSON has no such numbers. */
static const char *
match_non_finite(const char *at)
{
  static const char *const words[] = { "NaN", "Infinity", "-Infinity" };
  for (gsize i = 0; i < G_N_ELEMENTS(words); i++)
    if (*at == *words[i] && strncmp(at, words[i], strlen(words[i])) == 0)
      return words[i];
  return NULL;
}

static gboolean
contains(const char *at, const char *end, const char *word)
{
  for (; at < end && (at = memchr(at, *word, (gsize)(end - at))) != NULL; at++)
    if (strncmp(at, word, strlen(word)) == 0)
      return TRUE;
  return FALSE;
}

static const char *
find_non_finite(const MoatsJsonParser *self, const char *at, const char *end)
{
  while (self->may_be_non_finite && at < end && match_non_finite(at) == NULL)
    at = *at == '"' ? moats_skip_quoted(at) : at + 1;
  return self->may_be_non_finite ? MIN(at, end) : end;
}

static gboolean
parse_piece(MoatsJsonParser *self, const char *start, const char *end, GError **error)
{
  const char *word = match_non_finite(start);
  self->non_finite = word;
  self->piece = start;
  self->piece_end = word != NULL ? start + strlen(word) : find_non_finite(self, start, end);
  yajl_status status =
      word != NULL
          ? yajl_parse(self->yajl, (const unsigned char *)"null", strlen("null"))
          : yajl_parse(self->yajl, (const unsigned char *)start, (gsize)(self->piece_end - start));
  if (status != yajl_status_error)
    return status == yajl_status_ok;
  self->reading->line = moats_json_parser_find_line(self);
  return fail_on_syntax(self, find_place(self), error);
}

gboolean
moats_json_parser_push(MoatsJsonParser *self, const char *start, const char *end, GError **error)
{
  self->may_be_non_finite = contains(start, end, "NaN") || contains(start, end, "Infinity");
  for (const char *at = start; at < end; at = self->piece_end)
    if (!parse_piece(self, at, end, error))
      return FALSE;
  return TRUE;
}

gboolean
moats_json_parser_finish(MoatsJsonParser *self, const char *start, const char *end, GError **error)
{
  if (!moats_json_parser_push(self, start, end, error))
    return FALSE;
  guint last_line = count_lines_to(self, self->piece_end - 1);
  yajl_status status = yajl_complete_parse(self->yajl);
  if (status != yajl_status_error)
    return status == yajl_status_ok;
  self->reading->line = last_line;
  return moats_fail(error, MOATS_ERROR_INVALID, "the file ends before the JSON is complete");
}
