/* A Run is everything that one algorithm did on one instance, stored as changes.
 *
 * Iterations are numbered from 1. "Step s" is the state after iteration s, so iteration s raises
 * the moats of step s - 1. With N iterations, steps N+1 to 2N are the decisions of reverse
 * delete and step 2N+1 is the tree. */
#pragma once

#include "base/index.h"
#include "model/instance.h"

typedef struct {
  guint arc;
  guint slot;    /* the bucket that bought it */
  guint n_moats; /* during the raise */
  guint n_full;  /* buckets that could have been chosen */
  guint time;    /* at the end of the raise, as an index into `times` */
  gboolean kept;
} MoatsIteration;

/* Every terminal starts a moat, which only grows until it ends. */
typedef struct {
  guint terminal;
  guint end;         /* the first step without it */
  guint merged_into; /* or MOATS_NONE if it was killed */
} MoatsMoat;

/* `vertex` is in `moat` from `step` until the moat ends. */
typedef struct {
  guint vertex, moat, step;
} MoatsJoin;

/* A set of the dual has y > 0. It is what `moat` was from step `from`, just before it first grew
 * with these members, until step `until`. Its y is the time between those steps. */
typedef struct {
  guint moat, from, until;
  guint parent; /* the first later set that contains it, or MOATS_NONE */
} MoatsDualSet;

/* From `step` on, `rate` moats pay `bucket`. */
typedef struct {
  guint bucket, step, rate;
} MoatsRateChange;

/* A time is an instant at which a raise ended. Iterations with no growth share one. */
typedef struct {
  MoatsNumber exact;
  MoatsNumber dual; /* of all moats together */
  double rounded;
  double rounded_dual;
} MoatsTime;

/* A run is reference-counted and immutable. The functions in solve.h make one. */
typedef struct {
  MoatsInstance *instance;
  MoatsAlgorithm algorithm;
  gboolean solved;      /* if not, the run has no moats and only step 0 */
  gboolean too_long;    /* it is unsolved because of its length, not infeasible */
  gboolean has_history; /* if not, it has no joins, sets, rate changes or indexes */
  MoatsIndex entering, leaving;

  GArray *iterations;   /* MoatsIteration */
  GArray *times;        /* MoatsTime, increasing from 0 */
  GArray *moats;        /* MoatsMoat */
  GArray *joins;        /* MoatsJoin, by step */
  GArray *sets;         /* MoatsDualSet, by `from` and then by moat */
  GArray *rate_changes; /* MoatsRateChange, by step */
  MoatsIndex joins_by_moat, joins_by_vertex, sets_by_moat, rate_changes_by_bucket;
  guint *n_rate_changes_at; /* by step of growth: how many have happened */
  double *rounded_levels;   /* the checkpoints of rate-log.c */

  guint *bought_in;  /* by arc: the iteration, or MOATS_NONE */
  guint *full_from;  /* by bucket: the iteration whose raise filled it; 0 at no cost */
  guint *reached_at; /* by vertex: the first step at which the root or a terminal reaches it */

  /* These are the certificate: lower_bound = dual / overload is at most the optimum. */
  MoatsNumber cost, dual, lower_bound;
  MoatsRational overload;

  guint n_stale_choices; /* the instance's choices that named no tied bucket */
} MoatsRun;

/* Allocates an empty run for solve.c to fill in. */
MoatsRun *moats_run_create(const MoatsInstance *instance, MoatsAlgorithm algorithm);
MoatsRun *moats_run_ref(const MoatsRun *self);
void moats_run_unref(MoatsRun *self);

/* An arc has two slots for buckets, and bucket 2·arc + slot is in one of them. Slot 1 holds the
 * killer bucket, so the lowest bucket number is the default choice at a tie. */
#define MOATS_KILLER_SLOT 1U

static inline guint
moats_bucket_of(guint arc, guint slot)
{
  return 2 * arc + slot;
}

static inline guint
moats_bucket_arc(guint bucket)
{
  return bucket / 2;
}

static inline guint
moats_bucket_slot(guint bucket)
{
  return bucket % 2;
}

MoatsBucketKind moats_run_bucket_kind(const MoatsRun *self, guint bucket);
guint moats_run_count_slots(const MoatsRun *self, guint arc);

static inline const MoatsIteration *
moats_run_iteration(const MoatsRun *self, guint number)
{
  return &g_array_index(self->iterations, MoatsIteration, number - 1);
}

static inline const MoatsMoat *
moats_run_moat(const MoatsRun *self, guint moat)
{
  return &g_array_index(self->moats, MoatsMoat, moat);
}

static inline const MoatsJoin *
moats_run_join(const MoatsRun *self, guint join)
{
  return &g_array_index(self->joins, MoatsJoin, join);
}

static inline const MoatsDualSet *
moats_run_set(const MoatsRun *self, guint set)
{
  return &g_array_index(self->sets, MoatsDualSet, set);
}

static inline const MoatsRateChange *
moats_run_rate_change(const MoatsRun *self, guint change)
{
  return &g_array_index(self->rate_changes, MoatsRateChange, change);
}

static inline const MoatsArc *
moats_run_bought_arc(const MoatsRun *self, guint iteration)
{
  return moats_instance_arc(self->instance, moats_run_iteration(self, iteration)->arc);
}

/* A bucket holds the cost of its arc. */
static inline const MoatsNumber *
moats_run_capacity(const MoatsRun *self, guint bucket)
{
  return &moats_instance_arc(self->instance, moats_bucket_arc(bucket))->cost;
}

static inline guint
moats_run_last_step(const MoatsRun *self)
{
  return self->solved ? 2 * self->iterations->len + 1 : 0;
}

/* Returns the bucket that bought the arc of an iteration. */
guint moats_run_buying_bucket(const MoatsRun *self, guint iteration);

/* Maps an iteration to the step at which reverse delete decides on its arc, and the reverse. */
static inline guint
moats_run_mirror_step(const MoatsRun *self, guint step)
{
  return 2 * self->iterations->len + 1 - step;
}

/* Returns the time at a step, which stands still after the last iteration. */
const MoatsTime *moats_run_time(const MoatsRun *self, guint step);

/* Returns whether the raise of an iteration takes any time. */
gboolean moats_run_grows(const MoatsRun *self, guint iteration);
void moats_run_get_growth(const MoatsRun *self, guint iteration, MoatsNumber *growth);

/* Lists the arcs of a solved run's tree, lowest first. */
GArray *moats_run_list_tree(const MoatsRun *run);
gboolean moats_run_overload_is(const MoatsRun *self, long whole);

/* Computes cost / lower_bound, or 1 if both are 0. */
void moats_run_get_ratio(const MoatsRun *self, MoatsRational *ratio);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRun, moats_run_unref)
