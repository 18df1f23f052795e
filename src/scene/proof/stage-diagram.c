/* Strands are numbered by the iteration that buys their arc; the links of H_aux and the edges of G′
 * come after them. */
#include "scene/proof/stage-diagram.h"

#include "scene/proof/tree-layout.h"

#define NODE_SWELL 1.6
#define PURSE_SWELL 2.1 /* of nodes that hold tokens */

typedef struct {
  const MoatsDrawableRun *drawable;
  const MoatsRun *run;
  const MoatsProof *proof;
  MoatsDiagram *diagram;
} Sketch;

static Sketch
start(const MoatsDrawableRun *drawable, const MoatsProof *proof)
{
  const MoatsRun *run = drawable->run;
  MoatsDiagram *diagram =
      moats_diagram_new(run->instance->vertices->len,
                        run->iterations->len + proof->links->len + proof->minor_edges->len);
  diagram->spacing = drawable->geometry->spacing;
  return (Sketch){ drawable, run, proof, diagram };
}

static MoatsStrand *
strand_of_arc(const Sketch *self, guint arc)
{
  return moats_diagram_strand(self->diagram, self->run->bought_in[arc] - 1);
}

static guint
number_link(const Sketch *self, guint link)
{
  guint arc = moats_proof_link(self->proof, link)->arc;
  return arc != MOATS_NONE ? self->run->bought_in[arc] - 1 : self->run->iterations->len + link;
}

static guint
namesake(const Sketch *self, guint node)
{
  return moats_proof_node(self->proof, node)->vertex;
}

/* The instance as it is drawn, with the arcs bought so far and those of the final tree. */
static void
show_graph(const Sketch *self)
{
  for (guint v = 0; v < self->run->instance->vertices->len; v++)
    *moats_diagram_spot(self->diagram, v) = (MoatsSpot){
      .position = moats_geometry_position(self->drawable->geometry, v),
      .style = self->proof->node_of[v] != MOATS_NONE ? MOATS_SPOT_PLAIN : MOATS_SPOT_FAINT,
    };
  for (guint i = 1; i <= self->run->iterations->len; i++) {
    const MoatsIteration *iteration = moats_run_iteration(self->run, i);
    MoatsStrand *strand = strand_of_arc(self, iteration->arc);
    strand->tail = moats_instance_arc(self->run->instance, iteration->arc)->tail;
    strand->head = moats_instance_arc(self->run->instance, iteration->arc)->head;
    strand->lane = self->drawable->geometry->lanes[iteration->arc];
    strand->style = i < self->proof->iteration ? MOATS_STRAND_BOUGHT
                    : iteration->kept          ? MOATS_STRAND_LATER
                                               : MOATS_STRAND_HIDDEN;
  }
}

static void
show_pairs(const Sketch *self, gboolean killers_only)
{
  g_autofree guint *n_payers = g_new0(guint, self->run->iterations->len + 1);
  for (guint i = 0; i < self->proof->pairs->len; i++) {
    const MoatsPair *pair = &g_array_index(self->proof->pairs, MoatsPair, i);
    if (killers_only && pair->kind != MOATS_BUCKET_KILLER)
      continue;
    MoatsStrand *strand = strand_of_arc(self, pair->arc);
    strand->style = MOATS_STRAND_PAID;
    strand->bucket = pair->kind;
    strand->hue = self->drawable->hues[pair->moat];
    guint count = ++n_payers[self->run->bought_in[pair->arc]];
    g_autofree char *note = g_strdup_printf("%u moats", count);
    if (count > 1 && !killers_only)
      strand->note = g_string_chunk_insert_const(self->diagram->notes, note);
  }
}

