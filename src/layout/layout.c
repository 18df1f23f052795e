#include "layout/layout.h"

#include "layout/layout-private.h"
#include "model/planarity.h"

#define EDGE_LENGTH 150.0
#define LEAST_ASPECT 1.3
#define SEED 1

/* A planar graph has a second method to fall back on, so it spends less on stress. */
#define MOST_PIVOTS 1000
#define MOST_PLANAR_PIVOTS 100

/* A stress drawing of a planar graph is kept if it has this clearance, in edge lengths. An instance
 * too large to be unfolded fully needs only MOATS_LEAST_CLEARANCE. */
#define GOOD_CLEARANCE 0.45
#define MOST_UNFOLDED_VERTICES 2000

/* This is the size of all components together, which share one budget of effort. */
typedef struct {
  guint n_vertices, n_edges;
} Size;

static MoatsComponent *
component_at(GArray *components, guint i)
{
  return &g_array_index(components, MoatsComponent, i);
}

/* When cancelled, each method stops early and leaves points that are poor but valid. */
static void
draw_component(MoatsComponent *component, Size whole, GRand *random, GCancellable *cancellable)
{

  gboolean is_planar = moats_embed(&component->neighbours, component->n_vertices);
  moats_minimize_stress(component, whole.n_vertices, is_planar ? MOST_PLANAR_PIVOTS : MOST_PIVOTS,
                        random, cancellable);
  moats_rotate_to_level(component);
  moats_space_out(component, cancellable);
  if (g_cancellable_is_cancelled(cancellable))
    return;

  double clearance =
      whole.n_vertices <= MOST_UNFOLDED_VERTICES ? GOOD_CLEARANCE : MOATS_LEAST_CLEARANCE;
  if (!is_planar) {
    moats_untangle(component, whole.n_edges, random, cancellable);
  } else if (!moats_is_uncrossed(component, clearance)) {
    moats_draw_planar(component, whole.n_vertices, cancellable);
    if (!g_cancellable_is_cancelled(cancellable))
      moats_rotate_to_level(component);
  }
}

static void
draw_components(GArray *components, GCancellable *cancellable)
{
  Size whole = { 0, 0 };
  for (guint i = 0; i < components->len; i++) {
    whole.n_vertices += component_at(components, i)->n_vertices;
    whole.n_edges += moats_component_count_edges(component_at(components, i));
  }
  g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
  for (guint i = 0; i < components->len && !g_cancellable_is_cancelled(cancellable); i++) {
    MoatsComponent *component = component_at(components, i);
    if (component->n_vertices > 1)
      draw_component(component, whole, random, cancellable);
  }
}

/* Returns the factor by which to stretch a round drawing sideways, since screens are wide. */
static double
find_stretch(GArray *components)
{
  MoatsBox whole = MOATS_BOX_EMPTY;
  for (guint i = 0; i < components->len; i++) {
    MoatsBox box = moats_component_box(component_at(components, i));
    whole = moats_box_include(whole, (MoatsPoint){ box.x0, box.y0 });
    whole = moats_box_include(whole, (MoatsPoint){ box.x1, box.y1 });
  }
  double width = moats_box_width(whole);
  return width > 0 ? MAX(1, LEAST_ASPECT * moats_box_height(whole) / width) : 1;
}

/* Whole numbers keep a saved file short. */
static void
write_positions(MoatsInstance *instance, const MoatsComponent *component, double stretch)
{
  for (guint v = 0; v < component->n_vertices; v++) {
    MoatsPoint point = component->points[v];
    moats_instance_vertex(instance, component->originals[v])->position =
        (MoatsPoint){ round(point.x * EDGE_LENGTH * stretch), round(point.y * EDGE_LENGTH) };
  }
}

gboolean
moats_lay_out(MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  g_autoptr(GArray) components = moats_find_components(instance);
  draw_components(components, cancellable);
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return FALSE;

  moats_pack_in_rows(components, LEAST_ASPECT);
  double stretch = find_stretch(components);
  for (guint i = 0; i < components->len; i++)
    write_positions(instance, component_at(components, i), stretch);
  instance->has_positions = TRUE;
  return TRUE;
}
