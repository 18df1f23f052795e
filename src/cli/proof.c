#include "cli/input.h"
#include "cli/json-output.h"
#include "model/guarantee.h"
#include "model/number-text.h"
#include "proof/summary.h"

/* The search for bad arcs is quadratic. This allows it some two seconds. */
#define MAX_QUICK_WORK 20000000U

static void
append_json(GString *out, const MoatsProofSummary *summary)
{
  moats_output_string(out, "{\n  ", "algorithm", moats_algorithm_name(summary->run->algorithm));
  moats_output_exact(out, MOATS_NEXT_MEMBER, "alpha", &summary->alpha);
  g_string_append(out, MOATS_NEXT_MEMBER "\"iterations\": [");
  for (guint i = 1; i <= summary->counts->len; i++) {
    const MoatsCounts *counts = moats_proof_summary_counts(summary, i);
    moats_json_begin_row(out);
    g_string_append_printf(out,
                           "{\"moats\": %u, \"antenna\": %u, \"killer\": %u, \"expansion\": %u, "
                           "\"single\": %u, \"pairs\": %u",
                           counts->moats, counts->antenna, counts->killer, counts->expansion,
                           counts->single, counts->pairs);
    moats_output_arcs(out, ", ", "bad_arcs", summary->run->instance,
                      moats_proof_summary_bad_arcs(summary, i));
    g_string_append_c(out, '}');
  }
  moats_json_end_rows(out);
  g_string_append(out, "\n}\n");
}

static void
append_arc_names(GString *out, const MoatsInstance *instance, const GArray *arcs)
{
  if (arcs == NULL) {
    g_string_append(out, "  not searched");
    return;
  }
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
    g_string_append_printf(out, "%s%s → %s", i == 0 ? "  " : ", ",
                           moats_instance_vertex(instance, arc->tail)->id,
                           moats_instance_vertex(instance, arc->head)->id);
  }
}

/* Arcs come last, so that names of any width leave the columns straight. */
static void
append_iterations(GString *out, const MoatsProofSummary *summary)
{
  gboolean standard = !moats_algorithm_info(summary->run->algorithm)->has_two_buckets;
  g_string_append(out, standard
                           ? "Iteration   Moats    Arcs   Pairs\n"
                           : "Iteration   Moats  Antenna  Killer  Expansion   Pairs  Bad arcs\n");
  for (guint i = 1; i <= summary->counts->len; i++) {
    const MoatsCounts *counts = moats_proof_summary_counts(summary, i);
    g_string_append_printf(out, "%9u %7u", i, counts->moats);
    if (standard)
      g_string_append_printf(out, " %7u", counts->single);
    else
      g_string_append_printf(out, " %8u %7u %10u", counts->antenna, counts->killer,
                             counts->expansion);
    g_string_append_printf(out, " %7u", counts->pairs);
    append_arc_names(out, summary->run->instance, moats_proof_summary_bad_arcs(summary, i));
    g_string_append_c(out, '\n');
  }
}

typedef struct {
  const char *name;
  gsize field; /* of MoatsCounts */
  guint per_moat;
  gboolean needs_planar;
} Bound;

static const Bound bounds[] = {
  { "Antenna pairs", offsetof(MoatsCounts, antenna), MOATS_ANTENNA_BOUND, FALSE },
  { "Killer arcs", offsetof(MoatsCounts, killer), MOATS_KILLER_BOUND, FALSE },
  { "Expansion arcs", offsetof(MoatsCounts, expansion), MOATS_EXPANSION_BOUND, FALSE },
  { "All pairs", offsetof(MoatsCounts, pairs), MOATS_PAIR_BOUND, TRUE },
};

/* Returns the iteration, or 0 if the bound always holds. */
static guint
find_first_violation(const MoatsProofSummary *summary, const Bound *bound)
{
  for (guint i = 1; i <= summary->counts->len; i++) {
    const MoatsCounts *counts = moats_proof_summary_counts(summary, i);
    if (G_STRUCT_MEMBER(guint, counts, bound->field) > (guint64)bound->per_moat * counts->moats)
      return i;
  }
  return 0;
}

static const char *
describe_guarantee(const MoatsProofSummary *summary, const Bound *bound, const MoatsClass *class)
{
  if (!moats_algorithm_info(summary->run->algorithm)->has_guarantee)
    return "no: standard algorithm";
  if (class->n_steiner_arcs > 0)
    return "no: not quasi-bipartite";
  return bound->needs_planar && !class->planar ? "no: not planar" : "yes";
}