static void
show_charges(const Sketch *self)
{
  const MoatsProof *proof = self->proof;
  for (guint v = 0; v < self->run->instance->vertices->len; v++)
    if (moats_instance_is_terminal(self->run->instance, v))
      moats_diagram_spot(self->diagram, v)->style = MOATS_SPOT_DEAD;
  for (guint i = 0; i < proof->alive->len; i++)
    moats_diagram_spot(self->diagram, moats_list_get(proof->alive, i))->style = MOATS_SPOT_ALIVE;
  for (guint i = 0; i < proof->charges->len; i++) {
    const MoatsCharge *charge = &g_array_index(proof->charges, MoatsCharge, i);
    strand_of_arc(self, charge->arc)->victim = charge->terminal;
  }
}

static void
show_node(const Sketch *self, guint number)
{
  const MoatsNode *node = moats_proof_node(self->proof, number);
  MoatsSpot *spot = moats_diagram_spot(self->diagram, node->vertex);
  spot->style = node->kind == MOATS_NODE_ACTIVE     ? MOATS_SPOT_ACTIVE
                : node->kind == MOATS_NODE_INACTIVE ? MOATS_SPOT_INACTIVE
                                                    : MOATS_SPOT_PLAIN;
  spot->hue = node->kind == MOATS_NODE_ACTIVE ? self->drawable->hues[node->moat] : 0;
  spot->n_others = node->size - 1;
  if (!self->diagram->own_page)
    spot->position = moats_geometry_position(self->drawable->geometry, node->vertex);
  self->diagram->swell = NODE_SWELL;
}

static MoatsStrand *
show_link(const Sketch *self, guint number)
{
  static const MoatsStrandStyle styles[] = {
    [MOATS_LINK_BOUGHT] = MOATS_STRAND_BOUGHT,
    [MOATS_LINK_LATER] = MOATS_STRAND_LATER,
    [MOATS_LINK_EXPANSION] = MOATS_STRAND_EXPANSION,
    [MOATS_LINK_AUXILIARY] = MOATS_STRAND_AUXILIARY,
  };
  const MoatsLink *link = moats_proof_link(self->proof, number);
  MoatsStrand *strand = moats_diagram_strand(self->diagram, number_link(self, number));
  strand->tail = namesake(self, link->tail);
  strand->head = namesake(self, link->head);
  strand->style = styles[link->kind];
  if (link->kind == MOATS_LINK_AUXILIARY && !self->diagram->own_page)
    strand->lane = 1.5F;
  return strand;
}

/* The other vertices of a node hide behind the one that names it. */
static void
show_contraction(const Sketch *self, gboolean auxiliary)
{
  const MoatsProof *proof = self->proof;
  for (guint node = 0; node < proof->nodes->len; node++)
    show_node(self, node);
  for (guint v = 0; v < self->run->instance->vertices->len; v++)
    if (proof->node_of[v] != MOATS_NONE)
      moats_diagram_spot(self->diagram, v)->position =
          moats_geometry_position(self->drawable->geometry, namesake(self, proof->node_of[v]));
  for (guint link = 0; link < proof->links->len; link++)
    if (auxiliary || moats_proof_link(proof, link)->kind != MOATS_LINK_AUXILIARY)
      show_link(self, link);
}

static void
show_tree(const Sketch *self, MoatsProofTree tree)
{
  static const char *const notes[] = { NULL, "type 1", "type 2", "bad" };
  moats_lay_out_tree(self->diagram, self->proof, tree);
  show_node(self, 0);
  for (guint node = 1; node < self->proof->nodes->len; node++) {
    guint link = moats_proof_node(self->proof, node)->parent[tree];
    if (link == MOATS_NONE)
      continue;
    show_node(self, node);
    MoatsStrand *strand = show_link(self, link);
    MoatsExpansionType type = moats_proof_link(self->proof, link)->type[tree];
    strand->note = notes[type];
    if (type == MOATS_EXPANSION_BAD)
      strand->style = MOATS_STRAND_BAD;
  }
}

