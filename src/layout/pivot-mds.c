/* Brandes and Pich's pivot MDS, which gives the first drawing of a component. */
#include "layout/pivots.h"

#define MOST_PIVOTS 32U
#define POWER_ROUNDS 60

/* A vector has one number for each pivot. */
typedef struct {
  double at[MOST_PIVOTS];
} Vector;

/* C is the squared distances from vertices to pivots, centred in both directions. Its rows are
 * made when they are needed, and its two main singular vectors are the drawing's axes. */
typedef struct {
  const MoatsPivots *pivots;
  guint size;
  Vector means;             /* by pivot, over all vertices */
  Vector gram[MOST_PIVOTS]; /* CᵀC, less the axes found so far */
} Projection;

static double
dot(const Projection *self, const Vector *a, const Vector *b)
{
  double sum = 0;
  for (guint i = 0; i < self->size; i++)
    sum += a->at[i] * b->at[i];
  return sum;
}

static void
add_multiple(const Projection *self, Vector *sum, const Vector *vector, double factor)
{
  for (guint i = 0; i < self->size; i++)
    sum->at[i] += factor * vector->at[i];
}

static Vector
scaled(const Projection *self, const Vector *vector, double factor)
{
  Vector product = { 0 };
  add_multiple(self, &product, vector, factor);
  return product;
}

static Vector
squared_distances(const Projection *self, guint vertex)
{
  const MoatsSpring *springs = moats_pivots_springs(self->pivots, vertex);
  Vector squares = { 0 };
  for (guint i = 0; i < self->size; i++)
    squares.at[i] = (double)springs[i].length * springs[i].length;
  return squares;
}

static Vector
centred_row(const Projection *self, guint vertex)
{
  Vector row = squared_distances(self, vertex);
  add_multiple(self, &row, &self->means, -1);
  double sum = 0;
  for (guint i = 0; i < self->size; i++)
    sum += row.at[i];
  for (guint i = 0; i < self->size; i++)
    row.at[i] -= sum / self->size;
  return row;
}

static void
add_square(Projection *self, const Vector *vector, double factor)
{
  for (guint i = 0; i < self->size; i++)
    add_multiple(self, &self->gram[i], vector, factor * vector->at[i]);
}

/* Finds the main eigenvector by power iteration, and then removes it from the matrix. */
static Vector
take_axis(Projection *self, double phase)
{
  Vector axis = { 0 };
  for (guint i = 0; i < self->size; i++)
    axis.at[i] = sin(phase * (i + 1));

  double eigenvalue = 0;
  for (int pass = 0; pass < POWER_ROUNDS; pass++) {
    Vector image = { 0 };
    for (guint i = 0; i < self->size; i++)
      image.at[i] = dot(self, &self->gram[i], &axis);
    eigenvalue = sqrt(dot(self, &image, &image));
    if (!isnormal(eigenvalue))
      return (Vector){ 0 };
    axis = scaled(self, &image, 1 / eigenvalue);
  }
  add_square(self, &axis, -eigenvalue);
  /* C scales by the square of the drawing's extent, so this divides by the extent once. */
  return scaled(self, &axis, pow(eigenvalue, -0.25));
}

void
moats_project_from_pivots(MoatsComponent *component, const MoatsPivots *pivots)
{
  Projection self = { .pivots = pivots, .size = MIN(pivots->count, MOST_PIVOTS) };
  for (guint v = 0; v < component->n_vertices; v++) {
    Vector squares = squared_distances(&self, v);
    add_multiple(&self, &self.means, &squares, 1.0 / component->n_vertices);
  }
  for (guint v = 0; v < component->n_vertices; v++) {
    Vector row = centred_row(&self, v);
    add_square(&self, &row, 1);
  }

  Vector across = take_axis(&self, 1);
  Vector up = take_axis(&self, 2);
  for (guint v = 0; v < component->n_vertices; v++) {
    Vector row = centred_row(&self, v);
    component->points[v] = (MoatsPoint){ dot(&self, &row, &across), dot(&self, &row, &up) };
  }
}
