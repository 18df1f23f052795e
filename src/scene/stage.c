#include "scene/stage.h"

#include <string.h>

#include "scene/theme.h"

#define NO_HUE G_MAXUINT8

/* Around a hub there are more neighbours than hues, so looking further would gain nothing. */
#define MOST_LOOKED_AT 32U

static void
clear_stage(gpointer data)
{
  MoatsStage *self = data;
  moats_run_unref(self->run);
  moats_figure_unref(self->figure);
  g_free(self->hues);
}

/* Counts the hues of the moats that hold a vertex at some time between two steps. */
static void
count_hues_at(const MoatsStage *self, guint vertex, guint from, guint until, guint *clashes)
{
  MoatsSpan joins = moats_index_get(&self->run->joins_by_vertex, vertex);
  for (guint i = 0; i < MIN(joins.length, MOST_LOOKED_AT); i++) {
    const MoatsJoin *join = moats_run_join(self->run, joins.items[i]);
    if (self->hues[join->moat] != NO_HUE && join->step < until &&
        moats_run_moat(self->run, join->moat)->end > from)
      clashes[self->hues[join->moat]]++;
  }
}

static void
count_hues_around(const MoatsStage *self, const MoatsJoin *join, guint *clashes)
{
  const MoatsRun *run = self->run;
  guint end = moats_run_moat(run, join->moat)->end;
  MoatsSpan entering = moats_index_get(&run->entering, join->vertex);
  MoatsSpan leaving = moats_index_get(&run->leaving, join->vertex);
  count_hues_at(self, join->vertex, join->step, end, clashes);
  for (guint i = 0; i < MIN(entering.length, MOST_LOOKED_AT); i++)
    count_hues_at(self, moats_instance_arc(run->instance, entering.items[i])->tail, join->step, end,
                  clashes);
  for (guint i = 0; i < MIN(leaving.length, MOST_LOOKED_AT); i++)
    count_hues_at(self, moats_instance_arc(run->instance, leaving.items[i])->head, join->step, end,
                  clashes);
}

static guint8
choose_hue(const MoatsStage *self, guint moat, const guint *uses)
{
  guint clashes[MOATS_N_HUES] = { 0 };
  MoatsSpan joins = moats_index_get(&self->run->joins_by_moat, moat);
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
assign_hues(MoatsStage *self)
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

MoatsStage *
moats_stage_new(const MoatsRun *run, const MoatsFigure *figure)
{
  MoatsStage *self = g_atomic_rc_box_new0(MoatsStage);
  self->run = moats_run_ref(run);
  self->figure = moats_figure_ref(figure);
  assign_hues(self);
  return self;
}

MoatsStage *
moats_stage_ref(const MoatsStage *self)
{
  return g_atomic_rc_box_acquire((MoatsStage *)self);
}

void
moats_stage_unref(MoatsStage *self)
{
  g_atomic_rc_box_release_full(self, clear_stage);
}
