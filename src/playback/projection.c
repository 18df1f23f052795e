#include "playback/projection.h"

#define FULL_SIZE_SPACING 130.0
#define LANE_SHARE 0.2 /* of an arc's length */
#define MOST_LANES 6.0F
#define MOST_LOOKED_AT 16U
#define LEAST_SPACING_FOR_RINGS 44.0
#define SPACING_PER_RING 17.0
#define WIDEST_SPACING_FOR_RINGS 420.0

/* A frame with this many vertices is crowded, and stays coarse up to a wider spacing. */
#define CROWD 1800
#define CROWDED_COARSE_SPACING 20.0
#define CROWDED_SPACING_FOR_RINGS 80.0

static MoatsSizes
choose_sizes(const MoatsGeometry *geometry, double spacing, double unit)
{
  double share = fmin(pow(spacing / FULL_SIZE_SPACING, 0.55), 1.3), size = share * unit;
  double roomy = fmin(spacing, WIDEST_SPACING_FOR_RINGS);
  double per_ring = (moats_geometry_is_small(geometry) ? 1 : 3) * SPACING_PER_RING;
  double least = geometry->instance->vertices->len < CROWD ? LEAST_SPACING_FOR_RINGS
                                                           : CROWDED_SPACING_FOR_RINGS;
  return (MoatsSizes){
    .spacing = spacing,
    .steiner = 6.2 * size,
    .terminal = 9.5 * size,
    .root = fmax(11.5 * size, 4 * unit),
    .thin_line = fmax(1.5 * share, fmin(0.45 + spacing / 40, 0.9)) * unit,
    .thick_line = fmax(3.2 * share, fmin(0.9 + spacing / 20, 1.6)) * unit,
    .arrow = (4 + 10 * share) * unit,
    .moat = fmax(29 * size, fmin(1.1 * spacing, 12) * unit),
    .ring = pow(roomy / FULL_SIZE_SPACING, 0.6) * unit,
    .rings = fmax(29 * size, fmin(0.33 * roomy, 18 + 0.2 * roomy) * unit),
    .n_rings = (guint)fmax((roomy - least) / per_ring + 1, 0),
    .outline = fmax(1.8 * size, 1),
    .coarse_moat = fmin(2.5 * spacing, fmax(10, 0.9 * spacing)) * unit,
    .lane = 34 * size * moats_ease(spacing, 24, 48),
    .font = (7.5 + 12 * share) * unit,
    .bucket = (8.5 + 18 * share) * unit,
  };
}

/* This judges by the whole graph and not by what is in sight, so that a pan never changes it. */
static gboolean
is_crowded(const MoatsGeometry *geometry, const MoatsViewport *viewport)
{
  double pitch = geometry->vertex_pitch * viewport->scale;
  return geometry->instance->vertices->len > CROWD &&
         moats_box_width(viewport->frame) * moats_box_height(viewport->frame) >
             CROWD * pitch * pitch;
}

/* Lines and terminals may cover only so much of the paper, or they would hide the moats. */
static void
limit_coverage(MoatsSizes *sizes, const MoatsGeometry *geometry, const MoatsViewport *viewport)
{
  double unit = viewport->unit, between_lines = geometry->line_pitch * viewport->scale;
  sizes->thin_line = fmin(sizes->thin_line, fmax(0.16 * between_lines, 0.15 * unit));
  sizes->thick_line = fmin(sizes->thick_line, (0.5 + sizes->spacing / 10) * unit);
  sizes->thick_line = fmin(sizes->thick_line, fmax(0.36 * between_lines, 0.35 * unit));
  sizes->terminal = fmin(sizes->terminal, 0.12 * geometry->terminal_pitch * viewport->scale);
  sizes->steiner = fmin(sizes->steiner, 0.65 * sizes->terminal);
}

static void
leave_out_folded(MoatsProjection *self)
{
  for (guint i = self->vertices->len; i-- > 0;)
    if (moats_geometry_hides_vertex(self->geometry, moats_list_get(self->vertices, i)))
      g_array_remove_index(self->vertices, i);
  for (guint i = self->arcs->len; i-- > 0;)
    if (moats_geometry_hides_arc(self->geometry, moats_list_get(self->arcs, i)))
      g_array_remove_index(self->arcs, i);
}

