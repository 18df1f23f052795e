/* A JSON tree, stored as one flat array in file order with each container before its contents. So
 * nothing recurses, every value keeps its line, and every number keeps its own text. */
#pragma once

#include "formats/common/reading.h"

typedef enum {
  MOATS_JSON_NULL,
  MOATS_JSON_BOOLEAN,
  MOATS_JSON_NUMBER,
  MOATS_JSON_STRING,
  MOATS_JSON_LIST,
  MOATS_JSON_OBJECT,
} MoatsJsonKind;

typedef struct {
  const char *key;  /* NULL outside an object */
  const char *text; /* NULL for a container; a string is unquoted */
  guint line;
  guint n_inside : 29; /* the values that it holds, at any depth */
  guint kind : 3;      /* MoatsJsonKind */
} MoatsJson;

typedef struct {
  MoatsJson *values; /* the document is the first */
  GStringChunk *strings;
} MoatsJsonTree;

/* This locates a list in the text that is too long to be held in a tree. */
typedef struct {
  const char *start, *end; /* its brackets; `end` is the end of the text if it is never closed */
  guint n_commas;          /* between its items */
  guint line;              /* 0 until a tree has reached it */
  guint index;             /* among the values of that tree */
} MoatsJsonLongList;

/* The item lasts until the function returns. */
typedef gboolean (*MoatsJsonItemFunc)(void *data, const MoatsJson *item, GError **error);

/* The tree does not refer to `text`, and needs clearing even after a failure. */
gboolean moats_json_tree_init(MoatsJsonTree *self, MoatsReading *reading, const char *text,
                              GError **error);
void moats_json_tree_clear(MoatsJsonTree *self);

/* Does the same, but the `lists` that have a start enter the tree empty and unread. */
gboolean moats_json_tree_init_skipping(MoatsJsonTree *self, MoatsReading *reading, const char *text,
                                       MoatsJsonLongList *lists, gsize n_lists, GError **error);

/* Reads a list that was skipped, holding only a few of its items at a time. */
gboolean moats_json_stream(MoatsReading *reading, const MoatsJsonLongList *list,
                           MoatsJsonItemFunc take_item, void *data, GError **error);

gboolean moats_json_fail_on_nesting(GError **error);

/* Returns the position just past the value and all that it holds. */
static inline const MoatsJson *
moats_json_end(const MoatsJson *self)
{
  return self + 1 + self->n_inside;
}

/* Returns the first item of a list or member of an object, or NULL. */
static inline const MoatsJson *
moats_json_first(const MoatsJson *self)
{
  return self->n_inside > 0 ? self + 1 : NULL;
}

static inline const MoatsJson *
moats_json_next(const MoatsJson *self, const MoatsJson *item)
{
  return moats_json_end(item) < moats_json_end(self) ? moats_json_end(item) : NULL;
}

/* Returns the first member with this key, in any letter case, or NULL. */
const MoatsJson *moats_json_find(const MoatsJson *self, const char *key);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsJsonTree, moats_json_tree_clear)
