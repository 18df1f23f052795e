/* Builds G′ from the cores and the Steiner nodes at which a counted arc enters a moat.
 * The paper keeps every bought or final arc among these, but a killer arc can join two cores, and
 * then the graph is not bipartite. Its count uses only the edges kept here. */
#include "engine/state.h"
#include "proof/proof-private.h"

static guint8 *
find_entrances(const MoatsProof *self)
{
  guint8 *entrances = g_new0(guint8, self->nodes->len);
  for (guint i = 0; i < self->pairs->len; i++) {
    guint arc = g_array_index(self->pairs, MoatsPair, i).arc;
    guint head = self->node_of[moats_instance_arc(self->run->instance, arc)->head];
    entrances[head] = moats_proof_node(self, head)->kind == MOATS_NODE_STEINER;
  }
  return entrances;
}

static void
add_edges_at(MoatsProof *self, guint core, const guint8 *entrances)
{
  guint moat = moats_proof_node(self, core)->moat;
  MoatsSlice members = moats_state_members(self->run, moats_proof_step(self), moat);
  for (guint i = 0; i < members.length; i++) {
    guint member = moats_run_join(self->run, members.items[i])->vertex;
    MoatsMinorEdge edge = { self->node_of[member], core };
    if (entrances[edge.steiner] && moats_proof_node(self, edge.steiner)->vertex == member)
      g_array_append_val(self->minor_edges, edge);
  }
}

void
moats_proof_find_minor(MoatsProof *self)
{
  g_autofree guint8 *entrances = find_entrances(self);
  for (guint node = 0; node < self->nodes->len; node++)
    if (entrances[node] || moats_proof_node(self, node)->kind == MOATS_NODE_ACTIVE)
      moats_list_add(self->minor_vertices, node);
  for (guint i = 0; i < self->alive->len; i++)
    add_edges_at(self, self->node_of[moats_list_get(self->alive, i)], entrances);
}
