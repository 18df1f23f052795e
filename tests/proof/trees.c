#include "proof/checks.h"

/* A path leads from the root to a node. */
typedef struct {
  VertexSet nodes; /* empty outside the tree */
  guint level, length;
} Path;

typedef struct {
  const MoatsProof *proof;
  MoatsProofTree which;
  Path paths[TWIN_MAX_VERTICES];
} Tree;

static guint
rise_of(const MoatsProofLink *link)
{
  return link->kind == MOATS_LINK_EXPANSION ? 1 : 0;
}

/* Fails unless the parents lead to the root. */
static Path
trace_path(const MoatsProof *proof, MoatsProofTree which, guint node)
{
  Path path = { .nodes = twin_only(node) };
  while (node != 0) {
    guint parent = moats_proof_node(proof, node)->parent[which];
    if (parent == MOATS_NONE) {
      g_assert_cmpuint(path.length, ==, 0);
      g_assert_cmpint(moats_proof_node(proof, node)->kind, ==, MOATS_NODE_STEINER);
      return (Path){ .level = MOATS_NONE };
    }
    const MoatsProofLink *link = moats_proof_link(proof, parent);
    g_assert_cmpuint(link->head, ==, node);
    node = link->tail;
    if (twin_has(path.nodes, node)) {
      g_test_fail_printf("node %u is on a cycle", node);
      break;
    }
    path = (Path){ path.nodes | twin_only(node), path.level + rise_of(link), path.length + 1 };
  }
  return path;
}

static gboolean
is_below(const Tree *tree, guint node, guint ancestor)
{
  return twin_has(tree->paths[node].nodes, ancestor);
}

static MoatsExpansionType
find_type(const Tree *tree, guint tail)
{
  MoatsExpansionType type = MOATS_EXPANSION_BAD;
  for (guint w = 0; w < tree->proof->nodes->len; w++) {
    if (moats_proof_node(tree->proof, w)->kind != MOATS_NODE_ACTIVE)
      continue;
    if (is_below(tree, tail, w) && tree->paths[w].level == tree->paths[tail].level)
      return MOATS_EXPANSION_TYPE_1;
    if (is_below(tree, w, tail) && tree->paths[w].level <= tree->paths[tail].level + 1)
      type = MOATS_EXPANSION_TYPE_2;
  }
  return type;
}

/* The tree must be an arborescence on all that the root reaches, with every expansion link. */
static void
check_tree(Tree *tree)
{
  const MoatsProof *proof = tree->proof;
  g_assert_cmpuint(moats_proof_node(proof, 0)->parent[tree->which], ==, MOATS_NONE);
  for (guint node = 0; node < proof->nodes->len; node++) {
    tree->paths[node] = trace_path(proof, tree->which, node);
    g_assert_cmpuint(moats_proof_node(proof, node)->level[tree->which], ==,
                     tree->paths[node].level);
  }
  for (guint i = 0; i < proof->links->len; i++) {
    const MoatsProofLink *link = moats_proof_link(proof, i);
    if (is_below(tree, link->tail, 0))
      g_assert_true(is_below(tree, link->head, 0));
    if (link->kind == MOATS_LINK_EXPANSION) {
      g_assert_cmpuint(moats_proof_node(proof, link->head)->parent[tree->which], ==, i);
      g_assert_cmpint(link->type[tree->which], ==, find_type(tree, link->tail));
    } else {
      g_assert_cmpint(link->type[tree->which], ==, MOATS_EXPANSION_NONE);
    }
  }
}

static guint64
rank_path(guint level, guint length, guint last_link)
{
  return ((guint64)level * TWIN_MAX_VERTICES * 2 + length) << 32 | last_link;
}

/* No link offers a better way to its head. */
static void
check_shortest(const Tree *tree)
{
  for (guint i = 0; i < tree->proof->links->len; i++) {
    const MoatsProofLink *link = moats_proof_link(tree->proof, i);
    Path tail = tree->paths[link->tail], head = tree->paths[link->head];
    guint parent = moats_proof_node(tree->proof, link->head)->parent[tree->which];
    if (is_below(tree, link->tail, 0))
      g_assert_cmpuint(rank_path(head.level, head.length, parent), <=,
                       rank_path(tail.level + rise_of(link), tail.length + 1, i));
  }
}

