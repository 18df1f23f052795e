/* Edits that fix a finding. All keep the optimum, except for reversing the arcs. */
#pragma once

#include "model/instance.h"

typedef enum {
  MOATS_REPAIR_NONE,
  MOATS_REPAIR_REVERSE,
  MOATS_REPAIR_LAY_OUT,
  MOATS_REPAIR_REMOVE_LOOPS,
  MOATS_REPAIR_KEEP_CHEAPEST,
  MOATS_REPAIR_REMOVE_USELESS,
  MOATS_REPAIR_FORGET_CHOICES,
} MoatsRepair;

typedef struct {
  const char *name;   /* for scripts */
  const char *label;  /* for a button */
  const char *effect; /* what it does, and what that does to the optimum */
} MoatsRepairText;

/* `repair` must not be MOATS_REPAIR_NONE. */
const MoatsRepairText *moats_repair_describe(MoatsRepair repair);

/* Returns a repaired copy, or NULL if cancelled. The diagnosis must have offered this repair. */
MoatsInstance *moats_repair_apply(MoatsRepair repair, const MoatsInstance *instance,
                                  GCancellable *cancellable, GError **error);