static void
restyle_link(const Sketch *self, guint number, MoatsStrandStyle style, const char *note)
{
  const MoatsLink *link = moats_proof_link(self->proof, number);
  if (moats_diagram_spot(self->diagram, namesake(self, link->tail))->style == MOATS_SPOT_HIDDEN ||
      moats_diagram_spot(self->diagram, namesake(self, link->head))->style == MOATS_SPOT_HIDDEN)
    return;
  MoatsStrand *strand = show_link(self, number);
  strand->style = style;
  strand->note = note;
}

static void
show_pastes(const Sketch *self)
{
  for (guint i = 0; i < self->proof->pastes->len; i++) {
    const MoatsPaste *paste = &g_array_index(self->proof->pastes, MoatsPaste, i);
    restyle_link(self, paste->cut, MOATS_STRAND_CUT, "cut");
    restyle_link(self, paste->pasted, MOATS_STRAND_PASTED, "pasted");
  }
}

static void
show_tokens(const Sketch *self)
{
  self->diagram->swell = PURSE_SWELL;
  self->diagram->coins = g_array_new(FALSE, FALSE, sizeof(MoatsCoin));
  for (guint i = 0; i < self->proof->tokens->len; i++) {
    const MoatsToken *token = &g_array_index(self->proof->tokens, MoatsToken, i);
    if (token->node == MOATS_NONE) {
      restyle_link(self, token->link, MOATS_STRAND_BAD, "no token");
      continue;
    }
    MoatsCoin coin = { namesake(self, token->node), token->number, number_link(self, token->link) };
    g_array_append_val(self->diagram->coins, coin);
  }
}

static void
show_minor(const Sketch *self)
{
  const MoatsProof *proof = self->proof;
  for (guint i = 0; i < proof->minor_vertices->len; i++)
    show_node(self, moats_list_get(proof->minor_vertices, i));
  for (guint i = 0; i < proof->minor_edges->len; i++) {
    const MoatsMinorEdge *edge = &g_array_index(proof->minor_edges, MoatsMinorEdge, i);
    MoatsStrand *strand =
        moats_diagram_strand(self->diagram, self->run->iterations->len + proof->links->len + i);
    strand->tail = namesake(self, edge->steiner);
    strand->head = namesake(self, edge->core);
    strand->style = MOATS_STRAND_EDGE;
  }
}

static MoatsDiagram *
finish(const Sketch *self)
{
  moats_diagram_seal(self->diagram, self->run->instance);
  return self->diagram;
}

MoatsDiagram *
moats_diagram_of_stage(const MoatsDrawableRun *drawable, const MoatsProof *proof,
                       MoatsProofStage stage)
{
  Sketch self = start(drawable, proof);
  switch (stage) {
  case MOATS_STAGE_PAID:
    show_graph(&self);
    show_pairs(&self, FALSE);
    break;
  case MOATS_STAGE_CHARGES:
    show_graph(&self);
    show_pairs(&self, TRUE);
    show_charges(&self);
    break;
  case MOATS_STAGE_CONTRACTED:
  case MOATS_STAGE_AUXILIARY:
    show_contraction(&self, stage == MOATS_STAGE_AUXILIARY);
    break;
  case MOATS_STAGE_LEVELS:
    show_tree(&self, MOATS_TREE_SHORTEST);
    break;
  case MOATS_STAGE_PASTE:
    show_tree(&self, MOATS_TREE_PASTED);
    show_pastes(&self);
    break;
  case MOATS_STAGE_TOKENS:
    show_tree(&self, MOATS_TREE_PASTED);
    show_tokens(&self);
    break;
  default:
    show_minor(&self);
  }
  return finish(&self);
}

MoatsDiagram *
moats_diagram_of_surgery(const MoatsDrawableRun *drawable, const MoatsProof *proof)
{
  Sketch self = start(drawable, proof);
  show_tree(&self, MOATS_TREE_SHORTEST);
  show_pastes(&self);
  return finish(&self);
}
