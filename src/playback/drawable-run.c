#include "playback/drawable-run.h"

#include <string.h>

#include "engine/state.h"
#include "paint/curve.h"
#include "paint/theme.h"
#include "playback/fold.h"

#define NO_HUE G_MAXUINT8
#define NEGLIGIBLE_SHARE 0.03

/* Around a hub there are more neighbours than hues, so looking further would gain nothing. */
#define MOST_LOOKED_AT 32U

static void
clear_drawable_run(gpointer data)
{
  MoatsDrawableRun *self = data;
  moats_run_unref(self->run);
  moats_geometry_unref(self->geometry);
  g_free(self->hues);
  g_clear_pointer(&self->folded, moats_drawable_run_unref);
}

/* Weighs the hues of the moats that ever hold a vertex. An ended moat stays in the picture, but one
 * that is there together with the moat of `own` counts more, and most if they share the vertex. */
static void
count_hues_at(const MoatsDrawableRun *self, guint vertex, const MoatsJoin *own, guint64 *clashes)
{
  MoatsSlice joins = moats_index_get(&self->run->joins_by_vertex, vertex);
  guint end = moats_run_moat(self->run, own->moat)->end;
  for (guint i = 0; i < MIN(joins.length, MOST_LOOKED_AT); i++) {
    const MoatsJoin *join = moats_run_join(self->run, joins.items[i]);
    if (self->hues[join->moat] == NO_HUE)
      continue;
    gboolean together = join->step < end && moats_run_moat(self->run, join->moat)->end > own->step;
    clashes[self->hues[join->moat]] += !together ? 1 : vertex != own->vertex ? 100 : 100000;
  }
}

static void
count_hues_around(const MoatsDrawableRun *self, const MoatsJoin *join, guint64 *clashes)
{
  const MoatsRun *run = self->run;
  MoatsSlice entering = moats_index_get(&run->entering, join->vertex);
  MoatsSlice leaving = moats_index_get(&run->leaving, join->vertex);
  count_hues_at(self, join->vertex, join, clashes);
  for (guint i = 0; i < MIN(entering.length, MOST_LOOKED_AT); i++)
    count_hues_at(self, moats_instance_arc(run->instance, entering.items[i])->tail, join, clashes);
  for (guint i = 0; i < MIN(leaving.length, MOST_LOOKED_AT); i++)
    count_hues_at(self, moats_instance_arc(run->instance, leaving.items[i])->head, join, clashes);
}

static guint8
choose_hue(const MoatsDrawableRun *self, guint moat, const guint *uses)
{
  guint64 clashes[MOATS_N_HUES] = { 0 };
  MoatsSlice joins = moats_index_get(&self->run->joins_by_moat, moat);
  for (guint i = 0; i < joins.length; i++)
    count_hues_around(self, moats_run_join(self->run, joins.items[i]), clashes);

  guint8 best = 0;
  for (guint8 hue = 1; hue < MOATS_N_HUES; hue++)
    if (clashes[hue] != clashes[best] ? clashes[hue] < clashes[best] : uses[hue] < uses[best])
      best = hue;
  return best;
}

static guint
steps_left_at_end(gconstpointer data, guint moat)
{
  const MoatsRun *run = data;
  return run->iterations->len - moats_run_moat(run, moat)->end;
}

/* The moats that last longest choose first, and so get the hues that are furthest apart. */
static void
assign_hues(MoatsDrawableRun *self)
{
  guint n_moats = self->run->moats->len;
  self->hues = g_new(guint8, n_moats + 1);
  memset(self->hues, NO_HUE, n_moats);
  g_auto(MoatsIndex) order = { 0 };
  moats_index_init(&order, self->run->iterations->len, n_moats, steps_left_at_end, self->run);

  guint uses[MOATS_N_HUES] = { 0 };
  for (guint i = 0; i < n_moats; i++) {
    guint8 hue = choose_hue(self, order.items[i], uses);
    self->hues[order.items[i]] = hue;
    uses[hue]++;
  }
}

static double
find_usual_y(const MoatsRun *run)
{
  double dual = moats_run_time(run, run->iterations->len)->rounded_dual, mean = 0;
  for (guint i = 0; i < run->sets->len; i++) {
    const MoatsDualSet *set = moats_run_set(run, i);
    double y = moats_run_time(run, set->until)->rounded - moats_run_time(run, set->from)->rounded;
    mean += y / dual * y;
  }
  return isnormal(mean) ? mean : 1;
}

static guint
find_fullest_arc(const MoatsRun *run)
{
  guint fullest = MOATS_NONE, end = run->iterations->len;
  double most = 0;
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    guint first = moats_bucket_of(arc, 0), killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
    const MoatsNumber *cost = moats_run_capacity(run, first);
    if (moats_number_is_zero(cost))
      continue;
    double fill = moats_state_fill(run, end, first) + moats_state_fill(run, end, killer);
    if (fill > most ||
        (fill == most && fullest != MOATS_NONE &&
         moats_number_compare(cost, &moats_instance_arc(run->instance, fullest)->cost) >= 0)) {
      most = fill;
      fullest = arc;
    }
  }
  return fullest;
}

static MoatsDrawableRun *
new_unfolded(const MoatsRun *run, const MoatsGeometry *geometry)
{
  MoatsDrawableRun *self = g_atomic_rc_box_new0(MoatsDrawableRun);
  self->run = moats_run_ref(run);
  self->geometry = moats_geometry_ref(geometry);
  self->usual_y = find_usual_y(run);
  self->fullest_arc = find_fullest_arc(run);
  assign_hues(self);
  return self;
}

MoatsDrawableRun *
moats_drawable_run_new(const MoatsRun *run, const MoatsGeometry *geometry)
{
  MoatsDrawableRun *self = new_unfolded(run, geometry);
  g_autoptr(MoatsGeometry) folded = moats_fold_bad_example(geometry->instance);
  if (folded != NULL)
    self->folded = new_unfolded(run, folded);
  return self;
}

MoatsDrawableRun *
moats_drawable_run_ref(const MoatsDrawableRun *self)
{
  return g_atomic_rc_box_acquire((MoatsDrawableRun *)self);
}

void
moats_drawable_run_unref(MoatsDrawableRun *self)
{
  g_atomic_rc_box_release_full(self, clear_drawable_run);
}

double
moats_drawable_run_weigh(const MoatsDrawableRun *self, const MoatsMoment *moment, double amount)
{
  double scale = fmin(moats_moment_growth(moment, 0, MOATS_NONE), self->usual_y);
  return isnormal(scale) ? moats_ease(amount / scale, NEGLIGIBLE_SHARE, 3 * NEGLIGIBLE_SHARE) : 1;
}
