#include <string.h>

#include "cli/input.h"
#include "cli/json-output.h"
#include "engine/dual.h"
#include "engine/moment.h"
#include "model/guarantee.h"
#include "model/number-text.h"

#define LABEL_FORMAT "%-13s"
#define GROWTH_WIDTH 12
#define ROUNDED_DIGITS 5

/* Lists the arcs of the tree in the order bought. */
static GArray *
list_kept_arcs(const MoatsRun *run)
{
  GArray *arcs = moats_list_new();
  for (guint i = 1; i <= run->iterations->len; i++)
    if (moats_run_iteration(run, i)->kept)
      moats_list_add(arcs, moats_run_iteration(run, i)->arc);
  return arcs;
}

static void
append_json_iterations(GString *out, const MoatsRun *run)
{
  g_auto(MoatsNumber) growth = { 0 };
  g_string_append(out, MOATS_NEXT_MEMBER "\"iterations\": [");
  for (guint i = 1; i <= run->iterations->len; i++) {
    const MoatsIteration *iteration = moats_run_iteration(run, i);
    MoatsBucketKind kind = moats_run_bucket_kind(run, moats_run_buying_bucket(run, i));
    moats_run_get_growth(run, i, &growth);
    moats_output_begin_arc(out, run->instance, moats_instance_arc(run->instance, iteration->arc));
    moats_output_string(out, ", ", "bucket", moats_bucket_kind_name(kind));
    moats_output_exact(out, ", ", "growth", &growth.value);
    g_string_append_printf(out, ", \"moats\": %u, \"kept\": %s}", iteration->n_moats,
                           iteration->kept ? "true" : "false");
  }
  moats_json_end_rows(out);
}

static void
append_json_dual(GString *out, const MoatsRun *run)
{
  MoatsMoment end = moats_moment_at(run, moats_run_last_step(run));
  g_auto(MoatsNumber) value = { 0 };
  g_string_append(out, MOATS_NEXT_MEMBER "\"sets\": [");
  for (guint i = 0; i < run->sets->len; i++) {
    const MoatsDualSet *set = moats_run_set(run, i);
    g_autoptr(GArray) members = moats_dual_set_list_vertices(set, run);
    moats_json_begin_row(out);
    moats_output_vertices(out, "{", "members", run->instance, members);
    moats_moment_get_growth(&end, set->from, set->until, &value);
    moats_output_exact(out, ", ", "y", &value.value);
    g_string_append_c(out, '}');
  }
  moats_json_end_rows(out);
  g_string_append(out, MOATS_NEXT_MEMBER "\"loads\": [");
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    moats_moment_get_load(&end, arc, &value);
    g_autofree char *load = moats_rational_to_string(&value.value);
    g_string_append_printf(out, "%s\"%s\"", arc > 0 ? ", " : "", load);
  }
  g_string_append_c(out, ']');
}

/* In JSON every number is exact. */
static void
append_json(GString *out, const MoatsRun *run, gboolean trace, gboolean dual)
{
  const MoatsInstance *instance = run->instance;
  moats_output_string(out, "{\n  ", "algorithm", moats_algorithm_name(run->algorithm));
  moats_output_string(out, MOATS_NEXT_MEMBER, "root",
                      moats_instance_vertex(instance, instance->root)->id);
  moats_output_exact(out, MOATS_NEXT_MEMBER, "cost", &run->cost.value);
  moats_output_exact(out, MOATS_NEXT_MEMBER, "dual", &run->dual.value);
  moats_output_exact(out, MOATS_NEXT_MEMBER, "overload", &run->overload);
  moats_output_exact(out, MOATS_NEXT_MEMBER, "lower_bound", &run->lower_bound.value);
  g_string_append_printf(out, MOATS_NEXT_MEMBER "\"iteration_count\": %u", run->iterations->len);
  g_autoptr(GArray) tree = list_kept_arcs(run);
  moats_output_tree(out, instance, tree);
  if (trace)
    append_json_iterations(out, run);
  if (dual)
    append_json_dual(out, run);
  g_string_append(out, "\n}\n");
}

static void
append_count(GString *out, guint count, const char *one, const char *many, const char *after)
{
  g_autofree char *text = moats_count_to_display(count);
  g_string_append_printf(out, "%s %s%s", text, count == 1 ? one : many, after);
}

/* Appends a line with a number such as "27", "7 + 8ε = 7.08" or "594/343 ≈ 1.7318". */
static void
append_number(GString *out, const char *label, const MoatsNumber *number,
              const MoatsRational *epsilon)
{
  g_autofree char *form = moats_number_to_display(number, epsilon);
  g_autofree char *value = moats_rational_to_display(&number->value);
  g_autofree char *rounded = moats_rational_round(&number->value, ROUNDED_DIGITS);
  g_string_append_printf(out, LABEL_FORMAT "%s", label, form);
  if (strchr(form, '/') != NULL || !g_str_equal(form, value)) {
    gboolean is_decimal = value[strspn(value, "0123456789.")] == '\0';
    g_string_append_printf(out, is_decimal ? " = %s" : " ≈ %s", is_decimal ? value : rounded);
  }
  g_string_append_c(out, '\n');
}

