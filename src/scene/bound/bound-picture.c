#include "scene/bound/bound-picture.h"

#include "engine/state.h"
#include "scene/bound/bound-status.h"
#include "scene/panels/legend.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/placement.h"

#define FAINT 0.33
#define FAINT_VERTEX 0.25
#define ARC_FONT_SHARE 0.88
#define LARGEST_DENOMINATOR 64

/* Each detail needs this much spacing between vertices, as in the picture of the run. */
#define SPACING_FOR_NAMES 26
#define SPACING_FOR_STEINER_NAMES 36
#define SPACING_FOR_ALL_ARROWS 24
#define SPACING_FOR_SHARES 16
#define SPACING_FOR_COSTS 44

#define GLYPH_WIDTH 34.0
#define GLYPH_BAND_WIDTH 14.0
#define GLYPH_FRACTION 0.45

typedef struct {
  MoatsScene *scene;
  const MoatsProjection *projection;
  const MoatsRun *run;
  MoatsOverlay overlay;
  double *shares; /* by arc */
} Drawing;

static gboolean
is_in_tree(const Drawing *self, guint arc)
{
  return moats_state_has_arc(self->run, moats_run_last_step(self->run), arc);
}

static gboolean
is_used(const Drawing *self, guint arc)
{
  return self->shares[arc] > 0 || is_in_tree(self, arc);
}

static gboolean
is_vertex_used(const Drawing *self, guint vertex)
{
  MoatsSlice entering = moats_index_get(&self->run->entering, vertex);
  for (guint i = 0; i < entering.length; i++)
    if (is_used(self, entering.items[i]))
      return TRUE;
  return !moats_instance_is_steiner(self->run->instance, vertex);
}

static void
draw_idle_arc(const Drawing *self, guint arc)
{
  const MoatsProjection *projection = self->projection;
  const MoatsTheme *theme = self->scene->theme;
  gboolean undirected = projection->geometry->opposite[arc] != MOATS_NONE;
  gboolean repeats = (undirected || projection->sizes.lane == 0) &&
                     projection->geometry->first_parallel[arc] != arc;
  if (!is_used(self, arc) && !repeats)
    moats_draw_arc(
        self->scene, projection, arc,
        moats_stroke(moats_theme_tint(theme, theme->idle_arc, FAINT), projection->sizes.thin_line),
        !undirected && projection->sizes.spacing >= SPACING_FOR_ALL_ARROWS);
}

static double
width_of_band(const Drawing *self, guint arc)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  double widest =
      1.4 * sizes->thick_line + 0.42 * sizes->moat + 2 * self->projection->viewport.unit;
  double narrowest = is_in_tree(self, arc) ? 1.4 * sizes->thick_line : sizes->thin_line;
  return moats_mix(narrowest, widest, self->shares[arc]);
}

static MoatsOverlayColours
colours_of(const Drawing *self, guint arc)
{
  return moats_overlay_colours(self->scene->theme, self->overlay,
                               moats_run_has_opposite(self->run, arc));
}

static void
draw_band(const Drawing *self, guint arc)
{
  if (self->shares[arc] > 0)
    moats_draw_arc(self->scene, self->projection, arc,
                   moats_stroke(colours_of(self, arc).band, width_of_band(self, arc)), FALSE);
}

static void
draw_overlay_arc(const Drawing *self, guint arc)
{
  if (self->shares[arc] > 0 && !is_in_tree(self, arc))
    moats_draw_arc(self->scene, self->projection, arc,
                   moats_stroke(colours_of(self, arc).line, self->projection->sizes.thin_line),
                   !self->projection->coarse);
}

static void
draw_tree_arc(const Drawing *self, guint arc)
{
  if (is_in_tree(self, arc))
    moats_draw_arc(self->scene, self->projection, arc,
                   moats_stroke(self->scene->theme->ink, 1.2 * self->projection->sizes.thick_line),
                   !self->projection->coarse);
}

