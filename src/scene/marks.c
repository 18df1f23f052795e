#include "scene/marks.h"

#include "scene/easing.h"

#define GLOW_STRENGTH 0.42
#define FINDER_RADIUS 24
#define MOST_ROOM_FOR_FINDER 45

/* Up to this many rings, or glows, are each to be found at a glance, however dense the drawing is.
 */
#define MOST_WIDE_MARKS 8
#define WIDE_GLOW 12
#define WIDE_RING_RADIUS 12

#define MOST_COARSE_RINGS 200
#define DOT_RIM 1.3

GArray *
moats_marks_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(MoatsMark));
}

void
moats_marks_add(GArray *marks, MoatsPart part, guint index, MoatsColour colour)
{
  MoatsMark mark = { { part, index }, colour };
  if (colour.alpha > 0)
    g_array_append_val(marks, mark);
}

void
moats_marks_add_verdict(GArray *marks, const MoatsVerdict *verdict, const MoatsTheme *theme,
                        double progress, double opacity)
{
  for (guint i = 0; i < verdict->route->len; i++) {
    double start = 0.2 + 0.25 * i / verdict->route->len;
    moats_marks_add(
        marks, MOATS_PART_ARC, moats_list_get(verdict->route, i),
        moats_colour_fade(theme->accent, opacity * moats_ease(progress, start, start + 0.15)));
  }
  double reason = opacity * moats_ease(progress, 0.3, 0.55);
  if (verdict->route_end != MOATS_NONE)
    moats_marks_add(marks, MOATS_PART_VERTEX, verdict->route_end,
                    moats_colour_fade(theme->accent, reason));
  for (guint i = 0; i < verdict->cut_off->len; i++)
    moats_marks_add(marks, MOATS_PART_VERTEX, moats_list_get(verdict->cut_off, i),
                    moats_colour_fade(theme->danger, reason));
  moats_marks_add(marks, MOATS_PART_ARC, verdict->arc,
                  moats_colour_fade(theme->notice, opacity * moats_ease(progress, 0, 0.2)));
}

static void
draw_glow(MoatsScene *scene, const MoatsProjection *projection, const MoatsMark *mark,
          gboolean wide)
{
  MoatsTrack track;
  if (!moats_projection_get_track(projection, mark->subject.index, &track))
    return;
  MoatsCurve curve = moats_curve_part(&track.curve, track.enter, track.leave);
  double width = 0.5 * projection->sizes.moat + 3 * projection->viewport.unit;
  if (wide)
    width = fmax(width, WIDE_GLOW * projection->viewport.unit);
  /* Tinted and not translucent, so that the glows of a route do not darken where they meet. */
  MoatsColour glow = moats_theme_tint(scene->theme, mark->colour, GLOW_STRENGTH);
  glow.alpha = mark->colour.alpha;
  moats_scene_add_curve(scene, &curve, moats_stroke(glow, width));
}

/* Its casing sets a ring off from a moat, and goes under the arcs so as not to cut them. */
static void
draw_ring(MoatsScene *scene, const MoatsProjection *projection, const MoatsMark *mark,
          gboolean wide, gboolean casing)
{
  MoatsPoint centre = moats_projection_place(projection, mark->subject.index);
  if (!moats_box_holds(projection->surroundings, centre))
    return;
  const MoatsSizes *sizes = &projection->sizes;
  double radius =
      moats_projection_vertex_radius(projection, mark->subject.index) + 0.38 * sizes->moat;
  double width = 0.8 * sizes->thick_line;
  if (wide) {
    radius = fmax(radius, WIDE_RING_RADIUS * projection->viewport.unit);
    width = fmax(width, 2.5 * projection->viewport.unit);
  }
  if (casing) {
    MoatsColour paper = moats_colour_fade(scene->theme->paper, mark->colour.alpha);
    moats_scene_add_disc(scene, centre, radius, moats_stroke(paper, 2.2 * width));
    return;
  }
  moats_scene_add_disc(scene, centre, radius, moats_fill(moats_colour_fade(mark->colour, 0.18)));
  moats_scene_add_disc(scene, centre, radius, moats_stroke(mark->colour, width));
}

