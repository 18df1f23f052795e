/* A strip is the part of a moat along an arc: a band between two members, or a finger. It flares
 * into the discs at its ends, and narrows wherever it would touch another vertex. */
#pragma once

#include "paint/scene.h"
#include "playback/projection.h"

/* An obstacle is a vertex that the strips of an arc must keep clear of. Lengths are in pixels. */
typedef struct {
  guint vertex; /* MOATS_NONE stands for many, all along the arc */
  double along; /* from the tail */
  double gap;   /* the half-width that is free there; may be negative */
} MoatsObstacle;

/* Returns an array of MoatsObstacle. It costs a search of the geometry, so keep the result. */
GArray *moats_find_obstacles(const MoatsProjection *projection, const MoatsArcPath *path);

typedef struct {
  double tip;                    /* where it begins, from the tail; it always ends at the head */
  double tail_width, head_width; /* half-widths */
  double tail_disc, head_disc;   /* radii; the tip is rounded unless a disc covers it */
} MoatsStrip;

/* Fills the strip, shrunk by `inset` on every side. */
void moats_draw_strip(MoatsScene *scene, const MoatsArcPath *path, const GArray *obstacles,
                      MoatsStrip strip, double inset, MoatsColour colour);
