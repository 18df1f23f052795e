#include "scene/proof/proof-picture.h"

#include "scene/picture/graph-layer.h"
#include "scene/proof/chain.h"
#include "scene/proof/diagram-glyphs.h"
#include "scene/proof/diagram-notes.h"

#define IDLE_STRENGTH 0.4
#define CUT_SHARE 0.4      /* of the change to the pasted tree, before anything moves */
#define HOLDING_SHARE 0.25 /* of the change to the tokens, before any is handed out */

#define BAND_FONT 18.0
#define BAND_TINT 0.09
#define HALO_WIDTH 3.6 /* of its edge's */
#define SPACING_FOR_DASHES 16

/* Draws the moats, and the arcs that the proof has no use for. */
static void
draw_background(MoatsScene *scene, MoatsPicture *picture, const MoatsProof *proof, double strength)
{
  const MoatsProjection *projection = moats_picture_get_projection(picture);
  const MoatsTheme *theme = scene->theme;
  moats_picture_draw_moats(picture, scene, proof->iteration - 1);
  MoatsPen pen =
      moats_stroke(moats_colour_fade(theme->idle_arc, IDLE_STRENGTH), projection->sizes.thin_line);
  for (guint i = 0; !projection->coarse && i < projection->arcs->len; i++) {
    guint arc = moats_list_get(projection->arcs, i), bought = proof->run->bought_in[arc];
    if (bought == MOATS_NONE ||
        (bought >= proof->iteration && !moats_run_iteration(proof->run, bought)->kept))
      moats_draw_arc(scene, projection, arc, pen, FALSE);
  }
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_box(scene, projection->viewport.frame, 0,
                      moats_fill(moats_colour_fade(theme->paper, 1 - strength)));
}

static void
draw_band(MoatsScene *scene, MoatsBox box, double unit, guint level, double opacity)
{
  const MoatsTheme *theme = scene->theme;
  if (level % 2 == 1)
    moats_scene_add_box(
        scene, box, 0,
        moats_fill(moats_colour_fade(theme->buckets[MOATS_BUCKET_EXPANSION], BAND_TINT * opacity)));
  g_autofree char *name = g_strdup_printf("level %u", level);
  MoatsFont font = { BAND_FONT * unit, 0 };
  MoatsPoint size = moats_measure_text(name, font);
  if (size.x + 10 * unit < moats_box_width(box) && size.y + 4 * unit < moats_box_height(box))
    moats_scene_add_text(scene, name, font, (MoatsPoint){ box.x0 + 8 * unit, box.y0 + 3 * unit },
                         MOATS_ANCHOR_TOP_LEFT,
                         moats_colour_fade(theme->bucket_words[MOATS_BUCKET_EXPANSION], opacity));
}

/* Returns a limit in pixels. The first and the last band reach to the sides of the frame. */
static double
limit_to_pixels(const MoatsLevelBands *bands, const MoatsViewport *viewport, guint number)
{
  double low = bands->grows_down ? viewport->frame.y0 : viewport->frame.x0;
  double high = bands->grows_down ? viewport->frame.y1 : viewport->frame.x1;
  if (number == 0 || number + 1 == bands->limits->len)
    return number == 0 ? low : high;
  double limit = g_array_index(bands->limits, double, number);
  MoatsPoint at = moats_viewport_to_pixels(viewport, (MoatsPoint){ limit, limit });
  return CLAMP(bands->grows_down ? at.y : at.x, low, high);
}

static void
draw_bands(MoatsScene *scene, const MoatsLevelBands *bands, const MoatsViewport *viewport,
           double opacity)
{
  MoatsBox frame = viewport->frame;
  for (guint level = 0; opacity > 0 && level + 1 < bands->limits->len; level++) {
    double start = limit_to_pixels(bands, viewport, level),
           end = limit_to_pixels(bands, viewport, level + 1);
    if (start < end)
      draw_band(scene,
                bands->grows_down ? (MoatsBox){ frame.x0, start, frame.x1, end }
                                  : (MoatsBox){ start, frame.y0, end, frame.y1 },
                viewport->unit, level, opacity);
  }
}

static MoatsPen
mix_pens(MoatsPen from, MoatsPen to, double progress)
{
  if (from.width == 0)
    from = (MoatsPen){ moats_colour_fade(to.colour, 0), to.width, to.dashed };
  if (to.width == 0)
    to = (MoatsPen){ moats_colour_fade(from.colour, 0), from.width, from.dashed };
  return (MoatsPen){ moats_colour_mix(from.colour, to.colour, progress),
                     moats_mix(from.width, to.width, progress),
                     progress < 0.5 ? from.dashed : to.dashed };
}

/* A paid edge has a halo in the hue of a moat that pays it. */
static MoatsPen
get_halo(const MoatsTheme *theme, const MoatsDiagramEdge *edge, const MoatsSizes *sizes)
{
  if (edge->style != MOATS_EDGE_STYLE_PAID)
    return (MoatsPen){ 0 };
  return moats_stroke(moats_theme_tint(theme, theme->hues[edge->hue], theme->core_tint),
                      HALO_WIDTH * moats_pen_of_edge(theme, edge, sizes).width);
}

typedef MoatsPen (*PenFunc)(const MoatsTheme *theme, const MoatsDiagramEdge *edge,
                            const MoatsSizes *sizes);

