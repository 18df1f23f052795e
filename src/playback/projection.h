/* A geometry as one viewport sees it: how large things are, which are in sight, and where. */
#pragma once

#include "paint/curve.h"
#include "playback/viewport.h"

/* Sizes are in pixels. They shrink more slowly than the graph does, down to a minimum. */
typedef struct {
  double spacing; /* the geometry's, in the viewport's units; decides how much is shown */
  double steiner, terminal, root; /* radii */
  double thin_line, thick_line, arrow;
  double moat, outline;
  double ring, rings; /* the scale of one ring's width, and the most that all reach from a member */
  guint n_rings;      /* how deep sets are nested; 0 where only the moats fit */
  double coarse_moat; /* the most that a moat reaches from a member in a coarse picture */
  double lane;        /* the widest gap between parallel arcs; 0 when they are drawn as one */
  double font, bucket;
} MoatsSizes;

/* Below this spacing, or a little above it in a crowded frame, a picture is coarse: arcs are plain
 * lines, and moats have one colour and no outline. */
#define MOATS_COARSE_SPACING 9.0

typedef struct {
  const MoatsGeometry *geometry;
  MoatsViewport viewport;
  MoatsSizes sizes;
  gboolean coarse;
  MoatsBox surroundings;   /* the frame, with a margin for what reaches into it */
  GArray *vertices, *arcs; /* those in the surroundings */
} MoatsProjection;

/* Borrows the geometry. Takes O(what is in sight). */
MoatsProjection *moats_projection_new(const MoatsGeometry *geometry, const MoatsViewport *viewport);
void moats_projection_free(MoatsProjection *self);

static inline MoatsPoint
moats_projection_vertex_centre(const MoatsProjection *self, guint vertex)
{
  return moats_viewport_to_pixels(&self->viewport, moats_geometry_position(self->geometry, vertex));
}

double moats_projection_vertex_radius(const MoatsProjection *self, guint vertex);

/* Returns the share of the distance to a vertex outside it that a moat may cover. */
double moats_projection_moat_share(const MoatsProjection *self);

/* Finds the line between two vertices, cut to the surroundings. Returns FALSE if out of sight. */
static inline gboolean
moats_projection_get_chord(const MoatsProjection *self, MoatsEnds ends, MoatsPoint *from,
                           MoatsPoint *to)
{
  MoatsPoint tail = *from = moats_projection_vertex_centre(self, ends.tail);
  MoatsPoint head = *to = moats_projection_vertex_centre(self, ends.head);
  if (moats_box_encloses(self->surroundings, moats_box_spanning(tail, head)))
    return TRUE;
  double enter = 0, leave = 0;
  gboolean seen = moats_clip_segment(tail, head, self->surroundings, &enter, &leave);
  *from = moats_point_mix(tail, head, enter);
  *to = moats_point_mix(tail, head, leave);
  return seen;
}

/* An arc's path is where it runs, in pixels. */
typedef struct {
  guint arc;
  MoatsCurve curve; /* from centre to centre */
  double length;
  double bulge;
  /* Only t from `enter` to `leave` is drawn: Cairo misplaces lines that end far off the frame. */
  double enter, leave;
} MoatsArcPath;

/* Returns FALSE if the arc is out of sight. */
gboolean moats_projection_get_arc_path(const MoatsProjection *self, guint arc, MoatsArcPath *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsProjection, moats_projection_free)
