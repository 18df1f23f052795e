/* The proof is told on sheets, which the window calls stages. A place among them is a number like a
 * position on the timeline: 2 is the third sheet, and 1.5 is half way through the change to it. */
#pragma once

#include <glib.h>

typedef enum {
  MOATS_STAGE_PAID,
  MOATS_STAGE_CHARGES,
  MOATS_STAGE_CONTRACTED,
  MOATS_STAGE_AUXILIARY,
  MOATS_STAGE_LEVELS,
  MOATS_STAGE_PASTE,
  MOATS_STAGE_TOKENS,
  MOATS_STAGE_MINOR,
  MOATS_STAGE_CHAIN,
  MOATS_STAGE_OPTIMUM,
} MoatsProofStage;

#define MOATS_N_STAGES (MOATS_STAGE_OPTIMUM + 1)

/* The sheets before this one are about one iteration, and the others about the whole run. */
#define MOATS_N_DIAGRAMS MOATS_STAGE_CHAIN

/* As commands and actions call it. */
const char *moats_stage_name(MoatsProofStage stage);
gboolean moats_stage_from_name(const char *name, MoatsProofStage *stage);

const char *moats_stage_title(MoatsProofStage stage);

/* How long the change to a sheet takes. */
double moats_stage_seconds(MoatsProofStage stage);

/* The sheet that is showing or coming. */
MoatsProofStage moats_stage_at(double place);
