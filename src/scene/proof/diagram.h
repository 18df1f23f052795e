/* A styled graph. All the diagrams of one iteration number their spots and lines alike, so that one
 * can turn into the next. */
#pragma once

#include "model/algorithm.h"
#include "scene/figure.h"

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
  MOATS_LINE_HIDDEN,
  MOATS_LINE_LATER,
  MOATS_LINE_BOUGHT,
  MOATS_LINE_EDGE,
  MOATS_LINE_CUT,
  MOATS_LINE_AUXILIARY,
  MOATS_LINE_PASTED,
  MOATS_LINE_PAID,
  MOATS_LINE_EXPANSION,
  MOATS_LINE_BAD,
  MOATS_N_LINE_STYLES,
} MoatsLineStyle;

typedef struct {
  guint tail, head;
  MoatsLineStyle style;
  MoatsBucketKind bucket; /* of a paid line */
  guint hue;              /* of a moat that pays it */
  guint victim;           /* the spot that it is charged to, or MOATS_NONE */
  float lane;             /* as in a figure; NAN leaves it to moats_diagram_seal() */
  const char *note;       /* may be NULL */
} MoatsLine;

/* A token that goes from a spot to a line. */
typedef struct {
  guint spot, number, line;
} MoatsCoin;

/* Bands lie side by side between their limits, on x or, if the tree hangs, on y. */
typedef struct {
  GArray *limits; /* double */
  gboolean hanging;
} MoatsBands;

/* The visible part of a diagram as a figure, which knows how to route arcs and place labels. */
typedef struct {
  MoatsFigure *figure;
  GArray *spots, *lines; /* by vertex and by arc of the figure */
  guint *vertex_of;      /* by spot */
} MoatsTracing;

typedef struct {
  GArray *spots; /* MoatsSpot */
  GArray *lines; /* MoatsLine */
  GArray *coins; /* MoatsCoin in the order given; NULL unless active spots hold tokens */
  MoatsBands bands;
  GStringChunk *notes;

  double spacing;    /* decides the sizes, as a figure's does */
  double swell;      /* of terminals */
  gboolean own_page; /* its positions have nothing to do with the instance's */
  MoatsTracing tracing;
} MoatsDiagram;

/* With all of it hidden. */
MoatsDiagram *moats_diagram_new(guint n_spots, guint n_lines);
void moats_diagram_free(MoatsDiagram *self);

/* After the last change. O(n log n). */
void moats_diagram_seal(MoatsDiagram *self, const MoatsInstance *instance);

static inline MoatsSpot *
moats_diagram_spot(const MoatsDiagram *self, guint spot)
{
  return &g_array_index(self->spots, MoatsSpot, spot);
}

static inline MoatsLine *
moats_diagram_line(const MoatsDiagram *self, guint line)
{
  return &g_array_index(self->lines, MoatsLine, line);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsDiagram, moats_diagram_free)
