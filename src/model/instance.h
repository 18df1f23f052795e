/* A Directed Steiner Tree instance. */
#pragma once

#include "base/list.h"
#include "base/point.h"
#include "model/algorithm.h"
#include "model/number.h"

/* Strings in vertices and arcs are GRefStrings, which copies of an instance share.
 * `extra` holds attributes that Moats does not know, as the members of a JSON object, or NULL. */
typedef struct {
  char *id;
  char *extra;
  MoatsPoint position; /* y points up */
  gboolean terminal;   /* never set on the root */
} MoatsVertex;

typedef struct {
  guint tail, head;
  MoatsNumber cost; /* not negative */
  char *extra;
} MoatsArc;

/* A choice overrides the default for which of several full buckets buys its arc in an iteration. */
typedef struct {
  MoatsAlgorithm algorithm;
  guint iteration;
  guint arc;
  MoatsBucketKind bucket;
} MoatsChoice;

/* A bookmark is a stop on the instance's guided tour. */
typedef struct {
  MoatsAlgorithm algorithm;
  double step;   /* as commands number them, so 13.6 is within iteration 14 */
  char *caption; /* a GRefString; may be empty */
} MoatsBookmark;

/* An instance is reference-counted. Its creator may change it until it is shared; after that nobody
 * does, so any thread may read it. */
typedef struct {
  char *name;
  MoatsRational epsilon; /* positive */
  guint root;            /* or MOATS_NONE */
  gboolean has_positions;
  GArray *vertices;  /* MoatsVertex */
  GArray *arcs;      /* MoatsArc */
  GArray *choices;   /* MoatsChoice, by iteration; one at most for an algorithm and iteration */
  GArray *tour;      /* MoatsBookmark, in the order of the tour */
  char *graph_extra; /* unknown attributes of the graph */
  char *file_extra;  /* unknown attributes beside the graph */
} MoatsInstance;

MoatsInstance *moats_instance_new(void);
MoatsInstance *moats_instance_copy(const MoatsInstance *self);
MoatsInstance *moats_instance_ref(const MoatsInstance *self);
void moats_instance_unref(MoatsInstance *self);

guint moats_instance_add_vertex(MoatsInstance *self, const char *id, gboolean terminal);
guint moats_instance_add_arc(MoatsInstance *self, guint tail, guint head, const MoatsNumber *cost);
void moats_instance_set_name(MoatsInstance *self, const char *name);
void moats_instance_set_root(MoatsInstance *self, guint vertex);

/* Returns MOATS_NONE if there is no such vertex. Takes O(vertices). */
guint moats_instance_find_vertex(const MoatsInstance *self, const char *id);
guint moats_instance_count_terminals(const MoatsInstance *self);
gboolean moats_instance_uses_epsilon(const MoatsInstance *self);

/* Returns whether ε is worth saving: a cost uses it, or it is not the default. */
gboolean moats_instance_has_own_epsilon(const MoatsInstance *self);

static inline MoatsVertex *
moats_instance_vertex(const MoatsInstance *self, guint vertex)
{
  return &g_array_index(self->vertices, MoatsVertex, vertex);
}

static inline MoatsArc *
moats_instance_arc(const MoatsInstance *self, guint arc)
{
  return &g_array_index(self->arcs, MoatsArc, arc);
}

static inline gboolean
moats_instance_is_terminal(const MoatsInstance *self, guint vertex)
{
  return moats_instance_vertex(self, vertex)->terminal;
}

static inline gboolean
moats_instance_is_steiner(const MoatsInstance *self, guint vertex)
{
  return vertex != self->root && !moats_instance_is_terminal(self, vertex);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsInstance, moats_instance_unref)
