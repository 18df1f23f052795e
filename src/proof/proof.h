/* The objects of the paper's analysis, built for one iteration of a run. All of it is computed on
 * any instance and for either algorithm; where a lemma does not apply, its conclusion may simply
 * fail. */
#pragma once

#include "proof/counts.h"

/* In a pair, the moat pays the bucket that buys an arc of the final tree. */
typedef struct {
  guint moat, arc;
  MoatsBucketKind kind;
} MoatsPair;

/* A killer arc that is being paid is charged to the terminal, alive now, that dies when it is
 * bought. That terminal never changes, so its moat need not be paying the arc yet. */
typedef struct {
  guint arc, terminal;
} MoatsCharge;

/* The trees are the shortest-path tree of H_aux, and T*, which cutting and pasting makes of it. */
typedef enum {
  MOATS_TREE_SHORTEST,
  MOATS_TREE_PASTED,
} MoatsProofTree;

#define MOATS_N_PROOF_TREES 2

typedef enum {
  MOATS_NODE_ROOT,
  MOATS_NODE_ACTIVE,   /* the core of a moat */
  MOATS_NODE_INACTIVE, /* any other strong component with a terminal */
  MOATS_NODE_STEINER,
} MoatsProofNodeKind;

/* A node is a vertex of H, which is a strong component of the arcs bought so far. */
typedef struct {
  MoatsProofNodeKind kind;
  guint vertex; /* its name: the root, its alive terminal, or its first terminal or vertex */
  guint size;
  guint moat;                        /* of an active node, or MOATS_NONE */
  guint parent[MOATS_N_PROOF_TREES]; /* a link; MOATS_NONE at the root and outside the tree */
  guint level[MOATS_N_PROOF_TREES];  /* expansion links from the root, or MOATS_NONE */
} MoatsProofNode;

typedef enum {
  MOATS_LINK_BOUGHT,    /* before this iteration, whether or not it stays */
  MOATS_LINK_LATER,     /* of the final tree, and not yet bought */
  MOATS_LINK_EXPANSION, /* the same, and it counts as an expansion arc now */
  MOATS_LINK_AUXILIARY, /* only in H_aux: it stands for a path of bought arcs */
} MoatsProofLinkKind;

typedef enum {
  MOATS_EXPANSION_NONE, /* not an expansion link of that tree */
  MOATS_EXPANSION_TYPE_1,
  MOATS_EXPANSION_TYPE_2,
  MOATS_EXPANSION_BAD,
} MoatsExpansionType;

/* A link is an arc of H or H_aux, between two different nodes. */
typedef struct {
  MoatsProofLinkKind kind;
  guint tail, head;
  guint arc; /* of the instance; MOATS_NONE if auxiliary */
  MoatsExpansionType type[MOATS_N_PROOF_TREES];
} MoatsProofLink;

/* A paste repairs the link `bad`: its tail hangs from the link `pasted` instead of `cut`. */
typedef struct {
  guint bad, cut, pasted;
} MoatsPaste;

/* Token 0 or 1 of an active node goes to an expansion link. */
typedef struct {
  guint link;
  guint node, number; /* MOATS_NONE for the node if no token was left */
} MoatsToken;

/* This edge of G′ joins a Steiner node to the core of a moat that holds it. In a quasi-bipartite
 * instance that is a bought arc. Otherwise it may be a path, and G′ need not be a minor. */
typedef struct {
  guint steiner, core;
} MoatsMinorEdge;

typedef struct {
  MoatsRun *run;
  guint iteration;
  MoatsCounts counts;

  GArray *pairs;   /* MoatsPair, by moat and then arc */
  GArray *alive;   /* by active moat: its terminal */
  GArray *charges; /* MoatsCharge, by arc */

  guint *node_of; /* by vertex; MOATS_NONE for a Steiner vertex on no bought or final arc */
  GArray *nodes;  /* MoatsProofNode; the root is first */
  GArray *links;  /* MoatsProofLink, by arc, and then the auxiliary ones */
  GArray *pastes; /* MoatsPaste, in the order made */
  GArray *tokens; /* MoatsToken, one for each expansion link of T*, bottom up */

  GArray *minor_vertices; /* nodes, lowest first */
  GArray *minor_edges;    /* MoatsMinorEdge, by moat */
} MoatsProof;

void moats_proof_free(MoatsProof *self);

static inline const MoatsProofNode *
moats_proof_node(const MoatsProof *self, guint node)
{
  return &g_array_index(self->nodes, MoatsProofNode, node);
}

static inline const MoatsProofLink *
moats_proof_link(const MoatsProof *self, guint link)
{
  return &g_array_index(self->links, MoatsProofLink, link);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsProof, moats_proof_free)
