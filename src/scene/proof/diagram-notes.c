#include "scene/proof/diagram-notes.h"

#include "paint/easing.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/placement.h"
#include "scene/proof/signs.h"

#define LEAST_ROOM_FOR_NOTES 16
#define LEAST_ROOM_FOR_NAMES 26
#define LEAST_ROOM_FOR_STEINER_NAMES 40
#define BAND_NAME_SIZE ((MoatsPoint){ 80, 28 })

#define COIN_IN_PURSE 0.35  /* of the node's radius */
#define COIN_ON_STRAND 0.42 /* of a bucket's height */
#define FLIGHT_SHARE 0.45   /* of all the time, for one token among many */
#define FLIGHT_BULGE 0.22
#define N_CURVE_SAMPLES 24
#define NOTE_CLEARANCE 1.35 /* of its height: notes stand on thick strands */

typedef struct {
  MoatsScene *scene;
  const MoatsMorph *morph;
  const MoatsProjection *projection;
  const MoatsDiagram *diagram;
  MoatsOccupancyMap *map;
  double opacity;
} Notes;

static MoatsPoint
place_spot(const Notes *self, guint spot)
{
  return moats_projection_place(self->projection, self->morph->tracing->vertex_of[spot]);
}

static MoatsCurve
curve_between(const Notes *self, MoatsPoint from, MoatsPoint to)
{
  return moats_curve_bent(
      from, to,
      fmax(FLIGHT_BULGE * moats_point_distance(from, to), self->projection->sizes.bucket));
}

/* Keeps names off a curve. */
static void
take_curve(const Notes *self, const MoatsCurve *curve)
{
  for (int i = 1; i < N_CURVE_SAMPLES; i++)
    moats_occupancy_map_take(
        self->map, moats_box_around(moats_curve_point(curve, (double)i / N_CURVE_SAMPLES), 1, 1));
}

static void
draw_tether(const Notes *self, const MoatsStrand *strand, MoatsPoint from)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  MoatsPoint to = place_spot(self, strand->victim);
  if (!moats_box_holds(self->projection->surroundings, to) ||
      moats_point_distance(from, to) < 3 * sizes->terminal)
    return;
  MoatsCurve whole = curve_between(self, from, to);
  take_curve(self, &whole);
  MoatsCurve curve = moats_curve_part(
      &whole, 0, 1 - moats_curve_share_near_end(&whole, TRUE, 1.5 * sizes->terminal));
  MoatsColour colour =
      moats_colour_fade(moats_word_colour_of_strand(self->scene->theme, strand), self->opacity);
  self->scene->subject = MOATS_NO_SUBJECT;
  moats_draw_arrow(self->scene, &curve, (MoatsPen){ colour, 1.3 * sizes->thin_line, TRUE },
                   sizes->arrow);
}

static void
annotate_strand(const Notes *self, guint arc)
{
  guint number = moats_list_get(self->morph->tracing->strands, arc);
  const MoatsStrand *strand = moats_diagram_strand(self->diagram, number);
  const MoatsSizes *sizes = &self->projection->sizes;
  gboolean paid = strand->style == MOATS_STRAND_PAID;
  MoatsTrack track;
  if ((!paid && strand->note == NULL) || !moats_projection_get_track(self->projection, arc, &track))
    return;

  g_autofree char *note =
      moats_text_new(MOATS_TEXT_STRONG, strand->note != NULL ? strand->note : "");
  MoatsFont font = { 0.95 * sizes->font, 0 };
  MoatsLabelRequest request = { .insistent = sizes->room >= LEAST_ROOM_FOR_STEINER_NAMES };
  if (paid)
    request.sign_size = (MoatsPoint){ MOATS_BUCKET_ASPECT * sizes->bucket, sizes->bucket };
  if (strand->note != NULL)
    request.text_size = moats_measure_text(note, font);
  request.text_size.y *= NOTE_CLEARANCE;
  MoatsPlacement place;
  gboolean placed = moats_place_by_arc(self->map, self->projection, &track, request, &place);
  if (strand->victim != MOATS_NONE)
    draw_tether(self, strand,
                placed ? moats_box_centre(place.sign)
                       : moats_curve_point(&track.curve, (track.enter + track.leave) / 2));
  if (!placed)
    return;

  self->scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, number };
  if (paid)
    moats_draw_bucket(self->scene, moats_box_centre(place.sign), self->opacity * sizes->bucket,
                      (MoatsBucketLook){ strand->bucket, 0.85, 1 });
  self->scene->subject = (MoatsSubject){ MOATS_PART_COST, number };
  if (strand->note != NULL)
    moats_draw_label(
        self->scene, place.text, note, font,
        moats_colour_fade(moats_word_colour_of_strand(self->scene->theme, strand), self->opacity),
        place.on_ink);
}