static void
draw_name(const Drawing *self, MoatsOccupancyMap *map, guint vertex)
{
  const MoatsProjection *projection = self->projection;
  const MoatsTheme *theme = self->scene->theme;
  const MoatsInstance *instance = self->run->instance;
  double needed =
      moats_instance_is_steiner(instance, vertex) ? SPACING_FOR_STEINER_NAMES : SPACING_FOR_NAMES;
  if ((projection->sizes.spacing < needed && vertex != instance->root) ||
      !moats_box_holds(projection->viewport.frame,
                       moats_projection_vertex_centre(projection, vertex)))
    return;
  g_autofree char *text = moats_text_of_vertex(instance, vertex);
  MoatsFont font = { projection->sizes.font, 0 };
  MoatsLabelRequest request = { .text_size = moats_measure_text(text, font),
                                .insistent = vertex == instance->root };
  MoatsPlacement placement;
  if (!moats_place_by_vertex(map, projection, vertex, request, &placement))
    return;
  self->scene->subject = (MoatsSubject){ MOATS_PART_NAME, vertex };
  moats_draw_label(self->scene, placement.text, text, font,
                   moats_theme_tint(theme, theme->ink, is_vertex_used(self, vertex) ? 1 : 0.35),
                   placement.on_ink);
}

/* Returns the share as a fraction if it is a simple one, or else as a decimal. */
static char *
text_of_share(double share)
{
  for (int denominator = 2; denominator <= LARGEST_DENOMINATOR; denominator++)
    if (moats_values_coincide(share * denominator, round(share * denominator))) {
      g_autofree char *plain = g_strdup_printf("%ld/%d", lround(share * denominator), denominator);
      return moats_text_new(MOATS_TEXT_MATH, plain);
    }
  return moats_text_of_double(share, share > 0.99 ? 6 : 2);
}

/* Arcs are labelled with costs or with the LP's shares, as both at once could not be told apart. */
static char *
text_of_arc(const Drawing *self, guint arc)
{
  double spacing = self->projection->sizes.spacing, share = self->shares[arc];
  if (self->overlay == MOATS_OVERLAY_FRACTIONAL)
    return spacing >= SPACING_FOR_SHARES && share > 0 && share < 1 ? text_of_share(share) : NULL;
  if (spacing < SPACING_FOR_COSTS || !is_used(self, arc))
    return NULL;
  return moats_text_of_number(self->run->instance,
                              &moats_instance_arc(self->run->instance, arc)->cost);
}

static void
draw_arc_label(const Drawing *self, MoatsOccupancyMap *map, guint arc)
{
  const MoatsProjection *projection = self->projection;
  const MoatsTheme *theme = self->scene->theme;
  g_autofree char *text = text_of_arc(self, arc);
  MoatsArcPath path;
  if (text == NULL || !moats_projection_get_arc_path(projection, arc, &path))
    return;
  MoatsFont font = { ARC_FONT_SHARE * projection->sizes.font, 0 };
  /* The margin keeps the text off the band. */
  MoatsPoint size = moats_measure_text(text, font);
  double margin = width_of_band(self, arc) - projection->sizes.thin_line;
  MoatsLabelRequest request = { .text_size = { size.x + 0.8 * margin, size.y + 0.6 * margin } };
  MoatsPlacement placement;
  if (path.length - 2 * projection->sizes.terminal < 1.1 * size.x ||
      !moats_place_by_arc(map, projection, &path, request, &placement))
    return;
  gboolean plain = self->overlay == MOATS_OVERLAY_OPTIMUM && is_in_tree(self, arc);
  self->scene->subject = (MoatsSubject){ MOATS_PART_COST, arc };
  moats_draw_label(self->scene, moats_box_around(moats_box_centre(placement.text), size.x, size.y),
                   text, font, plain ? theme->ink : colours_of(self, arc).line, placement.on_ink);
}

void
moats_draw_bound_picture(MoatsScene *scene, MoatsPicture *picture, const MoatsRun *run,
                         const MoatsBound *bound, MoatsOverlay overlay)
{
  static void (*const layers[])(const Drawing *, guint) = { draw_idle_arc, draw_band,
                                                            draw_overlay_arc, draw_tree_arc };
  const MoatsProjection *projection = moats_picture_get_projection(picture);
  const GArray *arcs = projection->arcs, *vertices = projection->vertices;
  g_autofree double *shares = moats_overlay_list_shares(run, bound, overlay);
  Drawing self = { scene, projection, run, overlay, shares };
  for (guint layer = 0; layer < G_N_ELEMENTS(layers); layer++)
    for (guint i = 0; i < arcs->len; i++)
      layers[layer](&self, moats_list_get(arcs, i));
  for (guint i = 0; i < vertices->len; i++) {
    guint vertex = moats_list_get(vertices, i);
    if (!projection->coarse || !moats_instance_is_steiner(run->instance, vertex))
      moats_draw_projected_vertex(scene, projection, vertex,
                                  is_vertex_used(&self, vertex) ? 1 : FAINT_VERTEX);
  }

  MoatsOccupancyMap *map = moats_occupancy_map_new(projection);
  for (guint i = 0; i < vertices->len; i++)
    draw_name(&self, map, moats_list_get(vertices, i));
  for (guint i = 0; i < arcs->len; i++)
    draw_arc_label(&self, map, moats_list_get(arcs, i));
  moats_occupancy_map_free(map);
  scene->subject = MOATS_NO_SUBJECT;
}

