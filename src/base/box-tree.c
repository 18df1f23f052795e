#include "base/box-tree.h"

#include <stdlib.h>

#define FAN_OUT_BITS 3
#define FAN_OUT (1U << FAN_OUT_BITS)
#define MOST_LEVELS 12
#define GRID_BITS 16

/* Level 0 holds the boxes; node i of a higher level covers nodes 8i to 8i + 7 of the one below. */
struct MoatsBoxTree {
  guint *items;
  guint n_levels;
  guint n_nodes[MOST_LEVELS];
  MoatsBox *nodes[MOST_LEVELS];
};

typedef struct {
  guint level, index;
} Node;

typedef struct {
  Node nodes[MOST_LEVELS * FAN_OUT];
  guint depth;
} Stack;

static MoatsBox
join_boxes(const MoatsBox *boxes, guint count)
{
  MoatsBox all = MOATS_BOX_EMPTY;
  for (guint i = 0; i < count; i++)
    all = (MoatsBox){ MIN(all.x0, boxes[i].x0), MIN(all.y0, boxes[i].y0), MAX(all.x1, boxes[i].x1),
                      MAX(all.y1, boxes[i].y1) };
  return all;
}

static guint64
hilbert_rank(guint x, guint y)
{
  guint64 rank = 0;
  for (guint half = 1U << (GRID_BITS - 1); half > 0; half /= 2) {
    guint right = (x & half) != 0, up = (y & half) != 0;
    rank = rank * 4 + ((3 * right) ^ up);
    if (!up) {
      guint turned = right ? ~x : x;
      x = right ? ~y : y;
      y = turned;
    }
  }
  return rank;
}

static int
compare_keys(const void *a, const void *b)
{
  guint64 first = *(const guint64 *)a, second = *(const guint64 *)b;
  return (first > second) - (first < second);
}

static guint *
sort_along_curve(const MoatsBox *boxes, guint n_boxes)
{
  MoatsBox all = join_boxes(boxes, n_boxes);
  double extent = MAX(moats_box_width(all), moats_box_height(all));
  double cells = extent > 0 ? ((1U << GRID_BITS) - 1) / extent : 0;
  g_autofree guint64 *keys = g_new(guint64, n_boxes + 1);
  for (guint i = 0; i < n_boxes; i++) {
    MoatsPoint centre = moats_box_centre(boxes[i]);
    keys[i] =
        hilbert_rank((guint)((centre.x - all.x0) * cells), (guint)((centre.y - all.y0) * cells))
            << 32 |
        i;
  }
  qsort(keys, n_boxes, sizeof *keys, compare_keys);
  guint *items = g_new(guint, n_boxes);
  for (guint i = 0; i < n_boxes; i++)
    items[i] = (guint)keys[i];
  return items;
}

MoatsBoxTree *
moats_box_tree_new(const MoatsBox *boxes, guint n_boxes)
{
  MoatsBoxTree *self = g_new0(MoatsBoxTree, 1);
  self->items = sort_along_curve(boxes, n_boxes);
  self->n_nodes[0] = n_boxes;
  self->nodes[0] = g_new(MoatsBox, n_boxes);
  for (guint i = 0; i < n_boxes; i++)
    self->nodes[0][i] = boxes[self->items[i]];

  for (self->n_levels = 1; self->n_nodes[self->n_levels - 1] > 1; self->n_levels++) {
    guint level = self->n_levels, n_below = self->n_nodes[level - 1];
    self->n_nodes[level] = (n_below + FAN_OUT - 1) / FAN_OUT;
    self->nodes[level] = g_new(MoatsBox, self->n_nodes[level]);
    for (guint first = 0; first < n_below; first += FAN_OUT)
      self->nodes[level][first / FAN_OUT] =
          join_boxes(self->nodes[level - 1] + first, MIN(FAN_OUT, n_below - first));
  }
  return self;
}

