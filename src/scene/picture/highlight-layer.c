#include "scene/picture/highlight-layer.h"

#define GLOW_STRENGTH 0.55
#define LOCATOR_RADIUS 24
#define MOST_SPACING_FOR_LOCATOR 45

/* Up to this many rings, or glows, are drawn wide, so that each is found in a dense drawing. */
#define MOST_WIDE_HIGHLIGHTS 8
#define WIDE_GLOW 11
#define WIDE_RING_RADIUS 12

#define MOST_COARSE_RINGS 200
#define DOT_RIM 1.3

/* An arc that is folded away glows at the dots that stand for it. */
static MoatsCurve
find_fold(const MoatsProjection *projection, guint arc)
{
  MoatsEnds ends = projection->geometry->ends[arc];
  MoatsPoint dots = moats_projection_vertex_centre(
      projection,
      moats_geometry_hides_vertex(projection->geometry, ends.head) ? ends.head : ends.tail);
  double reach = 2.4 * projection->sizes.steiner;
  return moats_curve_straight((MoatsPoint){ dots.x - reach, dots.y },
                              (MoatsPoint){ dots.x + reach, dots.y });
}

static void
draw_glow(MoatsScene *scene, const MoatsProjection *projection, const MoatsHighlight *highlight,
          gboolean wide)
{
  MoatsArcPath path;
  guint arc = highlight->subject.index;
  gboolean folded = moats_geometry_hides_arc(projection->geometry, arc);
  if (!folded && !moats_projection_get_arc_path(projection, arc, &path))
    return;
  MoatsCurve curve =
      folded ? find_fold(projection, arc) : moats_curve_part(&path.curve, path.enter, path.leave);
  double width = 0.3 * projection->sizes.moat + 3 * projection->viewport.unit;
  if (wide)
    width = fmax(width, WIDE_GLOW * projection->viewport.unit);
  if (highlight->is_role && !folded && !projection->coarse)
    return;
  /* A glow is tinted, not translucent, so that those of a route do not darken where they meet. */
  MoatsColour glow = moats_theme_tint(scene->theme, highlight->colour, GLOW_STRENGTH);
  glow.alpha = highlight->colour.alpha;
  moats_scene_add_curve(scene, &curve, moats_stroke(glow, width));
}

/* The casing is a wider ring of paper that sets a ring off from a moat. It goes under the arcs. */
static void
draw_ring(MoatsScene *scene, const MoatsProjection *projection, const MoatsHighlight *highlight,
          gboolean wide, gboolean casing)
{
  MoatsPoint centre = moats_projection_vertex_centre(projection, highlight->subject.index);
  if (!moats_box_holds(projection->surroundings, centre))
    return;
  const MoatsSizes *sizes = &projection->sizes;
  double radius =
      moats_projection_vertex_radius(projection, highlight->subject.index) + 0.38 * sizes->moat;
  double width = 0.8 * sizes->thick_line;
  if (wide) {
    radius = fmax(radius, WIDE_RING_RADIUS * projection->viewport.unit);
    width = fmax(width, 2.5 * projection->viewport.unit);
  }
  if (casing) {
    MoatsColour paper = moats_colour_fade(scene->theme->paper, highlight->colour.alpha);
    moats_scene_add_disc(scene, centre, radius, moats_stroke(paper, 2.2 * width));
    return;
  }
  moats_scene_add_disc(scene, centre, radius,
                       moats_fill(moats_colour_fade(highlight->colour, 0.18)));
  moats_scene_add_disc(scene, centre, radius, moats_stroke(highlight->colour, width));
}

/* Dots replace rings in a coarse picture, where many rings would be a blur. */
static void
draw_dots(MoatsScene *scene, const MoatsProjection *projection, const GArray *highlights)
{
  double radius = projection->sizes.terminal + DOT_RIM * projection->viewport.unit;
  MoatsPackedShape *packed = moats_scene_begin_packed_shapes(scene, highlights->len);
  for (guint i = 0; i < highlights->len; i++) {
    const MoatsHighlight *highlight = &g_array_index(highlights, MoatsHighlight, i);
    if (highlight->subject.part != MOATS_PART_VERTEX)
      continue;
    MoatsPoint centre = moats_projection_vertex_centre(projection, highlight->subject.index);
    if (moats_box_holds(projection->surroundings, centre))
      *packed++ = moats_packed_shape_new(MOATS_PACKED_DISC, 0, centre, centre, radius,
                                         moats_colour_pack(highlight->colour));
  }
  moats_scene_end_packed_shapes(scene, MOATS_PART_NONE, packed);
}

void
moats_draw_highlights(MoatsScene *scene, const MoatsProjection *projection,
                      const GArray *highlights, MoatsPart part)
{
  scene->subject = MOATS_NO_SUBJECT;
  guint n_rings = 0;
  for (guint i = 0; i < highlights->len; i++)
    n_rings += g_array_index(highlights, MoatsHighlight, i).subject.part == MOATS_PART_VERTEX;
  gboolean dotted = projection->coarse && n_rings > MOST_COARSE_RINGS;
  if (dotted && part == MOATS_PART_VERTEX)
    draw_dots(scene, projection, highlights);
  for (guint i = 0; i < highlights->len; i++) {
    const MoatsHighlight *highlight = &g_array_index(highlights, MoatsHighlight, i);
    if (highlight->subject.part == MOATS_PART_VERTEX && !dotted)
      draw_ring(scene, projection, highlight, n_rings <= MOST_WIDE_HIGHLIGHTS,
                part == MOATS_PART_ARC);
    else if (highlight->subject.part == MOATS_PART_ARC && part == MOATS_PART_ARC)
      draw_glow(scene, projection, highlight, highlights->len - n_rings <= MOST_WIDE_HIGHLIGHTS);
  }
}

MoatsLocator
moats_find_locator(const MoatsProjection *projection, const MoatsMoment *moment)
{
  MoatsArcPath path;
  guint arc = moats_moment_arc(moment);
  double unit = projection->viewport.unit;
  if (arc == MOATS_NONE || projection->sizes.spacing > MOST_SPACING_FOR_LOCATOR ||
      !moats_projection_get_arc_path(projection, arc, &path) ||
      path.length > 2.5 * LOCATOR_RADIUS * unit)
    return (MoatsLocator){ 0 };
  return (MoatsLocator){ moats_curve_point(&path.curve, 0.5),
                         fmax(LOCATOR_RADIUS * unit, path.length / 2 + 10 * unit) };
}

void
moats_draw_locator(MoatsScene *scene, const MoatsProjection *projection, const MoatsMoment *moment)
{
  MoatsLocator locator = moats_find_locator(projection, moment);
  if (locator.radius == 0)
    return;
  const MoatsTheme *theme = scene->theme;
  MoatsColour colour = theme->ink;
  if (moment->phase == MOATS_PHASE_GROWTH)
    colour = theme->buckets[moats_run_bucket_kind(
        moment->run, moats_run_buying_bucket(moment->run, moment->step))];
  double opacity = moats_ease(moment->purchase, 0, 0.4);
  double unit = projection->viewport.unit;
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_disc(scene, locator.centre, locator.radius,
                       moats_stroke(moats_colour_fade(theme->paper, opacity), 6 * unit));
  moats_scene_add_disc(scene, locator.centre, locator.radius,
                       moats_stroke(moats_colour_fade(colour, opacity), 3 * unit));
}
