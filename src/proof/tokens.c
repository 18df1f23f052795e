/* Each active node has two tokens, and each expansion link takes one from the subtree below it.
 * Subtrees are nested, so if any choice serves every link, every choice made bottom up does. */
#include "proof/proof-private.h"

/* A pile is a linked list of a subtree's unused tokens. Token t of a node is number 2·node + t. */
typedef struct {
  guint first, last; /* `first` is MOATS_NONE if there are none */
} Pile;

typedef struct {
  Pile *piles; /* by node */
  guint *next; /* by token */
  guint *rank; /* by node: its place from the root down */
} TokenPool;

/* The pile that starts higher in the tree goes on top, so that tokens tend to travel little. */
static void
add_pile(TokenPool *self, guint node, Pile added)
{
  Pile *pile = &self->piles[node];
  if (added.first == MOATS_NONE)
    return;
  if (pile->first == MOATS_NONE) {
    *pile = added;
    return;
  }
  gboolean on_top = self->rank[added.first / MOATS_EXPANSION_BOUND] <
                    self->rank[pile->first / MOATS_EXPANSION_BOUND];
  Pile top = on_top ? added : *pile, bottom = on_top ? *pile : added;
  self->next[top.last] = bottom.first;
  *pile = (Pile){ top.first, bottom.last };
}

static MoatsToken
take_token(TokenPool *self, guint node, guint link)
{
  guint token = self->piles[node].first;
  if (token == MOATS_NONE)
    return (MoatsToken){ link, MOATS_NONE, 0 };
  self->piles[node].first = self->next[token];
  return (MoatsToken){ link, token / MOATS_EXPANSION_BOUND, token % MOATS_EXPANSION_BOUND };
}

void
moats_proof_give_tokens(MoatsProof *self, const GArray *order)
{
  g_autofree Pile *piles = g_new0(Pile, self->nodes->len);
  g_autofree guint *next = moats_new_unset(MOATS_EXPANSION_BOUND * (gsize)self->nodes->len);
  g_autofree guint *rank = g_new0(guint, self->nodes->len);
  TokenPool pool = { piles, next, rank };
  for (guint i = 0; i < order->len; i++) {
    piles[moats_list_get(order, i)].first = MOATS_NONE;
    rank[moats_list_get(order, i)] = i;
  }

  for (guint i = order->len; i-- > 1;) {
    guint node = moats_list_get(order, i);
    guint parent = moats_proof_node(self, node)->parent[MOATS_TREE_PASTED];
    if (moats_proof_node(self, node)->kind == MOATS_NODE_ACTIVE) {
      guint own = MOATS_EXPANSION_BOUND * node;
      next[own] = own + 1;
      add_pile(&pool, node, (Pile){ own, own + 1 });
    }
    if (moats_proof_link(self, parent)->kind == MOATS_LINK_EXPANSION) {
      MoatsToken token = take_token(&pool, node, parent);
      g_array_append_val(self->tokens, token);
    }
    add_pile(&pool, moats_proof_link(self, parent)->tail, piles[node]);
  }
}
