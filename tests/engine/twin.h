/* The algorithm once more, straight from its definitions: every moat is found anew at every step,
 * and a role is decided by trying the purchase. It shares no logic with src/engine. */
#pragma once

#include "base/list.h"
#include "model/algorithm.h"
#include "model/instance.h"

/* A set has one bit for each vertex, so instances have at most 64. */
typedef guint64 VertexSet;

#define TWIN_MAX_VERTICES 64

static inline VertexSet
twin_only(guint vertex)
{
  return (VertexSet)1 << vertex;
}

static inline gboolean
twin_has(VertexSet set, guint vertex)
{
  return (set & twin_only(vertex)) != 0;
}

typedef struct {
  VertexSet members, core;
} TwinMoat;

/* This holds the ancestors and moats that a set of arcs gives. */
typedef struct {
  VertexSet ancestors[TWIN_MAX_VERTICES]; /* each vertex is its own */
  TwinMoat moats[TWIN_MAX_VERTICES];
  guint n_moats;
} TwinShape;

typedef struct {
  mpq_t level;
  guint rate;           /* in the next raise */
  MoatsBucketKind kind; /* if it is being paid */
} TwinBucket;

typedef struct {
  TwinShape shape;
  TwinBucket *buckets; /* two to an arc; the second is the killer bucket */
  mpq_t dual;
  /* These describe the iteration that led here, and are unused at step 0. */
  mpq_t growth;
  GArray *ties;
  guint arc;
  MoatsBucketKind kind;
  gboolean kept;
} TwinStep;

typedef struct {
  const MoatsInstance *instance;
  MoatsAlgorithm algorithm;
  GPtrArray *steps; /* TwinStep, from step 0 to the end of growth */
  guint n_iterations;
  guint n_applied_choices;
} Twin;

/* Borrows a feasible instance. */
Twin *twin_new(const MoatsInstance *instance, MoatsAlgorithm algorithm);
void twin_free(Twin *self);

/* Nothing grows after the last iteration, so later steps give that one. */
const TwinStep *twin_step(const Twin *self, guint step);

/* Lists the arcs that are bought and not deleted at a step, in the order of purchase. */
GArray *twin_list_arcs(const Twin *self, guint step);

void twin_find_shape(const MoatsInstance *instance, const GArray *arcs, TwinShape *shape);
GArray *twin_list_unreached(const MoatsInstance *instance, const TwinShape *shape);
gboolean twin_enters(const Twin *self, guint arc, const TwinMoat *moat);

/* Returns whether the core would lie in some moat, were the arc bought after this step of
 * growth. */
gboolean twin_survives(const Twin *self, guint step, guint arc, const TwinMoat *moat);
MoatsBucketKind twin_paid_kind(const Twin *self, guint step, guint arc, const TwinMoat *moat);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Twin, twin_free)
