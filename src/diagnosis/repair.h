/* Changes that answer a finding. All keep the optimum, except for reversing the arcs. */
#pragma once

#include <gio/gio.h>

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

/* Not for MOATS_REPAIR_NONE. */
const MoatsRepairText *moats_repair_describe(MoatsRepair repair);

/* A repaired copy of an instance whose diagnosis offers that repair. Fails only when cancelled. */
MoatsInstance *moats_repair_apply(MoatsRepair repair, const MoatsInstance *instance,
                                  GCancellable *cancellable, GError **error);
