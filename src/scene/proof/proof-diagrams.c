/* A diagram's edges are numbered by the iteration that buys their arc; the links of H_aux and the
 * edges of G′ come after them. Its nodes are numbered by vertex, unlike the nodes of the proof. */
#include "scene/proof/proof-diagrams.h"

#include "proof/build.h"
#include "scene/proof/tree-layout.h"

#define NODE_SCALE 1.6
#define TOKEN_HOLDER_SCALE 2.1

typedef struct {
  const MoatsDrawableRun *drawable;
  const MoatsRun *run;
  const MoatsProof *proof;
  MoatsDiagram *diagram;
} Builder;

static Builder
start_builder(const MoatsDrawableRun *drawable, const MoatsProof *proof)
{
  const MoatsRun *run = drawable->run;
  MoatsDiagram *diagram =
      moats_diagram_new(run->instance->vertices->len,
                        run->iterations->len + proof->links->len + proof->minor_edges->len);
  diagram->spacing = drawable->geometry->spacing;
  return (Builder){ drawable, run, proof, diagram };
}

static MoatsDiagramEdge *
get_edge_of_arc(const Builder *self, guint arc)
{
  return moats_diagram_edge(self->diagram, self->run->bought_in[arc] - 1);
}

static guint
edge_of_link(const Builder *self, guint link)
{
  guint arc = moats_proof_link(self->proof, link)->arc;
  return arc != MOATS_NONE ? self->run->bought_in[arc] - 1 : self->run->iterations->len + link;
}

static guint
vertex_of_node(const Builder *self, guint node)
{
  return moats_proof_node(self->proof, node)->vertex;
}

/* Shows the instance as it is drawn, with the arcs bought so far and those of the final tree. */
static void
show_graph(const Builder *self)
{
  for (guint v = 0; v < self->run->instance->vertices->len; v++)
    *moats_diagram_node(self->diagram, v) = (MoatsDiagramNode){
      .position = moats_geometry_position(self->drawable->geometry, v),
      .style =
          self->proof->node_of[v] != MOATS_NONE ? MOATS_NODE_STYLE_PLAIN : MOATS_NODE_STYLE_FAINT,
    };
  for (guint i = 1; i <= self->run->iterations->len; i++) {
    const MoatsIteration *iteration = moats_run_iteration(self->run, i);
    MoatsDiagramEdge *edge = get_edge_of_arc(self, iteration->arc);
    edge->tail = moats_instance_arc(self->run->instance, iteration->arc)->tail;
    edge->head = moats_instance_arc(self->run->instance, iteration->arc)->head;
    edge->lane = self->drawable->geometry->lanes[iteration->arc];
    edge->style = i < self->proof->iteration ? MOATS_EDGE_STYLE_BOUGHT
                  : iteration->kept          ? MOATS_EDGE_STYLE_LATER
                                             : MOATS_EDGE_STYLE_HIDDEN;
  }
}

static void
show_pairs(const Builder *self, gboolean killers_only)
{
  g_autofree guint *n_payers = g_new0(guint, self->run->iterations->len + 1);
  for (guint i = 0; i < self->proof->pairs->len; i++) {
    const MoatsPair *pair = &g_array_index(self->proof->pairs, MoatsPair, i);
    if (killers_only && pair->kind != MOATS_BUCKET_KILLER)
      continue;
    MoatsDiagramEdge *edge = get_edge_of_arc(self, pair->arc);
    edge->style = MOATS_EDGE_STYLE_PAID;
    edge->bucket = pair->kind;
    edge->hue = self->drawable->hues[pair->moat];
    guint count = ++n_payers[self->run->bought_in[pair->arc]];
    g_autofree char *note = g_strdup_printf("%u moats", count);
    if (count > 1 && !killers_only)
      edge->note = g_string_chunk_insert_const(self->diagram->notes, note);
  }
}

static void
show_charges(const Builder *self)
{
  const MoatsProof *proof = self->proof;
  for (guint v = 0; v < self->run->instance->vertices->len; v++)
    if (moats_instance_is_terminal(self->run->instance, v))
      moats_diagram_node(self->diagram, v)->style = MOATS_NODE_STYLE_DEAD;
  for (guint i = 0; i < proof->alive->len; i++)
    moats_diagram_node(self->diagram, moats_list_get(proof->alive, i))->style =
        MOATS_NODE_STYLE_ALIVE;
  for (guint i = 0; i < proof->charges->len; i++) {
    const MoatsCharge *charge = &g_array_index(proof->charges, MoatsCharge, i);
    get_edge_of_arc(self, charge->arc)->charged_to = charge->terminal;
  }
}