typedef enum {
  KEY_TREE,
  KEY_OPTIMAL_TREE,
  KEY_BEST_TREE,
  KEY_BOTH,
  KEY_WHOLE,
  KEY_FRACTION,
  KEY_OPPOSITE,
} Key;

static const MoatsLegendEntry legend[] = {
  { KEY_TREE, "the algorithm’s tree", GLYPH_WIDTH },
  { KEY_OPTIMAL_TREE, "an optimal tree", GLYPH_WIDTH },
  { KEY_BEST_TREE, "the best tree so far", GLYPH_WIDTH },
  { KEY_BOTH, "both", GLYPH_WIDTH },
  { KEY_WHOLE, "the LP takes all", GLYPH_WIDTH },
  { KEY_FRACTION, "the LP takes a fraction", GLYPH_WIDTH },
  { KEY_OPPOSITE, "opposite directions", GLYPH_WIDTH },
};

static void
draw_glyph(MoatsScene *scene, int key, MoatsBox box, double unit)
{
  MoatsOverlay overlay = key >= KEY_WHOLE ? MOATS_OVERLAY_FRACTIONAL : MOATS_OVERLAY_OPTIMUM;
  MoatsOverlayColours colours = moats_overlay_colours(scene->theme, overlay, key == KEY_OPPOSITE);
  MoatsPen line = moats_stroke(colours.line, 1.4 * unit);
  box = moats_box_grow(box, -4 * unit);
  double y = moats_box_centre(box).y, share = key == KEY_FRACTION ? GLYPH_FRACTION : 1;
  if (key != KEY_TREE)
    moats_scene_add_segment(scene, (MoatsPoint){ box.x0, y }, (MoatsPoint){ box.x1, y },
                            moats_stroke(colours.band, share * GLYPH_BAND_WIDTH * unit));
  if (key == KEY_OPPOSITE) {
    moats_draw_arrow_glyph(scene, (MoatsBox){ box.x1, box.y0, box.x0, box.y1 }, unit, line);
    box.x0 += 9 * unit;
  }
  gboolean in_tree = key == KEY_TREE || key == KEY_BOTH || key == KEY_OPPOSITE;
  moats_draw_arrow_glyph(scene, box, unit,
                         in_tree ? moats_stroke(scene->theme->ink, 2.8 * unit) : line);
}

static gboolean
has_opposite_arcs(const MoatsRun *run, const MoatsBound *bound, MoatsOverlay overlay)
{
  g_autofree double *shares = moats_overlay_list_shares(run, bound, overlay);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++)
    if (shares[arc] > 0 && moats_run_has_opposite(run, arc))
      return TRUE;
  return FALSE;
}

void
moats_draw_bound_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                        const MoatsBound *bound, MoatsOverlay overlay)
{
  gboolean exists = moats_overlay_exists(bound, overlay);
  guint32 shown = MOATS_KEY_BIT(KEY_TREE);
  if (exists && overlay == MOATS_OVERLAY_OPTIMUM)
    shown |= MOATS_KEY_BIT(bound->proved_optimal ? KEY_OPTIMAL_TREE : KEY_BEST_TREE) |
             MOATS_KEY_BIT(KEY_BOTH);
  else if (exists)
    shown |= MOATS_KEY_BIT(KEY_WHOLE) |
             (moats_count_fractional_arcs(bound) > 0 ? MOATS_KEY_BIT(KEY_FRACTION) : 0);
  if (has_opposite_arcs(run, bound, overlay))
    shown |= MOATS_KEY_BIT(KEY_OPPOSITE);
  moats_draw_legend(scene, box, unit, legend, G_N_ELEMENTS(legend), shown, draw_glyph);
}