/* In a coarse picture, many rings would be a blur. */
static void
draw_dots(MoatsScene *scene, const MoatsProjection *projection, const GArray *marks)
{
  double radius = projection->sizes.terminal + DOT_RIM * projection->viewport.unit;
  MoatsSpeck *speck = moats_scene_begin_specks(scene, marks->len);
  for (guint i = 0; i < marks->len; i++) {
    const MoatsMark *mark = &g_array_index(marks, MoatsMark, i);
    if (mark->subject.part != MOATS_PART_VERTEX)
      continue;
    MoatsPoint centre = moats_projection_place(projection, mark->subject.index);
    if (moats_box_holds(projection->surroundings, centre))
      *speck++ = moats_speck_new(MOATS_SPECK_DISC, 0, centre, centre, radius,
                                 moats_colour_pack(mark->colour));
  }
  moats_scene_end_specks(scene, MOATS_PART_DECOR, speck);
}

void
moats_draw_marks(MoatsScene *scene, const MoatsProjection *projection, const GArray *marks,
                 MoatsPart part)
{
  scene->subject = MOATS_NO_SUBJECT;
  guint n_rings = 0;
  for (guint i = 0; i < marks->len; i++)
    n_rings += g_array_index(marks, MoatsMark, i).subject.part == MOATS_PART_VERTEX;
  gboolean dotted = moats_projection_is_coarse(projection) && n_rings > MOST_COARSE_RINGS;
  if (dotted && part == MOATS_PART_VERTEX)
    draw_dots(scene, projection, marks);
  for (guint i = 0; i < marks->len; i++) {
    const MoatsMark *mark = &g_array_index(marks, MoatsMark, i);
    if (mark->subject.part == MOATS_PART_VERTEX && !dotted)
      draw_ring(scene, projection, mark, n_rings <= MOST_WIDE_MARKS, part == MOATS_PART_ARC);
    else if (mark->subject.part == MOATS_PART_ARC && part == MOATS_PART_ARC)
      draw_glow(scene, projection, mark, marks->len - n_rings <= MOST_WIDE_MARKS);
  }
}

MoatsFinder
moats_find_finder(const MoatsProjection *projection, const MoatsMoment *moment)
{
  MoatsTrack track;
  guint arc = moats_moment_arc(moment);
  double unit = projection->viewport.unit;
  if (arc == MOATS_NONE || projection->sizes.room > MOST_ROOM_FOR_FINDER ||
      !moats_projection_get_track(projection, arc, &track) ||
      track.length > 2.5 * FINDER_RADIUS * unit)
    return (MoatsFinder){ 0 };
  return (MoatsFinder){ moats_curve_point(&track.curve, 0.5),
                        fmax(FINDER_RADIUS * unit, track.length / 2 + 10 * unit) };
}

void
moats_draw_finder(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment)
{
  MoatsFinder finder = moats_find_finder(projection, moment);
  if (finder.radius == 0)
    return;
  const MoatsTheme *theme = scene->theme;
  MoatsColour colour = theme->notice;
  if (moment->phase == MOATS_PHASE_GROWTH)
    colour = theme->buckets[moats_run_bucket_kind(
        moment->run, moats_run_buying_bucket(moment->run, moment->step))];
  double opacity = moats_ease(moment->purchase, 0, 0.4);
  double unit = projection->viewport.unit;
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_disc(scene, finder.centre, finder.radius,
                       moats_stroke(moats_colour_fade(theme->paper, opacity), 6 * unit));
  moats_scene_add_disc(scene, finder.centre, finder.radius,
                       moats_stroke(moats_colour_fade(colour, opacity), 3 * unit));
}

MoatsBox
moats_marks_get_bounds(const GArray *marks, const MoatsFigure *figure)
{
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint i = 0; i < marks->len; i++) {
    MoatsSubject subject = g_array_index(marks, MoatsMark, i).subject;
    if (subject.part == MOATS_PART_VERTEX)
      box = moats_box_include(box, moats_figure_position(figure, subject.index));
    if (subject.part != MOATS_PART_ARC)
      continue;
    const MoatsArc *arc = moats_instance_arc(figure->instance, subject.index);
    box = moats_box_include(box, moats_figure_position(figure, arc->tail));
    box = moats_box_include(box, moats_figure_position(figure, arc->head));
  }
  return box;
}
