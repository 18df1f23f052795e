/* An instance while a reader fills it in. The rules that hold in every format live here: the
 * limits, how edges become arcs, missing costs, the choice of root and the caller's options. */
#pragma once

#include "base/hash-index.h"
#include "formats/common/cost-candidates.h"
#include "formats/common/reading.h"
#include "model/instance.h"

typedef struct {
  MoatsReading *reading;
  MoatsInstance *instance;
  MoatsCostCandidates cost_candidates; /* of the links' attributes, where none is the cost */

  /* Private. */
  const MoatsRational *epsilon; /* NULL unless costs may use ε */
  gboolean has_epsilon;
  guint n_edges;
  MoatsHashIndex vertex_by_id;
  guint n_indexed;
  GArray *terminals; /* in the order listed */
  guint root;
  guint n_placed;
  gboolean has_costs;
  gboolean lacks_costs;
  guint first_line_without_cost;
} MoatsBuilder;

/* An arc or an edge, as the file gives it. */
typedef struct {
  guint tail, head;
  gboolean directed;
  const char *cost;      /* or NULL */
  const char *back_cost; /* if not NULL, there is also an arc from head to tail at this cost */
  char *extra;           /* a borrowed GRefString, or NULL */
} MoatsFileEdge;

void moats_builder_init(MoatsBuilder *self, MoatsReading *reading);
void moats_builder_clear(MoatsBuilder *self);

gboolean moats_builder_set_name(MoatsBuilder *self, const char *name, GError **error);

/* Lets costs use ε, at its default value unless that is set before the first link. */
void moats_builder_allow_epsilon(MoatsBuilder *self);
gboolean moats_builder_set_epsilon(MoatsBuilder *self, const char *text, GError **error);

/* Vertices are numbered from 0 in the order added. An id may be used once. */
gboolean moats_builder_add_vertex(MoatsBuilder *self, const char *id, GError **error);

/* Gives a draft with no vertices those with the ids 1 to `count`. */
gboolean moats_builder_add_numbered_vertices(MoatsBuilder *self, guint64 count, GError **error);

/* The ids must be distinct again before the next look-up. */
void moats_builder_rename_vertex(MoatsBuilder *self, guint vertex, const char *id);

/* MOATS_NONE if there is no such vertex. */
guint moats_builder_look_up(MoatsBuilder *self, const char *id);
gboolean moats_builder_find_vertex(MoatsBuilder *self, const char *id, guint *vertex,
                                   GError **error);

gboolean moats_coordinate_parse(const char *text, double *coordinate, GError **error);

/* A later position replaces an earlier one. */
gboolean moats_builder_place(MoatsBuilder *self, guint vertex, const char *x, const char *y,
                             GError **error);

gboolean moats_builder_add_edge(MoatsBuilder *self, const MoatsFileEdge *edge, GError **error);
void moats_builder_add_terminal(MoatsBuilder *self, guint vertex);
gboolean moats_builder_add_terminal_by_id(MoatsBuilder *self, const char *id, GError **error);

/* Fails if another vertex is the root already. */
gboolean moats_builder_set_root(MoatsBuilder *self, guint vertex, GError **error);
gboolean moats_builder_set_root_by_id(MoatsBuilder *self, const char *id, GError **error);

/* Fails with MOATS_ERROR_AMBIGUOUS, and hands the names to a caller that can ask. */
gboolean moats_builder_ask_for_cost(MoatsBuilder *self, const GPtrArray *names, GError **error);

MoatsInstance *moats_builder_finish(MoatsBuilder *self, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsBuilder, moats_builder_clear)
