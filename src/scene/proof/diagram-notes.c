#include "scene/proof/diagram-notes.h"

#include "scene/picture/glyphs.h"
#include "scene/picture/placement.h"
#include "scene/proof/diagram-glyphs.h"

#define SPACING_FOR_NOTES 16
#define SPACING_FOR_NAMES 26
#define SPACING_FOR_STEINER_NAMES 40
#define BAND_NAME_SIZE ((MoatsPoint){ 80, 28 })

#define HELD_TOKEN_RADIUS 0.35  /* of the node's radius */
#define SPENT_TOKEN_RADIUS 0.42 /* of a bucket's height */
#define FLIGHT_SHARE 0.45       /* of all the time, for one token among many */
#define FLIGHT_BULGE 0.22
#define N_CURVE_SAMPLES 24
#define NOTE_CLEARANCE 1.35 /* of its height, as notes stand on thick edges */

typedef struct {
  MoatsScene *scene;
  const MoatsMorph *morph;
  const MoatsProjection *projection;
  const MoatsDiagram *diagram;
  MoatsOccupancyMap *map;
  double opacity;
} Notes;

static MoatsPoint
centre_of(const Notes *self, guint node)
{
  return moats_projection_vertex_centre(self->projection, self->morph->visible->vertex_of[node]);
}

static MoatsCurve
curve_between(const Notes *self, MoatsPoint from, MoatsPoint to)
{
  return moats_curve_bent(
      from, to,
      fmax(FLIGHT_BULGE * moats_point_distance(from, to), self->projection->sizes.bucket));
}

/* Marks a curve as taken, so that no label is placed on it. */
static void
take_curve(const Notes *self, const MoatsCurve *curve)
{
  for (int i = 1; i < N_CURVE_SAMPLES; i++)
    moats_occupancy_map_take(
        self->map, moats_box_around(moats_curve_point(curve, (double)i / N_CURVE_SAMPLES), 1, 1));
}

static void
draw_charge_arrow(const Notes *self, const MoatsDiagramEdge *edge, MoatsPoint from)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  MoatsPoint to = centre_of(self, edge->charged_to);
  if (!moats_box_holds(self->projection->surroundings, to) ||
      moats_point_distance(from, to) < 3 * sizes->terminal)
    return;
  MoatsCurve whole = curve_between(self, from, to);
  take_curve(self, &whole);
  MoatsCurve curve = moats_curve_part(
      &whole, 0, 1 - moats_curve_share_near_end(&whole, TRUE, 1.5 * sizes->terminal));
  MoatsColour colour =
      moats_colour_fade(moats_note_colour_of_edge(self->scene->theme, edge), self->opacity);
  self->scene->subject = MOATS_NO_SUBJECT;
  moats_draw_arrow(self->scene, &curve, (MoatsPen){ colour, 1.3 * sizes->thin_line, TRUE },
                   sizes->arrow);
}

static void
draw_edge_note(const Notes *self, guint arc)
{
  guint number = moats_list_get(self->morph->visible->edges, arc);
  const MoatsDiagramEdge *edge = moats_diagram_edge(self->diagram, number);
  const MoatsSizes *sizes = &self->projection->sizes;
  gboolean paid = edge->style == MOATS_EDGE_STYLE_PAID;
  MoatsArcPath path;
  if ((!paid && edge->note == NULL) || !moats_projection_get_arc_path(self->projection, arc, &path))
    return;

  g_autofree char *note = moats_text_new(MOATS_TEXT_STRONG, edge->note != NULL ? edge->note : "");
  MoatsFont font = { 0.95 * sizes->font, 0 };
  MoatsLabelRequest request = { .insistent = sizes->spacing >= SPACING_FOR_STEINER_NAMES,
                                .may_float = TRUE };
  if (paid)
    request.glyph_size = (MoatsPoint){ MOATS_BUCKET_ASPECT * sizes->bucket, sizes->bucket };
  if (edge->note != NULL)
    request.text_size = moats_measure_text(note, font);
  request.text_size.y *= NOTE_CLEARANCE;
  MoatsPlacement placement;
  gboolean placed = moats_place_by_arc(self->map, self->projection, &path, request, &placement);
  if (edge->charged_to != MOATS_NONE)
    draw_charge_arrow(self, edge,
                      placed ? moats_box_centre(placement.glyph)
                             : moats_curve_point(&path.curve, (path.enter + path.leave) / 2));
  if (!placed)
    return;

  self->scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, number };
  if (paid)
    moats_draw_bucket_symbol(self->scene, moats_box_centre(placement.glyph),
                             self->opacity * sizes->bucket, edge->bucket);
  self->scene->subject = (MoatsSubject){ MOATS_PART_COST, number };
  if (edge->note != NULL)
    moats_draw_label(
        self->scene, placement.text, note, font,
        moats_colour_fade(moats_note_colour_of_edge(self->scene->theme, edge), self->opacity),
        placement.on_ink);
}

