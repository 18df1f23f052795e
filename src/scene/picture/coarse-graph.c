#include "scene/picture/coarse-graph.h"

#include "engine/state.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/highlight-layer.h"

/* A graph of more arcs than this, with its vertices closer than this, gets the lowest detail. */
#define MOST_ARCS_IN_FULL 200000U
#define LOWEST_DETAIL_PITCH 3.8 /* units */

/* A pen is worked out for the first arc that needs it. Until then its radius is 0. */
typedef struct {
  double radius;
  MoatsPackedColour colour;
} PackedPen;

typedef struct {
  MoatsScene *scene;
  const MoatsProjection *projection;
  const MoatsMoment *moment;
  MoatsPackedShape *next;
} Batch;

/* At the lowest detail, short arcs merge into one grey, so a sample of them is enough. Terminals
 * are left out, since dots of a pixel would only dull the moats. */
static gboolean
is_lowest_detail(const MoatsProjection *projection)
{
  return projection->geometry->instance->arcs->len > MOST_ARCS_IN_FULL &&
         projection->geometry->vertex_pitch * projection->viewport.scale <
             LOWEST_DETAIL_PITCH * projection->viewport.unit;
}

static inline void
pack_arc(Batch *self, guint arc, PackedPen *packed_pen)
{
  if (packed_pen->radius == 0) {
    MoatsPen pen = moats_arc_pen(self->scene->theme, self->projection, self->moment, arc);
    *packed_pen = (PackedPen){ pen.width / 2, moats_colour_pack(pen.colour) };
  }
  MoatsPoint from, to;
  if (moats_projection_get_chord(self->projection, self->projection->geometry->ends[arc], &from,
                                 &to))
    *self->next++ = moats_packed_shape_new(MOATS_PACKED_LINE, arc, from, to, packed_pen->radius,
                                           packed_pen->colour);
}

/* Draws unbought and deleted arcs. Returns a list of the other arcs in sight. */
static GArray *
draw_unbought_arcs(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment)
{
  const GArray *arcs = projection->arcs;
  const guint *bought_in = moment->run->bought_in;
  const guint8 *importance = projection->geometry->importance;
  MoatsImportance least =
      is_lowest_detail(projection) ? MOATS_IMPORTANCE_HIGH : MOATS_IMPORTANCE_LOW;
  Batch self = { scene, projection, moment, moats_scene_begin_packed_shapes(scene, arcs->len) };
  PackedPen unbought = { 0 }, deleted = { 0 };
  guint focus = moats_moment_arc(moment), n_bought = 0;
  GArray *bought = g_array_set_size(moats_list_new(), MIN(arcs->len, moment->step));
  for (guint i = 0; i < arcs->len; i++) {
    guint arc = moats_list_get(arcs, i);
    if (bought_in[arc] > moment->step) {
      if (importance[arc] >= least)
        pack_arc(&self, arc, &unbought);
    } else if (moment->phase == MOATS_PHASE_GROWTH || arc == focus ||
               moats_state_has_arc(moment->run, moment->step, arc)) {
      g_array_index(bought, guint, n_bought++) = arc;
    } else {
      pack_arc(&self, arc, &deleted);
    }
  }
  moats_scene_end_packed_shapes(scene, MOATS_PART_ARC, self.next);
  return g_array_set_size(bought, n_bought);
}

/* The pen is changing on the arc of the step, and during growth on that of the step before. */
static inline gboolean
is_changing(const MoatsMoment *moment, guint focus, guint arc)
{
  return arc == focus ||
         (moment->phase == MOATS_PHASE_GROWTH && moment->run->bought_in[arc] == moment->step - 1);
}

static void
draw_bought_arcs(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment,
                 const GArray *bought)
{
  const MoatsRun *run = moment->run;
  guint focus = moats_moment_arc(moment);
  Batch self = { scene, projection, moment, moats_scene_begin_packed_shapes(scene, bought->len) };
  PackedPen untested = { 0 }, kept = { 0 };
  g_autoptr(GArray) changing = moats_list_new();
  for (guint i = 0; i < bought->len; i++) {
    guint arc = moats_list_get(bought, i);
    if (is_changing(moment, focus, arc))
      moats_list_add(changing, arc);
    else if (moment->step < moats_run_mirror_step(run, run->bought_in[arc]))
      pack_arc(&self, arc, &untested);
    else
      pack_arc(&self, arc, &kept);
  }
  moats_scene_end_packed_shapes(scene, MOATS_PART_ARC, self.next);
  for (guint i = 0; i < changing->len; i++) {
    guint arc = moats_list_get(changing, i);
    moats_draw_arc(scene, projection, arc, moats_arc_pen(scene->theme, projection, moment, arc),
                   FALSE);
  }
}

static void
draw_vertices(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment)
{
  const MoatsInstance *instance = projection->geometry->instance;
  const MoatsSizes *sizes = &projection->sizes;
  const MoatsTheme *theme = scene->theme;
  MoatsPackedColour terminal = moats_colour_pack(theme->terminal);
  guint n_shown = is_lowest_detail(projection) ? 0 : projection->vertices->len;
  MoatsPackedShape *packed = moats_scene_begin_packed_shapes(scene, n_shown);
  for (guint i = 0; i < n_shown; i++) {
    guint vertex = moats_list_get(projection->vertices, i);
    MoatsPoint at = moats_projection_vertex_centre(projection, vertex);
    if (moats_instance_is_terminal(instance, vertex))
      *packed++ =
          moats_packed_shape_new(MOATS_PACKED_SQUARE, vertex, at, at, sizes->terminal, terminal);
    else if (sizes->spacing >= MOATS_COARSE_SPACING)
      *packed++ =
          moats_packed_shape_new(MOATS_PACKED_DISC, vertex, at, at, sizes->steiner,
                                 moats_colour_pack(moats_theme_tint(
                                     theme, theme->ink, moats_vertex_strength(moment, vertex))));
  }
  moats_scene_end_packed_shapes(scene, MOATS_PART_VERTEX, packed);

  if (instance->root == MOATS_NONE)
    return;
  MoatsPoint root = moats_projection_vertex_centre(projection, instance->root);
  if (!moats_box_holds(projection->surroundings, root))
    return;
  /* A disc of paper sets the root off from the other vertices. */
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_disc(scene, root, 1.45 * sizes->root, moats_fill(theme->paper));
  moats_draw_projected_vertex(scene, projection, instance->root, 1);
}

void
moats_draw_coarse_picture(MoatsScene *scene, const MoatsDrawableRun *drawable,
                          const MoatsProjection *projection, const MoatsMoment *moment,
                          const GArray *highlights)
{
  g_autoptr(GArray) bought = draw_unbought_arcs(scene, projection, moment);
  moats_draw_coarse_moats(scene, drawable, projection, moment, bought);
  moats_draw_highlights(scene, projection, highlights, MOATS_PART_ARC);
  draw_bought_arcs(scene, projection, moment, bought);
  moats_draw_highlights(scene, projection, highlights, MOATS_PART_VERTEX);
  draw_vertices(scene, projection, moment);
}
