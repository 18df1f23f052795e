/* Paths are ordered by their expansion links, then by their length, then by their last link.
 * One breadth-first search for each level finds them in linear time. */
#include "proof/proof-private.h"

/* A queue holds links from settled nodes, ordered by the length of the path that they end. */
typedef struct {
  GArray *links;
  guint next;
} Queue;

typedef struct {
  MoatsProof *proof;
  MoatsIndex leaving;
  guint *lengths; /* by node, once it is settled */
  guint level;
  Queue rising, within_level; /* expansion links, and all others */
} Search;

static guint
next_length(const Search *self, const Queue *queue)
{
  if (queue->next == queue->links->len)
    return MOATS_NONE;
  guint link = moats_list_get(queue->links, queue->next);
  return self->lengths[moats_proof_link(self->proof, link)->tail] + 1;
}

static void
settle(Search *self, guint number, guint parent, guint length)
{
  MoatsProofNode *node = moats_proof_edit_node(self->proof, number);
  node->parent[MOATS_TREE_SHORTEST] = parent;
  node->level[MOATS_TREE_SHORTEST] = self->level;
  self->lengths[number] = length;
  MoatsSlice links = moats_index_get(&self->leaving, number);
  for (guint i = 0; i < links.length; i++) {
    gboolean rises = moats_proof_link(self->proof, links.items[i])->kind == MOATS_LINK_EXPANSION;
    moats_list_add(rises ? self->rising.links : self->within_level.links, links.items[i]);
  }
}

static void
relax(Search *self, guint link, guint length)
{
  guint head = moats_proof_link(self->proof, link)->head;
  MoatsProofNode *node = moats_proof_edit_node(self->proof, head);
  if (self->lengths[head] == MOATS_NONE)
    settle(self, head, link, length);
  else if (node->level[MOATS_TREE_SHORTEST] == self->level && self->lengths[head] == length)
    node->parent[MOATS_TREE_SHORTEST] = MIN(node->parent[MOATS_TREE_SHORTEST], link);
}

/* The rising links before `end` lead into this level, and the later ones into the next. */
static void
search_level(Search *self, guint end)
{
  for (;;) {
    guint into = self->rising.next < end ? next_length(self, &self->rising) : MOATS_NONE;
    guint within = next_length(self, &self->within_level);
    if (MIN(into, within) == MOATS_NONE)
      return;
    Queue *queue = into < within ? &self->rising : &self->within_level;
    relax(self, moats_list_get(queue->links, queue->next++), MIN(into, within));
  }
}

void
moats_proof_find_shortest_tree(MoatsProof *self)
{
  g_autofree guint *lengths = moats_new_unset(self->nodes->len);
  g_autoptr(GArray) within = moats_list_new();
  g_autoptr(GArray) rising = moats_list_new();
  Search search = {
    .proof = self, .lengths = lengths, .rising.links = rising, .within_level.links = within
  };
  moats_index_init_by_field(&search.leaving, self->nodes->len, self->links,
                            offsetof(MoatsProofLink, tail), NULL, NULL);

  settle(&search, 0, MOATS_NONE, 0);
  search_level(&search, 0);
  for (search.level = 1; search.rising.next < rising->len; search.level++)
    search_level(&search, rising->len);
  moats_index_clear(&search.leaving);
}