static void
draw_node_name(const Notes *self, guint vertex)
{
  guint number = moats_list_get(self->morph->visible->nodes, vertex);
  const MoatsDiagramNode *node = moats_diagram_node(self->diagram, number);
  const MoatsInstance *instance = self->morph->instance;
  double spacing = self->projection->sizes.spacing;
  double needed =
      moats_instance_is_steiner(instance, number) ? SPACING_FOR_STEINER_NAMES : SPACING_FOR_NAMES;
  if (node->style <= MOATS_NODE_STYLE_FAINT || (spacing < needed && number != instance->root))
    return;

  g_autofree char *name = moats_text_of_vertex(instance, number);
  g_autofree char *text =
      node->n_others > 0 ? g_strdup_printf("%s +%u", name, node->n_others) : g_strdup(name);
  MoatsFont font = { self->projection->sizes.font, 0 };
  MoatsLabelRequest request = { .text_size = moats_measure_text(text, font),
                                .insistent = spacing >= SPACING_FOR_STEINER_NAMES };
  MoatsPlacement placement;
  self->scene->subject = (MoatsSubject){ MOATS_PART_NAME, number };
  if (moats_place_by_vertex(self->map, self->projection, vertex, request, &placement))
    moats_draw_label(self->scene, placement.text, text, font,
                     moats_colour_fade(self->scene->theme->ink, self->opacity), placement.on_ink);
}

static MoatsPoint
centre_of_held_token(const Notes *self, guint node, guint number)
{
  double offset = (number == 0 ? -1.2 : 1.2) * HELD_TOKEN_RADIUS * self->projection->sizes.terminal;
  return moats_point_step(centre_of(self, node), (MoatsPoint){ 1, 0 }, offset);
}

/* A flying token leaves a trail, so that a picture at rest shows which node it came from. */
static void
draw_flight(const Notes *self, const MoatsDiagramToken *token, double flown)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  const MoatsDiagramEdge *edge = moats_diagram_edge(self->diagram, token->edge);
  MoatsPoint from = centre_of_held_token(self, token->node, token->number);
  MoatsPoint to = moats_point_mix(centre_of(self, edge->tail), centre_of(self, edge->head), 0.45);
  MoatsCurve flight = curve_between(self, from, to), trail = moats_curve_part(&flight, 0, flown);
  MoatsPoint at = trail.points[3];
  if (!moats_box_holds(self->projection->surroundings, at))
    return;
  if (moats_box_holds(self->projection->surroundings, from))
    moats_scene_add_curve(self->scene, &trail,
                          (MoatsPen){ moats_colour_fade(self->scene->theme->notice, self->opacity),
                                      1.4 * sizes->thin_line, TRUE });
  double radius =
      moats_mix(HELD_TOKEN_RADIUS * sizes->terminal, SPENT_TOKEN_RADIUS * sizes->bucket, flown);
  moats_draw_token(self->scene, at, radius, self->opacity);
  take_curve(self, &flight);
  moats_occupancy_map_take(self->map, moats_box_around(to, sizes->bucket, sizes->bucket));
}

static void
draw_tokens(const Notes *self, double handed_out)
{
  const GArray *tokens = self->diagram->tokens;
  g_autofree gboolean *spent = g_new0(gboolean, 2 * (gsize)self->diagram->nodes->len);
  self->scene->subject = MOATS_NO_SUBJECT;
  for (guint i = 0; i < tokens->len; i++) {
    const MoatsDiagramToken *token = &g_array_index(tokens, MoatsDiagramToken, i);
    double length = fmax(1.0 / tokens->len, FLIGHT_SHARE),
           start = i * (1 - length) / MAX(tokens->len - 1, 1);
    spent[2 * token->node + token->number] = handed_out > start;
    if (handed_out > start)
      draw_flight(self, token, moats_ease(handed_out, start, start + length));
  }
  for (guint i = 0; i < self->projection->vertices->len; i++) {
    guint node =
        moats_list_get(self->morph->visible->nodes, moats_list_get(self->projection->vertices, i));
    for (guint number = 0; number < 2; number++)
      if (moats_diagram_node(self->diagram, node)->style == MOATS_NODE_STYLE_ACTIVE &&
          !spent[2 * node + number])
        moats_draw_token(self->scene, centre_of_held_token(self, node, number),
                         HELD_TOKEN_RADIUS * self->projection->sizes.terminal, self->opacity);
  }
}

/* Labels are placed anew in every frame, so they hide while the diagram moves. */
void
moats_draw_diagram_notes(MoatsScene *scene, const MoatsMorph *morph, double handed_out)
{
  gboolean leaving = morph->progress < 0.5;
  double opacity =
      leaving ? 1 - moats_ease(morph->progress, 0, 0.12) : moats_ease(morph->progress, 0.88, 1);
  if (opacity <= 0)
    return;
  const MoatsProjection *projection = morph->projection;
  const MoatsDiagram *diagram = leaving ? morph->from : morph->to;
  Notes self = { scene, morph, projection, diagram, moats_occupancy_map_new(projection), opacity };
  MoatsBox band_names = projection->viewport.frame;
  if (diagram->bands.grows_down)
    band_names.x1 = band_names.x0 + BAND_NAME_SIZE.x * projection->viewport.unit;
  else
    band_names.y1 = band_names.y0 + BAND_NAME_SIZE.y * projection->viewport.unit;
  if (diagram->bands.limits->len > 0)
    moats_occupancy_map_take(self.map, band_names);
  if (diagram->tokens != NULL)
    draw_tokens(&self, leaving ? 1 : handed_out);
  gboolean has_notes = projection->sizes.spacing >= SPACING_FOR_NOTES;
  for (guint i = 0; has_notes && i < projection->arcs->len; i++)
    draw_edge_note(&self, moats_list_get(projection->arcs, i));
  for (guint i = 0; i < projection->vertices->len; i++)
    draw_node_name(&self, moats_list_get(projection->vertices, i));
  moats_occupancy_map_free(self.map);
}
