#include "formats/common/json-tape.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/json-feed.h"
#include "model/input-limits.h"

#define FIRST_CAPACITY 256U
#define MOST_VALUES (1U << 28)
#define STRING_BLOCK_BYTES 65536

/* A list is streamed in batches of about this many values, which stay in the cache. */
#define BATCH_VALUES 1000U

typedef struct {
  MoatsJsonTape *tape;
  MoatsReading *reading;
  MoatsJsonFeed feed;
  GError **error;
  guint length, capacity;
  guint most_values;
  guint first_counted; /* where the values begin that count towards that limit */
  const char *key;     /* of the next value */
  guint depth;
  guint open[MOATS_MAX_NESTING];
  MoatsJsonItemFunc take_item; /* NULL unless a list is streamed */
  void *data;
} Recorder;

gboolean
moats_json_fail_on_nesting(GError **error)
{
  return moats_fail(error, MOATS_ERROR_INVALID, "nested deeper than the limit of %u levels",
                    MOATS_MAX_NESTING);
}

/* For a callback that has failed: moves the reading to the token. */
static gboolean
stop_here(Recorder *self)
{
  self->reading->line = moats_json_feed_find_line(&self->feed);
  return FALSE;
}

static gboolean
make_room(Recorder *self)
{
  if (self->length - self->first_counted >= self->most_values)
    return moats_check_limit(G_MAXUINT64, self->most_values,
                             "values in one vertex, one edge or the rest of the file", self->error);
  if (self->length < self->capacity)
    return TRUE;
  guint capacity = MAX(self->capacity + self->capacity / 2, FIRST_CAPACITY);
  MoatsJson *values = g_try_renew(MoatsJson, self->tape->values, capacity);
  if (values == NULL)
    return moats_fail(self->error, MOATS_ERROR_INVALID, "too many values to hold in memory");
  self->tape->values = values;
  self->capacity = capacity;
  return TRUE;
}

/* Hands on the items that follow the streamed list itself on the tape, and forgets them. */
static gboolean
flush_items(Recorder *self)
{
  const MoatsJson *values = self->tape->values;
  if (g_cancellable_set_error_if_cancelled(self->reading->cancellable, self->error))
    return FALSE;
  for (const MoatsJson *item = values + 1; item < values + self->length;
       item = moats_json_end(item))
    if (!self->take_item(self->data, item, self->error))
      return FALSE;
  self->length = self->first_counted = 1;
  g_string_chunk_clear(self->tape->strings);
  return TRUE;
}

static gboolean
end_value(Recorder *self)
{
  if (self->take_item == NULL || self->depth > 1)
    return TRUE;
  self->first_counted = self->length;
  return (self->depth == 1 && self->length < BATCH_VALUES) || flush_items(self);
}

static gboolean
record(Recorder *self, MoatsJsonKind kind, const char *text)
{
  if (!make_room(self))
    return stop_here(self);
  self->tape->values[self->length++] = (MoatsJson){
    .key = g_steal_pointer(&self->key),
    .text = text,
    .line = moats_json_feed_find_line(&self->feed),
    .kind = kind,
  };
  return text == NULL || end_value(self);
}

static gboolean
open_container(Recorder *self, MoatsJsonKind kind)
{
  if (self->depth == MOATS_MAX_NESTING)
    return moats_json_fail_on_nesting(self->error) || stop_here(self);
  self->open[self->depth++] = self->length;
  return record(self, kind, NULL);
}

/* The file is valid UTF-8, so only an escape can spoil a string. */
static gboolean
check_string(Recorder *self, const unsigned char *text, size_t length)
{
  return moats_json_feed_is_verbatim(&self->feed, text) ||
         g_utf8_validate_len((const char *)text, length, NULL) ||
         moats_fail(self->error, MOATS_ERROR_INVALID,
                    "a string holds \\u0000, or a \\u escape that is no character") ||
         stop_here(self);
}

static const char *
keep(Recorder *self, const void *text, size_t length)
{
  return g_string_chunk_insert_len(self->tape->strings, text, (gssize)length);
}

