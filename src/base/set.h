/* A sorted set of numbers. Most hold one or two, and those need no allocation. */
#pragma once

#include <glib.h>

#define MOATS_SET_INLINE 2U

/* Zeroed memory is the empty set. */
typedef struct {
  guint length;
  guint capacity; /* of `allocated`, or 0 while the items are inline */
  union {
    guint inline_items[MOATS_SET_INLINE];
    guint *allocated;
  };
} MoatsSet;

static inline const guint *
moats_set_items(const MoatsSet *self)
{
  return self->capacity > 0 ? self->allocated : self->inline_items;
}

void moats_set_clear(MoatsSet *self);
gboolean moats_set_has(const MoatsSet *self, guint item);

/* These return whether the set changed. */
gboolean moats_set_add(MoatsSet *self, guint item);
gboolean moats_set_add_all(MoatsSet *self, const MoatsSet *other);
gboolean moats_set_remove(MoatsSet *self, guint item);
gboolean moats_set_remove_all(MoatsSet *self, const MoatsSet *other);

/* Takes O(smaller · log larger). */
guint moats_set_count_common(const MoatsSet *a, const MoatsSet *b);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsSet, moats_set_clear)
