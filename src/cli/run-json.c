#include "cli/run-json.h"

#include "formats/common/json-text.h"

#define NEXT_LINE ",\n  "

static void
append_string(GString *out, const char *before, const char *key, const char *text)
{
  moats_json_append_key(g_string_append(out, before), key);
  moats_json_append_string(out, text);
}

static void
append_exact(GString *out, const char *before, const char *key, const MoatsRational *value)
{
  g_autofree char *text = moats_rational_to_string(value);
  append_string(out, before, key, text);
}

static void
begin_arc_row(GString *out, const MoatsInstance *instance, const MoatsArc *arc)
{
  moats_json_begin_row(out);
  append_string(out, "{", "tail", moats_instance_vertex(instance, arc->tail)->id);
  append_string(out, ", ", "head", moats_instance_vertex(instance, arc->head)->id);
}

static void
append_tree(GString *out, const MoatsRun *run)
{
  g_string_append(out, NEXT_LINE "\"tree\": [");
  for (guint i = 1; i <= run->iterations->len; i++) {
    const MoatsIteration *iteration = moats_run_iteration(run, i);
    if (!iteration->kept)
      continue;
    const MoatsArc *arc = moats_instance_arc(run->instance, iteration->arc);
    begin_arc_row(out, run->instance, arc);
    append_exact(out, ", ", "cost", &arc->cost.value);
    g_string_append_c(out, '}');
  }
  moats_json_end_rows(out);
}

static void
append_iterations(GString *out, const MoatsRun *run)
{
  g_auto(MoatsNumber) growth = { 0 };
  g_string_append(out, NEXT_LINE "\"iterations\": [");
  for (guint i = 1; i <= run->iterations->len; i++) {
    const MoatsIteration *iteration = moats_run_iteration(run, i);
    MoatsBucketKind kind = moats_run_bucket_kind(run, moats_run_buying_bucket(run, i));
    moats_run_get_growth(run, i, &growth);
    begin_arc_row(out, run->instance, moats_instance_arc(run->instance, iteration->arc));
    append_string(out, ", ", "bucket", moats_bucket_kind_name(kind));
    append_exact(out, ", ", "growth", &growth.value);
    g_string_append_printf(out, ", \"moats\": %u, \"kept\": %s}", iteration->n_moats,
                           iteration->kept ? "true" : "false");
  }
  moats_json_end_rows(out);
}

void
moats_append_run_json(GString *out, const MoatsRun *run, gboolean trace)
{
  const MoatsInstance *instance = run->instance;
  append_string(out, "{\n  ", "algorithm", moats_algorithm_name(run->algorithm));
  append_string(out, NEXT_LINE, "root", moats_instance_vertex(instance, instance->root)->id);
  append_exact(out, NEXT_LINE, "cost", &run->cost.value);
  append_exact(out, NEXT_LINE, "dual", &run->dual.value);
  append_exact(out, NEXT_LINE, "overload", &run->overload);
  append_exact(out, NEXT_LINE, "lower_bound", &run->lower_bound.value);
  g_string_append_printf(out, NEXT_LINE "\"iteration_count\": %u", run->iterations->len);
  append_tree(out, run);
  if (trace)
    append_iterations(out, run);
  g_string_append(out, "\n}\n");
}
