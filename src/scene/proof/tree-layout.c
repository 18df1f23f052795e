#include "scene/proof/tree-layout.h"

#define LAYOUT_WIDTH 1000.0
#define LAYOUT_HEIGHT 580.0
#define WIDEST_STEP 170.0
#define BAND_GAP 0.7      /* in steps, for the note on an expansion arc */
#define MAGNIFICATION 1.9 /* a tree needs no space for moats */

typedef struct {
  const MoatsProof *proof;
  MoatsProofTree tree;
  MoatsIndex children;
  GArray *order;          /* each node before its children, and subtrees whole */
  double *along, *across; /* by node, in steps */
} Layout;

static guint
parent_of(gconstpointer data, guint node)
{
  const Layout *self = data;
  guint link = moats_proof_node(self->proof, node)->parent[self->tree];
  return link != MOATS_NONE ? moats_proof_link(self->proof, link)->tail : MOATS_NONE;
}

static guint
level_of(const Layout *self, guint node)
{
  return moats_proof_node(self->proof, node)->level[self->tree];
}

static void
list_nodes(Layout *self)
{
  g_autoptr(GArray) stack = moats_list_new();
  moats_list_add(stack, 0);
  while (stack->len > 0) {
    guint node = moats_list_get(stack, stack->len - 1);
    g_array_set_size(stack, stack->len - 1);
    moats_list_add(self->order, node);
    MoatsSlice children = moats_index_get(&self->children, node);
    for (guint i = children.length; i-- > 0;)
      moats_list_add(stack, children.items[i]);
  }
}

/* Leaves stand a step apart, and a parent midway over its children. Returns the breadth. */
static double
arrange_across(Layout *self)
{
  guint n_leaves = 0;
  for (guint i = self->order->len; i-- > 0;) {
    guint node = moats_list_get(self->order, i);
    MoatsSlice children = moats_index_get(&self->children, node);
    self->across[node] = children.length == 0
                             ? n_leaves++
                             : (self->across[children.items[0]] +
                                self->across[children.items[children.length - 1]]) /
                                   2;
  }
  return n_leaves - 1.0;
}

/* Each band is as long as its longest path. Returns the length of the tree. */
static double
arrange_along(Layout *self, GArray *limits)
{
  g_autoptr(GArray) lengths = g_array_new(FALSE, TRUE, sizeof(double));
  for (guint i = 0; i < self->order->len; i++) {
    guint node = moats_list_get(self->order, i), parent = parent_of(self, node);
    guint level = level_of(self, node);
    self->along[node] = i > 0 && level_of(self, parent) == level ? self->along[parent] + 1 : 0;
    g_array_set_size(lengths, MAX(lengths->len, level + 1));
    double *length = &g_array_index(lengths, double, level);
    *length = fmax(*length, self->along[node]);
  }

  double margin = (1 + BAND_GAP) / 2, limit = -margin;
  g_array_append_val(limits, limit);
  for (guint level = 0; level < lengths->len; level++) {
    limit += g_array_index(lengths, double, level) + 2 * margin;
    g_array_append_val(limits, limit);
  }
  for (guint i = 0; i < self->order->len; i++) {
    guint node = moats_list_get(self->order, i);
    self->along[node] += g_array_index(limits, double, level_of(self, node)) + margin;
  }
  return limit - margin;
}

static double
fit_step(double length, double n_steps)
{
  return fmin(length / n_steps, WIDEST_STEP);
}

void
moats_lay_out_tree(MoatsDiagram *diagram, const MoatsProof *proof, MoatsProofTree tree)
{
  guint n_nodes = proof->nodes->len;
  g_autoptr(GArray) order = moats_list_new();
  g_autofree double *along = g_new0(double, n_nodes);
  g_autofree double *across = g_new0(double, n_nodes);
  Layout self = { proof, tree, { 0 }, order, along, across };
  moats_index_init(&self.children, n_nodes, n_nodes, parent_of, &self);
  list_nodes(&self);
  GArray *limits = diagram->bands.limits;
  double breadth = arrange_across(&self), length = arrange_along(&self, limits);
  moats_index_clear(&self.children);

  MoatsPoint rightwards = { fit_step(LAYOUT_WIDTH, length), fit_step(LAYOUT_HEIGHT, breadth) };
  MoatsPoint downwards = { fit_step(LAYOUT_WIDTH, breadth), fit_step(LAYOUT_HEIGHT, length) };
  gboolean grows_down = fmin(downwards.x, downwards.y) > fmin(rightwards.x, rightwards.y);
  MoatsPoint step = grows_down ? downwards : rightwards;
  for (guint i = 0; i < order->len; i++) {
    guint node = moats_list_get(order, i);
    moats_diagram_node(diagram, moats_proof_node(proof, node)->vertex)->position =
        grows_down ? (MoatsPoint){ -across[node] * step.x, -along[node] * step.y }
                   : (MoatsPoint){ along[node] * step.x, across[node] * step.y };
  }
  for (guint i = 0; i < limits->len; i++)
    g_array_index(limits, double, i) *= grows_down ? -step.y : step.x;
  diagram->bands.grows_down = grows_down;
  diagram->spacing = fmin(MAGNIFICATION * fmin(step.x, step.y), WIDEST_STEP);
  diagram->has_own_layout = TRUE;
}
