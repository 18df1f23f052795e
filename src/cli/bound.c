#include <math.h>
#include <string.h>

#include "bound/solve.h"
#include "cli/input.h"
#include "cli/json-output.h"
#include "model/number-text.h"

#define LABEL_FORMAT "%-17s"
#define DIGITS 9
#define GAP_DIGITS 6

static gboolean
get_time_limit(const MoatsArgs *args, double *seconds, GError **error)
{
  const char *text = moats_args_get(args, "time-limit");
  g_auto(MoatsNumber) number = moats_number_whole(MOATS_BOUND_DEFAULT_SECONDS);
  if (text != NULL && !moats_cost_parse(&number, text, NULL, NULL))
    return moats_fail_usage(error, "--time-limit takes a number of seconds, not “%s”", text);
  *seconds = moats_number_to_double(&number);
  return TRUE;
}

static void
append_double(GString *out, const char *key, double value, gboolean known)
{
  moats_json_append_key(out, MOATS_NEXT_MEMBER, key);
  if (known && isfinite(value))
    moats_json_append_double(out, "", value);
  else
    g_string_append(out, "null");
}

static void
append_json(GString *out, const MoatsRun *run, const MoatsBound *bound)
{
  const MoatsRational *best = &bound->cost.value;
  moats_output_exact(out, "{\n  ", "lower_bound", &run->lower_bound.value);
  append_double(out, "lp", bound->lp, bound->lp_solved);
  moats_output_exact(out, MOATS_NEXT_MEMBER, "optimum", bound->proved_optimal ? best : NULL);
  moats_output_exact(out, MOATS_NEXT_MEMBER, "cost", &run->cost.value);
  append_double(out, "integrality_gap", moats_bound_get_gap(bound), bound->proved_optimal);
  append_double(out, "least", bound->least, TRUE);
  moats_output_exact(out, MOATS_NEXT_MEMBER, "best", best);
  moats_output_tree(out, run->instance, bound->tree);
  g_string_append(out, "\n}\n");
}

/* Returns a text such as "27" or "7 + 8ε (7.08)". */
static char *
describe(const MoatsRun *run, const MoatsNumber *number)
{
  g_autofree char *form = moats_number_to_display(number, &run->instance->epsilon);
  g_autofree char *value = moats_rational_round(&number->value, DIGITS);
  return strchr(form, '/') != NULL || strstr(form, "ε") != NULL
             ? g_strdup_printf("%s (%s)", form, value)
             : g_steal_pointer(&form);
}

/* Uses enough digits to show a gap that is barely more than 1. */
static char *
describe_gap(double gap)
{
  int digits = gap > 1 ? 2 - (int)floor(log10(gap - 1)) : 0;
  return moats_double_to_display(gap, MAX(digits, GAP_DIGITS));
}

static void
append_summary(GString *out, const MoatsRun *run, const MoatsBound *bound)
{
  g_autofree char *lower_bound = describe(run, &run->lower_bound);
  g_autofree char *lp = moats_double_to_display(bound->lp, DIGITS);
  g_autofree char *least = moats_double_to_display(bound->least, DIGITS);
  g_autofree char *best = describe(run, &bound->cost);
  g_autofree char *cost = describe(run, &run->cost);
  g_autofree char *gap = describe_gap(moats_bound_get_gap(bound));

  g_string_append_printf(out, "%s\n\n" LABEL_FORMAT "%s\n", run->instance->name, "Lower bound",
                         lower_bound);
  g_string_append_printf(out, LABEL_FORMAT "%s%s\n", "LP",
                         bound->lp_solved ? "" : "unknown, at least ", lp);
  if (bound->proved_optimal)
    g_string_append_printf(out, LABEL_FORMAT "%s\n", "Optimum", best);
  else
    g_string_append_printf(out, LABEL_FORMAT "unknown, from %s to %s\n", "Optimum", least, best);
  g_string_append_printf(out, LABEL_FORMAT "%s\n", "Algorithm's tree", cost);
  if (bound->proved_optimal)
    g_string_append_printf(out, LABEL_FORMAT "%s\n", "Integrality gap", gap);

  g_string_append(out, "\nThe LP is solved in floating point. Trees are priced exactly.\n");
  if (!bound->proved_optimal)
    g_string_append(out, bound->timed_out
                             ? "The time ran out; --time-limit gives the search more.\n"
                             : "GLPK could not solve one of the programs.\n");
}

static gboolean
find_bound(const MoatsArgs *args, GString *out, GError **error)
{
  MoatsAlgorithm algorithm;
  double seconds = 0;
  if (!moats_args_get_algorithm(args, &algorithm, error) || !get_time_limit(args, &seconds, error))
    return FALSE;
  g_autoptr(MoatsRun) run = moats_input_run(args, algorithm, TRUE, error);
  if (run == NULL)
    return FALSE;
  g_autoptr(MoatsBound) bound = moats_bound_search(run, seconds, NULL, NULL, NULL, error);
  if (bound == NULL)
    return FALSE;

  if (bound->failure != NULL)
    moats_print_message("moats: GLPK failed: %s", bound->failure);
  (moats_args_has(args, "json") ? append_json : append_summary)(out, run, bound);
  return TRUE;
}

static const MoatsOption options[] = {
  { MOATS_ALGORITHM_OPTION },
  { "json", NULL, "Print JSON, with the arcs of the best tree" },
  { "time-limit", "SECONDS",
    "Stop searching after this long (default " G_STRINGIFY(MOATS_BOUND_DEFAULT_SECONDS) ")" },
  { 0 },
};

const MoatsCommand moats_bound_command = {
  .name = "bound",
  .operands = { "FILE" },
  .summary = "Solve the cut LP, and find an optimal tree",
  .details = "The LP's value is floating point; the optimum is exact. What the time limit leaves\n"
             "open is reported as unknown, or as null in JSON.",
  .options = { options, moats_input_options },
  .run = find_bound,
};
