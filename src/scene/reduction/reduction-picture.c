#include "scene/reduction/reduction-picture.h"

#include "scene/picture/glyphs.h"
#include "scene/picture/placement.h"
#include "scene/reduction/slide-order.h"

#define SPACING_FOR_NAMES 34.0
#define MOST_NAMES 150U
#define RING_SHARE 0.78  /* of a moat's radius */
#define BAND_SHARE 0.42  /* of a moat's radius, for half a band's width */
#define WAVE_LENGTH 0.45 /* the share of the subdivision that one edge takes */

typedef struct {
  MoatsScene *scene;
  const MoatsReductionGeometry *geometry;
  const MoatsInstance *instance;
  const MoatsCover *cover;
  MoatsProjection *projection;
  MoatsSizes sizes;

  /* Each of these animations runs from 0 to 1. */
  double subdivided; /* a wave of new terminals crosses the graph */
  double grown;      /* the tree grows from its root */
  double ringed;     /* rings appear around the cover */
  double undone;     /* terminals and tree give way to the graph itself */
} Drawing;

static guint
original(const Drawing *self, guint vertex)
{
  return moats_list_get(self->geometry->originals, vertex);
}

static MoatsPoint
centre_of(const Drawing *self, guint vertex)
{
  return moats_projection_vertex_centre(self->projection, vertex);
}

static gboolean
is_covering(const Drawing *self, guint vertex)
{
  return self->cover != NULL && moats_instance_is_steiner(self->instance, vertex) &&
         self->cover->holds[original(self, vertex)];
}

/* Returns how far an edge has been split. The wave runs from left to right. */
static double
split_at(const Drawing *self, guint middle)
{
  const MoatsGeometry *geometry = self->geometry->drawn;
  double width = moats_box_width(geometry->bounds);
  double across =
      width > 0 ? (moats_geometry_position(geometry, middle).x - geometry->bounds.x0) / width : 0;
  double start = across * (1 - WAVE_LENGTH);
  return moats_ease(self->subdivided, start, start + WAVE_LENGTH) * (1 - self->undone);
}

static MoatsColour
cover_colour(const MoatsTheme *theme, double strength)
{
  return moats_theme_tint(theme, theme->hues[0], strength);
}

void
moats_draw_cover_ring(MoatsScene *scene, MoatsPoint centre, double radius)
{
  moats_scene_add_disc(scene, centre, radius, moats_fill(cover_colour(scene->theme, 0.6)));
  moats_scene_add_disc(scene, centre, radius,
                       moats_stroke(cover_colour(scene->theme, 1), radius / 9));
}

/* Bands on the edges within the cover show that it is connected. Each grows from both ends. */
static void
draw_bands(const Drawing *self)
{
  MoatsPen pen =
      moats_stroke(cover_colour(self->scene->theme, 0.42), 2 * BAND_SHARE * self->sizes.moat);
  for (guint a = 0; self->undone > 0 && a < self->instance->arcs->len; a++) {
    const MoatsArc *half = moats_instance_arc(self->instance, a);
    if (!is_covering(self, half->tail) ||
        !is_covering(self, moats_instance_arc(self->instance, a ^ 1U)->tail))
      continue;
    MoatsPoint end = centre_of(self, half->tail);
    moats_scene_add_segment(self->scene, end,
                            moats_point_mix(end, centre_of(self, half->head), self->undone), pen);
  }
}

static void
draw_rings(const Drawing *self)
{
  for (guint v = 0; self->ringed > 0 && v < self->instance->vertices->len; v++) {
    self->scene->subject = (MoatsSubject){ MOATS_PART_MOAT, v };
    if (is_covering(self, v))
      moats_draw_cover_ring(self->scene, centre_of(self, v),
                            self->ringed * RING_SHARE * self->sizes.moat);
  }
  self->scene->subject = MOATS_NO_SUBJECT;
}

static void
draw_edges(const Drawing *self)
{
  const MoatsTheme *theme = self->scene->theme;
  double receded = moats_ease(self->grown, 0, 0.4) * (1 - self->undone);
  MoatsPen pen = moats_stroke(moats_colour_mix(theme->paid_arc, theme->idle_arc, receded),
                              moats_mix(1.7, 1, receded) * self->sizes.thin_line);
  for (guint a = 0; a < self->instance->arcs->len; a += 2)
    moats_scene_add_segment(self->scene,
                            centre_of(self, moats_instance_arc(self->instance, a)->tail),
                            centre_of(self, moats_instance_arc(self->instance, a + 1)->tail), pen);
}

/* Returns the depth to which the tree has grown, within the depths of the drawn vertices. */
static double
find_reach(const Drawing *self)
{
  guint least = MOATS_NONE, most = 0;
  for (guint v = 0; v < self->instance->vertices->len; v++) {
    guint depth = self->cover->depth[original(self, v)];
    least = MIN(least, depth);
    most = depth != MOATS_NONE ? MAX(most, depth) : most;
  }
  return moats_mix(least, most, self->grown);
}

static void
draw_tree_edge(const Drawing *self, guint from, guint to, double reach)
{
  if (self->cover->parent[original(self, to)] != original(self, from))
    return;
  double share = fmin(reach - self->cover->depth[original(self, from)], 1);
  MoatsPen pen = moats_stroke(moats_colour_fade(self->scene->theme->ink, 1 - self->undone),
                              1.8 * self->sizes.thick_line);
  if (share > 0)
    moats_scene_add_segment(self->scene, centre_of(self, from),
                            moats_point_mix(centre_of(self, from), centre_of(self, to), share),
                            pen);
}

