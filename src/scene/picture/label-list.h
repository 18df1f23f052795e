/* Lists the labels that a moment should have, before any has been given a place. */
#pragma once

#include "engine/moment.h"
#include "paint/subject.h"
#include "scene/picture/placement.h"

/* Labels are placed in this order. Names go first because they are the same at every step, and
 * so never move. */
typedef enum {
  MOATS_TIER_NAME,
  MOATS_TIER_STEINER_NAME,
  MOATS_TIER_PAID,
  MOATS_TIER_HOLDING, /* buckets with something in them */
  MOATS_TIER_BOUGHT,
  MOATS_TIER_IDLE,
  MOATS_N_TIERS,
} MoatsTier;

typedef enum {
  MOATS_GLYPH_NONE,
  MOATS_GLYPH_BUCKETS,
  MOATS_GLYPH_VERDICT
} MoatsGlyph;

typedef struct {
  MoatsSubject subject; /* a name or a cost */
  MoatsTier tier;
  MoatsGlyph glyph;
  gboolean essential; /* whether the step is about it, or it is pointed out */
  char *text;
  gboolean placed;
  MoatsPlacement placement;
} MoatsLabel;

/* Returns whether the spacing is wide enough for the labels of a tier that are not essential. */
gboolean moats_tier_is_shown(const MoatsProjection *projection, MoatsTier tier);

/* Returns an array of MoatsLabel. `pointed_out` is an array of MoatsSubject. */
GArray *moats_list_labels(const MoatsProjection *projection, const MoatsMoment *moment,
                          const GArray *pointed_out);
