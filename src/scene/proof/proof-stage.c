#include "scene/proof/proof-stage.h"

#include <math.h>

static const struct {
  const char *name, *title;
  double seconds;
} stages[MOATS_N_STAGES] = {
  { "paid", "Who pays for the tree?", 0.4 },   { "charges", "A terminal for each killer arc", 0.7 },
  { "contracted", "Contract to H", 1.5 },      { "auxiliary", "Add the auxiliary arcs", 0.6 },
  { "levels", "The shortest-path tree", 1.5 }, { "paste", "Cut and paste", 2 },
  { "tokens", "Hand out the tokens", 2.2 },    { "minor", "The minor G′", 1.3 },
  { "chain", "Add it all up", 0.7 },           { "optimum", "How good is this tree?", 0.3 },
};

const char *
moats_stage_name(MoatsProofStage stage)
{
  return stages[stage].name;
}

gboolean
moats_stage_from_name(const char *name, MoatsProofStage *stage)
{
  for (guint i = 0; i < MOATS_N_STAGES; i++)
    if (g_str_equal(name, stages[i].name)) {
      *stage = (MoatsProofStage)i;
      return TRUE;
    }
  return FALSE;
}

const char *
moats_stage_title(MoatsProofStage stage)
{
  return stages[stage].title;
}

double
moats_stage_seconds(MoatsProofStage stage)
{
  return stages[stage].seconds;
}

MoatsProofStage
moats_stage_at(double stage_position)
{
  return (MoatsProofStage)ceil(stage_position);
}
