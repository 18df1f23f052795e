/* A scene is a list of plain shapes, back to front, in pixels with y down. It knows nothing of
 * where it will be painted. */
#pragma once

#include "paint/curve.h"
#include "paint/packed-shape.h"
#include "paint/subject.h"
#include "paint/typesetter.h"

/* A pen fills a shape if `width` is 0, and otherwise strokes its outline. */
typedef struct {
  MoatsColour colour;
  double width;
  gboolean dashed;
} MoatsPen;

static inline MoatsPen
moats_fill(MoatsColour colour)
{
  return (MoatsPen){ .colour = colour };
}

static inline MoatsPen
moats_stroke(MoatsColour colour, double width)
{
  return (MoatsPen){ .colour = colour, .width = width };
}

/* Round ends cost Cairo a third more, and show only on wide lines. */
static inline gboolean
moats_pen_has_round_ends(MoatsPen pen)
{
  return pen.width > 2.5 && !pen.dashed;
}

/* Returns the length of a dash in x, and of a gap in y. */
static inline MoatsPoint
moats_pen_dashes(MoatsPen pen)
{
  return (MoatsPoint){ 3 + 1.5 * pen.width, 2 + 1.2 * pen.width };
}

typedef enum {
  MOATS_SHAPE_DISC,    /* the centre, and `radius` */
  MOATS_SHAPE_BOX,     /* two corners, rounded by `radius` */
  MOATS_SHAPE_LINE,    /* any number of points */
  MOATS_SHAPE_POLYGON, /* the same, closed */
  MOATS_SHAPE_CURVE,   /* four control points */
  MOATS_SHAPE_TEXT,    /* two corners, `text` and `font` */
  MOATS_SHAPE_CLIP,    /* two corners, to which the shapes up to the next UNCLIP are cut */
  MOATS_SHAPE_UNCLIP,
  MOATS_SHAPE_PACKED, /* `n_packed` packed shapes of `packed_part`; only for a screen */
} MoatsShapeKind;

typedef struct {
  MoatsShapeKind kind;
  MoatsSubject subject;
  MoatsPen pen;
  guint first_point, n_points;
  guint first_packed, n_packed;
  MoatsPart packed_part;
  double radius;
  const char *text;
  MoatsFont font;
} MoatsShape;

typedef struct {
  const MoatsTheme *theme;
  MoatsSubject subject; /* given to the shapes that are added next */
  GArray *shapes;       /* MoatsShape */
  GArray *points;       /* MoatsPoint */
  GStringChunk *texts;
  gboolean for_screen;
  MoatsPackedShape *packed_shapes;
  guint n_packed, packed_capacity;
} MoatsScene;

MoatsScene *moats_scene_new(const MoatsTheme *theme);
void moats_scene_free(MoatsScene *self);

/* Empties a scene for the next frame on a screen, keeping its memory. From then on packed shapes
 * stay packed, which only the Cairo and raster painters can handle. */
void moats_scene_start_frame(MoatsScene *self, const MoatsTheme *theme);

/* Shapes with an invisible pen are left out. */
void moats_scene_add_disc(MoatsScene *self, MoatsPoint centre, double radius, MoatsPen pen);
void moats_scene_add_box(MoatsScene *self, MoatsBox box, double radius, MoatsPen pen);
void moats_scene_add_segment(MoatsScene *self, MoatsPoint from, MoatsPoint to, MoatsPen pen);
void moats_scene_add_line(MoatsScene *self, const MoatsPoint *points, guint n_points, MoatsPen pen);
void moats_scene_add_polygon(MoatsScene *self, const MoatsPoint *points, guint n_points,
                             MoatsPen pen);
void moats_scene_add_curve(MoatsScene *self, const MoatsCurve *curve, MoatsPen pen);
void moats_scene_clip(MoatsScene *self, MoatsBox box);
void moats_scene_unclip(MoatsScene *self);

/* Write up to `most` packed shapes to the memory that the first function returns, then add them
 * with the second. Unless the scene is for a screen, each becomes a plain shape. */
MoatsPackedShape *moats_scene_begin_packed_shapes(MoatsScene *self, guint most);
void moats_scene_end_packed_shapes(MoatsScene *self, MoatsPart part, const MoatsPackedShape *end);

/* Returns the plain shape that looks the same, and stores its points. */
MoatsShape moats_packed_shape_unpack(const MoatsPackedShape *packed, MoatsPart part,
                                     MoatsPoint points[2]);

/* An anchor is the point of a text's box that is put at `at`, in shares of width and height. */
#define MOATS_ANCHOR_TOP_LEFT ((MoatsPoint){ 0, 0 })
#define MOATS_ANCHOR_LEFT ((MoatsPoint){ 0, 0.5 })
#define MOATS_ANCHOR_CENTRE ((MoatsPoint){ 0.5, 0.5 })
#define MOATS_ANCHOR_RIGHT ((MoatsPoint){ 1, 0.5 })

/* Adds rich text and returns its box. */
MoatsBox moats_scene_add_text(MoatsScene *self, const char *text, MoatsFont font, MoatsPoint at,
                              MoatsPoint anchor, MoatsColour colour);
/* Adds one line of rich text, at `size` or as much smaller as it takes to be at most `width` wide.
 */
MoatsBox moats_scene_add_fitted_text(MoatsScene *self, const char *text, double size, double width,
                                     MoatsPoint at, MoatsPoint anchor, MoatsColour colour);
/* Returns `size`, or as much less as it takes for rich text to fit a box. */
double moats_fit_paragraph(MoatsBox box, double size, const char *text);
/* Adds rich text from the top left of a box, at the size that fits. */
void moats_scene_add_paragraph(MoatsScene *self, MoatsBox box, double size, const char *text,
                               MoatsColour colour);

static inline const MoatsShape *
moats_scene_shape(const MoatsScene *self, guint shape)
{
  return &g_array_index(self->shapes, MoatsShape, shape);
}

static inline const MoatsPoint *
moats_scene_points(const MoatsScene *self, const MoatsShape *shape)
{
  return &g_array_index(self->points, MoatsPoint, shape->first_point);
}

MoatsBox moats_scene_bounds_of(const MoatsScene *self, const MoatsShape *shape);

/* Returns the subject of the topmost shape within `tolerance` of a point that has one. Packed
 * shapes lie so close that the nearest of a batch counts instead. */
MoatsSubject moats_scene_pick(const MoatsScene *self, MoatsPoint point, double tolerance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsScene, moats_scene_free)
