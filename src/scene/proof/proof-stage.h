/* The proof is told in stages. A stage position counts them as a position on the timeline counts
 * steps: 2 is the third stage, and 1.5 is half way through the change to it. */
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

/* The stages before the chain show a diagram of one iteration; the rest are about the whole run. */
#define MOATS_N_DIAGRAMS MOATS_STAGE_CHAIN

/* Commands and actions know a stage by its name. */
const char *moats_stage_name(MoatsProofStage stage);
gboolean moats_stage_from_name(const char *name, MoatsProofStage *stage);

const char *moats_stage_title(MoatsProofStage stage);

/* Returns how long the change to a stage takes. */
double moats_stage_seconds(MoatsProofStage stage);

/* Returns the stage that is showing, or that is being changed to. */
MoatsProofStage moats_stage_at(double stage_position);
