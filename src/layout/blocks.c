/* The blocks (biconnected components) of a connected graph. */
#include "layout/embedding.h"

/* A node is a vertex in the depth-first tree. */
typedef struct {
  guint rank, parent;
  guint untried;   /* a dart, or MOATS_NONE */
  guint low;       /* the least rank adjacent to its subtree */
  guint size;      /* of its subtree */
  guint n_cut_off; /* the descendants that its removal cuts off */
  guint block;     /* of the edge to its parent, named after the block's first such vertex */
} Node;

static void
report_to_parent(Node *node, Node *parent)
{
  parent->size += node->size;
  parent->low = MIN(parent->low, node->low);
  if (node->low >= parent->rank)
    parent->n_cut_off += node->size;
}

/* Returns the vertices by rank. */
static GArray *
search(const MoatsPlaneMap *map, Node *nodes)
{
  GArray *order = moats_list_new();
  nodes[0] = (Node){ .parent = MOATS_NONE, .untried = map->some_dart[0], .size = 1 };
  moats_list_add(order, 0);
  for (guint v = 0; v != MOATS_NONE;) {
    Node *node = &nodes[v];
    if (node->untried == MOATS_NONE) {
      v = node->parent;
      if (v != MOATS_NONE)
        report_to_parent(node, &nodes[v]);
      continue;
    }
    guint w = moats_dart_target(map, node->untried), next = moats_dart_next(map, node->untried);
    node->untried = next == map->some_dart[v] ? MOATS_NONE : next;
    if (nodes[w].size > 0) {
      node->low = MIN(node->low, nodes[w].rank);
      continue;
    }
    nodes[w] = (Node){
      .rank = order->len, .parent = v, .untried = map->some_dart[w], .low = order->len, .size = 1
    };
    moats_list_add(order, w);
    v = w;
  }
  return order;
}

void
moats_find_blocks(const MoatsPlaneMap *map, guint *blocks, double *weights)
{
  g_autofree Node *nodes = g_new0(Node, map->n_vertices);
  g_autoptr(GArray) order = search(map, nodes);
  for (guint rank = 1; rank < order->len; rank++) {
    guint v = moats_list_get(order, rank);
    const Node *parent = &nodes[nodes[v].parent];
    nodes[v].block = nodes[v].low >= parent->rank ? v : parent->block;
  }
  for (guint dart = 0; dart < map->n_darts; dart++) {
    const Node *from = &nodes[moats_dart_origin(map, dart)];
    const Node *to = &nodes[moats_dart_target(map, dart)];
    guint block = from->rank > to->rank ? from->block : to->block;
    blocks[dart] = block;
    weights[dart] =
        block == from->block ? 1 + from->n_cut_off : map->n_vertices - nodes[block].size;
  }
}
