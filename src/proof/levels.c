/* Computes a tree's levels, and whether each expansion link has an active node near it. */
#include "proof/proof-private.h"

/* This describes the active nodes nearest to a node, which may be that node itself. */
typedef struct {
  gboolean above; /* there is one among its ancestors, on its own level */
  guint below;    /* the lowest level of one in its subtree, or MOATS_NONE */
} NearestActive;

/* Lists the nodes from the root down, and gives them their levels. */
static GArray *
descend(MoatsProof *self, MoatsProofTree tree, NearestActive *nearest)
{
  g_auto(MoatsIndex) leaving = { 0 };
  moats_index_init_by_field(&leaving, self->nodes->len, self->links, offsetof(MoatsProofLink, tail),
                            NULL, NULL);
  GArray *order = moats_list_new();
  moats_list_add(order, 0);
  moats_proof_edit_node(self, 0)->level[tree] = 0;
  nearest[0].below = MOATS_NONE;

  for (guint i = 0; i < order->len; i++) {
    MoatsSlice links = moats_index_get(&leaving, moats_list_get(order, i));
    for (guint j = 0; j < links.length; j++) {
      const MoatsProofLink *link = moats_proof_link(self, links.items[j]);
      MoatsProofNode *child = moats_proof_edit_node(self, link->head);
      if (child->parent[tree] != links.items[j])
        continue;
      gboolean rises = link->kind == MOATS_LINK_EXPANSION;
      child->level[tree] = moats_proof_node(self, link->tail)->level[tree] + (rises ? 1 : 0);
      nearest[link->head] =
          child->kind == MOATS_NODE_ACTIVE
              ? (NearestActive){ TRUE, child->level[tree] }
              : (NearestActive){ nearest[link->tail].above && !rises, MOATS_NONE };
      moats_list_add(order, link->head);
    }
  }
  return order;
}

static MoatsExpansionType
find_type(NearestActive tail, guint level)
{
  if (tail.above)
    return MOATS_EXPANSION_TYPE_1;
  return tail.below <= level + 1 ? MOATS_EXPANSION_TYPE_2 : MOATS_EXPANSION_BAD;
}

static MoatsProofLink *
parent_link(MoatsProof *self, MoatsProofTree tree, guint node)
{
  return &g_array_index(self->links, MoatsProofLink, moats_proof_node(self, node)->parent[tree]);
}

GArray *
moats_proof_classify_links(MoatsProof *self, MoatsProofTree tree)
{
  g_autofree NearestActive *nearest = g_new0(NearestActive, self->nodes->len);
  GArray *order = descend(self, tree, nearest);
  for (guint i = order->len; i-- > 1;) {
    const MoatsProofLink *link = parent_link(self, tree, moats_list_get(order, i));
    nearest[link->tail].below = MIN(nearest[link->tail].below, nearest[link->head].below);
  }
  for (guint i = 1; i < order->len; i++) {
    MoatsProofLink *link = parent_link(self, tree, moats_list_get(order, i));
    if (link->kind == MOATS_LINK_EXPANSION)
      link->type[tree] =
          find_type(nearest[link->tail], moats_proof_node(self, link->tail)->level[tree]);
  }
  return order;
}
