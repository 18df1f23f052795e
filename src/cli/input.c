#include "cli/input.h"

#include "base/error.h"
#include "engine/solve.h"
#include "model/checks.h"

const MoatsOption moats_input_options[] = {
  { "root", "ID", "Use this vertex as the root" },
  { "terminals", "A,B,C", "Use these terminals instead of the file's" },
  { "cost-key", "NAME", "Take the costs from this attribute" },
  { "unit-costs", NULL, "Let every arc cost 1" },
  { "undirected", NULL, "Let every arc go both ways" },
  { 0 },
};

char *
moats_input_get_name(const MoatsArgs *args)
{
  return g_utf8_make_valid(g_str_equal(args->operands[0], "-") ? "stdin" : args->operands[0], -1);
}

MoatsInstance *
moats_input_load_with(const MoatsArgs *args, const MoatsReadOptions *options, GError **error)
{
  g_autofree char *name = moats_input_get_name(args);
  const char *path = args->operands[0];
  /* The default file system would load the desktop's modules and call its bus. */
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GError) failure = NULL;
  MoatsInstance *instance = g_str_equal(path, "-")
                                ? moats_load_stream(stdin, name, options, notes, &failure)
                                : moats_load_file(file, name, options, notes, NULL, &failure);
  if (g_error_matches(failure, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS))
    moats_fail(error, MOATS_ERROR_AMBIGUOUS, "%s; give --cost-key or --unit-costs",
               failure->message);
  else if (failure != NULL)
    g_propagate_error(error, g_steal_pointer(&failure));

  /* A file that is refused gets one message, so its notes are dropped. */
  for (guint i = 0; instance != NULL && i < notes->len; i++)
    moats_print_message("%s", (const char *)g_ptr_array_index(notes, i));
  return instance;
}

MoatsInstance *
moats_input_load(const MoatsArgs *args, GError **error)
{
  const char *list = moats_args_get(args, "terminals");
  g_auto(GStrv) terminals = list != NULL ? g_strsplit(list, ",", -1) : NULL;
  for (GStrv id = terminals; id != NULL && *id != NULL; id++)
    g_strstrip(*id);
  MoatsReadOptions options = {
    .root = moats_args_get(args, "root"),
    .terminals = (const char *const *)terminals,
    .cost_key = moats_args_get(args, "cost-key"),
    .unit_costs = moats_args_has(args, "unit-costs"),
    .undirected = moats_args_has(args, "undirected"),
  };
  if (options.unit_costs && options.cost_key != NULL) {
    moats_fail_usage(error, "--unit-costs and --cost-key exclude each other");
    return NULL;
  }
  return moats_input_load_with(args, &options, error);
}

gboolean
moats_input_check_feasible(const MoatsArgs *args, const MoatsInstance *instance, GError **error)
{
  if (instance->root == MOATS_NONE)
    moats_fail(error, MOATS_ERROR_INFEASIBLE,
               "no root and no terminals are named; give them with --root and --terminals");
  else if (moats_check_feasible(instance, error))
    return TRUE;
  g_autofree char *name = moats_input_get_name(args);
  g_prefix_error(error, "%s: ", name);
  return FALSE;
}

MoatsInstance *
moats_input_load_feasible(const MoatsArgs *args, GError **error)
{
  g_autoptr(MoatsInstance) instance = moats_input_load(args, error);
  if (instance == NULL || !moats_input_check_feasible(args, instance, error))
    return NULL;
  return g_steal_pointer(&instance);
}

void
moats_input_warn_of_stale_choices(const MoatsArgs *args, const MoatsRun *run)
{
  g_autofree char *name = moats_input_get_name(args);
  if (run->n_stale_choices == 1)
    moats_print_message("%s: 1 choice names no tied bucket and is ignored", name);
  else if (run->n_stale_choices > 1)
    moats_print_message("%s: %u choices name no tied bucket and are ignored", name,
                        run->n_stale_choices);
}

MoatsRun *
moats_input_run(const MoatsArgs *args, MoatsAlgorithm algorithm, gboolean with_history,
                GError **error)
{
  g_autoptr(MoatsInstance) instance = moats_input_load_feasible(args, error);
  if (instance == NULL)
    return NULL;
  MoatsRun *run = with_history ? moats_run_new(instance, algorithm, NULL, error)
                               : moats_run_new_without_history(instance, algorithm, NULL, error);
  if (run != NULL)
    moats_input_warn_of_stale_choices(args, run);
  return run;
}
