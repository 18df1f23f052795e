/* A hash table of item numbers, with hashes that the caller computes. Unlike a GHashTable it keeps
 * no key in memory for each item, and a search usually touches one cache line. */
#pragma once

#include "base/list.h"

typedef struct {
  guint32 hash;
  guint number_plus_one; /* the item's number plus 1, or 0 in a free slot */
} MoatsHashIndexSlot;

/* Zeroed memory is an empty index. */
typedef struct {
  MoatsHashIndexSlot *slots;
  guint n_slots, n_used;
} MoatsHashIndex;

typedef gboolean (*MoatsIsWantedFunc)(gconstpointer wanted, guint number);

void moats_hash_index_clear(MoatsHashIndex *self);
void moats_hash_index_add(MoatsHashIndex *self, guint32 hash, guint number);

/* Mixes 64 bits into a well-distributed hash. */
static inline guint32
moats_hash_index_hash(guint64 bits)
{
  return (guint32)((bits ^ bits >> 32) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15) >> 32);
}

/* Returns an item with this hash that `is_wanted` accepts, or MOATS_NONE. */
static inline guint
moats_hash_index_find(const MoatsHashIndex *self, guint32 hash, MoatsIsWantedFunc is_wanted,
                      gconstpointer wanted)
{
  for (guint at = hash; self->n_slots > 0; at++) {
    MoatsHashIndexSlot slot = self->slots[at & (self->n_slots - 1)];
    if (slot.number_plus_one == 0)
      break;
    if (slot.hash == hash && is_wanted(wanted, slot.number_plus_one - 1))
      return slot.number_plus_one - 1;
  }
  return MOATS_NONE;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsHashIndex, moats_hash_index_clear)
