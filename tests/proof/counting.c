#include "proof/checks.h"
#include "support/assertions.h"

static const TwinMoat *
find_moat_of(const TwinShape *shape, guint terminal)
{
  for (guint i = 0; i < shape->n_moats; i++)
    if (twin_has(shape->moats[i].core, terminal))
      return &shape->moats[i];
  return NULL;
}

static void
find_shape_after(const MoatsRun *run, guint step, TwinShape *shape)
{
  g_autoptr(GArray) arcs = moats_list_new();
  for (guint i = 1; i <= step; i++)
    moats_list_add(arcs, moats_run_iteration(run, i)->arc);
  twin_find_shape(run->instance, arcs, shape);
}

static gboolean
enters(const MoatsArc *arc, const TwinMoat *moat)
{
  return twin_has(moat->members, arc->head) && !twin_has(moat->members, arc->tail);
}

/* Finds the bucket that a terminal's moat pays, by trying the purchase. */
static MoatsBucketKind
find_paid_kind(const Subject *subject, guint number, guint terminal)
{
  const MoatsArc *arc = moats_instance_arc(subject->instance, number);
  if (subject->proof->run->algorithm == MOATS_ALGORITHM_STANDARD)
    return MOATS_BUCKET_SINGLE;
  if (moats_instance_is_steiner(subject->instance, arc->tail) &&
      moats_instance_is_terminal(subject->instance, arc->head))
    return MOATS_BUCKET_ANTENNA;
  g_autoptr(GArray) arcs = g_array_copy(subject->bought);
  moats_list_add(arcs, number);
  TwinShape shape;
  twin_find_shape(subject->instance, arcs, &shape);
  return find_moat_of(&shape, terminal) != NULL ? MOATS_BUCKET_EXPANSION : MOATS_BUCKET_KILLER;
}

static GArray *
list_pairs_slowly(const Subject *subject)
{
  const MoatsRun *run = subject->proof->run;
  GArray *pairs = g_array_new(FALSE, FALSE, sizeof(MoatsPair));
  for (guint m = 0; m < run->moats->len; m++) {
    guint terminal = moats_run_moat(run, m)->terminal;
    if (!moats_list_has(subject->proof->alive, terminal))
      continue;
    const TwinMoat *moat = find_moat_of(&subject->shape, terminal);
    for (guint a = 0; a < subject->instance->arcs->len; a++) {
      guint bought_in = run->bought_in[a];
      if (bought_in == MOATS_NONE || !moats_run_iteration(run, bought_in)->kept ||
          !enters(moats_instance_arc(subject->instance, a), moat))
        continue;
      MoatsPair pair = { m, a, find_paid_kind(subject, a, terminal) };
      if (pair.kind == moats_run_bucket_kind(run, moats_run_buying_bucket(run, bought_in)))
        g_array_append_val(pairs, pair);
    }
  }
  return pairs;
}

static GArray *
list_arcs_of_kind(const GArray *pairs, MoatsBucketKind kind, gboolean repeats)
{
  GArray *arcs = moats_list_new();
  for (guint i = 0; i < pairs->len; i++) {
    MoatsPair pair = g_array_index(pairs, MoatsPair, i);
    if (pair.kind == kind && (repeats || !moats_list_has(arcs, pair.arc)))
      moats_list_add(arcs, pair.arc);
  }
  moats_list_sort(arcs);
  return arcs;
}

static guint
count_kind(const GArray *pairs, MoatsBucketKind kind)
{
  g_autoptr(GArray) arcs = list_arcs_of_kind(pairs, kind, kind == MOATS_BUCKET_ANTENNA);
  return arcs->len;
}

static void
check_alive(const Subject *subject)
{
  VertexSet alive = 0;
  for (guint i = 0; i < subject->proof->alive->len; i++)
    alive |= twin_only(moats_list_get(subject->proof->alive, i));
  g_assert_cmpuint(subject->proof->alive->len, ==, subject->shape.n_moats);
  for (guint i = 0; i < subject->shape.n_moats; i++)
    g_assert_cmpint(__builtin_popcountll(alive & subject->shape.moats[i].members), ==, 1);
}

static void
check_counts(const Subject *subject)
{
  const MoatsProof *proof = subject->proof;
  g_autoptr(GArray) pairs = list_pairs_slowly(subject);
  g_assert_cmpmem(proof->pairs->data, proof->pairs->len * sizeof(MoatsPair), pairs->data,
                  pairs->len * sizeof(MoatsPair));

  guint m = subject->shape.n_moats;
  g_assert_cmpuint(proof->counts.moats, ==, m);
  g_assert_cmpuint(proof->counts.antenna, ==, count_kind(pairs, MOATS_BUCKET_ANTENNA));
  g_assert_cmpuint(proof->counts.killer, ==, count_kind(pairs, MOATS_BUCKET_KILLER));
  g_assert_cmpuint(proof->counts.expansion, ==, count_kind(pairs, MOATS_BUCKET_EXPANSION));
  g_assert_cmpuint(proof->counts.single, ==, count_kind(pairs, MOATS_BUCKET_SINGLE));
  g_assert_cmpuint(proof->counts.pairs, ==, pairs->len);
  if (!subject->quasi_bipartite)
    return;
  g_assert_cmpuint(proof->counts.antenna, <=, m);
  g_assert_cmpuint(proof->counts.killer, <=, m);
  g_assert_cmpuint(proof->counts.expansion, <=, 2 * m);
  if (subject->planar)
    g_assert_cmpuint(proof->counts.pairs, <=, 10 * m);
}

