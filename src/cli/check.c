#include "cli/input.h"
#include "cli/json-output.h"
#include "diagnosis/diagnosis.h"
#include "model/checks.h"

/* Unlike the diagnosis, this counts every crossing, and in any graph. */
static void
append_crossings(GString *out, const MoatsInstance *instance)
{
  moats_json_append_key(out, MOATS_NEXT_MEMBER, "crossings");
  if (!instance->has_positions) {
    g_string_append(out, "null");
    return;
  }
  g_auto(MoatsCrossings) crossings = { 0 };
  moats_find_crossings(instance, G_MAXUINT64, &crossings, NULL, NULL);
  g_string_append_printf(out, "%" G_GUINT64_FORMAT, crossings.n_pairs);
}

static void
append_findings(GString *out, const MoatsDiagnosis *diagnosis)
{
  g_string_append(out, MOATS_NEXT_MEMBER "\"findings\": [");
  for (MoatsFindingKind kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
    if (!moats_diagnosis_has(diagnosis, kind))
      continue;
    const MoatsFinding *finding = &diagnosis->findings[kind];
    moats_json_begin_row(out);
    moats_output_string(out, "{", "kind", moats_finding_kind_name(kind));
    moats_output_string(out, ", ", "severity",
                        moats_severity_name(moats_finding_kind_severity(kind)));
    moats_output_string(out, ", ", "title", finding->title);
    moats_output_string(out, ", ", "sentence", finding->sentence);
    moats_output_string(
        out, ", ", "repair",
        finding->repair != MOATS_REPAIR_NONE ? moats_repair_describe(finding->repair)->name : NULL);
    g_string_append_c(out, '}');
  }
  moats_json_end_rows(out);
}

static const char *
boolean_text(gboolean value)
{
  return value ? "true" : "false";
}

static void
append_json(GString *out, const MoatsDiagnosis *diagnosis)
{
  const MoatsInstance *instance = diagnosis->instance;
  const MoatsFinding *found = diagnosis->findings;
  /* The diagnosis omits these two lists if the root or terminals are missing, but JSON has them. */
  g_autoptr(GArray) unreachable = moats_find_unreachable(instance);
  g_autoptr(GArray) steiner_arcs = moats_find_steiner_arcs(instance);
  g_string_append_printf(out,
                         "{\n  \"feasible\": %s" MOATS_NEXT_MEMBER
                         "\"quasi_bipartite\": %s" MOATS_NEXT_MEMBER "\"planar\": %s",
                         boolean_text(moats_diagnosis_is_feasible(diagnosis)),
                         boolean_text(steiner_arcs->len == 0),
                         boolean_text(!moats_diagnosis_has(diagnosis, MOATS_FINDING_NOT_PLANAR)));
  moats_output_vertices(out, MOATS_NEXT_MEMBER, "unreachable", instance, unreachable);
  moats_output_arcs(out, MOATS_NEXT_MEMBER, "steiner_arcs", instance, steiner_arcs);
  moats_output_arcs(out, MOATS_NEXT_MEMBER, "kuratowski", instance,
                    found[MOATS_FINDING_NOT_PLANAR].arcs);
  moats_output_vertices(out, MOATS_NEXT_MEMBER, "branch_vertices", instance,
                        found[MOATS_FINDING_NOT_PLANAR].vertices);
  append_crossings(out, instance);
  moats_output_vertices(out, MOATS_NEXT_MEMBER, "coincident", instance,
                        found[MOATS_FINDING_COINCIDENT].vertices);
  moats_output_arcs(out, MOATS_NEXT_MEMBER, "loops", instance, found[MOATS_FINDING_LOOPS].arcs);
  moats_output_arcs(out, MOATS_NEXT_MEMBER, "parallel_arcs", instance,
                    found[MOATS_FINDING_PARALLEL_ARCS].arcs);
  moats_output_vertices(out, MOATS_NEXT_MEMBER, "useless", instance,
                        found[MOATS_FINDING_USELESS].vertices);
  g_string_append_printf(out, MOATS_NEXT_MEMBER "\"stale_choices\": %u",
                         diagnosis->n_stale_choices);
  append_findings(out, diagnosis);
  g_string_append(out, "\n}\n");
}

static void
append_report(GString *out, const MoatsDiagnosis *diagnosis)
{
  if (moats_diagnosis_is_clean(diagnosis))
    g_string_append_printf(out, "All is well: feasible, quasi-bipartite and %s.\n",
                           diagnosis->instance->has_positions ? "drawn without crossings"
                                                              : "planar");
  for (MoatsFindingKind kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
    if (!moats_diagnosis_has(diagnosis, kind))
      continue;
    const MoatsFinding *finding = &diagnosis->findings[kind];
    g_string_append_printf(out, "%s: %s\n  %s\n",
                           moats_severity_name(moats_finding_kind_severity(kind)), finding->title,
                           finding->sentence);
    if (finding->repair != MOATS_REPAIR_NONE)
      g_string_append_printf(out, "  Repair in the window: %s\n",
                             moats_repair_describe(finding->repair)->label);
  }
}

static gboolean
check(const MoatsArgs *args, GString *out, GError **error)
{
  g_autoptr(MoatsInstance) instance = moats_input_load(args, error);
  if (instance == NULL)
    return FALSE;
  g_autoptr(MoatsDiagnosis) diagnosis = moats_diagnosis_new(instance, NULL, error);
  if (diagnosis == NULL)
    return FALSE;
  (moats_args_has(args, "json") ? append_json : append_report)(out, diagnosis);
  return moats_input_check_feasible(args, instance, error);
}

static const MoatsOption options[] = {
  { "json", NULL, "Print JSON, with every vertex and arc concerned" },
  { 0 },
};

const MoatsCommand moats_check_command = {
  .name = "check",
  .operands = { "FILE" },
  .summary = "Say what is wrong with an instance",
  .details = "FILE " MOATS_INPUT_HELP "\n"
             "It needs no root or terminals. The exit status is 1 if the instance is infeasible.",
  .options = { options, moats_input_options },
  .run = check,
};
