#include "scene/reduction/reduction-geometry.h"

#include "base/list.h"

#define MOST_DRAWN_WHOLE 1500U /* vertices and edges */
#define EDGES_OF_A_PART 300U

typedef struct {
  const MoatsReduction *reduction;
  MoatsInstance *drawn;
  GArray *originals;
  guint *copies; /* by vertex of the reduction's instance */
} Copier;

static guint
copy_vertex(Copier *self, guint vertex)
{
  if (self->copies[vertex] != MOATS_NONE)
    return self->copies[vertex];
  const MoatsVertex *original = moats_instance_vertex(self->reduction->instance, vertex);
  guint copy = moats_instance_add_vertex(self->drawn, original->id, original->terminal);
  moats_instance_vertex(self->drawn, copy)->position = original->position;
  if (vertex == self->reduction->instance->root)
    moats_instance_set_root(self->drawn, copy);
  moats_list_add(self->originals, vertex);
  self->copies[vertex] = copy;
  return copy;
}

static void
copy_edge(Copier *self, guint edge)
{
  MoatsNumber one = moats_number_whole(1);
  guint middle = copy_vertex(self, moats_reduction_middle(self->reduction, edge));
  for (guint side = 0; side < 2; side++)
    moats_instance_add_arc(self->drawn,
                           copy_vertex(self, moats_reduction_end(self->reduction, edge, side)),
                           middle, &one);
}

typedef struct {
  guint edge;
  double distance;
} Candidate;

static int
compare_candidates(gconstpointer a, gconstpointer b)
{
  double first = ((const Candidate *)a)->distance, second = ((const Candidate *)b)->distance;
  return (first > second) - (first < second);
}

/* Height counts for more than width, so that the nearest edges fill the wide box of a slide. */
static double
distance_of_end(const MoatsReduction *reduction, guint edge, guint side, MoatsPoint centre)
{
  MoatsPoint end =
      moats_instance_vertex(reduction->instance, moats_reduction_end(reduction, edge, side))
          ->position;
  return fmax(fabs(end.x - centre.x), 2.4 * fabs(end.y - centre.y));
}

static void
copy_part(Copier *self)
{
  const MoatsReduction *reduction = self->reduction;
  MoatsPoint centre = { 0, 0 };
  for (guint v = 0; v < reduction->n_vertices; v++)
    centre = moats_point_step(centre, moats_instance_vertex(reduction->instance, v)->position,
                              1.0 / reduction->n_vertices);
  g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
  for (guint e = 0; e < reduction->n_edges; e++) {
    Candidate candidate = { e, fmax(distance_of_end(reduction, e, 0, centre),
                                    distance_of_end(reduction, e, 1, centre)) };
    g_array_append_val(candidates, candidate);
  }
  g_array_sort(candidates, compare_candidates);
  for (guint i = 0; i < MIN(candidates->len, EDGES_OF_A_PART); i++)
    copy_edge(self, g_array_index(candidates, Candidate, i).edge);
}

MoatsReductionGeometry *
moats_reduction_geometry_new(const MoatsInstance *graph)
{
  MoatsReductionGeometry *self = g_new0(MoatsReductionGeometry, 1);
  self->reduction = moats_reduction_new(graph);
  self->originals = moats_list_new();
  self->partial = self->reduction->instance->vertices->len > MOST_DRAWN_WHOLE;

  g_autoptr(MoatsInstance) drawn = moats_instance_new();
  g_autofree guint *copies = moats_new_unset(self->reduction->instance->vertices->len);
  Copier copier = { self->reduction, drawn, self->originals, copies };
  if (self->partial) {
    copy_part(&copier);
  } else {
    for (guint v = 0; v < self->reduction->n_vertices; v++)
      copy_vertex(&copier, v);
    for (guint e = 0; e < self->reduction->n_edges; e++)
      copy_edge(&copier, e);
  }
  drawn->has_positions = TRUE;
  self->drawn = moats_geometry_new(drawn);
  return self;
}

void
moats_reduction_geometry_free(MoatsReductionGeometry *self)
{
  moats_reduction_unref(self->reduction);
  moats_geometry_unref(self->drawn);
  g_array_unref(self->originals);
  g_free(self);
}
