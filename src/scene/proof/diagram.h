/* A styled graph, of spots joined by strands. All the diagrams of one iteration number their spots
 * and strands alike, so that one can turn into the next. */
#pragma once

#include "model/algorithm.h"
#include "playback/geometry.h"

typedef enum {
  MOATS_SPOT_HIDDEN,
  MOATS_SPOT_FAINT,
  MOATS_SPOT_PLAIN,
  MOATS_SPOT_ALIVE,
  MOATS_SPOT_DEAD,
  MOATS_SPOT_ACTIVE,
  MOATS_SPOT_INACTIVE,
} MoatsSpotStyle;

/* Spot v stands for vertex v, or for the strong component that is named after it. */
typedef struct {
  MoatsPoint position; /* NAN for a hidden spot that has no place of its own */
  MoatsSpotStyle style;
  guint hue;
  guint n_others; /* vertices that are contracted into it */
} MoatsSpot;

/* Back to front. */
typedef enum {
  MOATS_STRAND_HIDDEN,
  MOATS_STRAND_LATER,
  MOATS_STRAND_BOUGHT,
  MOATS_STRAND_EDGE,
  MOATS_STRAND_CUT,
  MOATS_STRAND_AUXILIARY,
  MOATS_STRAND_PASTED,
  MOATS_STRAND_PAID,
  MOATS_STRAND_EXPANSION,
  MOATS_STRAND_BAD,
  MOATS_N_STRAND_STYLES,
} MoatsStrandStyle;

typedef struct {
  guint tail, head;
  MoatsStrandStyle style;
  MoatsBucketKind bucket; /* of a paid strand */
  guint hue;              /* of a moat that pays it */
  guint victim;           /* the spot that it is charged to, or MOATS_NONE */
  float lane;             /* as in a figure; NAN leaves it to moats_diagram_seal() */
  const char *note;       /* may be NULL */
} MoatsStrand;

/* A token that goes from a spot to a strand. */
typedef struct {
  guint spot, number, strand;
} MoatsCoin;

/* Bands lie side by side between their limits, on x or, if the tree hangs, on y. */
typedef struct {
  GArray *limits; /* double */
  gboolean hanging;
} MoatsBands;

/* The visible part of a diagram as a figure, which knows how to route arcs and place labels. */
typedef struct {
  MoatsGeometry *geometry;
  GArray *spots, *strands; /* by vertex and by arc of the figure */
  guint *vertex_of;        /* by spot */
} MoatsTracing;

typedef struct {
  GArray *spots;   /* MoatsSpot */
  GArray *strands; /* MoatsStrand */
  GArray *coins;   /* MoatsCoin in the order given; NULL unless active spots hold tokens */
  MoatsBands bands;
  GStringChunk *notes;

  double spacing;    /* decides the sizes, as a figure's does */
  double swell;      /* of terminals */
  gboolean own_page; /* its positions have nothing to do with the instance's */
  MoatsTracing tracing;
} MoatsDiagram;

/* With all of it hidden. */
MoatsDiagram *moats_diagram_new(guint n_spots, guint n_strands);
void moats_diagram_free(MoatsDiagram *self);

/* After the last change. O(n log n). */
void moats_diagram_seal(MoatsDiagram *self, const MoatsInstance *instance);

static inline MoatsSpot *
moats_diagram_spot(const MoatsDiagram *self, guint spot)
{
  return &g_array_index(self->spots, MoatsSpot, spot);
}

static inline MoatsStrand *
moats_diagram_strand(const MoatsDiagram *self, guint strand)
{
  return &g_array_index(self->strands, MoatsStrand, strand);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsDiagram, moats_diagram_free)
