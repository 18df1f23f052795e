/* A figure as one viewport sees it: how large things are, which are in sight, and where. */
#pragma once

#include "scene/curve.h"
#include "scene/viewport.h"

/* In pixels. They shrink more slowly than the figure, down to a floor. */
typedef struct {
  double room; /* the figure's spacing in pixels of the design, which decides how much is shown */
  double steiner, terminal, root; /* radii */
  double thin_line, thick_line, arrow;
  double moat, outline;
  double lane; /* the most between arcs with the same ends; 0 when they are drawn as one */
  double font, bucket;
} MoatsSizes;

/* Below this much room, arcs are plain lines and moats are patches. */
#define MOATS_COARSE_ROOM 9.0

typedef struct {
  const MoatsFigure *figure;
  MoatsViewport viewport;
  MoatsSizes sizes;
  MoatsBox surroundings;   /* the frame, with a margin for what reaches into it */
  GArray *vertices, *arcs; /* those in the surroundings */
} MoatsProjection;

/* Borrows the figure. O(what is in sight). */
MoatsProjection *moats_projection_new(const MoatsFigure *figure, const MoatsViewport *viewport);
void moats_projection_free(MoatsProjection *self);

static inline MoatsPoint
moats_projection_place(const MoatsProjection *self, guint vertex)
{
  return moats_viewport_to_pixels(&self->viewport, moats_figure_position(self->figure, vertex));
}

static inline gboolean
moats_projection_is_coarse(const MoatsProjection *self)
{
  return self->sizes.room < MOATS_COARSE_ROOM;
}

double moats_projection_vertex_radius(const MoatsProjection *self, guint vertex);

/* How much of the way to a vertex outside it a moat may take. */
double moats_projection_moat_share(const MoatsProjection *self);

/* Where an arc runs. */
typedef struct {
  guint arc;
  MoatsCurve curve; /* from centre to centre */
  double length;
  double bulge;
  /* The stretch of t near the frame. Cairo misplaces lines whose ends are very far outside. */
  double enter, leave;
} MoatsTrack;

/* FALSE if the arc is out of sight. */
gboolean moats_projection_get_track(const MoatsProjection *self, guint arc, MoatsTrack *track);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsProjection, moats_projection_free)
