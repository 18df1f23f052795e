#include "cli/input.h"

#include "base/error.h"
#include "cli/console.h"
#include "formats/load.h"
#include "model/checks.h"

const MoatsOption moats_input_options[] = {
  { "root", "ID", "Use this vertex as the root" },
  { "terminals", "A,B,C", "Use these terminals instead of the file's" },
  { "cost-key", "NAME", "Take the costs from this attribute" },
  { "unit-costs", NULL, "Let every arc cost 1" },
  { "undirected", NULL, "Let every arc go both ways" },
  { 0 },
};

static GStrv
split_ids(const char *list)
{
  GStrv ids = list != NULL ? g_strsplit(list, ",", -1) : NULL;
  for (GStrv id = ids; id != NULL && *id != NULL; id++)
    g_strstrip(*id);
  return ids;
}

static MoatsInstance *
load(const MoatsCall *call, const char *path, const char *name, GError **error)
{
  g_auto(GStrv) terminals = split_ids(moats_call_get(call, "terminals"));
  MoatsReadOptions options = {
    .root = moats_call_get(call, "root"),
    .terminals = (const char *const *)terminals,
    .cost_key = moats_call_get(call, "cost-key"),
    .unit_costs = moats_call_has(call, "unit-costs"),
    .undirected = moats_call_has(call, "undirected"),
  };

  if (options.unit_costs && options.cost_key != NULL) {
    moats_fail_call(error, "--unit-costs and --cost-key exclude each other");
    return NULL;
  }

  /* The default file system would load the desktop's modules and call its bus. */
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GError) failure = NULL;
  MoatsInstance *instance = moats_load_file(file, name, &options, notes, NULL, &failure);
  if (g_error_matches(failure, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS))
    moats_fail(error, MOATS_ERROR_AMBIGUOUS, "%s; give --cost-key or --unit-costs",
               failure->message);
  else if (failure != NULL)
    g_propagate_error(error, g_steal_pointer(&failure));

  /* A file that is refused gets one message. */
  for (guint i = 0; instance != NULL && i < notes->len; i++)
    moats_print_message("%s", (const char *)g_ptr_array_index(notes, i));
  return instance;
}

static gboolean
is_piped(const MoatsCall *call)
{
  return g_str_equal(moats_call_operand(call, 0), "-");
}

static char *
name_input(const MoatsCall *call)
{
  return g_utf8_make_valid(is_piped(call) ? "stdin" : moats_call_operand(call, 0), -1);
}

MoatsInstance *
moats_input_load(const MoatsCall *call, GError **error)
{
  g_autofree char *name = name_input(call);
  return load(call, is_piped(call) ? "/dev/stdin" : moats_call_operand(call, 0), name, error);
}

gboolean
moats_input_check_feasible(const MoatsCall *call, const MoatsInstance *instance, GError **error)
{
  if (instance->root == MOATS_NONE)
    moats_fail(error, MOATS_ERROR_INFEASIBLE,
               "no root and no terminals are named; give them with --root and --terminals");
  else if (moats_check_feasible(instance, error))
    return TRUE;
  g_autofree char *name = name_input(call);
  g_prefix_error(error, "%s: ", name);
  return FALSE;
}

MoatsInstance *
moats_input_load_feasible(const MoatsCall *call, GError **error)
{
  g_autoptr(MoatsInstance) instance = moats_input_load(call, error);
  if (instance == NULL || !moats_input_check_feasible(call, instance, error))
    return NULL;
  return g_steal_pointer(&instance);
}

void
moats_input_warn_of_stale_choices(const MoatsCall *call, const MoatsRun *run)
{
  g_autofree char *name = name_input(call);
  if (run->n_stale_choices == 1)
    moats_print_message("%s: 1 choice names no tied bucket and is ignored", name);
  else if (run->n_stale_choices > 1)
    moats_print_message("%s: %u choices name no tied bucket and are ignored", name,
                        run->n_stale_choices);
}
