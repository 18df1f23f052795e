#include "formats/json-tape.h"

#include <string.h>
#include <yajl/yajl_parse.h>

#include "model/error.h"
#include "model/input-limits.h"

#define FIRST_CAPACITY 256U
#define MOST_VALUES (1U << 28)
#define STRING_BLOCK_BYTES 65536
#define QUOTED_BEFORE 20
#define QUOTED_AFTER 10

typedef struct {
  MoatsJsonTape *tape;
  MoatsReading *reading;
  yajl_handle parser;
  const char *text;
  GError **error;
  guint length, capacity;
  GString *scratch;
  const char *key;        /* of the next value */
  const char *non_finite; /* what the next null stands in for, or NULL */
  guint depth;
  guint open[MOATS_MAX_NESTING];
} Recorder;

static gboolean
make_room(Recorder *self)
{
  if (self->length < self->capacity)
    return TRUE;
  guint capacity = MAX(self->capacity + self->capacity / 2, FIRST_CAPACITY);
  MoatsJson *values =
      capacity <= MOST_VALUES ? g_try_renew(MoatsJson, self->tape->values, capacity) : NULL;
  if (values == NULL)
    return moats_fail(self->error, MOATS_ERROR_INVALID, "too many values to hold in memory");
  self->tape->values = values;
  self->capacity = capacity;
  return TRUE;
}

static gboolean
record(Recorder *self, MoatsJsonKind kind, const char *text)
{
  if (!make_room(self))
    return FALSE;
  self->tape->values[self->length++] = (MoatsJson){
    .key = g_steal_pointer(&self->key),
    .text = text,
    .line = self->reading->line,
    .kind = kind,
  };
  return TRUE;
}

static gboolean
record_copy(Recorder *self, MoatsJsonKind kind, const char *text, size_t length)
{
  return record(self, kind, g_string_chunk_insert_len(self->tape->strings, text, (gssize)length));
}

static gboolean
open_container(Recorder *self, MoatsJsonKind kind)
{
  if (self->depth == MOATS_MAX_NESTING)
    return moats_fail(self->error, MOATS_ERROR_INVALID, "nested deeper than the limit of %u levels",
                      MOATS_MAX_NESTING);
  self->open[self->depth++] = self->length;
  return record(self, kind, NULL);
}

/* The file is valid UTF-8, so only an escape can spoil a string. */
static gboolean
check_string(Recorder *self, const unsigned char *text, size_t length)
{
  return g_utf8_validate_len((const char *)text, length, NULL) ||
         moats_fail(self->error, MOATS_ERROR_INVALID,
                    "a string holds \\u0000, or a \\u escape that is no character");
}

static int
on_null(void *data)
{
  Recorder *self = data;
  if (self->non_finite != NULL)
    return record(self, MOATS_JSON_NUMBER, g_steal_pointer(&self->non_finite));
  return record(self, MOATS_JSON_NULL, "null");
}

static int
on_boolean(void *self, int value)
{
  return record(self, MOATS_JSON_BOOLEAN, value ? "true" : "false");
}

static int
on_number(void *self, const char *text, size_t length)
{
  return record_copy(self, MOATS_JSON_NUMBER, text, length);
}

static int
on_string(void *self, const unsigned char *text, size_t length)
{
  return check_string(self, text, length) &&
         record_copy(self, MOATS_JSON_STRING, (const char *)text, length);
}

/* A few keys repeat throughout a file, so each is stored once. */
static int
on_key(void *data, const unsigned char *text, size_t length)
{
  Recorder *self = data;
  g_string_append_len(g_string_truncate(self->scratch, 0), (const char *)text, (gssize)length);
  self->key = g_string_chunk_insert_const(self->tape->strings, self->scratch->str);
  return check_string(self, text, length);
}

static int
on_list(void *self)
{
  return open_container(self, MOATS_JSON_LIST);
}

static int
on_object(void *self)
{
  return open_container(self, MOATS_JSON_OBJECT);
}

static int
on_close(void *data)
{
  Recorder *self = data;
  guint container = self->open[--self->depth];
  self->tape->values[container].n_inside = self->length - container - 1;
  return TRUE;
}

