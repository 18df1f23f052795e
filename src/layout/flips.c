/* Changes of a planar embedding that give it a large outer face. */
#include "layout/embedding.h"
#include "layout/faces.h"

/* These are two corners at one vertex: one of the face being walked, and one of another face. */
typedef struct {
  guint own, other;
} CornerPair;

typedef struct {
  MoatsPlaneMap *map;
  const double *weights;
  MoatsFaces *faces;
  CornerPair *latest; /* by face: where some walk last met it */
  guint *met_in;      /* by face: the number of that walk */
  guint n_walks;
  double budget; /* how many more darts the search may visit */
  GCancellable *cancellable;
} Search;

static gboolean
may_continue(const Search *self)
{
  return self->budget > 0 && !g_cancellable_is_cancelled(self->cancellable);
}

/* Returns the weight of the corners strictly between two of one face. */
static double
weigh_between(const Search *self, guint from, guint to)
{
  double weight = self->faces->before[to] - self->faces->before[from] - self->weights[from];
  return weight < 0 ? weight + moats_faces_weight_at(self->faces, from) : weight;
}

/* A flip swaps two faces' corners between `start` and `end`. That makes the heavier face heavier
 * only if one face weighs more along this part, and the other along the rest. */
static gboolean
is_worth_flipping(const Search *self, CornerPair start, CornerPair end)
{
  double part =
      weigh_between(self, start.own, end.own) - weigh_between(self, end.other, start.other);
  double rest =
      weigh_between(self, end.own, start.own) - weigh_between(self, start.other, end.other);
  return part * rest < 0;
}

/* Reverses every ring that can be reached from a dart. */
static void
mirror(MoatsPlaneMap *map, guint first)
{
  g_autofree gboolean *is_done = g_new0(gboolean, map->n_darts);
  g_autoptr(GArray) queue = moats_list_new();
  moats_list_add(queue, first);
  for (guint i = 0; i < queue->len; i++) {
    guint dart = moats_list_get(queue, i);
    if (is_done[dart])
      continue;
    is_done[dart] = TRUE;
    MoatsDart was = map->darts[dart];
    map->darts[dart] = (MoatsDart){ was.origin, was.previous, was.next };
    moats_list_add(queue, was.next);
    moats_list_add(queue, dart ^ 1U);
  }
}

/* Cuts out the part between the two faces from `start` to `end`, and puts it back mirrored. */
static void
flip(Search *self, CornerPair start, CornerPair end)
{
  MoatsPlaneMap *map = self->map;
  guint first_at_start = moats_dart_next(map, start.other);
  guint first_at_end = moats_dart_next(map, end.own);
  moats_plane_map_splice(map, start.other, start.own);
  moats_plane_map_splice(map, end.own, end.other);
  mirror(map, start.own);
  moats_plane_map_splice(map, start.other, first_at_start);
  moats_plane_map_splice(map, end.own, first_at_end);
  moats_faces_retrace(self->faces, map, self->weights);
  self->budget -= map->n_darts;
}

/* Returns whether a face at this corner's vertex enclosed a part that was then flipped. */
static gboolean
try_flip_at(Search *self, guint own)
{
  for (guint other = moats_dart_next(self->map, own); other != own && may_continue(self);
       other = moats_dart_next(self->map, other)) {
    guint face = self->faces->face_of[other];
    CornerPair start = self->latest[face], end = { own, other };
    gboolean met_elsewhere = self->met_in[face] == self->n_walks && start.own != own;
    if (met_elsewhere && is_worth_flipping(self, start, end)) {
      flip(self, start, end);
      return TRUE;
    }
    self->latest[face] = end;
    self->met_in[face] = self->n_walks;
    self->budget--;
  }
  return FALSE;
}

/* The second lap finds the parts that straddle the starting point. */
static gboolean
flip_one_along(Search *self, guint face)
{
  self->n_walks++;
  for (int lap = 0; lap < 2; lap++)
    MOATS_FOR_DARTS (dart, self->map, self->faces->faces[face].first_dart, moats_dart_onward)
      if (try_flip_at(self, dart))
        return TRUE;
  return FALSE;
}

void
moats_flip_parts(MoatsPlaneMap *map, const double *weights, double budget,
                 GCancellable *cancellable)
{
  g_autoptr(MoatsFaces) faces = moats_faces_new(map, weights);
  g_autofree CornerPair *latest = g_new0(CornerPair, faces->count);
  g_autofree guint *met_in = g_new0(guint, faces->count);
  Search search = { map, weights, faces, latest, met_in, 0, budget, cancellable };

  guint n_settled = 0;
  for (guint face = 0; n_settled < faces->count && may_continue(&search);
       face = (face + 1) % faces->count)
    n_settled = flip_one_along(&search, face) ? 0 : n_settled + 1;
}
