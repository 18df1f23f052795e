/* The instance builder, which every reader fills in. It holds the rules common to all formats: the
 * limits, how edges become arcs, missing costs, the choice of root and the caller's options. */
#pragma once

#include "base/hash-index.h"
#include "formats/common/cost-candidates.h"
#include "formats/common/reading.h"
#include "model/instance.h"

typedef struct {
  MoatsReading *reading;
  MoatsInstance *instance;
  MoatsCostCandidates cost_candidates; /* counted only where no attribute is the cost */
  const MoatsRational *epsilon;        /* a format whose costs cannot use ε sets this to NULL */

  /* Private. */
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

/* This is an arc or an undirected edge as the file gives it. It becomes one arc or two. */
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

/* ε has its default value unless another is set before the first edge. */
gboolean moats_builder_set_epsilon(MoatsBuilder *self, const char *text, GError **error);

/* Vertices are numbered from 0 in the order added. An id may be used once. */
gboolean moats_builder_add_vertex(MoatsBuilder *self, const char *id, GError **error);

/* Adds vertices with the ids 1 to `count`. The builder must have none yet. */
gboolean moats_builder_add_numbered_vertices(MoatsBuilder *self, guint64 count, GError **error);

/* The ids must be distinct again before the next look-up. */
void moats_builder_rename_vertex(MoatsBuilder *self, guint vertex, const char *id);

/* If there is no such vertex, looking up returns MOATS_NONE and finding fails. */
guint moats_builder_look_up(MoatsBuilder *self, const char *id);
gboolean moats_builder_find_vertex(MoatsBuilder *self, const char *id, guint *vertex,
                                   GError **error);

/* Starts to load into the cache what looking up this id will read. */
void moats_builder_prefetch(const MoatsBuilder *self, const char *id);

gboolean moats_coordinate_parse(const char *text, double *coordinate, GError **error);

/* A later position replaces an earlier one. */
gboolean moats_builder_set_position(MoatsBuilder *self, guint vertex, const char *x, const char *y,
                                    GError **error);

gboolean moats_builder_add_edge(MoatsBuilder *self, const MoatsFileEdge *edge, GError **error);
void moats_builder_add_terminal(MoatsBuilder *self, guint vertex);
gboolean moats_builder_add_terminal_by_id(MoatsBuilder *self, const char *id, GError **error);

/* These fail if another vertex is the root already. */
gboolean moats_builder_set_root(MoatsBuilder *self, guint vertex, GError **error);
gboolean moats_builder_set_root_by_id(MoatsBuilder *self, const char *id, GError **error);

/* Fails with MOATS_ERROR_AMBIGUOUS, and appends `names` to the options' `cost_candidates`. */
gboolean moats_builder_ask_for_cost(MoatsBuilder *self, const GPtrArray *names, GError **error);

MoatsInstance *moats_builder_finish(MoatsBuilder *self, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsBuilder, moats_builder_clear)