static void
draw_tree(const Drawing *self)
{
  double reach = find_reach(self);
  for (guint a = 0; a < self->instance->arcs->len; a++) {
    const MoatsArc *half = moats_instance_arc(self->instance, a);
    self->scene->subject = (MoatsSubject){ MOATS_PART_ARC, a };
    draw_tree_edge(self, half->tail, half->head, reach);
    draw_tree_edge(self, half->head, half->tail, reach);
  }
}

/* A vertex that the tree leaves out turns hollow. */
static void
draw_graph_vertex(const Drawing *self, guint vertex)
{
  double split = moats_ease(self->subdivided, 0, 1) * (1 - self->undone);
  double radius = moats_mix(1.7, 1.35, split) * self->sizes.steiner;
  double hollow = is_covering(self, vertex) ? 0 : moats_ease(self->grown, 0.6, 1);
  moats_draw_vertex(self->scene, MOATS_VERTEX_STEINER, centre_of(self, vertex), radius, 1);
  moats_scene_add_disc(self->scene, centre_of(self, vertex), 0.72 * hollow * radius,
                       moats_fill(self->scene->theme->paper));
}

/* A new terminal overshoots its size as it appears, and a margin of paper parts its edge. */
static void
draw_new_terminal(const Drawing *self, guint vertex)
{
  double split = split_at(self, vertex);
  if (split <= 0)
    return;
  double radius = (split + 0.7 * sin(G_PI * split) * (self->subdivided < 1)) *
                  moats_projection_vertex_radius(self->projection, vertex);
  MoatsVertexKind kind = vertex == self->instance->root ? MOATS_VERTEX_ROOT : MOATS_VERTEX_TERMINAL;
  moats_draw_vertex(self->scene, kind, centre_of(self, vertex), 1.25 * radius, 0);
  moats_draw_vertex(self->scene, kind, centre_of(self, vertex), radius, 1);
}

static void
draw_vertices(const Drawing *self)
{
  for (guint v = 0; v < self->instance->vertices->len; v++) {
    self->scene->subject = (MoatsSubject){ MOATS_PART_VERTEX, v };
    if (moats_instance_is_steiner(self->instance, v))
      draw_graph_vertex(self, v);
    else
      draw_new_terminal(self, v);
  }
}

/* Only the graph's own vertices are named. Names keep clear of where terminals and rings will be,
 * so that they never move. */
static void
draw_names(const Drawing *self)
{
  guint n_names = self->geometry->reduction->n_vertices;
  if (self->geometry->partial || n_names > MOST_NAMES || self->sizes.spacing < SPACING_FOR_NAMES)
    return;
  MoatsProjection ringed = *self->projection;
  ringed.sizes.steiner = 0.8 * RING_SHARE * self->sizes.moat;
  MoatsOccupancyMap *map = moats_occupancy_map_new(&ringed);
  MoatsFont font = { .size = 1.2 * self->sizes.font };
  for (guint v = 0; v < n_names; v++) {
    g_autofree char *name = moats_text_of_vertex(self->instance, v);
    MoatsLabelRequest request = { .text_size = moats_measure_text(name, font) };
    MoatsPlacement placement;
    self->scene->subject = (MoatsSubject){ MOATS_PART_NAME, v };
    if (moats_place_by_vertex(map, &ringed, v, request, &placement))
      moats_draw_label(self->scene, placement.text, name, font, self->scene->theme->ink,
                       placement.on_ink);
  }
  moats_occupancy_map_free(map);
}

void
moats_draw_reduction(MoatsScene *scene, const MoatsReductionGeometry *geometry,
                     const MoatsCover *cover, double position, MoatsBox frame, double unit)
{
  MoatsViewport viewport = moats_viewport_new(geometry->drawn, (MoatsCamera){ 0 }, frame, unit);
  g_autoptr(MoatsProjection) projection = moats_projection_new(geometry->drawn, &viewport);
  if (cover == NULL)
    position = fmin(position, MOATS_REDUCTION_SUBDIVISION);
  double covered = moats_reduction_arrival(position, MOATS_REDUCTION_COVER);
  double counted = moats_reduction_arrival(position, MOATS_REDUCTION_COUNT);
  Drawing self = {
    .scene = scene,
    .geometry = geometry,
    .instance = geometry->drawn->instance,
    .cover = cover,
    .projection = projection,
    .sizes = projection->sizes,
    .subdivided = moats_reduction_arrival(position, MOATS_REDUCTION_SUBDIVISION),
    .grown = moats_reduction_arrival(position, MOATS_REDUCTION_TREE),
    .ringed = moats_ease(covered, 0, 0.4),
    .undone = moats_ease(covered, 0.4, 1) - moats_ease(counted, 0, 0.6),
  };
  draw_bands(&self);
  draw_rings(&self);
  draw_edges(&self);
  if (cover != NULL && self.grown > 0)
    draw_tree(&self);
  draw_vertices(&self);
  draw_names(&self);
  scene->subject = MOATS_NO_SUBJECT;
}
