#include "scene/reduction/reduction-picture.h"

#include "paint/easing.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/placement.h"
#include "scene/reduction/reduction-slide.h"

#define LEAST_ROOM_FOR_NAMES 34.0
#define MOST_NAMES 150U
#define RING_SHARE 0.78  /* of a moat's radius */
#define BAND_SHARE 0.42  /* the same, for half a band's width */
#define WAVE_LENGTH 0.45 /* the share of the subdivision that one edge takes */

typedef struct {
  MoatsScene *scene;
  const MoatsReductionGeometry *geometry;
  const MoatsInstance *drawn;
  const MoatsCover *cover;
  MoatsProjection *projection;
  MoatsSizes sizes;

  /* Each from 0 to 1. */
  double subdivided; /* how far the wave of new terminals has come */
  double grown;      /* the tree */
  double ringed;     /* the cover */
  double undone;     /* terminals and tree give way to the graph itself */
} Frame;

static guint
original(const Frame *self, guint vertex)
{
  return moats_list_get(self->geometry->originals, vertex);
}

static MoatsPoint
place(const Frame *self, guint vertex)
{
  return moats_projection_place(self->projection, vertex);
}

static gboolean
is_covering(const Frame *self, guint vertex)
{
  return self->cover != NULL && moats_instance_is_steiner(self->drawn, vertex) &&
         self->cover->holds[original(self, vertex)];
}

