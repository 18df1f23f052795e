/* Lists the labels that a step should have, before any has been given a place. */
#pragma once

#include "scene/picture/placement.h"
#include "scene/picture/rings.h"

/* Labels are placed in this order. Names and costs go first because they are the same at every
 * step and for both algorithms, and so keep still. */
typedef enum {
  MOATS_TIER_NAME,
  MOATS_TIER_STEINER_NAME,
  MOATS_TIER_OVERPAID_AT_END, /* which then matter more than costs */
  MOATS_TIER_COST,
  MOATS_TIER_FOCUS, /* the buckets or the verdict of the step's arc */
  MOATS_TIER_OVERPAID,
  MOATS_TIER_PAID,    /* buckets that are being paid */
  MOATS_TIER_VALUE,   /* a set's y */
  MOATS_TIER_HOLDING, /* other buckets with something in them */
  MOATS_N_TIERS,
} MoatsTier;

typedef struct {
  MoatsSubject subject; /* a name, a cost, a value, or the first bucket of an arc */
  MoatsTier tier;
  gboolean essential; /* whether the step is about it, or it is pointed out */
  char *text;         /* NULL for buckets; for a value, as wide as it gets in this step */
  char *short_text;   /* takes the place of a text that does not fit; or NULL */
  guint slots;        /* a bit for each bucket that shows; 0 for the badge of a verdict */
  double height;      /* of each bucket, or of the badge */
  gboolean headed;    /* the buckets have their letters or a mark above them */
  double first_share; /* of that height, until the purchase brings a moat to the arc */
  guint anchor;       /* the vertex at which a value points to its ring */

  gboolean placed, on_ink;
  MoatsBox box;
} MoatsLabel;

/* The step's buckets are this many units high, or where space is short the second, which is still
 * 6% of a slide. */
#define MOATS_LARGE_BUCKET 46.0
#define MOATS_LEAST_LARGE_BUCKET 38.5

/* Returns whether the spacing is wide enough for the labels of a tier that are not essential. */
gboolean moats_tier_is_shown(const MoatsProjection *projection, MoatsTier tier);

/* Returns an array of MoatsLabel. The rings are those of a whole step, and `pointed_out` is an
 * array of MoatsSubject. */
GArray *moats_list_labels(MoatsRings *rings, const GArray *pointed_out);

/* Returns whether an arc's buckets together hold more than its cost. */
gboolean moats_is_overpaid(const MoatsMoment *moment, guint arc);