static void
show_node(const Builder *self, guint number)
{
  const MoatsProofNode *node = moats_proof_node(self->proof, number);
  MoatsDiagramNode *shown = moats_diagram_node(self->diagram, node->vertex);
  shown->style = node->kind == MOATS_NODE_ACTIVE     ? MOATS_NODE_STYLE_ACTIVE
                 : node->kind == MOATS_NODE_INACTIVE ? MOATS_NODE_STYLE_INACTIVE
                                                     : MOATS_NODE_STYLE_PLAIN;
  shown->hue = node->kind == MOATS_NODE_ACTIVE ? self->drawable->hues[node->moat] : 0;
  shown->n_others = node->size - 1;
  if (!self->diagram->has_own_layout)
    shown->position = moats_geometry_position(self->drawable->geometry, node->vertex);
  self->diagram->terminal_scale = NODE_SCALE;
}

static MoatsDiagramEdge *
show_link(const Builder *self, guint number)
{
  static const MoatsEdgeStyle styles[] = {
    [MOATS_LINK_BOUGHT] = MOATS_EDGE_STYLE_BOUGHT,
    [MOATS_LINK_LATER] = MOATS_EDGE_STYLE_LATER,
    [MOATS_LINK_EXPANSION] = MOATS_EDGE_STYLE_EXPANSION,
    [MOATS_LINK_AUXILIARY] = MOATS_EDGE_STYLE_AUXILIARY,
  };
  const MoatsProofLink *link = moats_proof_link(self->proof, number);
  MoatsDiagramEdge *edge = moats_diagram_edge(self->diagram, edge_of_link(self, number));
  edge->tail = vertex_of_node(self, link->tail);
  edge->head = vertex_of_node(self, link->head);
  edge->style = styles[link->kind];
  if (link->kind == MOATS_LINK_AUXILIARY && !self->diagram->has_own_layout)
    edge->lane = 1.5F;
  return edge;
}

/* The other vertices of a node hide behind the one that names it. */
static void
show_contraction(const Builder *self, gboolean auxiliary)
{
  const MoatsProof *proof = self->proof;
  for (guint node = 0; node < proof->nodes->len; node++)
    show_node(self, node);
  for (guint v = 0; v < self->run->instance->vertices->len; v++)
    if (proof->node_of[v] != MOATS_NONE)
      moats_diagram_node(self->diagram, v)->position = moats_geometry_position(
          self->drawable->geometry, vertex_of_node(self, proof->node_of[v]));
  for (guint link = 0; link < proof->links->len; link++)
    if (auxiliary || moats_proof_link(proof, link)->kind != MOATS_LINK_AUXILIARY)
      show_link(self, link);
}

static void
show_tree(const Builder *self, MoatsProofTree tree)
{
  static const char *const notes[] = { NULL, "type 1", "type 2", "bad" };
  moats_lay_out_tree(self->diagram, self->proof, tree);
  show_node(self, 0);
  for (guint node = 1; node < self->proof->nodes->len; node++) {
    guint link = moats_proof_node(self->proof, node)->parent[tree];
    if (link == MOATS_NONE)
      continue;
    show_node(self, node);
    MoatsDiagramEdge *edge = show_link(self, link);
    MoatsExpansionType type = moats_proof_link(self->proof, link)->type[tree];
    edge->note = notes[type];
    if (type == MOATS_EXPANSION_BAD)
      edge->style = MOATS_EDGE_STYLE_BAD;
  }
}

static void
restyle_link(const Builder *self, guint number, MoatsEdgeStyle style, const char *note)
{
  const MoatsProofLink *link = moats_proof_link(self->proof, number);
  const MoatsDiagramNode *tail =
      moats_diagram_node(self->diagram, vertex_of_node(self, link->tail));
  const MoatsDiagramNode *head =
      moats_diagram_node(self->diagram, vertex_of_node(self, link->head));
  if (tail->style == MOATS_NODE_STYLE_HIDDEN || head->style == MOATS_NODE_STYLE_HIDDEN)
    return;
  MoatsDiagramEdge *edge = show_link(self, number);
  edge->style = style;
  edge->note = note;
}

static void
show_pastes(const Builder *self)
{
  for (guint i = 0; i < self->proof->pastes->len; i++) {
    const MoatsPaste *paste = &g_array_index(self->proof->pastes, MoatsPaste, i);
    restyle_link(self, paste->cut, MOATS_EDGE_STYLE_CUT, "cut");
    restyle_link(self, paste->pasted, MOATS_EDGE_STYLE_PASTED, "pasted");
  }
}

