#include "app/widgets/tile-nodes.h"

#include "app/toolkit/toolkit.h"

struct MoatsTileNodes {
  MoatsTiledImage *image;
  GPtrArray *nodes; /* by tile */
  GskRenderNode *(*new_node)(cairo_surface_t *image, const graphene_rect_t *bounds);
};

MoatsPixelGrid
moats_pixel_grid_new(MoatsBox box, double scale)
{
  double left = round(box.x0 * scale), top = round(box.y0 * scale);
  return (MoatsPixelGrid){
    .size = { (int)(round(box.x1 * scale) - left), (int)(round(box.y1 * scale) - top), scale },
    .corner = { left / scale - box.x0, top / scale - box.y0 },
  };
}

MoatsPixelGrid
moats_pixel_grid_of(GtkWidget *widget)
{
  GtkNative *native = gtk_widget_get_native(widget);
  MoatsPoint corner;
  gtk_native_get_surface_transform(native, &corner.x, &corner.y);
  graphene_point_t inside;
  if (gtk_widget_compute_point(widget, GTK_WIDGET(native), &GRAPHENE_POINT_INIT(0, 0), &inside))
    corner = (MoatsPoint){ corner.x + inside.x, corner.y + inside.y };
  return moats_pixel_grid_new((MoatsBox){ corner.x, corner.y,
                                          corner.x + gtk_widget_get_width(widget),
                                          corner.y + gtk_widget_get_height(widget) },
                              moats_surface_get_scale(gtk_native_get_surface(native)));
}

gboolean
moats_pixel_grid_equal(MoatsPixelGrid a, MoatsPixelGrid b)
{
  return moats_raster_size_equal(a.size, b.size) && moats_point_distance(a.corner, b.corner) == 0;
}

/* GTK 4.8's Cairo renderer converts every texture pixel by pixel on every frame. */
static GskRenderNode *
new_cairo_node(cairo_surface_t *image, const graphene_rect_t *bounds)
{
  GskRenderNode *node = gsk_cairo_node_new(bounds);
  cairo_t *cr = gsk_cairo_node_get_draw_context(node);
  double shrink = bounds->size.width / (double)cairo_image_surface_get_width(image);
  cairo_translate(cr, bounds->origin.x, bounds->origin.y);
  cairo_scale(cr, shrink, shrink);
  cairo_set_source_surface(cr, image, 0, 0);
  cairo_paint(cr);
  cairo_destroy(cr);
  return node;
}

static GskRenderNode *
new_texture_node(cairo_surface_t *image, const graphene_rect_t *bounds)
{
  gsize stride = (gsize)cairo_image_surface_get_stride(image);
  int height = cairo_image_surface_get_height(image);
  g_autoptr(GBytes) bytes = g_bytes_new_with_free_func(
      cairo_image_surface_get_data(image), stride * height, (GDestroyNotify)cairo_surface_destroy,
      cairo_surface_reference(image));
  g_autoptr(GdkTexture) texture = gdk_memory_texture_new(cairo_image_surface_get_width(image),
                                                         height, GDK_MEMORY_DEFAULT, bytes, stride);
  return gsk_texture_node_new(texture, bounds);
}

static GskRenderNode *
new_colour_node(MoatsPackedColour packed, const graphene_rect_t *bounds)
{
  MoatsColour colour = moats_colour_unpack(packed);
  return gsk_color_node_new(&(GdkRGBA){ colour.red, colour.green, colour.blue, colour.alpha },
                            bounds);
}

static void
free_node(gpointer node)
{
  if (node != NULL)
    gsk_render_node_unref(node);
}

MoatsTileNodes *
moats_tile_nodes_new(GskRenderer *renderer, gboolean opaque)
{
  MoatsTileNodes self = { moats_tiled_image_new(opaque), g_ptr_array_new_with_free_func(free_node),
                          MOATS_CAIRO_IS_SLOW_WITH_TEXTURES && GSK_IS_CAIRO_RENDERER(renderer)
                              ? new_cairo_node
                              : new_texture_node };
  return g_memdup2(&self, sizeof self);
}

void
moats_tile_nodes_free(MoatsTileNodes *self)
{
  g_ptr_array_unref(self->nodes);
  moats_tiled_image_free(self->image);
  g_free(self);
}

/* One transform by 1 / scale would be simpler, but its rounding costs Cairo its fastest copy. */
static graphene_rect_t
find_bounds(const MoatsTile *tile, double scale)
{
  return GRAPHENE_RECT_INIT((float)(tile->place.x / scale), (float)(tile->place.y / scale),
                            (float)(tile->place.width / scale),
                            (float)(tile->place.height / scale));
}

void
moats_tile_nodes_snapshot(MoatsTileNodes *self, GtkSnapshot *snapshot, const MoatsScene *scene,
                          MoatsPixelGrid grid)
{
  const GArray *tiles = moats_tiled_image_update(self->image, scene, grid.size);
  g_ptr_array_set_size(self->nodes, (int)tiles->len);
  for (guint i = 0; i < tiles->len; i++) {
    const MoatsTile *tile = &g_array_index(tiles, MoatsTile, i);
    if (!tile->changed)
      continue;
    free_node(self->nodes->pdata[i]);
    graphene_rect_t bounds = find_bounds(tile, grid.size.scale);
    self->nodes->pdata[i] = tile->image != NULL ? self->new_node(tile->image, &bounds)
                                                : new_colour_node(tile->colour, &bounds);
  }
  GskRenderNode *all = gsk_container_node_new((GskRenderNode **)self->nodes->pdata, tiles->len);
  gtk_snapshot_save(snapshot);
  gtk_snapshot_translate(snapshot,
                         &GRAPHENE_POINT_INIT((float)grid.corner.x, (float)grid.corner.y));
  gtk_snapshot_append_node(snapshot, all);
  gtk_snapshot_restore(snapshot);
  gsk_render_node_unref(all);
}
