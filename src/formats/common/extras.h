/* Lays out the extras, the attributes that Moats does not know, as a table for a format without
 * nesting. It has a column for each name, and a row for each vertex or arc, or just one. */
#pragma once

#include "formats/common/json-tree.h"
#include "formats/common/writing.h"

typedef enum {
  MOATS_OF_FILE,
  MOATS_OF_GRAPH,
  MOATS_OF_VERTICES,
  MOATS_OF_ARCS
} MoatsExtraOwner;

typedef struct {
  const char *name;
  MoatsJsonKind kind; /* a string if its values differ in kind */
  gboolean whole;     /* every value is a number that fits 64 bits */
} MoatsExtraColumn;

typedef struct {
  GArray *columns; /* MoatsExtraColumn */

  /* Private. */
  MoatsJsonTree tree;
  GHashTable *column_by_name;
  const MoatsJson *next_row;
  const MoatsJson **cells;
} MoatsExtras;

/* Lists, objects and attributes with a `reserved` name are left out, and reported as lost. If
 * `reserved` is NULL, every name is reserved. */
void moats_extras_init(MoatsExtras *self, MoatsWriting *writing, MoatsExtraOwner owner,
                       const char *const *reserved);
void moats_extras_clear(MoatsExtras *self);

/* Returns the next row, which has a value or NULL for each column. */
const MoatsJson *const *moats_extras_next_row(MoatsExtras *self);

/* Reports all extras of this owner as lost. */
void moats_extras_drop(MoatsWriting *writing, MoatsExtraOwner owner);

static inline const MoatsExtraColumn *
moats_extras_column(const MoatsExtras *self, guint column)
{
  return &g_array_index(self->columns, MoatsExtraColumn, column);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsExtras, moats_extras_clear)
