#include "formats/common/json-tree.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/json-parser.h"
#include "model/input-limits.h"

#define FIRST_CAPACITY 256U
#define MAX_VALUES (1U << 28)
#define STRING_BLOCK_BYTES 65536

/* A list is streamed in batches of about this many values, which stay in the cache. */
#define BATCH_VALUES 1000U

typedef struct {
  MoatsJsonTree *tree;
  MoatsReading *reading;
  MoatsJsonParser parser;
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
  self->reading->line = moats_json_parser_find_line(&self->parser);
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
    .line = moats_json_parser_find_line(&self->parser),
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
  return moats_json_parser_is_verbatim(&self->parser, text) ||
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
  if (self->parser.non_finite != NULL)
    return add_value(self, MOATS_JSON_NUMBER, self->parser.non_finite);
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

static void
tree_builder_init(TreeBuilder *self, MoatsJsonTree *tree, MoatsReading *reading, const char *text,
                  guint line, GError **error)
{
  *tree = (MoatsJsonTree){ .strings = g_string_chunk_new(STRING_BLOCK_BYTES) };
  *self = (TreeBuilder){
    .tree = tree,
    .reading = reading,
    .error = error,
    .max_values = MOATS_MAX_JSON_VALUES,
  };
  moats_json_parser_init(&self->parser, reading, text, line, &callbacks, self);
}

static void
tree_builder_clear(TreeBuilder *self)
{
  moats_json_parser_clear(&self->parser);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TreeBuilder, tree_builder_clear)

gboolean
moats_json_tree_init(MoatsJsonTree *self, MoatsReading *reading, const char *text, GError **error)
{
  g_auto(TreeBuilder) tree_builder;
  tree_builder_init(&tree_builder, self, reading, text, 1, error);
  tree_builder.max_values = MAX_VALUES;
  return moats_json_parser_finish(&tree_builder.parser, text, text + strlen(text), error);
}

static MoatsJsonLongList *
find_next_list(MoatsJsonLongList *lists, gsize n_lists, const char *at)
{
  MoatsJsonLongList *next = NULL;
  for (MoatsJsonLongList *list = lists; list < lists + n_lists; list++)
    if (list->start != NULL && list->start >= at && (next == NULL || list->start < next->start))
      next = list;
  return next;
}

gboolean
moats_json_tree_init_skipping(MoatsJsonTree *self, MoatsReading *reading, const char *text,
                              MoatsJsonLongList *lists, gsize n_lists, GError **error)
{
  g_auto(TreeBuilder) tree_builder;
  tree_builder_init(&tree_builder, self, reading, text, 1, error);
  for (MoatsJsonLongList *list; (list = find_next_list(lists, n_lists, text)) != NULL;
       text = list->end) {
    if (!moats_json_parser_push(&tree_builder.parser, text, list->start + 1, error))
      return FALSE;
    list->index = tree_builder.length - 1;
    list->line = self->values[list->index].line;
  }
  return moats_json_parser_finish(&tree_builder.parser, text, text + strlen(text), error);
}

gboolean
moats_json_stream(MoatsReading *reading, const MoatsJsonLongList *list, MoatsJsonItemFunc take_item,
                  void *data, GError **error)
{
  g_auto(MoatsJsonTree) tree;
  g_auto(TreeBuilder) tree_builder;
  tree_builder_init(&tree_builder, &tree, reading, list->start, list->line, error);
  tree_builder.take_item = take_item;
  tree_builder.data = data;
  const char *end = list->end + (*list->end != '\0');
  return moats_json_parser_finish(&tree_builder.parser, list->start, end, error);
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