/* How far an edge has been split. The wave runs from left to right. */
static double
split_at(const Frame *self, guint middle)
{
  const MoatsGeometry *geometry = self->geometry->geometry;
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

/* The edges within the cover, which show that it is connected. Each grows from both ends. */
static void
draw_bands(const Frame *self)
{
  MoatsPen pen =
      moats_stroke(cover_colour(self->scene->theme, 0.42), 2 * BAND_SHARE * self->sizes.moat);
  for (guint a = 0; self->undone > 0 && a < self->drawn->arcs->len; a++) {
    const MoatsArc *half = moats_instance_arc(self->drawn, a);
    if (!is_covering(self, half->tail) ||
        !is_covering(self, moats_instance_arc(self->drawn, a ^ 1U)->tail))
      continue;
    MoatsPoint end = place(self, half->tail);
    moats_scene_add_segment(self->scene, end,
                            moats_point_mix(end, place(self, half->head), self->undone), pen);
  }
}

static void
draw_rings(const Frame *self)
{
  for (guint v = 0; self->ringed > 0 && v < self->drawn->vertices->len; v++) {
    self->scene->subject = (MoatsSubject){ MOATS_PART_MOAT, v };
    if (is_covering(self, v))
      moats_draw_cover_ring(self->scene, place(self, v),
                            self->ringed * RING_SHARE * self->sizes.moat);
  }
  self->scene->subject = MOATS_NO_SUBJECT;
}

static void
draw_edges(const Frame *self)
{
  const MoatsTheme *theme = self->scene->theme;
  double receded = moats_ease(self->grown, 0, 0.4) * (1 - self->undone);
  MoatsPen pen = moats_stroke(moats_colour_mix(theme->paid_arc, theme->idle_arc, receded),
                              moats_mix(1.7, 1, receded) * self->sizes.thin_line);
  for (guint a = 0; a < self->drawn->arcs->len; a += 2)
    moats_scene_add_segment(self->scene, place(self, moats_instance_arc(self->drawn, a)->tail),
                            place(self, moats_instance_arc(self->drawn, a + 1)->tail), pen);
}

/* The depth to which the tree has grown. It passes through those of the vertices that are drawn. */
static double
find_reach(const Frame *self)
{
  guint least = MOATS_NONE, most = 0;
  for (guint v = 0; v < self->drawn->vertices->len; v++) {
    guint depth = self->cover->depth[original(self, v)];
    least = MIN(least, depth);
    most = depth != MOATS_NONE ? MAX(most, depth) : most;
  }
  return moats_mix(least, most, self->grown);
}

static void
draw_branch(const Frame *self, guint from, guint to, double reach)
{
  if (self->cover->parent[original(self, to)] != original(self, from))
    return;
  double share = fmin(reach - self->cover->depth[original(self, from)], 1);
  MoatsPen pen = moats_stroke(moats_colour_fade(self->scene->theme->ink, 1 - self->undone),
                              1.8 * self->sizes.thick_line);
  if (share > 0)
    moats_scene_add_segment(self->scene, place(self, from),
                            moats_point_mix(place(self, from), place(self, to), share), pen);
}

static void
draw_tree(const Frame *self)
{
  double reach = find_reach(self);
  for (guint a = 0; a < self->drawn->arcs->len; a++) {
    const MoatsArc *half = moats_instance_arc(self->drawn, a);
    self->scene->subject = (MoatsSubject){ MOATS_PART_ARC, a };
    draw_branch(self, half->tail, half->head, reach);
    draw_branch(self, half->head, half->tail, reach);
  }
}

/* One that the tree leaves out turns hollow. */
static void
draw_old_vertex(const Frame *self, guint vertex)
{
  double split = moats_ease(self->subdivided, 0, 1) * (1 - self->undone);
  double radius = moats_mix(1.7, 1.35, split) * self->sizes.steiner;
  double hollow = is_covering(self, vertex) ? 0 : moats_ease(self->grown, 0.6, 1);
  moats_draw_vertex(self->scene, MOATS_VERTEX_STEINER, place(self, vertex), radius, 1);
  if (hollow > 0)
    moats_scene_add_disc(self->scene, place(self, vertex), 0.72 * hollow * radius,
                         moats_fill(self->scene->theme->paper));
}

/* It swells a little past its size as it appears, and parts the edge. */
static void
draw_middle(const Frame *self, guint vertex)
{
  double split = split_at(self, vertex);
  if (split <= 0)
    return;
  double radius = (split + 0.7 * sin(G_PI * split) * (self->subdivided < 1)) *
                  moats_projection_vertex_radius(self->projection, vertex);
  MoatsVertexKind role = vertex == self->drawn->root ? MOATS_VERTEX_ROOT : MOATS_VERTEX_TERMINAL;
  moats_draw_vertex(self->scene, role, place(self, vertex), 1.25 * radius, 0);
  moats_draw_vertex(self->scene, role, place(self, vertex), radius, 1);
}

static void
draw_vertices(const Frame *self)
{
  for (guint v = 0; v < self->drawn->vertices->len; v++) {
    self->scene->subject = (MoatsSubject){ MOATS_PART_VERTEX, v };
    if (moats_instance_is_steiner(self->drawn, v))
      draw_old_vertex(self, v);
    else
      draw_middle(self, v);
  }
}

/* Of the graph's own vertices. Room is left for terminals and rings, so names never move. */
static void
draw_names(const Frame *self)
{
  guint n_names = self->geometry->reduction->n_vertices;
  if (self->geometry->partial || n_names > MOST_NAMES || self->sizes.room < LEAST_ROOM_FOR_NAMES)
    return;
  MoatsProjection ringed = *self->projection;
  ringed.sizes.steiner = 0.8 * RING_SHARE * self->sizes.moat;
  MoatsOccupancyMap *map = moats_occupancy_map_new(&ringed);
  MoatsFont font = { .size = 1.2 * self->sizes.font };
  for (guint v = 0; v < n_names; v++) {
    g_autofree char *name = moats_text_of_vertex(self->drawn, v);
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
  MoatsViewport viewport = moats_viewport_new(geometry->geometry, (MoatsCamera){ 0 }, frame, unit);
  g_autoptr(MoatsProjection) projection = moats_projection_new(geometry->geometry, &viewport);
  if (cover == NULL)
    position = fmin(position, MOATS_REDUCTION_SUBDIVISION);
  double covered = moats_reduction_arrival(position, MOATS_REDUCTION_COVER);
  double counted = moats_reduction_arrival(position, MOATS_REDUCTION_COUNT);
  Frame self = {
    .scene = scene,
    .geometry = geometry,
    .drawn = geometry->geometry->instance,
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
