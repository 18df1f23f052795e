/* Finds the root, terminals, positions, costs, title and ε among the attributes of a graph. */
#pragma once

#include "formats/common/attr-graph.h"

/* These say where the costs are if the file has no "cost" and the caller names no key. */
typedef struct {
  gboolean labels;         /* a number on every edge's label is its cost */
  gboolean labels_first;   /* and that comes before "weight" */
  const char *weight;      /* the default for an edge with no "weight", or NULL */
  const char *last_resort; /* the attribute to use if all those are missing, or NULL */
} MoatsCostRules;

/* Completes the builder. Attributes with no meaning become the extras of the instance. */
gboolean moats_attr_graph_interpret(const MoatsAttrGraph *graph, const MoatsCostRules *rules,
                                    GError **error);