static void
show_tokens(const Builder *self)
{
  self->diagram->terminal_scale = TOKEN_HOLDER_SCALE;
  self->diagram->tokens = g_array_new(FALSE, FALSE, sizeof(MoatsDiagramToken));
  for (guint i = 0; i < self->proof->tokens->len; i++) {
    const MoatsToken *token = &g_array_index(self->proof->tokens, MoatsToken, i);
    if (token->node == MOATS_NONE) {
      restyle_link(self, token->link, MOATS_EDGE_STYLE_BAD, "no token");
      continue;
    }
    MoatsDiagramToken shown = { vertex_of_node(self, token->node), token->number,
                                edge_of_link(self, token->link) };
    g_array_append_val(self->diagram->tokens, shown);
  }
}

static void
show_minor(const Builder *self)
{
  const MoatsProof *proof = self->proof;
  for (guint i = 0; i < proof->minor_vertices->len; i++)
    show_node(self, moats_list_get(proof->minor_vertices, i));
  for (guint i = 0; i < proof->minor_edges->len; i++) {
    const MoatsMinorEdge *minor_edge = &g_array_index(proof->minor_edges, MoatsMinorEdge, i);
    MoatsDiagramEdge *edge =
        moats_diagram_edge(self->diagram, self->run->iterations->len + proof->links->len + i);
    edge->tail = vertex_of_node(self, minor_edge->steiner);
    edge->head = vertex_of_node(self, minor_edge->core);
    edge->style = MOATS_EDGE_STYLE_MINOR;
  }
}

static MoatsDiagram *
make_diagram(const MoatsDrawableRun *drawable, const MoatsProof *proof, MoatsProofStage stage)
{
  Builder self = start_builder(drawable, proof);
  if (stage <= MOATS_STAGE_CHARGES) {
    show_graph(&self);
    show_pairs(&self, stage == MOATS_STAGE_CHARGES);
  } else if (stage <= MOATS_STAGE_AUXILIARY) {
    show_contraction(&self, stage == MOATS_STAGE_AUXILIARY);
  } else if (stage <= MOATS_STAGE_TOKENS) {
    show_tree(&self, stage == MOATS_STAGE_LEVELS ? MOATS_TREE_SHORTEST : MOATS_TREE_PASTED);
  } else {
    show_minor(&self);
  }
  if (stage == MOATS_STAGE_CHARGES)
    show_charges(&self);
  else if (stage == MOATS_STAGE_PASTE)
    show_pastes(&self);
  else if (stage == MOATS_STAGE_TOKENS)
    show_tokens(&self);
  moats_diagram_finish(self.diagram, self.run->instance);
  return self.diagram;
}

guint
moats_proof_iteration_at(const MoatsRun *run, double position)
{
  return MIN(MAX((guint)ceil(position), 1), run->iterations->len);
}

guint
moats_find_busiest_iteration(const MoatsRun *run)
{
  g_autoptr(GArray) all = moats_count_paid_tree_arcs(run);
  guint best = 0;
  guint64 most = 0;
  for (guint i = 0; i < all->len; i++) {
    const MoatsCounts *counts = &g_array_index(all, MoatsCounts, i);
    /* Most stages are about expansion arcs, so they count first. */
    guint64 work = (guint64)counts->expansion * all->len + counts->killer + counts->single;
    if (work > most) {
      most = work;
      best = i + 1;
    }
  }
  return best;
}

MoatsProofDiagrams *
moats_proof_diagrams_new(const MoatsRuns *runs, MoatsAlgorithm algorithm, guint iteration,
                         GCancellable *cancellable)
{
  g_autoptr(MoatsProofDiagrams) self = g_new0(MoatsProofDiagrams, 1);
  self->drawable = moats_drawable_run_ref(runs->drawables[algorithm]);
  self->class = runs->class;
  self->proof = moats_proof_new(self->drawable->run, iteration);
  self->counts = moats_count_paid_tree_arcs(self->drawable->run);
  self->alpha_iteration = moats_find_alpha(self->counts, &self->alpha);
  for (MoatsProofStage stage = 0; stage < MOATS_N_DIAGRAMS; stage++) {
    if (g_cancellable_is_cancelled(cancellable))
      return NULL;
    self->by_stage[stage] = make_diagram(self->drawable, self->proof, stage);
  }
  Builder cut = start_builder(self->drawable, self->proof);
  show_tree(&cut, MOATS_TREE_SHORTEST);
  show_pastes(&cut);
  moats_diagram_finish(cut.diagram, cut.run->instance);
  self->cut = cut.diagram;
  return g_steal_pointer(&self);
}

void
moats_proof_diagrams_free(MoatsProofDiagrams *self)
{
  for (guint i = 0; i < MOATS_N_DIAGRAMS; i++)
    g_clear_pointer(&self->by_stage[i], moats_diagram_free);
  g_clear_pointer(&self->cut, moats_diagram_free);
  moats_rational_clear(&self->alpha);
  g_array_unref(self->counts);
  moats_proof_free(self->proof);
  moats_drawable_run_unref(self->drawable);
  g_free(self);
}
