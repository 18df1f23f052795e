#include "engine/preview.h"

#include "engine/reasons.h"
#include "engine/state.h"

/* Where a core reaches the tail, either all the moats that reach it survive and merge, or none. */
static void
sort_payers(MoatsPreview *self, const MoatsRun *run, guint tail)
{
  g_autoptr(GArray) payers = moats_state_list_payers(run, self->step, self->arc);
  g_autoptr(GArray) reaching = moats_list_reaching(run, self->step, tail);
  gboolean free_tail = run->reached_at[tail] > self->step;
  gboolean closes_cycle =
      reaching->len > 0 && moats_list_has(payers, moats_list_get(reaching, 0)) &&
      !moats_role_kills(moats_find_role(run, self->step, self->arc, moats_list_get(reaching, 0)));
  for (guint i = 0; i < payers->len; i++) {
    guint moat = moats_list_get(payers, i);
    if (free_tail)
      moats_list_add(self->growing, moat);
    else if (closes_cycle && moats_list_has(reaching, moat))
      moats_list_add(self->growing->len == 0 ? self->growing : self->merging, moat);
    else
      moats_list_add(self->ending, moat);
  }
}

MoatsPreview *
moats_preview_new(const MoatsRun *run, guint step, guint arc)
{
  MoatsPreview *self = g_new(MoatsPreview, 1);
  *self = (MoatsPreview){ step,
                          arc,
                          moats_list_new(),
                          moats_list_new(),
                          moats_list_new(),
                          .gained = g_hash_table_new(NULL, NULL) };
  guint tail = moats_instance_arc(run->instance, arc)->tail;
  sort_payers(self, run, tail);
  const GArray *first = self->growing->len > 0 ? self->growing : self->ending;
  guint moat = first->len > 0 ? moats_list_get(first, 0) : MOATS_NONE;
  self->reason = moat == MOATS_NONE ? moats_list_new()
                                    : moats_trace_reason(run, step, arc, moat,
                                                         moats_find_role(run, step, arc, moat));
  g_autoptr(GArray) ancestors = moats_list_ancestors(run, step, tail);
  for (guint i = 0; self->growing->len > 0 && i < ancestors->len; i++)
    g_hash_table_add(self->gained, GUINT_TO_POINTER(moats_list_get(ancestors, i)));
  return self;
}

void
moats_preview_free(MoatsPreview *self)
{
  g_array_unref(self->growing);
  g_array_unref(self->merging);
  g_array_unref(self->ending);
  g_array_unref(self->reason);
  g_hash_table_unref(self->gained);
  g_free(self);
}

gboolean
moats_preview_gains(const MoatsPreview *self, guint moat, guint vertex)
{
  return g_hash_table_contains(self->gained, GUINT_TO_POINTER(vertex)) &&
         moats_list_has(self->growing, moat);
}
