#include "scene/picture/coarse-moats.h"

#include "engine/state.h"
#include "scene/picture/transition.h"

#define BAND_SHARE 0.6 /* of the smaller disc's radius */
#define DEEPEST_TINT 0.9

typedef struct {
  MoatsScene *scene;
  const MoatsDrawableRun *drawable;
  const MoatsProjection *projection;
  MoatsTransition transition;
  double tint;
  MoatsPackedColour colours[MOATS_N_HUES];
  float pixels;  /* of radius, to a unit of distance from a vertex outside */
  guint *owners; /* by vertex: its moat, or MOATS_NONE */
  float *radii;  /* by vertex: 0 until it is needed */
} Layer;

static void
find_owners(Layer *self)
{
  const MoatsRun *run = self->transition.run;
  for (guint moat = 0; moat < run->moats->len; moat++) {
    MoatsSlice members = moats_state_members(run, self->transition.before, moat);
    for (guint i = 0; i < members.length; i++)
      self->owners[moats_run_join(run, members.items[i])->vertex] = moat;
  }
}

static inline float
radius_of(const Layer *self, guint vertex)
{
  if (self->radii[vertex] > 0)
    return self->radii[vertex];
  const MoatsNeighbour *nearest = moats_geometry_neighbours(self->drawable->geometry, vertex);
  guint i = 0;
  while (i < MOATS_N_NEIGHBOURS - 1 && self->owners[nearest[i].vertex] == self->owners[vertex])
    i++;
  self->radii[vertex] =
      MIN(self->pixels * nearest[i].distance, (float)self->projection->sizes.coarse_moat);
  return self->radii[vertex];
}

/* A moat that merges takes the hue of the other moat, and one that is killed fades. */
static inline MoatsPackedColour
colour_of(const Layer *self, guint number)
{
  const MoatsMoat *moat = moats_run_moat(self->transition.run, number);
  const guint8 *hues = self->drawable->hues;
  if (moat->end > self->transition.after)
    return self->colours[hues[number]];
  const MoatsTheme *theme = self->scene->theme;
  gboolean merges = moat->merged_into != MOATS_NONE;
  MoatsColour colour = moats_colour_mix(
      theme->hues[hues[number]], merges ? theme->hues[hues[moat->merged_into]] : theme->paper,
      moats_ease(self->transition.progress, 0, merges ? 0.4 : 1));
  return moats_colour_pack(moats_theme_tint(theme, colour, self->tint));
}

static inline MoatsPackedShape
disc_at(const Layer *self, guint vertex, double share)
{
  MoatsPoint centre = moats_projection_vertex_centre(self->projection, vertex);
  guint moat = self->owners[vertex];
  return moats_packed_shape_new(MOATS_PACKED_DISC, moat, centre, centre,
                                share * radius_of(self, vertex), colour_of(self, moat));
}

static void
draw_bands(const Layer *self, const GArray *arcs)
{
  MoatsPackedShape *packed = moats_scene_begin_packed_shapes(self->scene, arcs->len);
  for (guint i = 0; i < arcs->len; i++) {
    guint arc = moats_list_get(arcs, i);
    MoatsEnds ends = self->drawable->geometry->ends[arc];
    guint moat = self->owners[ends.head];
    MoatsPoint from, to;
    if (moat == MOATS_NONE || moat != self->owners[ends.tail] ||
        self->transition.run->bought_in[arc] > self->transition.before ||
        !moats_projection_get_chord(self->projection, ends, &from, &to))
      continue;
    float tail = radius_of(self, ends.tail), head = radius_of(self, ends.head);
    if (moats_point_distance(from, to) > (1 - BAND_SHARE / 3) * (tail + head))
      *packed++ = moats_packed_shape_new(MOATS_PACKED_LINE, moat, from, to,
                                         BAND_SHARE * MIN(tail, head), colour_of(self, moat));
  }
  moats_scene_end_packed_shapes(self->scene, MOATS_PART_MOAT, packed);
}

static void
draw_discs(const Layer *self)
{
  const GArray *vertices = self->projection->vertices;
  MoatsPackedShape *packed = moats_scene_begin_packed_shapes(self->scene, vertices->len);
  for (guint i = 0; i < vertices->len; i++)
    if (self->owners[moats_list_get(vertices, i)] != MOATS_NONE)
      *packed++ = disc_at(self, moats_list_get(vertices, i), 1);
  moats_scene_end_packed_shapes(self->scene, MOATS_PART_MOAT, packed);
}

/* The discs of vertices that join a moat swell in place while the purchase is under way. */
static void
draw_joining_discs(Layer *self)
{
  MoatsPackedShape *packed = moats_scene_begin_packed_shapes(self->scene, self->transition.n_joins);
  for (guint i = 0; i < self->transition.n_joins; i++) {
    const MoatsJoin *join = moats_run_join(self->transition.run, self->transition.first_join + i);
    if (self->owners[join->vertex] != MOATS_NONE ||
        !moats_box_holds(self->projection->surroundings,
                         moats_projection_vertex_centre(self->projection, join->vertex)))
      continue;
    self->owners[join->vertex] = join->moat;
    *packed++ = disc_at(self, join->vertex, moats_ease(self->transition.progress, 0, 1));
  }
  moats_scene_end_packed_shapes(self->scene, MOATS_PART_MOAT, packed);
}

void
moats_draw_coarse_moats(MoatsScene *scene, const MoatsDrawableRun *drawable,
                        const MoatsProjection *projection, const MoatsMoment *moment,
                        const GArray *arcs)
{
  if (moment->phase > MOATS_PHASE_GROWTH)
    return;
  const MoatsTheme *theme = scene->theme;
  guint n_vertices = drawable->run->instance->vertices->len;
  g_autofree guint *owners = moats_new_unset(n_vertices);
  g_autofree float *radii = g_new0(float, n_vertices);
  Layer self = {
    .scene = scene,
    .drawable = drawable,
    .projection = projection,
    .transition = moats_transition_at(moment),
    /* Small discs need a deeper colour to be told apart. Large ones approach that of a core. */
    .tint = moats_mix(DEEPEST_TINT, theme->core_tint, moats_ease(projection->sizes.spacing, 0, 12)),
    .pixels = (float)(moats_projection_moat_share(projection) * projection->viewport.scale),
    .owners = owners,
    .radii = radii,
  };
  for (guint hue = 0; hue < MOATS_N_HUES; hue++)
    self.colours[hue] = moats_colour_pack(moats_theme_tint(theme, theme->hues[hue], self.tint));
  find_owners(&self);
  draw_bands(&self, arcs);
  draw_discs(&self);
  draw_joining_discs(&self);
}
