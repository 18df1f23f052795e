#include "base/error.h"
#include "cli/input.h"
#include "formats/json/json-writer.h"
#include "layout/layout.h"
#include "reduction/reduction.h"

static void
print_notes(const char *name, const MoatsReduction *reduction)
{
  if (reduction->n_loops > 0)
    moats_print_message("%s: loops are left out (%u)", name, reduction->n_loops);
  if (!reduction->planar)
    moats_print_message("%s: the graph is not planar, so neither is the instance", name);
  if (reduction->n_components > 1)
    moats_print_message("%s: the edges lie in %u components, so no cover is connected and the "
                        "instance is infeasible",
                        name, reduction->n_components);
  if (reduction->n_edges == 1)
    moats_print_message("%s: with a single edge the optimum is 0, though a cover needs a vertex",
                        name);
}

static gboolean
reduce(const MoatsArgs *args, GString *out, GError **error)
{
  /* With unit costs, a graph is not refused for weights that play no part. */
  MoatsReadOptions unit_costs = { .unit_costs = TRUE };
  g_autoptr(MoatsInstance) graph = moats_input_load_with(args, &unit_costs, error);
  if (graph == NULL || (moats_args_has(args, "layout") && !moats_lay_out(graph, NULL, error)))
    return FALSE;
  g_autofree char *name = moats_input_get_name(args);
  g_autoptr(MoatsReduction) reduction = moats_reduction_new(graph);
  if (reduction->n_edges == 0)
    return moats_fail(error, MOATS_ERROR_INVALID,
                      "%s: no edge joins two vertices, so there is nothing to subdivide", name);
  print_notes(name, reduction);
  moats_append_instance_json(out, reduction->instance);
  return TRUE;
}

static const MoatsOption options[] = {
  { "layout", NULL, "Compute new positions for the graph first" },
  { 0 },
};

const MoatsCommand moats_reduce_command = {
  .name = "reduce",
  .operands = { "GRAPH" },
  .summary = "Turn connected vertex cover into a Steiner instance",
  .details = "Puts a terminal in the middle of each edge, and prints a native file.\n"
             "Directions, roles and costs are ignored. The optimum is k + |E| - 1,\n"
             "where k is the size of the least connected vertex cover.",
  .options = { options },
  .run = reduce,
};
