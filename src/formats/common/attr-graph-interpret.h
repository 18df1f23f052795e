/* What the attributes of records mean: roles, positions, costs, the title and ε. */
#pragma once

#include "formats/common/attr-graph.h"

/* Where the costs are, in a file with no "cost" and for a caller who names no key. */
typedef struct {
  gboolean labels;         /* a number on every edge's label is its cost */
  gboolean labels_first;   /* and that comes before "weight" */
  const char *weight;      /* of an edge that has none, or NULL */
  const char *last_resort; /* an attribute, or NULL */
} MoatsCostRules;

/* Completes the draft. Attributes with no meaning become the extras of the instance. */
gboolean moats_attr_graph_interpret(const MoatsAttrGraph *graph, const MoatsCostRules *rules,
                                    GError **error);
