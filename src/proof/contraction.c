/* Builds H: the bought and final arcs, with each strong component of the bought ones contracted. */
#include "engine/state.h"
#include "proof/proof-private.h"

static GArray *
list_arcs(const MoatsProof *self)
{
  GArray *arcs = moats_list_new();
  for (guint arc = 0; arc < self->run->instance->arcs->len; arc++)
    if (self->run->bought_in[arc] < self->iteration ||
        moats_find_tree_bucket(self->run, arc) != MOATS_NONE)
      moats_list_add(arcs, arc);
  return arcs;
}

static guint
add_node(MoatsProof *self, MoatsProofNodeKind kind, guint vertex)
{
  MoatsProofNode node = { .kind = kind,
                          .vertex = vertex,
                          .moat = MOATS_NONE,
                          .parent = { MOATS_NONE, MOATS_NONE },
                          .level = { MOATS_NONE, MOATS_NONE } };
  g_array_append_val(self->nodes, node);
  return self->nodes->len - 1;
}

static void
add_member(MoatsProof *self, guint number, guint vertex)
{
  MoatsProofNode *node = moats_proof_edit_node(self, number);
  self->node_of[vertex] = number;
  node->size++;
  if (node->kind == MOATS_NODE_STEINER && moats_instance_is_terminal(self->run->instance, vertex)) {
    node->kind = MOATS_NODE_INACTIVE;
    node->vertex = vertex;
  }
}

/* Every terminal is on a final arc, and no arc into the root is ever bought. */
static void
add_nodes(MoatsProof *self, const GArray *arcs)
{
  const MoatsInstance *instance = self->run->instance;
  g_autofree guint8 *on_arc = g_new0(guint8, instance->vertices->len);
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
    on_arc[arc->tail] = on_arc[arc->head] = TRUE;
  }

  g_autofree guint *leaders = moats_find_strong_components(self->run, moats_proof_step(self));
  self->node_of = moats_new_unset(instance->vertices->len);
  add_member(self, add_node(self, MOATS_NODE_ROOT, instance->root), instance->root);
  for (guint v = 0; v < instance->vertices->len; v++) {
    if (!on_arc[v] || v == instance->root)
      continue;
    if (self->node_of[leaders[v]] == MOATS_NONE)
      self->node_of[leaders[v]] = add_node(self, MOATS_NODE_STEINER, v);
    add_member(self, self->node_of[leaders[v]], v);
  }
}

static void
mark_active_nodes(MoatsProof *self)
{
  for (guint m = 0; m < self->run->moats->len; m++) {
    const MoatsMoat *moat = moats_run_moat(self->run, m);
    if (moat->end < self->iteration)
      continue;
    MoatsProofNode *node = moats_proof_edit_node(self, self->node_of[moat->terminal]);
    node->kind = MOATS_NODE_ACTIVE;
    node->vertex = moat->terminal;
    node->moat = m;
  }
}

static MoatsProofLinkKind
find_link_kind(const MoatsProof *self, guint arc)
{
  if (self->run->bought_in[arc] < self->iteration)
    return MOATS_LINK_BOUGHT;
  guint bucket = moats_find_tree_bucket(self->run, arc);
  return moats_run_bucket_kind(self->run, bucket) == MOATS_BUCKET_EXPANSION &&
                 moats_state_rate(self->run, moats_proof_step(self), bucket) > 0
             ? MOATS_LINK_EXPANSION
             : MOATS_LINK_LATER;
}

void
moats_proof_contract(MoatsProof *self)
{
  g_autoptr(GArray) arcs = list_arcs(self);
  add_nodes(self, arcs);
  mark_active_nodes(self);
  for (guint i = 0; i < arcs->len; i++) {
    guint number = moats_list_get(arcs, i);
    const MoatsArc *arc = moats_instance_arc(self->run->instance, number);
    MoatsProofLink link = { .kind = find_link_kind(self, number),
                            .tail = self->node_of[arc->tail],
                            .head = self->node_of[arc->head],
                            .arc = number };
    if (link.tail != link.head)
      g_array_append_val(self->links, link);
  }
}
