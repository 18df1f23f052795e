/* A hash table from 64-bit keys to item numbers. Unlike a GHashTable it keeps each key beside its
 * number, so a search usually touches one cache line. */
#pragma once

#include "base/list.h"

typedef struct __attribute__((packed)) {
  guint64 key;
  guint number_plus_one; /* the item's number plus 1, or 0 in a free slot */
} MoatsHashIndexSlot;

/* Zeroed memory is an empty index. */
typedef struct {
  MoatsHashIndexSlot *slots;
  guint n_slots, n_used;
} MoatsHashIndex;

typedef gboolean (*MoatsIsWantedFunc)(gconstpointer wanted, guint number);

void moats_hash_index_clear(MoatsHashIndex *self);
void moats_hash_index_add(MoatsHashIndex *self, guint64 key, guint number);

/* Starts to load into the cache what a search for this key reads first. */
void moats_hash_index_prefetch(const MoatsHashIndex *self, guint64 key);

/* The search for a key starts at this slot, modulo their number. The lowest bits are only added, so
 * that keys that count upwards share a cache line. */
static inline guint
moats_hash_index_hash(guint64 key)
{
  guint64 bits = key >> 4;
  return (guint)((bits ^ bits >> 32) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15) >> 32) + (key & 15);
}

/* Returns an item with this key, or MOATS_NONE. Where items can share a key, `is_wanted` tells them
 * apart, and otherwise it is NULL. */
static inline guint
moats_hash_index_find(const MoatsHashIndex *self, guint64 key, MoatsIsWantedFunc is_wanted,
                      gconstpointer wanted)
{
  for (guint at = moats_hash_index_hash(key); self->n_slots > 0; at++) {
    MoatsHashIndexSlot slot = self->slots[at & (self->n_slots - 1)];
    if (slot.number_plus_one == 0)
      break;
    if (slot.key == key && (is_wanted == NULL || is_wanted(wanted, slot.number_plus_one - 1)))
      return slot.number_plus_one - 1;
  }
  return MOATS_NONE;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsHashIndex, moats_hash_index_clear)
