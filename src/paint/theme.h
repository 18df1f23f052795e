/* The colours of the light and dark themes, named for what they show. */
#pragma once

#include "base/point.h"
#include "model/algorithm.h"

#define MOATS_N_HUES 10

typedef struct {
  float red, green, blue, alpha;
} MoatsColour;

typedef struct {
  MoatsColour paper, ink, muted;
  MoatsColour idle_arc, paid_arc;
  MoatsColour root, terminal;
  MoatsColour accent;    /* headings, and the dual in charts */
  MoatsColour route;     /* another way from the root; like `danger`, it is no moat's hue */
  MoatsColour notice;    /* what the editor and the proof point out */
  MoatsColour danger;    /* what is cut off, or wrong */
  MoatsColour auxiliary; /* what the proof adds to the graph */
  MoatsColour buckets[MOATS_N_BUCKET_KINDS];
  MoatsColour bucket_words[MOATS_N_BUCKET_KINDS]; /* the same, with the contrast that text needs */
  MoatsColour hues[MOATS_N_HUES];                 /* of moats */
  double rim_tint, core_tint;                     /* how much of its hue a moat's parts take */
  double pale_tint;                               /* of a bucket that is not being paid */
} MoatsTheme;

const MoatsTheme *moats_theme_get(gboolean dark);

/* A layer is what one moat has paid into a bucket. */
typedef struct {
  guint hue;     /* or MOATS_N_HUES for several moats */
  guint payment; /* its place among the arc's payments */
  double top;    /* as a share of the bucket */
} MoatsBucketLayer;

#define MOATS_MOST_LAYERS 6

typedef struct {
  MoatsBucketKind kind;
  double fill;      /* from 0 to 1 */
  double vividness; /* 1 while it is being paid, 0 while it is not */
  MoatsBucketLayer
      layers[MOATS_MOST_LAYERS]; /* from the bottom; without any, the contents are grey */
  guint n_layers;
} MoatsBucketAppearance;

static inline MoatsColour
moats_colour_mix(MoatsColour from, MoatsColour to, double share)
{
  return (MoatsColour){ (float)moats_mix(from.red, to.red, share),
                        (float)moats_mix(from.green, to.green, share),
                        (float)moats_mix(from.blue, to.blue, share),
                        (float)moats_mix(from.alpha, to.alpha, share) };
}

static inline MoatsColour
moats_colour_fade(MoatsColour colour, double opacity)
{
  colour.alpha *= (float)opacity;
  return colour;
}

/* Returns an opaque paler form of a colour: the paper at strength 0, the colour itself at 1. */
static inline MoatsColour
moats_theme_tint(const MoatsTheme *self, MoatsColour colour, double strength)
{
  return moats_colour_mix(self->paper, colour, strength);
}

/* Returns 0xrrggbb. */
guint32 moats_colour_to_hex(MoatsColour colour);
