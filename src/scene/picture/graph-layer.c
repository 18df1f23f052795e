#include "scene/picture/graph-layer.h"

#include "engine/state.h"
#include "playback/highlight.h"
#include "scene/picture/glyphs.h"

#define BOUGHT_AMONG_RINGS 0.78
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
    MoatsColour ink =
        sizes->n_rings > 0 ? moats_theme_tint(theme, theme->ink, BOUGHT_AMONG_RINGS) : theme->ink;
    return solid(moats_colour_fade(ink, opacity),
                 (sizes->n_rings > 0 ? 0.88 : 1) * sizes->thick_line, RANK_BOUGHT);
  }
  if (!projection->coarse && moats_state_is_paid(run, step, arc))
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
  /* An arc must stay visible where it runs through rings. */
  double strength = sizes->n_rings > 0 ? 1 : tree ? FAINT_IN_TREE : FAINT_IN_DELETE;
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

/* An undirected edge has no arrowhead until it is bought. Each half of its line stands for the arc
 * into that end, so that both can be pointed at. */
static void
draw_unbought_edge(MoatsScene *scene, const MoatsProjection *projection, guint arc, MoatsPen pen)
{
  MoatsPoint tail, head;
  if (!moats_projection_get_chord(projection, projection->geometry->ends[arc], &tail, &head))
    return;
  MoatsPoint middle = moats_point_mix(tail, head, 0.5);
  scene->subject = (MoatsSubject){ MOATS_PART_ARC, arc };
  moats_scene_add_segment(scene, middle, head, pen);
  scene->subject.index = projection->geometry->opposite[arc];
  moats_scene_add_segment(scene, middle, tail, pen);
}

static void
draw_styled_arc(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment,
                guint arc, ArcStyle style)
{
  const MoatsSizes *sizes = &projection->sizes;
  guint opposite = projection->geometry->opposite[arc];
  if (style.rank == RANK_IDLE && sizes->lane == 0 &&
      projection->geometry->first_parallel[arc] != arc)
    return;
  if (style.rank >= RANK_BOUGHT || opposite == MOATS_NONE || sizes->lane == 0) {
    double least = style.rank >= RANK_BOUGHT ? MOATS_COARSE_SPACING : LEAST_SPACING_FOR_ALL_ARROWS;
    moats_draw_arc(scene, projection, arc, style.pen, sizes->spacing >= least);
    return;
  }
  Rank other = style_now(scene->theme, projection, moment, opposite).rank;
  if (style.rank > other || (style.rank == other && arc < opposite))
    draw_unbought_edge(scene, projection, arc, style.pen);
}

/* The folded vertices of a row are neighbours in number, and lie at one place. */
static void
draw_folds(MoatsScene *scene, const MoatsProjection *projection)
{
  const MoatsGeometry *geometry = projection->geometry;
  scene->subject = MOATS_NO_SUBJECT;
  for (guint v = 1; v < geometry->instance->vertices->len; v++)
    for (int i = -1; i <= 1 && geometry->folded[v] && !geometry->folded[v - 1]; i++)
      moats_scene_add_disc(scene,
                           moats_point_step(moats_projection_vertex_centre(projection, v),
                                            (MoatsPoint){ i, 0 }, 2.1 * projection->sizes.steiner),
                           0.5 * projection->sizes.steiner, moats_fill(scene->theme->ink));
}

/* An arc of a role's reason is drawn again in that colour. A bought one gets a casing of paper. */
static void
draw_role(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment,
          const MoatsHighlight *highlight, gboolean casing)
{
  const MoatsSizes *sizes = &projection->sizes;
  guint arc = highlight->subject.index;
  double width = moats_arc_pen(scene->theme, projection, moment, arc).width;
  gboolean bought = moment->run->bought_in[arc] <= moats_moment_paying_step(moment);
  width = fmax(width, (bought ? 1.35 : 0.7) * sizes->thick_line);
  MoatsColour paper = moats_colour_fade(scene->theme->paper, bought ? highlight->colour.alpha : 0);
  moats_draw_arc(scene, projection, arc,
                 casing ? moats_stroke(paper, width + 2 * sizes->outline)
                        : moats_stroke(highlight->colour, width),
                 !casing);
}

void
moats_draw_arcs(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment,
                const GArray *highlights)
{
  const GArray *arcs = projection->arcs;
  g_autofree ArcStyle *styles = g_new(ArcStyle, arcs->len);
  for (guint i = 0; i < arcs->len; i++)
    styles[i] = style_now(scene->theme, projection, moment, moats_list_get(arcs, i));

  for (Rank rank = 0; rank < N_RANKS; rank++)
    for (guint i = 0; i < arcs->len; i++)
      if (styles[i].rank == rank)
        draw_styled_arc(scene, projection, moment, moats_list_get(arcs, i), styles[i]);
  for (int casing = 1; casing >= 0; casing--)
    for (guint i = 0; i < highlights->len; i++)
      if (g_array_index(highlights, MoatsHighlight, i).is_role)
        draw_role(scene, projection, moment, &g_array_index(highlights, MoatsHighlight, i), casing);
  if (projection->geometry->folded != NULL)
    draw_folds(scene, projection);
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
  return moats_mix(1, 0.4, moats_ease(moment->progress, 0, 1));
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
