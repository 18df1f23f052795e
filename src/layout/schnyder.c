/* Schnyder's straight-line drawing of a framed triangulation. */
#include "layout/triangulation.h"

/* The inner edges form three trees, each rooted at a vertex of the frame. */
enum {
  LEFT,
  RIGHT,
  TOP,
  N_TREES
};

static const MoatsPoint towards_root[N_TREES] = {
  [LEFT] = { -0.8660254037844386, -0.5 },
  [RIGHT] = { 0.8660254037844386, -0.5 },
  [TOP] = { 0, 1 },
};

typedef struct {
  guint parents[N_TREES]; /* on the contour, LEFT and RIGHT are the neighbours along it */
  guint n_chords;
  gboolean on_contour;
  gint64 sizes[N_TREES];         /* of its subtrees */
  gint64 depths[N_TREES];        /* the vertices on its path to each root */
  gint64 sums[N_TREES][N_TREES]; /* along each of those paths, the sizes in each tree */
} Node;

/* The graph is peeled from the top; the contour is the upper boundary of what remains. */
typedef struct {
  const MoatsPlaneMap *map;
  Node *nodes;
  GArray *candidates; /* every vertex of the contour that has no chord, and some stale ones */
} Peeling;

static void
expose(Peeling *self, guint vertex)
{
  Node *node = &self->nodes[vertex];
  node->on_contour = TRUE;
  MOATS_FOR_DARTS (dart, self->map, self->map->some_dart[vertex], moats_dart_next) {
    guint other = moats_dart_target(self->map, dart);
    if (self->nodes[other].on_contour && other != node->parents[LEFT] &&
        other != node->parents[RIGHT]) {
      node->n_chords++;
      self->nodes[other].n_chords++;
    }
  }
  moats_list_add(self->candidates, vertex);
}

static void
lose_chord(Peeling *self, guint vertex)
{
  self->nodes[vertex].n_chords--;
  moats_list_add(self->candidates, vertex);
}

static void
peel(Peeling *self, guint vertex)
{
  const MoatsPlaneMap *map = self->map;
  Node *nodes = self->nodes;
  guint left = nodes[vertex].parents[LEFT], right = nodes[vertex].parents[RIGHT];
  nodes[vertex].on_contour = FALSE;

  guint dart = map->some_dart[vertex];
  while (moats_dart_target(map, dart) != left)
    dart = moats_dart_next(map, dart);
  for (guint below = left; below != right; below = moats_dart_target(map, dart)) {
    dart = moats_dart_next(map, dart);
    nodes[below].parents[RIGHT] = moats_dart_target(map, dart);
    nodes[moats_dart_target(map, dart)].parents[LEFT] = below;
  }

  if (nodes[left].parents[RIGHT] == right) {
    lose_chord(self, left);
    lose_chord(self, right);
  }
  for (guint below = nodes[left].parents[RIGHT]; below != right;
       below = nodes[below].parents[RIGHT]) {
    nodes[below].parents[TOP] = vertex;
    expose(self, below);
  }
}

/* Returns the inner vertices, each after its parent in the top tree and before its other two. */
static GArray *
grow_trees(const MoatsPlaneMap *map, guint frame, Node *nodes)
{
  g_autoptr(GArray) candidates = moats_list_new();
  Peeling peeling = { map, nodes, candidates };
  nodes[frame + LEFT].on_contour = nodes[frame + RIGHT].on_contour = TRUE;
  nodes[frame + TOP].parents[LEFT] = frame + LEFT;
  nodes[frame + TOP].parents[RIGHT] = frame + RIGHT;
  peel(&peeling, frame + TOP);

  GArray *order = moats_list_new();
  for (guint i = 0; i < candidates->len; i++) {
    guint v = moats_list_get(candidates, i);
    if (v < frame && nodes[v].on_contour && nodes[v].n_chords == 0) {
      peel(&peeling, v);
      moats_list_add(order, v);
    }
  }
  return order;
}

static Node *
nth_from_leaves(Node *nodes, const GArray *order, int tree, guint n)
{
  return &nodes[moats_list_get(order, tree == TOP ? order->len - 1 - n : n)];
}

static void
count_subtrees(Node *nodes, const GArray *order, int tree)
{
  for (guint i = 0; i < order->len; i++) {
    Node *node = nth_from_leaves(nodes, order, tree, i);
    node->sizes[tree]++;
    nodes[node->parents[tree]].sizes[tree] += node->sizes[tree];
  }
}

static void
sum_paths(Node *nodes, const GArray *order, int tree)
{
  for (guint i = order->len; i-- > 0;) {
    Node *node = nth_from_leaves(nodes, order, tree, i);
    const Node *parent = &nodes[node->parents[tree]];
    node->depths[tree] = parent->depths[tree] + 1;
    for (int other = 0; other < N_TREES; other++)
      node->sums[tree][other] = parent->sums[tree][other] + node->sizes[other];
  }
}

/* A vertex's three paths cut the graph into three regions. Each root's barycentric weight is the
 * number of vertices in the opposite region, counting one of its two bounding paths. */
static MoatsPoint
locate(const Node *node, guint n_vertices)
{
  MoatsPoint point = { 0, 0 };
  for (int tree = 0; tree < N_TREES; tree++) {
    int next = (tree + 1) % N_TREES, last = (tree + 2) % N_TREES;
    gint64 count =
        node->sums[next][tree] + node->sums[last][tree] - node->sizes[tree] - node->depths[last];
    point = moats_point_step(point, towards_root[tree], (double)count / n_vertices);
  }
  return point;
}

void
moats_draw_schnyder(const MoatsPlaneMap *map, double frame_radius, MoatsPoint *points)
{
  guint frame = map->n_vertices - MOATS_FRAME_SIZE;
  g_autofree Node *nodes = g_new0(Node, map->n_vertices);
  g_autoptr(GArray) order = grow_trees(map, frame, nodes);
  for (int tree = 0; tree < N_TREES; tree++)
    count_subtrees(nodes, order, tree);
  for (int tree = 0; tree < N_TREES; tree++) {
    sum_paths(nodes, order, tree);
    points[frame + tree] = moats_point_step((MoatsPoint){ 0, 0 }, towards_root[tree], frame_radius);
  }
  for (guint v = 0; v < frame; v++)
    points[v] = locate(&nodes[v], map->n_vertices);
}
