#include "proof/checks.h"
#include "support/assertions.h"

static gboolean
reaches(const Subject *subject, guint from, guint to)
{
  return twin_has(subject->shape.ancestors[to], from);
}

static gboolean
is_in_h(const Subject *subject, guint arc)
{
  const MoatsRun *run = subject->proof->run;
  return moats_list_has(subject->bought, arc) ||
         (run->bought_in[arc] != MOATS_NONE && moats_run_iteration(run, run->bought_in[arc])->kept);
}

static MoatsProofNodeKind
find_node_kind(const Subject *subject, VertexSet component)
{
  if (twin_has(component, subject->instance->root))
    return MOATS_NODE_ROOT;
  for (guint i = 0; i < subject->shape.n_moats; i++)
    if (subject->shape.moats[i].core == component)
      return MOATS_NODE_ACTIVE;
  for (guint v = 0; v < subject->instance->vertices->len; v++)
    if (twin_has(component, v) && moats_instance_is_terminal(subject->instance, v))
      return MOATS_NODE_INACTIVE;
  return MOATS_NODE_STEINER;
}

static void
check_node(const Subject *subject, guint number)
{
  const MoatsProof *proof = subject->proof;
  const MoatsProofNode *node = moats_proof_node(proof, number);
  VertexSet component = 0, members = 0;
  for (guint v = 0; v < subject->instance->vertices->len; v++) {
    if (reaches(subject, v, node->vertex) && reaches(subject, node->vertex, v))
      component |= twin_only(v);
    if (proof->node_of[v] == number)
      members |= twin_only(v);
  }
  g_assert_cmphex(members, ==, component);
  g_assert_cmpint(node->size, ==, __builtin_popcountll(component));
  g_assert_cmpint(node->kind, ==, find_node_kind(subject, component));
  g_assert_cmpint(node->kind == MOATS_NODE_ROOT, ==, number == 0);
  g_assert_cmpint(node->kind == MOATS_NODE_STEINER, ==,
                  moats_instance_is_steiner(subject->instance, node->vertex));
  if (node->kind == MOATS_NODE_ACTIVE) {
    g_assert_true(moats_list_has(proof->alive, node->vertex));
    g_assert_cmpuint(moats_run_moat(proof->run, node->moat)->terminal, ==, node->vertex);
  } else {
    g_assert_cmpuint(node->moat, ==, MOATS_NONE);
  }
}

static void
check_nodes(const Subject *subject)
{
  VertexSet on_arcs = 0;
  for (guint a = 0; a < subject->instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(subject->instance, a);
    if (is_in_h(subject, a))
      on_arcs |= twin_only(arc->tail) | twin_only(arc->head);
  }
  for (guint v = 0; v < subject->instance->vertices->len; v++)
    g_assert_cmpint(subject->proof->node_of[v] != MOATS_NONE, ==, twin_has(on_arcs, v));
  for (guint node = 0; node < subject->proof->nodes->len; node++)
    check_node(subject, node);
}

static MoatsProofLinkKind
find_link_kind(const Subject *subject, guint arc)
{
  for (guint i = 0; i < subject->proof->pairs->len; i++) {
    MoatsPair pair = g_array_index(subject->proof->pairs, MoatsPair, i);
    if (pair.arc == arc && pair.kind == MOATS_BUCKET_EXPANSION)
      return MOATS_LINK_EXPANSION;
  }
  return moats_list_has(subject->bought, arc) ? MOATS_LINK_BOUGHT : MOATS_LINK_LATER;
}

/* Returns the number of links in H. */
static guint
check_links(const Subject *subject)
{
  const MoatsProof *proof = subject->proof;
  guint n_links = 0;
  for (guint a = 0; a < subject->instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(subject->instance, a);
    if (!is_in_h(subject, a) || proof->node_of[arc->tail] == proof->node_of[arc->head])
      continue;
    if (n_links == proof->links->len)
      g_error("arc %u has no link", a);
    const MoatsProofLink *link = moats_proof_link(proof, n_links++);
    g_assert_cmpuint(link->arc, ==, a);
    g_assert_cmpuint(link->tail, ==, proof->node_of[arc->tail]);
    g_assert_cmpuint(link->head, ==, proof->node_of[arc->head]);
    g_assert_cmpint(link->kind, ==, find_link_kind(subject, a));
    if (link->kind == MOATS_LINK_EXPANSION && subject->quasi_bipartite)
      g_assert_cmpint(moats_proof_node(proof, link->tail)->kind, ==, MOATS_NODE_INACTIVE);
  }
  return n_links;
}

static guint
code_of(guint tail, guint head)
{
  return tail * TWIN_MAX_VERTICES + head;
}

static void
check_auxiliary_links(const Subject *subject, guint first)
{
  const MoatsProof *proof = subject->proof;
  g_autoptr(GArray) expected = moats_list_new();
  for (guint i = 0; i < first; i++) {
    guint tail = moats_proof_link(proof, i)->tail;
    if (moats_proof_link(proof, i)->kind != MOATS_LINK_EXPANSION)
      continue;
    for (guint j = 0; j < proof->alive->len; j++) {
      guint terminal = moats_list_get(proof->alive, j);
      guint code = code_of(proof->node_of[terminal], tail);
      if (reaches(subject, terminal, moats_proof_node(proof, tail)->vertex) &&
          !moats_list_has(expected, code))
        moats_list_add(expected, code);
    }
  }

  g_autoptr(GArray) found = moats_list_new();
  for (guint i = first; i < proof->links->len; i++) {
    const MoatsProofLink *link = moats_proof_link(proof, i);
    g_assert_cmpint(link->kind, ==, MOATS_LINK_AUXILIARY);
    g_assert_cmpuint(link->arc, ==, MOATS_NONE);
    moats_list_add(found, code_of(link->tail, link->head));
  }
  moats_assert_list(found, expected);
}

void
check_contraction(const Subject *subject)
{
  check_nodes(subject);
  check_auxiliary_links(subject, check_links(subject));
}