static void
name_spot(const Notes *self, guint vertex)
{
  guint number = moats_list_get(self->morph->tracing->spots, vertex);
  const MoatsSpot *spot = moats_diagram_spot(self->diagram, number);
  const MoatsInstance *instance = self->morph->instance;
  double room = self->projection->sizes.room;
  double needed = moats_instance_is_steiner(instance, number) ? LEAST_ROOM_FOR_STEINER_NAMES
                                                              : LEAST_ROOM_FOR_NAMES;
  if (spot->style <= MOATS_SPOT_FAINT || (room < needed && number != instance->root))
    return;

  g_autofree char *name = moats_text_of_vertex(instance, number);
  g_autofree char *text =
      spot->n_others > 0 ? g_strdup_printf("%s +%u", name, spot->n_others) : g_strdup(name);
  MoatsFont font = { self->projection->sizes.font, 0 };
  MoatsLabelRequest request = { .text_size = moats_measure_text(text, font),
                                .insistent = room >= LEAST_ROOM_FOR_STEINER_NAMES };
  MoatsPlacement place;
  self->scene->subject = (MoatsSubject){ MOATS_PART_NAME, number };
  if (moats_place_by_vertex(self->map, self->projection, vertex, request, &place))
    moats_draw_label(self->scene, place.text, text, font,
                     moats_colour_fade(self->scene->theme->ink, self->opacity), place.on_ink);
}

static MoatsPoint
place_in_purse(const Notes *self, guint spot, guint number)
{
  double offset = (number == 0 ? -1.2 : 1.2) * COIN_IN_PURSE * self->projection->sizes.terminal;
  return moats_point_step(place_spot(self, spot), (MoatsPoint){ 1, 0 }, offset);
}

/* It leaves a trail, so that a still picture shows whose token it is. */
static void
draw_flight(const Notes *self, const MoatsCoin *coin, double flown)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  const MoatsStrand *strand = moats_diagram_strand(self->diagram, coin->strand);
  MoatsPoint from = place_in_purse(self, coin->spot, coin->number);
  MoatsPoint to =
      moats_point_mix(place_spot(self, strand->tail), place_spot(self, strand->head), 0.45);
  MoatsCurve way = curve_between(self, from, to), trail = moats_curve_part(&way, 0, flown);
  MoatsPoint at = trail.points[3];
  if (!moats_box_holds(self->projection->surroundings, at))
    return;
  if (moats_box_holds(self->projection->surroundings, from))
    moats_scene_add_curve(self->scene, &trail,
                          (MoatsPen){ moats_colour_fade(self->scene->theme->notice, self->opacity),
                                      1.4 * sizes->thin_line, TRUE });
  double radius = moats_mix(COIN_IN_PURSE * sizes->terminal, COIN_ON_STRAND * sizes->bucket, flown);
  moats_draw_coin(self->scene, at, radius, self->opacity);
  take_curve(self, &way);
  moats_occupancy_map_take(self->map, moats_box_around(to, sizes->bucket, sizes->bucket));
}

static void
draw_coins(const Notes *self, double handed)
{
  const GArray *coins = self->diagram->coins;
  g_autofree gboolean *spent = g_new0(gboolean, 2 * (gsize)self->diagram->spots->len);
  self->scene->subject = MOATS_NO_SUBJECT;
  for (guint i = 0; i < coins->len; i++) {
    const MoatsCoin *coin = &g_array_index(coins, MoatsCoin, i);
    double length = fmax(1.0 / coins->len, FLIGHT_SHARE),
           start = i * (1 - length) / MAX(coins->len - 1, 1);
    spent[2 * coin->spot + coin->number] = handed > start;
    if (handed > start)
      draw_flight(self, coin, moats_ease(handed, start, start + length));
  }
  for (guint i = 0; i < self->projection->vertices->len; i++) {
    guint spot =
        moats_list_get(self->morph->tracing->spots, moats_list_get(self->projection->vertices, i));
    for (guint number = 0; number < 2; number++)
      if (moats_diagram_spot(self->diagram, spot)->style == MOATS_SPOT_ACTIVE &&
          !spent[2 * spot + number])
        moats_draw_coin(self->scene, place_in_purse(self, spot, number),
                        COIN_IN_PURSE * self->projection->sizes.terminal, self->opacity);
  }
}

/* The strip in which the bands are named. */
static MoatsBox
find_band_names(const MoatsBands *bands, const MoatsViewport *viewport)
{
  MoatsBox strip = viewport->frame;
  if (bands->hanging)
    strip.x1 = strip.x0 + BAND_NAME_SIZE.x * viewport->unit;
  else
    strip.y1 = strip.y0 + BAND_NAME_SIZE.y * viewport->unit;
  return strip;
}

/* Labels are placed anew in every frame, so they hide while the diagram moves. */
void
moats_draw_diagram_notes(MoatsScene *scene, const MoatsMorph *morph, double handed)
{
  gboolean leaving = morph->share < 0.5;
  double opacity =
      leaving ? 1 - moats_ease(morph->share, 0, 0.12) : moats_ease(morph->share, 0.88, 1);
  if (opacity <= 0)
    return;
  const MoatsProjection *projection = morph->projection;
  Notes self = { scene,
                 morph,
                 projection,
                 leaving ? morph->from : morph->to,
                 moats_occupancy_map_new(projection),
                 opacity };
  if (self.diagram->bands.limits->len > 0)
    moats_occupancy_map_take(self.map,
                             find_band_names(&self.diagram->bands, &projection->viewport));
  if (self.diagram->coins != NULL)
    draw_coins(&self, leaving ? 1 : handed);
  for (guint i = 0; projection->sizes.room >= LEAST_ROOM_FOR_NOTES && i < projection->arcs->len;
       i++)
    annotate_strand(&self, moats_list_get(projection->arcs, i));
  for (guint i = 0; i < projection->vertices->len; i++)
    name_spot(&self, moats_list_get(projection->vertices, i));
  moats_occupancy_map_free(self.map);
}