void
moats_box_tree_free(MoatsBoxTree *self)
{
  for (guint level = 0; level < self->n_levels; level++)
    g_free(self->nodes[level]);
  g_free(self->items);
  g_free(self);
}

static void
start_at_top(const MoatsBoxTree *self, Stack *stack)
{
  stack->nodes[0] = (Node){ self->n_levels - 1, 0 };
  stack->depth = self->n_nodes[0] > 0 ? 1 : 0;
}

static void
push_children(const MoatsBoxTree *self, Stack *stack, Node node)
{
  guint first = node.index * FAN_OUT;
  for (guint i = MIN(first + FAN_OUT, self->n_nodes[node.level - 1]); i-- > first;)
    stack->nodes[stack->depth++] = (Node){ node.level - 1, i };
}

static inline gboolean
touches(MoatsBox box, MoatsBox area)
{
  return box.x0 <= area.x1 && box.x1 >= area.x0 && box.y0 <= area.y1 && box.y1 >= area.y0;
}

/* The boxes under a node are contiguous in `items`, so they are copied at once. */
static void
take_all_under(const MoatsBoxTree *self, Node node, guint limit, GArray *found)
{
  guint64 width = (guint64)1 << (FAN_OUT_BITS * node.level), first = node.index * width;
  guint count = (guint)MIN(width, self->n_nodes[0] - first);
  g_array_append_vals(found, self->items + first, MIN(count, limit - found->len));
}

void
moats_box_tree_search(const MoatsBoxTree *self, MoatsBox area, guint limit, GArray *found)
{
  g_array_set_size(found, 0);
  Stack stack;
  for (start_at_top(self, &stack); stack.depth > 0 && found->len < limit;) {
    Node node = stack.nodes[--stack.depth];
    MoatsBox box = self->nodes[node.level][node.index];
    if (!touches(box, area))
      continue;
    if (node.level == 0 || moats_box_encloses(area, box))
      take_all_under(self, node, limit, found);
    else
      push_children(self, &stack, node);
  }
}

static double
squared_distance(const MoatsBoxTree *self, Node node, MoatsPoint point)
{
  MoatsBox box = self->nodes[node.level][node.index];
  double dx = point.x - CLAMP(point.x, box.x0, box.x1),
         dy = point.y - CLAMP(point.y, box.y0, box.y1);
  return dx * dx + dy * dy;
}

static void
put_nearest_on_top(const MoatsBoxTree *self, Stack *stack, guint first, MoatsPoint point)
{
  Node *top = &stack->nodes[stack->depth - 1];
  for (Node *node = &stack->nodes[first]; node < top; node++)
    if (squared_distance(self, *node, point) < squared_distance(self, *top, point)) {
      Node nearer = *node;
      *node = *top;
      *top = nearer;
    }
}

static void
insert_nearer(MoatsNearBox *nearest, guint count, MoatsNearBox box)
{
  guint place = count - 1;
  for (; place > 0 && nearest[place - 1].distance > box.distance; place--)
    nearest[place] = nearest[place - 1];
  nearest[place] = box;
}

void
moats_box_tree_list_nearest(const MoatsBoxTree *self, MoatsPoint point, guint except, guint count,
                            MoatsNearBox *nearest)
{
  /* Distances are squared until the end. */
  for (guint i = 0; i < count; i++)
    nearest[i] = (MoatsNearBox){ except, INFINITY };
  Stack stack;
  for (start_at_top(self, &stack); stack.depth > 0;) {
    Node node = stack.nodes[--stack.depth];
    double square = squared_distance(self, node, point);
    if (square >= nearest[count - 1].distance)
      continue;
    if (node.level > 0) {
      guint first = stack.depth;
      push_children(self, &stack, node);
      if (node.level > 1)
        put_nearest_on_top(self, &stack, first, point);
    } else if (self->items[node.index] != except) {
      insert_nearer(nearest, count, (MoatsNearBox){ self->items[node.index], square });
    }
  }
  for (guint i = 0; i < count; i++)
    nearest[i].distance = sqrt(nearest[i].distance);
}