MoatsProjection *
moats_projection_new(const MoatsGeometry *geometry, const MoatsViewport *viewport)
{
  MoatsProjection *self = g_new0(MoatsProjection, 1);
  self->geometry = geometry;
  self->viewport = *viewport;
  self->sizes =
      choose_sizes(geometry, geometry->spacing * viewport->scale / viewport->unit, viewport->unit);
  self->coarse = self->sizes.spacing < MOATS_COARSE_SPACING ||
                 (self->sizes.spacing < CROWDED_COARSE_SPACING && is_crowded(geometry, viewport));
  if (self->coarse)
    limit_coverage(&self->sizes, geometry, viewport);
  self->surroundings = moats_box_grow(
      viewport->frame, fmax(2 * self->sizes.moat, self->sizes.rings) +
                           self->sizes.lane * MIN(geometry->widest_lane, MOST_LANES));

  MoatsBox area = moats_viewport_box_from_pixels(viewport, self->surroundings);
  self->vertices = moats_list_new();
  self->arcs = moats_list_new();
  moats_box_tree_search(geometry->vertex_tree, area, G_MAXUINT, self->vertices);
  moats_box_tree_search(geometry->arc_tree, area, G_MAXUINT, self->arcs);
  if (geometry->folded != NULL)
    leave_out_folded(self);
  return self;
}

void
moats_projection_free(MoatsProjection *self)
{
  g_array_unref(self->vertices);
  g_array_unref(self->arcs);
  g_free(self);
}

double
moats_projection_vertex_radius(const MoatsProjection *self, guint vertex)
{
  const MoatsInstance *instance = self->geometry->instance;
  if (vertex == instance->root)
    return self->sizes.root;
  return moats_instance_is_terminal(instance, vertex) ? self->sizes.terminal : self->sizes.steiner;
}

/* A share under a half keeps neighbouring moats apart. Coarse moats may run together. */
double
moats_projection_moat_share(const MoatsProjection *self)
{
  return self->coarse
             ? 0.7
             : moats_mix(0.7, 0.47, moats_ease(self->sizes.spacing, MOATS_COARSE_SPACING, 40));
}

/* Returns the direction that leads away from the vertices nearby. */
static MoatsPoint
find_open_side(const MoatsProjection *self, guint vertex)
{
  const MoatsGeometry *geometry = self->geometry;
  double reach =
      4 * MAX(geometry->spacing, fmin(geometry->clearance[vertex], 4 * geometry->spacing));
  g_autoptr(GArray) nearby = moats_list_new();
  moats_box_tree_search(geometry->vertex_tree,
                        moats_box_around(moats_geometry_position(geometry, vertex), reach, reach),
                        MOST_LOOKED_AT, nearby);
  MoatsPoint centre = moats_projection_vertex_centre(self, vertex), push = { 0, -0.01 };
  for (guint i = 0; i < nearby->len; i++) {
    MoatsPoint other = moats_projection_vertex_centre(self, moats_list_get(nearby, i));
    if (moats_list_get(nearby, i) != vertex)
      push = moats_point_step(push, moats_point_direction(other, centre), 1);
  }
  return moats_point_direction((MoatsPoint){ 0, 0 }, push);
}

static gboolean
get_loop_path(const MoatsProjection *self, guint vertex, MoatsArcPath *path)
{
  MoatsPoint centre = moats_projection_vertex_centre(self, vertex);
  double size = self->sizes.moat * (1.5 + 0.5 * MIN(self->geometry->lanes[path->arc], MOST_LANES));
  path->curve = moats_curve_loop(centre, find_open_side(self, vertex), size);
  path->length = 3 * size;
  path->bulge = size;
  return moats_box_holds(self->surroundings, centre);
}

gboolean
moats_projection_get_arc_path(const MoatsProjection *self, guint number, MoatsArcPath *path)
{
  const MoatsEnds *arc = &self->geometry->ends[number];
  *path = (MoatsArcPath){ .arc = number, .leave = 1 };
  if (moats_geometry_hides_arc(self->geometry, number))
    return FALSE;
  if (arc->tail == arc->head)
    return get_loop_path(self, arc->tail, path);

  MoatsPoint tail = moats_projection_vertex_centre(self, arc->tail);
  MoatsPoint head = moats_projection_vertex_centre(self, arc->head);
  float lane = CLAMP(self->geometry->lanes[number], -MOST_LANES, MOST_LANES);
  path->length = moats_point_distance(tail, head);
  path->bulge = lane * MIN(self->sizes.lane, LANE_SHARE * path->length);
  path->curve = path->bulge == 0 ? moats_curve_straight(tail, head)
                                 : moats_curve_bent(tail, head, path->bulge);
  return path->length > 0 &&
         (moats_box_encloses(self->surroundings, moats_box_spanning(tail, head)) ||
          moats_clip_segment(tail, head, self->surroundings, &path->enter, &path->leave));
}
