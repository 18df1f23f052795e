#include "formats/common/json-tree.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/json-flat.h"
#include "formats/common/json-parser.h"
#include "model/input-limits.h"

#define MAX_VALUES (1U << 28)
#define STRING_BLOCK_BYTES 65536

/* A list is streamed in batches of about this many values, which stay in the cache. */
#define BATCH_VALUES 1000U

/* This leaves room for a flat object at the end of a batch. */
#define FIRST_CAPACITY (BATCH_VALUES + MOATS_JSON_MOST_FLAT_VALUES)

typedef struct {
  MoatsJsonTree *tree;
  MoatsReading *reading;
  MoatsJsonParser *parser;
  GError **error;
  guint length, capacity;
  guint max_values;
  guint first_counted; /* where the values begin that count towards that limit */
  const char *key;     /* of the next value */
  guint depth;
  guint open[MOATS_MAX_NESTING];
  MoatsJsonItemFunc take_item; /* NULL unless a list is streamed */
  void *data;
} TreeBuilder;

gboolean
moats_json_fail_on_nesting(GError **error)
{
  return moats_fail(error, MOATS_ERROR_INVALID, "nested deeper than the limit of %u levels",
                    MOATS_MAX_NESTING);
}

/* Sets the reading's line to that of the current token, and returns FALSE. */
static gboolean
fail_at_token(TreeBuilder *self)
{
  self->reading->line = moats_json_parser_find_line(self->parser);
  return FALSE;
}

static gboolean
reserve_value(TreeBuilder *self)
{
  if (self->length - self->first_counted >= self->max_values)
    return moats_check_limit(G_MAXUINT64, self->max_values,
                             "values in one vertex, one edge or the rest of the file", self->error);
  if (self->length < self->capacity)
    return TRUE;
  guint capacity = MAX(self->capacity + self->capacity / 2, FIRST_CAPACITY);
  MoatsJson *values = g_try_renew(MoatsJson, self->tree->values, capacity);
  if (values == NULL)
    return moats_fail(self->error, MOATS_ERROR_INVALID, "too many values to hold in memory");
  self->tree->values = values;
  self->capacity = capacity;
  return TRUE;
}

/* Hands on the items read so far and drops them. Only the streamed list itself stays. */
static gboolean
flush_items(TreeBuilder *self)
{
  const MoatsJson *values = self->tree->values;
  if (g_cancellable_set_error_if_cancelled(self->reading->cancellable, self->error))
    return FALSE;
  for (const MoatsJson *item = values + 1; item < values + self->length;
       item = moats_json_end(item))
    if (!self->take_item(self->data, item, self->error))
      return FALSE;
  self->length = self->first_counted = 1;
  g_string_chunk_clear(self->tree->strings);
  return TRUE;
}

static gboolean
end_value(TreeBuilder *self)
{
  if (self->take_item == NULL || self->depth > 1)
    return TRUE;
  self->first_counted = self->length;
  return (self->depth == 1 && self->length < BATCH_VALUES) || flush_items(self);
}

static gboolean
add_value(TreeBuilder *self, MoatsJsonKind kind, const char *text)
{
  if (!reserve_value(self))
    return fail_at_token(self);
  self->tree->values[self->length++] = (MoatsJson){
    .key = g_steal_pointer(&self->key),
    .text = text,
    .line = moats_json_parser_find_line(self->parser),
    .kind = kind,
  };
  return text == NULL || end_value(self);
}

static gboolean
open_container(TreeBuilder *self, MoatsJsonKind kind)
{
  if (self->depth == MOATS_MAX_NESTING)
    return moats_json_fail_on_nesting(self->error) || fail_at_token(self);
  self->open[self->depth++] = self->length;
  return add_value(self, kind, NULL);
}

/* The file is valid UTF-8, so only an escape can spoil a string. */
static gboolean
check_string(TreeBuilder *self, const unsigned char *text, size_t length)
{
  return moats_json_parser_is_verbatim(self->parser, text) ||
         g_utf8_validate_len((const char *)text, length, NULL) ||
         moats_fail(self->error, MOATS_ERROR_INVALID,
                    "a string holds \\u0000, or a \\u escape that is no character") ||
         fail_at_token(self);
}

static const char *
copy_string(TreeBuilder *self, const void *text, size_t length)
{
  return g_string_chunk_insert_len(self->tree->strings, text, (gssize)length);
}