static void
append_bounds(GString *out, const MoatsProofSummary *summary, const MoatsClass *class)
{
  g_string_append(out, "\nCount           Bound per moat  Promised                 In this run\n");
  for (gsize i = 0; i < G_N_ELEMENTS(bounds); i++) {
    const Bound *bound = &bounds[i];
    if (!moats_algorithm_info(summary->run->algorithm)->has_guarantee && !bound->needs_planar)
      continue;
    guint violation = find_first_violation(summary, bound);
    g_string_append_printf(out, "%-15s %14u  %-23s  ", bound->name, bound->per_moat,
                           describe_guarantee(summary, bound, class));
    if (violation == 0)
      g_string_append(out, "holds\n");
    else
      g_string_append_printf(out, "first fails in iteration %u\n", violation);
  }
}

static void
append_alpha(GString *out, const MoatsProofSummary *summary)
{
  const MoatsRun *run = summary->run;
  g_auto(MoatsNumber) product = { 0 };
  moats_number_scale(&product, &run->dual, &summary->alpha);
  g_autofree char *alpha = moats_rational_to_display(&summary->alpha);
  g_autofree char *cost = moats_number_to_display(&run->cost, &run->instance->epsilon);
  g_autofree char *dual = moats_number_to_display(&run->dual, &run->instance->epsilon);
  g_autofree char *most = moats_number_to_display(&product, &run->instance->epsilon);
  g_string_append_printf(out, "\nα               %s, the most pairs per moat, in iteration %u\n",
                         alpha, summary->alpha_iteration);
  g_string_append_printf(out, "Dual            %s\nCost            %s, at most α · dual: %s\n",
                         dual, cost, most);
}

static void
append_table(GString *out, const MoatsProofSummary *summary)
{
  const MoatsInstance *instance = summary->run->instance;
  g_string_append_printf(out, "%s\n", instance->name);
  if (summary->counts->len == 0) {
    g_string_append(out, "With no terminal to connect, there is nothing to count.\n");
    return;
  }
  g_string_append(
      out, "Tree arcs whose buying bucket is being paid. A pair is one of them and a payer.\n\n");
  MoatsClass class = moats_classify(instance);
  g_autofree char *guarantee = moats_describe_guarantee(instance, &class, summary->run->algorithm);
  append_iterations(out, summary);
  append_bounds(out, summary, &class);
  append_alpha(out, summary);
  g_string_append_printf(out, "\n%s\n", guarantee);
}

static gboolean
prove(const MoatsArgs *args, GString *out, GError **error)
{
  MoatsAlgorithm algorithm;
  if (!moats_args_get_algorithm(args, &algorithm, error))
    return FALSE;
  g_autoptr(MoatsRun) run = moats_input_run(args, algorithm, TRUE, error);
  if (run == NULL)
    return FALSE;

  gboolean json = moats_args_has(args, "json");
  gboolean exhaustive = json ? !moats_args_has(args, "quick") : moats_args_has(args, "exhaustive");
  g_autoptr(MoatsProofSummary) summary =
      moats_proof_summary_new(run, exhaustive ? G_MAXUINT64 : MAX_QUICK_WORK);
  if (summary->n_unsearched > 0) {
    g_autofree char *count = moats_count_to_display(summary->n_unsearched);
    moats_print_message("moats: %s iterations were not searched for bad arcs, which is slow on a "
                        "graph this large%s",
                        count, json ? "" : "; --exhaustive searches them");
  }
  (json ? append_json : append_table)(out, summary);
  return TRUE;
}

static const MoatsOption options[] = {
  { MOATS_ALGORITHM_OPTION },
  { "json", NULL, "Print exact JSON" },
  { "exhaustive", NULL, "In the table, list bad arcs however long that takes" },
  { "quick", NULL, "In JSON, leave bad arcs out where they would take long" },
  { 0 },
};

const MoatsCommand moats_proof_command = {
  .name = "proof",
  .operands = { "FILE" },
  .summary = "Count, in each iteration, what the paper's analysis bounds",
  .details =
      "Counts the final tree's arcs whose buying bucket is being paid, and lists the bad\n"
      "expansion arcs that the proof must repair. FILE is as for solve; - is standard input.",
  .options = { options, moats_input_options },
  .run = prove,
};