static const yajl_callbacks callbacks = {
  .yajl_null = on_null,
  .yajl_boolean = on_boolean,
  .yajl_number = on_number,
  .yajl_string = on_string,
  .yajl_map_key = on_key,
  .yajl_start_array = on_list,
  .yajl_end_array = on_close,
  .yajl_start_map = on_object,
  .yajl_end_map = on_close,
};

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
describe_fault(yajl_handle parser)
{
  unsigned char *message = yajl_get_error(parser, FALSE, NULL, 0);
  const char *colon = strchr((const char *)message, ':');
  char *cause = g_strstrip(g_strdup(colon != NULL ? colon + 1 : (const char *)message));
  yajl_free_error(parser, message);
  if (g_str_has_suffix(cause, "."))
    cause[strlen(cause) - 1] = '\0';
  return cause;
}

static gboolean
fail_on_syntax(const Recorder *self, const char *fault)
{
  g_autofree char *quote = quote_surroundings(self->text, fault);
  g_autofree char *cause = closes_after_comma(self->text, fault)
                               ? g_strdup("a comma follows the last item")
                               : describe_fault(self->parser);
  return moats_fail(self->error, MOATS_ERROR_INVALID, "not valid JSON near “%s”: %s", quote, cause);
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

/* The rest of the line with its break, or as far as a non-finite number. */
static gsize
measure_piece(const char *piece)
{
  gboolean in_string = FALSE;
  const char *at = piece;
  for (; *at != '\0' && *at != '\n' && (in_string || match_non_finite(at) == NULL); at++) {
    if (*at == '"')
      in_string = !in_string;
    else if (*at == '\\' && (at[1] == '"' || at[1] == '\\'))
      at++;
  }
  return (gsize)(at - piece) + (*at == '\n');
}

/* Feeds YAJL the piece at `*at`, and moves past it. */
static gboolean
feed_piece(Recorder *self, const char **at)
{
  const char *piece = *at, *word = match_non_finite(piece);
  gsize length = word != NULL ? strlen(word) : measure_piece(piece);
  *at += length;
  self->non_finite = word;
  yajl_status status = word != NULL
                           ? yajl_parse(self->parser, (const unsigned char *)"null", strlen("null"))
                           : yajl_parse(self->parser, (const unsigned char *)piece, length);
  if (status == yajl_status_error)
    return fail_on_syntax(self,
                          piece + CLAMP(yajl_get_bytes_consumed(self->parser), 1, length) - 1);
  return status == yajl_status_ok;
}

/* No token spans two lines, so feeding at most a line at a time tells the line of every value. */
static gboolean
feed_text(Recorder *self)
{
  self->reading->line = 0;
  for (const char *at = self->text; *at != '\0';) {
    self->reading->line += at == self->text || at[-1] == '\n';
    if (g_cancellable_set_error_if_cancelled(self->reading->cancellable, self->error) ||
        !feed_piece(self, &at))
      return FALSE;
  }
  yajl_status status = yajl_complete_parse(self->parser);
  if (status == yajl_status_error)
    return moats_fail(self->error, MOATS_ERROR_INVALID,
                      "the file ends before the JSON is complete");
  return status == yajl_status_ok;
}

gboolean
moats_json_tape_init(MoatsJsonTape *self, MoatsReading *reading, const char *text, GError **error)
{
  *self = (MoatsJsonTape){ .strings = g_string_chunk_new(STRING_BLOCK_BYTES) };
  g_autoptr(GString) scratch = g_string_new(NULL);
  Recorder recorder = {
    .tape = self,
    .reading = reading,
    .text = text,
    .error = error,
    .scratch = scratch,
  };
  recorder.parser = yajl_alloc(&callbacks, NULL, &recorder);
  gboolean parsed = feed_text(&recorder);
  yajl_free(recorder.parser);
  return parsed;
}

void
moats_json_tape_clear(MoatsJsonTape *self)
{
  g_clear_pointer(&self->values, g_free);
  g_clear_pointer(&self->strings, g_string_chunk_free);
}

const MoatsJson *
moats_json_find(const MoatsJson *self, const char *key)
{
  if (self->kind != MOATS_JSON_OBJECT)
    return NULL;
  const MoatsJson *member = moats_json_first(self);
  while (member != NULL && g_ascii_strcasecmp(member->key, key) != 0)
    member = moats_json_next(self, member);
  return member;
}