static void
append_instance(GString *out, const MoatsInstance *instance)
{
  g_string_append_printf(out, "%s\n", instance->name);
  append_count(out, instance->vertices->len, "vertex", "vertices", ", ");
  append_count(out, instance->arcs->len, "arc", "arcs", ", ");
  append_count(out, moats_instance_count_terminals(instance), "terminal", "terminals", " and ");
  g_string_append_printf(out, "the root %s", moats_instance_vertex(instance, instance->root)->id);
  if (moats_instance_uses_epsilon(instance)) {
    g_autofree char *epsilon = moats_rational_to_display(&instance->epsilon);
    g_string_append_printf(out, "; ε = %s", epsilon);
  }
  g_string_append(out, "\n\n");
}

/* The arc comes last, so that names of any width leave the columns straight. */
static void
append_iteration(GString *out, const MoatsRun *run, guint number)
{
  const MoatsInstance *instance = run->instance;
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  const MoatsArc *arc = moats_instance_arc(instance, iteration->arc);
  MoatsBucketKind kind = moats_run_bucket_kind(run, moats_run_buying_bucket(run, number));
  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, number, &growth);
  g_autofree char *growth_text = moats_number_to_display(&growth, &instance->epsilon);
  int padding = (int)MAX(0, GROWTH_WIDTH - g_utf8_strlen(growth_text, -1));

  g_string_append_printf(out, "%9u %7u %*s%s  %-9s  %-4s  %s → %s\n", number, iteration->n_moats,
                         padding, "", growth_text, moats_bucket_kind_name(kind),
                         iteration->kept ? "yes" : "no",
                         moats_instance_vertex(instance, arc->tail)->id,
                         moats_instance_vertex(instance, arc->head)->id);
}

static void
append_set(GString *out, const MoatsRun *run, const MoatsDualSet *set)
{
  MoatsMoment end = moats_moment_at(run, moats_run_last_step(run));
  g_auto(MoatsNumber) y = { 0 };
  moats_moment_get_growth(&end, set->from, set->until, &y);
  g_autofree char *text = moats_number_to_display(&y, &run->instance->epsilon);
  g_string_append_printf(out, "%*s%s  {", (int)MAX(0, GROWTH_WIDTH - g_utf8_strlen(text, -1)), "",
                         text);
  g_autoptr(GArray) members = moats_dual_set_list_vertices(set, run);
  for (guint i = 0; i < members->len; i++)
    g_string_append_printf(out, "%s%s", i > 0 ? ", " : "",
                           moats_instance_vertex(run->instance, moats_list_get(members, i))->id);
  g_string_append(out, "}\n");
}

static void
append_result(GString *out, const MoatsRun *run)
{
  g_autoptr(GArray) tree = list_kept_arcs(run);
  g_auto(MoatsRational) ratio = { 0 };
  moats_run_get_ratio(run, &ratio);

  g_string_append_printf(out, LABEL_FORMAT "%s, ", "Algorithm",
                         moats_algorithm_name(run->algorithm));
  append_count(out, run->iterations->len, "iteration", "iterations", "\n");
  g_string_append_printf(out, LABEL_FORMAT, "Tree");
  append_count(out, tree->len, "arc", "arcs", "\n");
  append_number(out, "Cost", &run->cost, &run->instance->epsilon);
  append_number(out, "Dual", &run->dual, &run->instance->epsilon);
  append_number(out, "Overload", &(MoatsNumber){ .value = run->overload }, NULL);
  append_number(out, "Lower bound", &run->lower_bound, &run->instance->epsilon);
  append_number(out, "Cost / bound", &(MoatsNumber){ .value = ratio }, NULL);
}

/* In the summary, long numbers are rounded. */
static void
append_summary(GString *out, const MoatsRun *run, gboolean trace, gboolean dual)
{
  append_instance(out, run->instance);
  if (trace) {
    g_string_append(out, "Iteration   Moats       Growth  Bucket     Kept  Arc\n");
    for (guint i = 1; i <= run->iterations->len; i++)
      append_iteration(out, run, i);
    g_string_append_c(out, '\n');
  }
  if (dual) {
    g_string_append_printf(out, "%*s  Set\n", GROWTH_WIDTH, "y");
    for (guint i = 0; i < run->sets->len; i++)
      append_set(out, run, moats_run_set(run, i));
    g_string_append_c(out, '\n');
  }
  append_result(out, run);

  /* The planarity test is slow, and an algorithm without a guarantee has no use for it. */
  MoatsClass class = moats_algorithm_info(run->algorithm)->has_guarantee
                         ? moats_classify(run->instance)
                         : (MoatsClass){ 0 };
  g_autofree char *guarantee = moats_describe_guarantee(run->instance, &class, run->algorithm);
  g_string_append_printf(out, "\n%s\n", guarantee);
}

static gboolean
solve(const MoatsArgs *args, GString *out, GError **error)
{
  MoatsAlgorithm algorithm;
  if (!moats_args_get_algorithm(args, &algorithm, error))
    return FALSE;
  gboolean dual = moats_args_has(args, "dual");
  g_autoptr(MoatsRun) run = moats_input_run(args, algorithm, dual, error);
  if (run == NULL)
    return FALSE;
  gboolean trace = moats_args_has(args, "trace");
  (moats_args_has(args, "json") ? append_json : append_summary)(out, run, trace, dual);
  return TRUE;
}

static const MoatsOption options[] = {
  { MOATS_ALGORITHM_OPTION },
  { "json", NULL, "Print exact JSON, with the arcs of the tree" },
  { "trace", NULL, "Also list every iteration" },
  { "dual", NULL, "Also list the sets of the dual and, in JSON, the arcs' loads" },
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