static void
draw_edges(MoatsScene *scene, const MoatsMorph *morph, MoatsEdgeStyle style, PenFunc pen_of)
{
  const MoatsProjection *projection = morph->projection;
  for (guint i = 0; i < projection->arcs->len; i++) {
    guint arc = moats_list_get(projection->arcs, i),
          number = moats_list_get(morph->visible->edges, arc);
    const MoatsDiagramEdge *to = moats_diagram_edge(morph->to, number);
    const MoatsDiagramEdge *from =
        morph->progress < 1 ? moats_diagram_edge(morph->from, number) : to;
    if (MAX(from->style, to->style) != style)
      continue;
    MoatsPen pen = mix_pens(pen_of(scene->theme, from, &projection->sizes),
                            pen_of(scene->theme, to, &projection->sizes), morph->progress);
    pen.dashed &= projection->sizes.spacing >= SPACING_FOR_DASHES;
    moats_draw_arc(scene, projection, arc, pen, pen_of != get_halo && !projection->coarse);
  }
}

static void
draw_nodes(MoatsScene *scene, const MoatsMorph *morph)
{
  const MoatsProjection *projection = morph->projection;
  for (guint i = 0; i < projection->vertices->len; i++) {
    guint vertex = moats_list_get(projection->vertices, i),
          number = moats_list_get(morph->visible->nodes, vertex);
    MoatsVertexKind kind = moats_instance_get_kind(morph->instance, number);
    if (kind == MOATS_VERTEX_STEINER && projection->coarse)
      continue;
    const MoatsDiagramNode *from = moats_diagram_node(morph->from, number),
                           *to = moats_diagram_node(morph->to, number);
    MoatsPoint centre = moats_projection_vertex_centre(projection, vertex);
    double radius = moats_projection_vertex_radius(projection, vertex);
    gboolean changes = from->style != to->style;
    scene->subject = (MoatsSubject){ MOATS_PART_VERTEX, number };
    moats_draw_diagram_node(scene, from, kind, centre, radius, changes ? 1 - morph->progress : 0);
    moats_draw_diagram_node(scene, to, kind, centre, radius, changes ? morph->progress : 1);
  }
}

static void
start_morph(MoatsMorph *morph, const MoatsProjection *base, const MoatsProofDiagrams *diagrams,
            MoatsProofStage stage, double progress)
{
  const MoatsDiagram *to = diagrams->by_stage[stage],
                     *from = stage > 0 ? diagrams->by_stage[stage - 1] : to;
  if (stage == MOATS_STAGE_PASTE && diagrams->proof->pastes->len == 0)
    moats_morph_init(morph, base, to, to, 1);
  else if (stage == MOATS_STAGE_PASTE && progress < CUT_SHARE)
    moats_morph_init(morph, base, from, diagrams->cut, moats_ease(progress, 0, CUT_SHARE / 3));
  else if (stage == MOATS_STAGE_PASTE)
    moats_morph_init(morph, base, diagrams->cut, to, moats_ease(progress, CUT_SHARE, 1));
  else
    moats_morph_init(morph, base, from, to,
                     moats_ease(progress, 0, stage == MOATS_STAGE_TOKENS ? HOLDING_SHARE : 1));
}

static void
draw_diagram(MoatsScene *scene, MoatsPicture *picture, const MoatsProofDiagrams *diagrams,
             MoatsProofStage stage, double progress)
{
  g_auto(MoatsMorph) morph = { 0 };
  start_morph(&morph, moats_picture_get_projection(picture), diagrams, stage, progress);
  double background = stage < MOATS_STAGE_CONTRACTED    ? 1
                      : stage == MOATS_STAGE_CONTRACTED ? 1 - moats_ease(morph.progress, 0, 0.3)
                                                        : 0;
  if (background > 0)
    draw_background(scene, picture, diagrams->proof, background);
  scene->subject = MOATS_NO_SUBJECT;
  draw_bands(scene, &morph.from->bands, &morph.from_viewport, 1 - morph.progress);
  draw_bands(scene, &morph.to->bands, &morph.to_viewport, morph.progress);
  draw_edges(scene, &morph, MOATS_EDGE_STYLE_PAID, get_halo);
  for (MoatsEdgeStyle style = MOATS_EDGE_STYLE_LATER; style < MOATS_N_EDGE_STYLES; style++)
    draw_edges(scene, &morph, style, moats_pen_of_edge);
  draw_nodes(scene, &morph);
  moats_draw_diagram_notes(scene, &morph, (progress - HOLDING_SHARE) / (1 - HOLDING_SHARE));
}

void
moats_draw_proof(MoatsScene *scene, MoatsPicture *picture, const MoatsProofOptions *options)
{
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  double progress = 1 - (stage - options->stage_position);
  const MoatsViewport *viewport = &moats_picture_get_projection(picture)->viewport;
  if (stage == MOATS_STAGE_OPTIMUM)
    moats_draw_bound_picture(scene, picture, options->diagrams->drawable->run, options->bound,
                             options->overlay);
  else if (stage == MOATS_STAGE_CHAIN)
    moats_draw_chain(scene, viewport->frame, options->diagrams, options->bound, progress);
  else
    draw_diagram(scene, picture, options->diagrams, stage, progress);
  scene->subject = MOATS_NO_SUBJECT;
}

void
moats_draw_proof_legend(MoatsScene *scene, MoatsBox box, double unit,
                        const MoatsProofOptions *options)
{
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  if (stage == MOATS_STAGE_OPTIMUM)
    moats_draw_bound_legend(scene, box, unit, options->diagrams->drawable->run, options->bound,
                            options->overlay);
  else if (stage < MOATS_N_DIAGRAMS)
    moats_draw_diagram_legend(scene, box, unit, options->diagrams->by_stage[stage]);
}
