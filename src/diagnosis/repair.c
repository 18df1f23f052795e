#include "diagnosis/repair.h"

#include "diagnosis/redundancy.h"
#include "layout/layout.h"
#include "model/checks.h"
#include "model/edit.h"

const MoatsRepairText *
moats_repair_describe(MoatsRepair repair)
{
  static const MoatsRepairText texts[] = {
    [MOATS_REPAIR_REVERSE] = { "reverse", "Reverse All Arcs",
                               "Turns every arc around. That is another problem: to lead "
                               "every terminal to the root." },
    [MOATS_REPAIR_LAY_OUT] = { "lay-out", "Lay Out Afresh",
                               "Moves every vertex. The run stays the same." },
    [MOATS_REPAIR_REMOVE_LOOPS] = { "remove-loops", "Remove Loops",
                                    "Removes every loop. The optimum stays the same." },
    [MOATS_REPAIR_KEEP_CHEAPEST] = { "keep-cheapest", "Keep the Cheapest",
                                     "Keeps the cheapest arc from each vertex to each other. The "
                                     "optimum stays the same." },
    [MOATS_REPAIR_REMOVE_USELESS] = { "remove-useless", "Remove Useless Vertices",
                                      "Removes them with their arcs. The optimum stays the same, "
                                      "but the run may not." },
    [MOATS_REPAIR_FORGET_CHOICES] = { "forget-choices", "Forget Stale Choices",
                                      "Keeps the other choices. The run stays the same." },
  };
  return &texts[repair];
}

static gboolean
forget_stale_choices(MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  g_autoptr(GArray) stale = moats_find_stale_choices(instance, cancellable, error);
  if (stale == NULL)
    return FALSE;
  for (guint i = stale->len; i-- > 0;)
    g_array_remove_index(instance->choices, moats_list_get(stale, i));
  return TRUE;
}

MoatsInstance *
moats_repair_apply(MoatsRepair repair, const MoatsInstance *instance, GCancellable *cancellable,
                   GError **error)
{
  g_autoptr(MoatsInstance) copy = moats_instance_copy(instance);
  g_autoptr(GArray) found = NULL;
  gboolean done = TRUE;
  switch (repair) {
  case MOATS_REPAIR_NONE:
    break;
  case MOATS_REPAIR_REVERSE:
    moats_edit_reverse(copy, NULL);
    break;
  case MOATS_REPAIR_LAY_OUT:
    done = moats_lay_out(copy, cancellable, error);
    break;
  case MOATS_REPAIR_REMOVE_LOOPS:
    found = moats_find_loops(copy);
    moats_edit_remove(copy, NULL, found);
    break;
  case MOATS_REPAIR_KEEP_CHEAPEST:
    found = moats_find_parallel_arcs(copy);
    moats_edit_remove(copy, NULL, found);
    break;
  case MOATS_REPAIR_REMOVE_USELESS:
    found = moats_find_useless(copy);
    moats_edit_remove(copy, found, NULL);
    break;
  case MOATS_REPAIR_FORGET_CHOICES:
    done = forget_stale_choices(copy, cancellable, error);
    break;
  }
  return done ? g_steal_pointer(&copy) : NULL;
}
