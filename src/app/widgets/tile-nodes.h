/* Shows a tiled image with one pixel on each of the screen's. A tile keeps its render node until it
 * changes, so GTK too draws, uploads and reports only what has changed. */
#pragma once

#include <gtk/gtk.h>

#include "paint/raster/tiled-image.h"

/* A pixel grid is the pixels of the screen that a widget covers. At a fractional scale a widget's
 * corner can lie within a pixel, and the grid then starts at the nearest one. */
typedef struct {
  MoatsRasterSize size;
  MoatsPoint corner; /* in the widget's coordinates */
} MoatsPixelGrid;

/* `box` is the widget's place on a surface that has `scale` pixels to a unit. */
MoatsPixelGrid moats_pixel_grid_new(MoatsBox box, double scale);
MoatsPixelGrid moats_pixel_grid_of(GtkWidget *widget);
gboolean moats_pixel_grid_equal(MoatsPixelGrid a, MoatsPixelGrid b);

typedef struct MoatsTileNodes MoatsTileNodes;

/* The nodes are of the kind that this renderer draws fastest. */
MoatsTileNodes *moats_tile_nodes_new(GskRenderer *renderer, gboolean opaque);
void moats_tile_nodes_free(MoatsTileNodes *self);

void moats_tile_nodes_snapshot(MoatsTileNodes *self, GtkSnapshot *snapshot, const MoatsScene *scene,
                               MoatsPixelGrid grid);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsTileNodes, moats_tile_nodes_free)
