/* The part of a moat that runs along an arc: a band between two members, or a finger. It flares
 * into the discs at its ends, and narrows wherever it would touch another vertex. */
#pragma once

#include "paint/scene.h"
#include "playback/projection.h"

/* A vertex that the ribbons of an arc must keep clear of. Lengths are in pixels. */
typedef struct {
  guint vertex; /* MOATS_NONE for a crowd all along the arc */
  double along; /* from the tail */
  double gap;   /* the half-width that is free there; may be negative */
} MoatsObstacle;

/* MoatsObstacle. Costs a search of the figure, so keep the result. */
GArray *moats_find_obstacles(const MoatsProjection *projection, const MoatsTrack *path);

typedef struct {
  double tip;                    /* where it begins, from the tail; it always ends at the head */
  double tail_width, head_width; /* half-widths */
  double tail_disc, head_disc;   /* radii; the tip is rounded unless a disc covers it */
} MoatsStrip;

/* Fills the ribbon, shrunk by `inset` on every side. */
void moats_draw_strip(MoatsScene *scene, const MoatsTrack *path, const GArray *obstacles,
                      MoatsStrip strip, double inset, MoatsColour colour);