static int
on_null(void *data)
{
  Recorder *self = data;
  if (self->feed.non_finite != NULL)
    return record(self, MOATS_JSON_NUMBER, self->feed.non_finite);
  return record(self, MOATS_JSON_NULL, "null");
}

static int
on_boolean(void *self, int value)
{
  return record(self, MOATS_JSON_BOOLEAN, value ? "true" : "false");
}

static int
on_number(void *data, const char *text, size_t length)
{
  Recorder *self = data;
  if (!moats_check_value_size(length, self->error))
    return stop_here(self);
  return record(self, MOATS_JSON_NUMBER, keep(self, text, length));
}

static int
on_string(void *self, const unsigned char *text, size_t length)
{
  return check_string(self, text, length) &&
         record(self, MOATS_JSON_STRING, keep(self, text, length));
}

static int
on_key(void *data, const unsigned char *text, size_t length)
{
  Recorder *self = data;
  self->key = keep(self, text, length);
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
  return end_value(self);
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

static void
recorder_init(Recorder *self, MoatsJsonTape *tape, MoatsReading *reading, const char *text,
              guint line, GError **error)
{
  *tape = (MoatsJsonTape){ .strings = g_string_chunk_new(STRING_BLOCK_BYTES) };
  *self = (Recorder){
    .tape = tape,
    .reading = reading,
    .error = error,
    .most_values = MOATS_MAX_JSON_VALUES,
  };
  moats_json_feed_init(&self->feed, reading, text, line, &callbacks, self);
}

static void
recorder_clear(Recorder *self)
{
  moats_json_feed_clear(&self->feed);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Recorder, recorder_clear)

static gboolean
feed_rest(Recorder *self, const char *rest)
{
  return moats_json_feed(&self->feed, rest, rest + strlen(rest), self->error) &&
         moats_json_feed_finish(&self->feed, self->error);
}

gboolean
moats_json_tape_init(MoatsJsonTape *self, MoatsReading *reading, const char *text, GError **error)
{
  g_auto(Recorder) recorder;
  recorder_init(&recorder, self, reading, text, 1, error);
  recorder.most_values = MOST_VALUES;
  return feed_rest(&recorder, text);
}

static MoatsJsonSpan *
find_next_gap(MoatsJsonSpan *gaps, gsize n_gaps, const char *at)
{
  MoatsJsonSpan *next = NULL;
  for (MoatsJsonSpan *gap = gaps; gap < gaps + n_gaps; gap++)
    if (gap->start != NULL && gap->start >= at && (next == NULL || gap->start < next->start))
      next = gap;
  return next;
}

gboolean
moats_json_tape_init_around(MoatsJsonTape *self, MoatsReading *reading, const char *text,
                            MoatsJsonSpan *gaps, gsize n_gaps, GError **error)
{
  g_auto(Recorder) recorder;
  recorder_init(&recorder, self, reading, text, 1, error);
  for (MoatsJsonSpan *gap; (gap = find_next_gap(gaps, n_gaps, text)) != NULL; text = gap->end) {
    if (!moats_json_feed(&recorder.feed, text, gap->start + 1, error))
      return FALSE;
    gap->place = recorder.length - 1;
    gap->line = self->values[gap->place].line;
  }
  return feed_rest(&recorder, text);
}

gboolean
moats_json_stream(MoatsReading *reading, const MoatsJsonSpan *list, MoatsJsonItemFunc take_item,
                  void *data, GError **error)
{
  g_auto(MoatsJsonTape) tape;
  g_auto(Recorder) recorder;
  recorder_init(&recorder, &tape, reading, list->start, list->line, error);
  recorder.take_item = take_item;
  recorder.data = data;
  return moats_json_feed(&recorder.feed, list->start, list->end + (*list->end != '\0'), error) &&
         moats_json_feed_finish(&recorder.feed, error);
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
  while (member != NULL && !moats_is_word(member->key, key))
    member = moats_json_next(self, member);
  return member;
}
