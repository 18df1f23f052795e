#include "cli/input.h"
#include "cli/run-json.h"
#include "cli/run-summary.h"

static gboolean
solve(const MoatsCall *call, GString *out, GError **error)
{
  MoatsAlgorithm algorithm;
  if (!moats_call_get_algorithm(call, &algorithm, error))
    return FALSE;
  g_autoptr(MoatsInstance) instance = moats_input_load_feasible(call, error);
  if (instance == NULL)
    return FALSE;
  g_autoptr(MoatsRun) run = moats_run_new_brief(instance, algorithm, NULL, error);
  if (run == NULL)
    return FALSE;

  moats_input_warn_of_stale_choices(call, run);
  if (moats_call_has(call, "json"))
    moats_append_run_json(out, run, moats_call_has(call, "trace"));
  else
    moats_append_run_summary(out, run, moats_call_has(call, "trace"));
  return TRUE;
}

static const MoatsOption options[] = {
  { "algorithm", "NAME", "buckets (the default) or standard" },
  { "json", NULL, "Print exact JSON, with the arcs of the tree" },
  { "trace", NULL, "Also list every iteration" },
  { 0 },
};

const MoatsCommand moats_solve_command = {
  .name = "solve",
  .operands = { "FILE" },
  .summary = "Find a tree, and a lower bound on the optimum",
  .details = "FILE " MOATS_INPUT_HELP,
  .options = { options, moats_input_options },
  .run = solve,
};
