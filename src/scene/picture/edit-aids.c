#include "scene/picture/edit-aids.h"

#include "playback/highlight.h"
#include "scene/picture/glyphs.h"

#define FINEST_DRAWN_GRID 24.0 /* units */
#define DIMMED_NAME_OPACITY 0.3
#define NEW_VERTEX_GAP 150.0 /* pixels */
#define NEW_VERTEX_MARGIN 36.0

double
moats_grid_step(const MoatsViewport *viewport, gboolean coarse)
{
  double least = (coarse ? FINEST_DRAWN_GRID * viewport->unit : 0.5) / viewport->scale;
  double power = pow(10, floor(log10(least)));
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

guint
moats_find_vertex_near(const MoatsInstance *instance, const MoatsViewport *viewport,
                       MoatsPoint pixel, double reach)
{
  MoatsPoint point = moats_viewport_from_pixels(viewport, pixel);
  double least = reach / viewport->scale;
  guint nearest = MOATS_NONE;
  for (guint v = 0; v < instance->vertices->len; v++) {
    double distance = moats_point_distance(point, moats_instance_vertex(instance, v)->position);
    nearest = distance <= least ? v : nearest;
    least = fmin(distance, least);
  }
  return nearest;
}

/* The search goes outwards in rings of six places, and halves the clearance whenever it fails. */
MoatsPoint
moats_find_free_place(const MoatsInstance *instance, const MoatsViewport *viewport,
                      MoatsPoint origin)
{
  MoatsBox frame = moats_box_grow(viewport->frame, -NEW_VERTEX_MARGIN);
  for (int halvings = 1; halvings <= 6; halvings++) {
    MoatsPoint place = origin;
    for (int i = 0; i < 60; i++) {
      if (moats_box_holds(frame, place) &&
          moats_find_vertex_near(instance, viewport, place, ldexp(NEW_VERTEX_GAP, -halvings)) ==
              MOATS_NONE)
        return place;
      place = moats_point_step(origin, (MoatsPoint){ cos(i * G_PI / 3), sin(i * G_PI / 3) },
                               NEW_VERTEX_GAP * (1 + floor(i / 6.0) / 2));
    }
  }
  return moats_box_centre(frame);
}

void
moats_draw_grid(MoatsScene *scene, const MoatsViewport *viewport)
{
  double step = moats_grid_step(viewport, TRUE), pitch = step * viewport->scale;
  MoatsBox frame = viewport->frame, area = moats_viewport_box_from_pixels(viewport, frame);
  MoatsPoint first = moats_viewport_to_pixels(
      viewport, (MoatsPoint){ ceil(area.x0 / step) * step, floor(area.y1 / step) * step });
  MoatsPen pen = moats_stroke(moats_colour_fade(scene->theme->ink, 0.08), 1);
  for (int i = 0; i * pitch < moats_box_width(frame); i++) {
    double x = floor(first.x + i * pitch) + 0.5;
    moats_scene_add_segment(scene, (MoatsPoint){ x, frame.y0 }, (MoatsPoint){ x, frame.y1 }, pen);
  }
  for (int i = 0; i * pitch < moats_box_height(frame); i++) {
    double y = floor(first.y + i * pitch) + 0.5;
    moats_scene_add_segment(scene, (MoatsPoint){ frame.x0, y }, (MoatsPoint){ frame.x1, y }, pen);
  }
}

void
moats_draw_first_vertex_prompt(MoatsScene *scene, const MoatsViewport *viewport)
{
  moats_scene_add_text(scene, "Click to place the root, or press N",
                       (MoatsFont){ 22 * viewport->unit, 0 }, moats_box_centre(viewport->frame),
                       MOATS_ANCHOR_CENTRE, scene->theme->muted);
}

void
moats_draw_arc_prompt(MoatsScene *scene, const MoatsViewport *viewport)
{
  const char *text = "Go to the head and press A, or press N for a new one";
  MoatsFont font = { 17 * viewport->unit, 0 };
  MoatsPoint place = { moats_box_centre(viewport->frame).x, viewport->frame.y1 - 2 * font.size };
  MoatsPoint size = moats_measure_text(text, font);
  MoatsBox box = moats_box_around(place, size.x, size.y);
  moats_scene_add_box(scene, moats_box_grow(box, font.size / 2), font.size / 2,
                      moats_fill(scene->theme->ink));
  moats_scene_add_text(scene, text, font, place, MOATS_ANCHOR_CENTRE, scene->theme->paper);
}

void
moats_draw_selection_box(MoatsScene *scene, MoatsBox box)
{
  moats_scene_add_box(scene, box, 0, moats_fill(moats_colour_fade(scene->theme->accent, 0.12)));
  moats_scene_add_box(scene, box, 0, moats_stroke(scene->theme->accent, 1));
}

void
moats_draw_new_arc(MoatsScene *scene, const MoatsViewport *viewport, MoatsPoint tail,
                   MoatsPoint head)
{
  double unit = viewport->unit;
  /* Until it leads anywhere, a stub shows that an arc has been started. */
  if (moats_point_distance(tail, head) < unit)
    head = (MoatsPoint){ tail.x + 40 * unit, tail.y - 40 * unit };
  MoatsCurve curve = moats_curve_bent(tail, head, 0);
  moats_draw_arrow(scene, &curve, (MoatsPen){ scene->theme->accent, 2.5 * unit, TRUE }, 15 * unit);
}

/* The flags are by vertex and by arc. The ends of a highlighted arc count as highlighted. */
typedef struct {
  gboolean *vertices, *arcs;
} Highlighted;

static Highlighted
find_highlighted(const MoatsInstance *instance, const GArray *highlights)
{
  Highlighted lit = { g_new0(gboolean, instance->vertices->len + 1),
                      g_new0(gboolean, instance->arcs->len + 1) };
  for (guint i = 0; i < highlights->len; i++) {
    MoatsSubject subject = g_array_index(highlights, MoatsHighlight, i).subject;
    if (subject.part == MOATS_PART_VERTEX) {
      lit.vertices[subject.index] = TRUE;
      continue;
    }
    const MoatsArc *arc = moats_instance_arc(instance, subject.index);
    lit.arcs[subject.index] = lit.vertices[arc->tail] = lit.vertices[arc->head] = TRUE;
  }
  return lit;
}

/* The spotlight does not dim labels, which lie above it. Only names help to read a finding. */
static void
dim_labels(MoatsScene *scene, Highlighted lit)
{
  guint n_kept = 0;
  for (guint i = 0; i < scene->shapes->len; i++) {
    MoatsShape shape = *moats_scene_shape(scene, i);
    MoatsSubject subject = shape.subject;
    if (subject.part == MOATS_PART_BUCKET || subject.part == MOATS_PART_COST)
      continue;
    if (subject.part == MOATS_PART_NAME && !lit.vertices[subject.index])
      shape.pen.colour = moats_colour_fade(shape.pen.colour, DIMMED_NAME_OPACITY);
    g_array_index(scene->shapes, MoatsShape, n_kept++) = shape;
  }
  g_array_set_size(scene->shapes, n_kept);
}

void
moats_emphasize_highlights(MoatsScene *scene, const MoatsInstance *instance,
                           const GArray *highlights, gboolean spotlight)
{
  if (highlights->len == 0)
    return;
  Highlighted lit = find_highlighted(instance, highlights);
  if (spotlight)
    dim_labels(scene, lit);
  for (guint i = 0, n_shapes = scene->shapes->len; i < n_shapes; i++) {
    MoatsShape shape = *moats_scene_shape(scene, i);
    if (spotlight && shape.subject.part == MOATS_PART_VERTEX && lit.vertices[shape.subject.index])
      g_array_append_val(scene->shapes, shape);
    else if (!spotlight && shape.subject.part == MOATS_PART_ARC && lit.arcs[shape.subject.index])
      g_array_index(scene->shapes, MoatsShape, i).pen.colour = scene->theme->ink;
  }
  g_free(lit.vertices);
  g_free(lit.arcs);
}
