/* A graph whose attributes have no meaning yet, as GraphML, DOT and CSV give it. Their readers
 * fill it in, and records-meaning.h then finds the roles, positions and costs.
 *
 * A list of attributes is a number. Lists never change: setting an attribute makes a new list that
 * shares its tail with the old, so a default costs nothing for each vertex or edge. */
#pragma once

#include "formats/common/draft.h"
#include "formats/common/json-tape.h"

#define MOATS_NO_ATTRIBUTES 0U

typedef struct {
  const char *name, *value; /* kept by the records */
  guint rest;               /* the list of those set before it */
  guint line : 29;
  guint kind : 3; /* MoatsJsonKind: a string, or else a boolean or a number as JSON writes it */
} MoatsAttribute;

typedef struct {
  guint tail, head;
  guint attributes;
  guint line : 31;
  guint directed : 1;
} MoatsEdgeRecord;

typedef struct {
  MoatsDraft *draft; /* has the vertices from the start */
  guint graph;       /* its attributes */
  GArray *vertices;  /* guint: their attributes */
  GArray *edges;     /* MoatsEdgeRecord */

  /* Private. */
  GArray *attributes;
  GStringChunk *strings;
} MoatsRecords;

void moats_records_init(MoatsRecords *self, MoatsDraft *draft);
void moats_records_clear(MoatsRecords *self);

/* Copies the name into the records. Equal names are one pointer. */
const char *moats_records_keep_name(MoatsRecords *self, const char *name);

/* Sets an attribute on the current line, given a kept name. A value that is not of the `kind` that
 * the file claims stays a string. */
gboolean moats_records_set(MoatsRecords *self, guint *list, const char *name, const char *value,
                           MoatsJsonKind kind, GError **error);

/* The same in O(1), for a caller who knows that the name is new and that the list has room. */
gboolean moats_records_add(MoatsRecords *self, guint *list, const char *name, const char *value,
                           MoatsJsonKind kind, GError **error);

/* Sets all of `changes` in `list`. */
gboolean moats_records_set_all(MoatsRecords *self, guint *list, guint changes, GError **error);

/* Fills `items`, which holds MOATS_MAX_ATTRIBUTES, in the order set. Returns how many there are. */
guint moats_records_unfold(const MoatsRecords *self, guint list, MoatsAttribute *items);

/* In any letter case. NULL if it is absent or empty. */
const MoatsAttribute *moats_records_find(const MoatsRecords *self, guint list, const char *name);

gboolean moats_records_add_vertex(MoatsRecords *self, const char *id, guint attributes,
                                  GError **error);

/* For a format in which naming a vertex creates it. `attributes` are those of a new one. */
gboolean moats_records_ensure_vertex(MoatsRecords *self, const char *id, guint attributes,
                                     guint *vertex, GError **error);

/* On the current line. */
gboolean moats_records_add_edge(MoatsRecords *self, MoatsEdgeRecord edge, GError **error);

/* A default will be written out for everything that has it, so the total has a limit of its own. */
gboolean moats_records_check_size(const MoatsRecords *self, GError **error);

static inline guint *
moats_records_vertex(const MoatsRecords *self, guint vertex)
{
  return &g_array_index(self->vertices, guint, vertex);
}

static inline MoatsEdgeRecord *
moats_records_edge(const MoatsRecords *self, guint edge)
{
  return &g_array_index(self->edges, MoatsEdgeRecord, edge);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsRecords, moats_records_clear)
