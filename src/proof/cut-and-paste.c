/* The paper's Algorithm 2 hangs the tail of a bad link from a core that reaches it.
 * No cycle can form, on any instance. That core's moat holds the link's head, so the core is at
 * most one level deeper than the tail, while every core below a bad tail is at least two deeper. */
#include "proof/proof-private.h"

/* Returns, by node, the first auxiliary link into it. Only a Steiner tail can lack one. */
static guint *
list_shortcuts(const MoatsProof *self)
{
  guint *shortcuts = moats_new_unset(self->nodes->len);
  for (guint i = self->links->len; i-- > 0;)
    if (moats_proof_link(self, i)->kind == MOATS_LINK_AUXILIARY)
      shortcuts[moats_proof_link(self, i)->head] = i;
  return shortcuts;
}

void
moats_proof_cut_and_paste(MoatsProof *self)
{
  for (guint i = 0; i < self->nodes->len; i++) {
    MoatsProofNode *node = moats_proof_edit_node(self, i);
    node->parent[MOATS_TREE_PASTED] = node->parent[MOATS_TREE_SHORTEST];
  }

  g_autofree guint *shortcuts = list_shortcuts(self);
  for (guint i = 0; i < self->links->len; i++) {
    const MoatsProofLink *link = moats_proof_link(self, i);
    guint *parent = &moats_proof_edit_node(self, link->tail)->parent[MOATS_TREE_PASTED];
    guint shortcut = shortcuts[link->tail];
    if (link->type[MOATS_TREE_SHORTEST] != MOATS_EXPANSION_BAD || shortcut == MOATS_NONE ||
        *parent == shortcut)
      continue;
    MoatsPaste paste = { .bad = i, .cut = *parent, .pasted = shortcut };
    g_array_append_val(self->pastes, paste);
    *parent = shortcut;
  }
}
