#include "scene/picture/graph-layer.h"

#include "engine/state.h"
#include "scene/picture/glyphs.h"

#define FAINT_IN_DELETE 0.5
#define FAINT_IN_TREE 0.33
#define LEAST_SPACING_FOR_ALL_ARROWS 24

/* Arcs are drawn in this order, back to front. */
typedef enum {
  RANK_IDLE,
  RANK_PAID,
  RANK_BOUGHT,
  RANK_LATEST,
  N_RANKS
} Rank;

typedef struct {
  MoatsPen pen;
  Rank rank;
} ArcStyle;

static inline ArcStyle
solid(MoatsColour colour, double width, Rank rank)
{
  return (ArcStyle){ moats_stroke(colour, width), rank };
}

static gboolean
is_paid(const MoatsRun *run, guint step, guint arc)
{
  return moats_state_rate(run, step, moats_bucket_of(arc, 0)) > 0 ||
         moats_state_rate(run, step, moats_bucket_of(arc, MOATS_KILLER_SLOT)) > 0;
}

static ArcStyle
style_in_growth(const MoatsTheme *theme, const MoatsProjection *projection,
                const MoatsMoment *moment, guint step, guint arc)
{
  const MoatsRun *run = moment->run;
  const MoatsSizes *sizes = &projection->sizes;
  if (run->bought_in[arc] == step) {
    MoatsBucketKind kind = moats_run_bucket_kind(run, moats_run_buying_bucket(run, step));
    return solid(theme->buckets[kind], 1.7 * sizes->thick_line, RANK_LATEST);
  }
  if (run->bought_in[arc] < step) {
    double opacity = moats_mix(0.45, 1, moats_ease(sizes->spacing, 3, 12));
    return solid(moats_colour_fade(theme->ink, opacity), sizes->thick_line, RANK_BOUGHT);
  }
  if (!projection->coarse && is_paid(run, step, arc))
    return solid(theme->paid_arc, 1.1 * sizes->thin_line, RANK_PAID);
  double strength = moats_mix(0.6, 1, moats_ease(sizes->spacing, 5, 40));
  return solid(moats_theme_tint(theme, theme->idle_arc, strength), sizes->thin_line, RANK_IDLE);
}

static ArcStyle
style_at_step(const MoatsTheme *theme, const MoatsProjection *projection, const MoatsMoment *moment,
              guint step, guint arc)
{
  const MoatsRun *run = moment->run;
  if (step <= run->iterations->len &&
      !(moment->phase == MOATS_PHASE_DELETE && arc == moats_moment_arc(moment)))
    return style_in_growth(theme, projection, moment, step, arc);

  const MoatsSizes *sizes = &projection->sizes;
  gboolean tree = step == moats_run_last_step(run);
  MoatsArcState state = moats_state_of_arc(run, step, arc);
  if (state == MOATS_ARC_KEPT)
    return solid(theme->ink, (tree ? 1.4 : 1.2) * sizes->thick_line, RANK_LATEST);
  if (state == MOATS_ARC_BOUGHT)
    return solid(moats_theme_tint(theme, theme->ink, 0.58), 0.85 * sizes->thick_line, RANK_BOUGHT);
  if (state == MOATS_ARC_DELETED && !tree)
    return (ArcStyle){ { theme->idle_arc, sizes->thin_line, !projection->coarse }, RANK_PAID };
  double strength = tree ? FAINT_IN_TREE : FAINT_IN_DELETE;
  return solid(moats_theme_tint(theme, theme->idle_arc, strength), sizes->thin_line, RANK_IDLE);
}

double
moats_verdict_progress(const MoatsMoment *moment)
{
  return moats_ease(moment->progress, 0.6, 0.95);
}

static double
share_of_new_style(const MoatsMoment *moment, guint arc)
{
  if (moment->phase == MOATS_PHASE_TREE)
    return moats_ease(moment->progress, 0, 1);
  if (moment->phase == MOATS_PHASE_DELETE && arc == moats_moment_arc(moment))
    return moats_verdict_progress(moment);
  if (moment->phase == MOATS_PHASE_DELETE || moment->run->bought_in[arc] == moment->step - 1)
    return moats_ease(moment->progress, 0, 0.3);
  return moats_ease(moment->purchase, 0, 0.6);
}

static ArcStyle
style_now(const MoatsTheme *theme, const MoatsProjection *projection, const MoatsMoment *moment,
          guint arc)
{
  double share = share_of_new_style(moment, arc);
  if (share >= 1)
    return style_at_step(theme, projection, moment, moment->step, arc);
  ArcStyle before =
      style_at_step(theme, projection, moment, moats_moment_previous_step(moment), arc);
  if (share <= 0)
    return before;
  ArcStyle after = style_at_step(theme, projection, moment, moment->step, arc);
  MoatsPen pen = { moats_colour_mix(before.pen.colour, after.pen.colour, share),
                   moats_mix(before.pen.width, after.pen.width, share),
                   share < 0.5 ? before.pen.dashed : after.pen.dashed };
  return (ArcStyle){ pen, MAX(before.rank, after.rank) };
}

