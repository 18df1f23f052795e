#include "playback/drawable-run.h"

#include <string.h>

#include "paint/theme.h"

#define NO_HUE G_MAXUINT8

/* Around a hub there are more neighbours than hues, so looking further would gain nothing. */
#define MOST_LOOKED_AT 32U

static void
clear_drawable_run(gpointer data)
{
  MoatsDrawableRun *self = data;
  moats_run_unref(self->run);
  moats_geometry_unref(self->geometry);
  g_free(self->hues);
}

/* Counts the hues of the moats that hold a vertex at some time between two steps. */
static void
count_hues_at(const MoatsDrawableRun *self, guint vertex, guint from, guint until, guint *clashes)
{
  MoatsSlice joins = moats_index_get(&self->run->joins_by_vertex, vertex);
  for (guint i = 0; i < MIN(joins.length, MOST_LOOKED_AT); i++) {
    const MoatsJoin *join = moats_run_join(self->run, joins.items[i]);
    if (self->hues[join->moat] != NO_HUE && join->step < until &&
        moats_run_moat(self->run, join->moat)->end > from)
      clashes[self->hues[join->moat]]++;
  }
}

static void
count_hues_around(const MoatsDrawableRun *self, const MoatsJoin *join, guint *clashes)
{
  const MoatsRun *run = self->run;
  guint end = moats_run_moat(run, join->moat)->end;
  MoatsSlice entering = moats_index_get(&run->entering, join->vertex);
  MoatsSlice leaving = moats_index_get(&run->leaving, join->vertex);
  count_hues_at(self, join->vertex, join->step, end, clashes);
  for (guint i = 0; i < MIN(entering.length, MOST_LOOKED_AT); i++)
    count_hues_at(self, moats_instance_arc(run->instance, entering.items[i])->tail, join->step, end,
                  clashes);
  for (guint i = 0; i < MIN(leaving.length, MOST_LOOKED_AT); i++)
    count_hues_at(self, moats_instance_arc(run->instance, leaving.items[i])->head, join->step, end,
                  clashes);
}

static guint8
choose_hue(const MoatsDrawableRun *self, guint moat, const guint *uses)
{
  guint clashes[MOATS_N_HUES] = { 0 };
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

MoatsDrawableRun *
moats_drawable_run_new(const MoatsRun *run, const MoatsGeometry *geometry)
{
  MoatsDrawableRun *self = g_atomic_rc_box_new0(MoatsDrawableRun);
  self->run = moats_run_ref(run);
  self->geometry = moats_geometry_ref(geometry);
  assign_hues(self);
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
