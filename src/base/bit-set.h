/* A set of small numbers that finds its lowest item quickly. It has a bit for each item, and levels
 * of bits above that mark the nonzero words. An operation reads at most one word on each level. */
#pragma once

#include <glib.h>

#define MOATS_BIT_SET_LEVELS 6

typedef struct {
  guint length;
  guint n_levels;
  guint64 *levels[MOATS_BIT_SET_LEVELS]; /* the last is a single word */
} MoatsBitSet;

/* All items must be less than `limit`. */
void moats_bit_set_init(MoatsBitSet *self, guint limit);
void moats_bit_set_clear(MoatsBitSet *self);
gboolean moats_bit_set_has(const MoatsBitSet *self, guint item);

/* Adding an item that is present, or removing one that is absent, does nothing. */
void moats_bit_set_add(MoatsBitSet *self, guint item);
void moats_bit_set_remove(MoatsBitSet *self, guint item);

/* The set must not be empty. */
guint moats_bit_set_lowest(const MoatsBitSet *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsBitSet, moats_bit_set_clear)