MoatsPen
moats_arc_pen(const MoatsTheme *theme, const MoatsProjection *projection, const MoatsMoment *moment,
              guint arc)
{
  return style_now(theme, projection, moment, arc).pen;
}

/* Returns the distance from the centre of a vertex to its edge, in a direction. */
static double
edge_distance(const MoatsProjection *projection, guint vertex, MoatsPoint direction)
{
  double radius = moats_projection_vertex_radius(projection, vertex);
  return moats_instance_is_terminal(projection->geometry->instance, vertex)
             ? radius * fmin(1 / fmax(fabs(direction.x), fabs(direction.y)), 1.3)
             : radius;
}

void
moats_draw_arc(MoatsScene *scene, const MoatsProjection *projection, guint number, MoatsPen pen,
               gboolean pointed)
{
  const MoatsSizes *sizes = &projection->sizes;
  MoatsArcPath path;
  if (!moats_projection_get_arc_path(projection, number, &path))
    return;
  scene->subject = (MoatsSubject){ MOATS_PART_ARC, number };

  guint head = moats_instance_arc(projection->geometry->instance, number)->head;
  double head_length = sizes->arrow + 1.5 * (pen.width - sizes->thin_line);
  if (pointed && path.leave == 1 && path.length > 1.5 * head_length + sizes->terminal) {
    double gap =
        edge_distance(projection, head, moats_curve_direction(&path.curve, 1)) + sizes->thin_line;
    MoatsCurve curve = moats_curve_part(&path.curve, path.enter,
                                        1 - moats_curve_share_near_end(&path.curve, TRUE, gap));
    moats_draw_arrow(scene, &curve, pen, head_length);
    return;
  }
  MoatsCurve curve = moats_curve_part(&path.curve, path.enter, path.leave);
  if (path.bulge == 0)
    moats_scene_add_segment(scene, curve.points[0], curve.points[3], pen);
  else
    moats_scene_add_curve(scene, &curve, pen);
}

void
moats_draw_arcs(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment)
{
  const GArray *arcs = projection->arcs;
  g_autofree ArcStyle *styles = g_new(ArcStyle, arcs->len);
  for (guint i = 0; i < arcs->len; i++)
    styles[i] = style_now(scene->theme, projection, moment, moats_list_get(arcs, i));

  for (Rank rank = 0; rank < N_RANKS; rank++)
    for (guint i = 0; i < arcs->len; i++) {
      guint arc = moats_list_get(arcs, i);
      gboolean repeats = rank == RANK_IDLE && projection->sizes.lane == 0 &&
                         projection->geometry->first_parallel[arc] != arc;
      if (styles[i].rank == rank && !repeats)
        moats_draw_arc(
            scene, projection, arc, styles[i].pen,
            projection->sizes.spacing >=
                (rank >= RANK_BOUGHT ? MOATS_COARSE_SPACING : LEAST_SPACING_FOR_ALL_ARROWS));
    }
}

double
moats_vertex_strength(const MoatsMoment *moment, guint vertex)
{
  const MoatsRun *run = moment->run;
  if (moment->phase != MOATS_PHASE_TREE || !moats_instance_is_steiner(run->instance, vertex))
    return 1;
  MoatsSlice entering = moats_index_get(&run->entering, vertex);
  for (guint i = 0; i < entering.length; i++)
    if (moats_state_has_arc(run, moment->step, entering.items[i]))
      return 1;
  return moats_mix(1, 0.2, moats_ease(moment->progress, 0, 1));
}

void
moats_draw_projected_vertex(MoatsScene *scene, const MoatsProjection *projection, guint vertex,
                            double strength)
{
  scene->subject = (MoatsSubject){ MOATS_PART_VERTEX, vertex };
  moats_draw_vertex(scene, moats_instance_get_kind(projection->geometry->instance, vertex),
                    moats_projection_vertex_centre(projection, vertex),
                    moats_projection_vertex_radius(projection, vertex), strength);
}

void
moats_draw_vertices(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment)
{
  for (int kind = MOATS_VERTEX_STEINER; kind >= MOATS_VERTEX_ROOT; kind--)
    for (guint i = 0; i < projection->vertices->len; i++) {
      guint vertex = moats_list_get(projection->vertices, i);
      if ((int)moats_instance_get_kind(projection->geometry->instance, vertex) == kind)
        moats_draw_projected_vertex(scene, projection, vertex,
                                    moats_vertex_strength(moment, vertex));
    }
}