static int
on_null(void *data)
{
  TreeBuilder *self = data;
  if (self->parser->non_finite != NULL)
    return add_value(self, MOATS_JSON_NUMBER, self->parser->non_finite);
  return add_value(self, MOATS_JSON_NULL, "null");
}

static int
on_boolean(void *self, int value)
{
  return add_value(self, MOATS_JSON_BOOLEAN, value ? "true" : "false");
}

static int
on_number(void *data, const char *text, size_t length)
{
  TreeBuilder *self = data;
  if (!moats_check_value_size(length, self->error))
    return fail_at_token(self);
  return add_value(self, MOATS_JSON_NUMBER, copy_string(self, text, length));
}

static int
on_string(void *self, const unsigned char *text, size_t length)
{
  return check_string(self, text, length) &&
         add_value(self, MOATS_JSON_STRING, copy_string(self, text, length));
}

static int
on_key(void *data, const unsigned char *text, size_t length)
{
  TreeBuilder *self = data;
  self->key = copy_string(self, text, length);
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
  TreeBuilder *self = data;
  guint container = self->open[--self->depth];
  self->tree->values[container].n_inside = self->length - container - 1;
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

static MoatsJsonLongList *
find_next_list(MoatsJsonLongList *lists, gsize n_lists, const char *at)
{
  MoatsJsonLongList *next = NULL;
  for (gsize i = 0; i < n_lists; i++)
    if (lists[i].start != NULL && lists[i].start >= at &&
        (next == NULL || lists[i].start < next->start))
      next = &lists[i];
  return next;
}

/* Opens the streamed list at `*text`, and reads on for as long as its items are flat. */
static gboolean
read_flat_items(TreeBuilder *self, const char **text)
{
  if (!moats_json_parser_push(self->parser, *text, *text + 1, self->error))
    return FALSE;
  MoatsJsonTree *tree = self->tree;
  MoatsJsonCursor cursor = { *text + 1, tree->values[0].line };
  for (guint n;
       (n = moats_json_read_flat(&cursor, tree->strings, tree->values + self->length)) > 0;) {
    self->length += n;
    if (!end_value(self))
      return FALSE;
  }
  *text = cursor.at;
  return TRUE;
}

/* Builds the tree of the text up to `end`, which begins on the given line, skipping the `lists`. */
static gboolean
build(TreeBuilder self, const char *text, const char *end, guint line, MoatsJsonLongList *lists,
      gsize n_lists)
{
  g_auto(MoatsJsonParser) parser;
  moats_json_parser_init(&parser, self.reading, text, line, &callbacks, &self);
  self.parser = &parser;
  *self.tree = (MoatsJsonTree){ .strings = g_string_chunk_new(STRING_BLOCK_BYTES) };
  if (self.take_item != NULL && !read_flat_items(&self, &text))
    return FALSE;
  for (MoatsJsonLongList *list; (list = find_next_list(lists, n_lists, text)) != NULL;
       text = list->end) {
    if (!moats_json_parser_push(&parser, text, list->start + 1, self.error))
      return FALSE;
    list->index = self.length - 1;
    list->line = self.tree->values[list->index].line;
  }
  return moats_json_parser_finish(&parser, text, end, self.error);
}

gboolean
moats_json_tree_init(MoatsJsonTree *self, MoatsReading *reading, const char *text, GError **error)
{
  TreeBuilder builder = { self, reading, .error = error, .max_values = MAX_VALUES };
  return build(builder, text, text + strlen(text), 1, NULL, 0);
}

gboolean
moats_json_tree_init_skipping(MoatsJsonTree *self, MoatsReading *reading, const char *text,
                              MoatsJsonLongList *lists, gsize n_lists, GError **error)
{
  TreeBuilder builder = { self, reading, .error = error, .max_values = MOATS_MAX_JSON_VALUES };
  return build(builder, text, text + strlen(text), 1, lists, n_lists);
}

gboolean
moats_json_stream(MoatsReading *reading, const MoatsJsonLongList *list, MoatsJsonItemFunc take_item,
                  void *data, GError **error)
{
  g_auto(MoatsJsonTree) tree;
  TreeBuilder builder = { &tree,
                          reading,
                          .error = error,
                          .max_values = MOATS_MAX_JSON_VALUES,
                          .take_item = take_item,
                          .data = data };
  return build(builder, list->start, list->end + (*list->end != '\0'), list->line, NULL, 0);
}

void
moats_json_tree_clear(MoatsJsonTree *self)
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
