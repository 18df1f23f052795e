/* Why a run did what it did, worked out on demand. Each answer costs one search, O(vertices). */
#pragma once

#include "engine/run.h"

typedef enum {
  MOATS_ROLE_FREE_TAIL,  /* survives: neither a terminal nor the root reaches the tail */
  MOATS_ROLE_OWN_TAIL,   /* survives: it reaches the tail, and so do only moats at the head */
  MOATS_ROLE_ROOT_TAIL,  /* dies: the root reaches the tail */
  MOATS_ROLE_RIVAL_TAIL, /* dies: the core of `rival` reaches the tail */
} MoatsRoleCause;

/* A role says what buying an arc would do to a moat that pays it. */
typedef struct {
  MoatsRoleCause cause;
  guint rival;
} MoatsRole;

MoatsRole moats_find_role(const MoatsRun *run, guint step, guint arc, guint moat);

static inline gboolean
moats_role_kills(MoatsRole role)
{
  return role.cause == MOATS_ROLE_ROOT_TAIL || role.cause == MOATS_ROLE_RIVAL_TAIL;
}

/* Returns the bucket that `moat` pays on an arc into it. Searches only if both are being paid. */
guint moats_find_paid_bucket(const MoatsRun *run, guint step, guint arc, guint moat);

/* Returns the lowest moat that pays the bucket by which an iteration buys. It needs no search. */
guint moats_find_buyer(const MoatsRun *run, guint iteration);

/* Lists the arcs that explain a role: from the root, the rival's terminal or the moat's own, over
 * the arc, to the moat's terminal. That is the path that makes the arc killer, or the cycle that
 * makes it expansion. The list is empty if the tail is free. */
GArray *moats_trace_reason(const MoatsRun *run, guint step, guint arc, guint moat, MoatsRole role);

/* Lists the vertices that reach a vertex by bought arcs, itself first. */
GArray *moats_list_ancestors(const MoatsRun *run, guint step, guint vertex);

/* Lists the moats whose cores reach a vertex, lowest first. */
GArray *moats_list_reaching(const MoatsRun *run, guint step, guint vertex);

/* A verdict says why reverse delete kept or dropped an arc. */
typedef struct {
  guint arc;
  gboolean kept;
  GArray *cut_off; /* if kept: the terminals that the root would lose */
  GArray *route;   /* if not: arcs from the root to `route_end` that avoid it */
  guint route_end; /* if not: its head, or else the nearest terminal beyond that */
} MoatsVerdict;

MoatsVerdict *moats_verdict_new(const MoatsRun *run, guint iteration);
void moats_verdict_free(MoatsVerdict *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsVerdict, moats_verdict_free)