static void
check_dies_of(const MoatsRun *run, MoatsCharge charge)
{
  TwinShape before, after;
  find_shape_after(run, run->bought_in[charge.arc] - 1, &before);
  find_shape_after(run, run->bought_in[charge.arc], &after);
  const TwinMoat *moat = find_moat_of(&before, charge.terminal);
  g_assert_true(moat != NULL && enters(moats_instance_arc(run->instance, charge.arc), moat));
  g_assert_null(find_moat_of(&after, charge.terminal));
}

static void
check_charges(const Subject *subject)
{
  const MoatsProof *proof = subject->proof;
  g_autoptr(GArray) killers = list_arcs_of_kind(proof->pairs, MOATS_BUCKET_KILLER, FALSE);
  g_autoptr(GArray) charged = moats_list_new();
  VertexSet victims = 0;
  for (guint i = 0; i < proof->charges->len; i++) {
    MoatsCharge charge = g_array_index(proof->charges, MoatsCharge, i);
    g_assert_true(moats_list_has(proof->alive, charge.terminal));
    g_assert_false(twin_has(victims, charge.terminal));
    victims |= twin_only(charge.terminal);
    moats_list_add(charged, charge.arc);
    check_dies_of(proof->run, charge);
  }
  moats_assert_list(charged, killers);
}

static GArray *
list_minor_vertices_slowly(const MoatsProof *proof)
{
  GArray *nodes = moats_list_new();
  for (guint i = 0; i < proof->alive->len; i++)
    moats_list_add(nodes, proof->node_of[moats_list_get(proof->alive, i)]);
  for (guint i = 0; i < proof->pairs->len; i++) {
    guint arc = g_array_index(proof->pairs, MoatsPair, i).arc;
    guint node = proof->node_of[moats_instance_arc(proof->run->instance, arc)->head];
    if (!moats_list_has(nodes, node))
      moats_list_add(nodes, node);
  }
  moats_list_sort(nodes);
  return nodes;
}

static guint
count_minor_edges(const MoatsProof *proof, guint steiner, guint core)
{
  guint count = 0;
  for (guint i = 0; i < proof->minor_edges->len; i++) {
    MoatsMinorEdge edge = g_array_index(proof->minor_edges, MoatsMinorEdge, i);
    count += edge.steiner == steiner && edge.core == core ? 1 : 0;
  }
  return count;
}

static gboolean
has_bought_arc(const Subject *subject, guint tail, guint head)
{
  for (guint i = 0; i < subject->bought->len; i++) {
    const MoatsArc *arc = moats_instance_arc(subject->instance, moats_list_get(subject->bought, i));
    if (subject->proof->node_of[arc->tail] == tail && subject->proof->node_of[arc->head] == head)
      return TRUE;
  }
  return FALSE;
}

/* Only a Steiner node and a core are ever joined, so G′ is bipartite. */
static void
check_minor_edges(const Subject *subject)
{
  const MoatsProof *proof = subject->proof;
  guint n_edges = 0;
  for (guint i = 0; i < proof->minor_vertices->len; i++) {
    for (guint j = 0; j < proof->minor_vertices->len; j++) {
      guint from = moats_list_get(proof->minor_vertices, i);
      guint to = moats_list_get(proof->minor_vertices, j);
      const MoatsProofNode *steiner = moats_proof_node(proof, from),
                           *core = moats_proof_node(proof, to);
      if (steiner->kind != MOATS_NODE_STEINER || core->kind != MOATS_NODE_ACTIVE ||
          !twin_has(subject->shape.ancestors[core->vertex], steiner->vertex))
        continue;
      n_edges++;
      g_assert_cmpuint(count_minor_edges(proof, from, to), ==, 1);
      if (subject->quasi_bipartite)
        g_assert_true(has_bought_arc(subject, from, to));
    }
  }
  g_assert_cmpuint(proof->minor_edges->len, ==, n_edges);
}

static void
check_minor(const Subject *subject)
{
  const MoatsProof *proof = subject->proof;
  g_autoptr(GArray) vertices = list_minor_vertices_slowly(proof);
  moats_assert_list(proof->minor_vertices, vertices);
  check_minor_edges(subject);
  if (!subject->quasi_bipartite)
    return;
  guint m = subject->shape.n_moats;
  g_assert_cmpuint(vertices->len, <=, 4 * m);
  g_assert_cmpuint(proof->counts.pairs - proof->counts.antenna, <=, proof->minor_edges->len + m);
  if (subject->planar)
    g_assert_cmpuint(proof->minor_edges->len, <=, 2 * vertices->len);
}

void
check_counting(const Subject *subject)
{
  check_alive(subject);
  check_counts(subject);
  check_charges(subject);
  check_minor(subject);
}