/* The pastes lead from one tree to the other, and each is for a bad link. */
static void
check_pastes(const MoatsProof *proof)
{
  guint parents[TWIN_MAX_VERTICES];
  for (guint node = 0; node < proof->nodes->len; node++)
    parents[node] = moats_proof_node(proof, node)->parent[MOATS_TREE_SHORTEST];
  for (guint i = 0; i < proof->pastes->len; i++) {
    MoatsPaste paste = g_array_index(proof->pastes, MoatsPaste, i);
    const MoatsProofLink *bad = moats_proof_link(proof, paste.bad);
    g_assert_cmpint(bad->type[MOATS_TREE_SHORTEST], ==, MOATS_EXPANSION_BAD);
    g_assert_cmpint(bad->type[MOATS_TREE_PASTED], ==, MOATS_EXPANSION_TYPE_1);
    g_assert_cmpint(moats_proof_link(proof, paste.pasted)->kind, ==, MOATS_LINK_AUXILIARY);
    g_assert_cmpuint(paste.cut, ==, parents[bad->tail]);
    g_assert_cmpuint(paste.cut, !=, paste.pasted);
    parents[bad->tail] = paste.pasted;
  }
  for (guint node = 0; node < proof->nodes->len; node++)
    g_assert_cmpuint(moats_proof_node(proof, node)->parent[MOATS_TREE_PASTED], ==, parents[node]);
}

static gboolean
has_unused_token(const Tree *tree, guint top, const VertexSet used[2])
{
  for (guint node = 0; node < tree->proof->nodes->len; node++)
    if (moats_proof_node(tree->proof, node)->kind == MOATS_NODE_ACTIVE &&
        is_below(tree, node, top) && !twin_has(used[0] & used[1], node))
      return TRUE;
  return FALSE;
}

static void
check_tokens(const Subject *subject, const Tree *tree)
{
  const MoatsProof *proof = tree->proof;
  VertexSet served = 0, used[2] = { 0, 0 };
  guint depth = G_MAXUINT;
  g_assert_cmpuint(proof->tokens->len, ==, proof->counts.expansion);
  for (guint i = 0; i < proof->tokens->len; i++) {
    MoatsToken token = g_array_index(proof->tokens, MoatsToken, i);
    const MoatsProofLink *link = moats_proof_link(proof, token.link);
    g_assert_cmpint(link->kind, ==, MOATS_LINK_EXPANSION);
    g_assert_false(twin_has(served, link->head));
    served |= twin_only(link->head);
    g_assert_cmpuint(tree->paths[link->tail].length, <=, depth);
    depth = tree->paths[link->tail].length;
    if (subject->quasi_bipartite)
      g_assert_cmpint(link->type[MOATS_TREE_PASTED], !=, MOATS_EXPANSION_BAD);

    if (token.node == MOATS_NONE) {
      g_assert_false(subject->quasi_bipartite);
      g_assert_false(has_unused_token(tree, link->head, used));
      continue;
    }
    g_assert_cmpint(moats_proof_node(proof, token.node)->kind, ==, MOATS_NODE_ACTIVE);
    g_assert_true(is_below(tree, token.node, link->head));
    g_assert_cmpuint(token.number, <, 2);
    g_assert_false(twin_has(used[token.number % 2], token.node));
    used[token.number % 2] |= twin_only(token.node);
  }
}

void
check_trees(const Subject *subject)
{
  Tree shortest = { .proof = subject->proof, .which = MOATS_TREE_SHORTEST };
  Tree pasted = { .proof = subject->proof, .which = MOATS_TREE_PASTED };
  check_tree(&shortest);
  check_shortest(&shortest);
  check_tree(&pasted);
  check_pastes(subject->proof);
  check_tokens(subject, &pasted);
}
