#include "cli/input.h"

#include "cli/console.h"
#include "formats/load.h"
#include "model/checks.h"
#include "model/error.h"

const MoatsOption moats_input_options[] = {
  { "root", "ID", "Use this vertex as the root" },
  { "terminals", "A,B,C", "Use these terminals instead of the file's" },
  { "cost-key", "NAME", "Take the costs from this attribute" },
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
    .undirected = moats_call_has(call, "undirected"),
  };

  /* The default file system would load the desktop's modules and call its bus. */
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
  MoatsInstance *instance = moats_load_file(file, name, &options, notes, NULL, error);

  /* A file that is refused gets one message. */
  for (guint i = 0; instance != NULL && i < notes->len; i++)
    moats_print_message("%s", (const char *)g_ptr_array_index(notes, i));
  return instance;
}

MoatsInstance *
moats_input_load_feasible(const MoatsCall *call, GError **error)
{
  const char *operand = moats_call_operand(call, 0);
  gboolean is_piped = g_str_equal(operand, "-");
  g_autofree char *name = g_utf8_make_valid(is_piped ? "stdin" : operand, -1);
  g_autoptr(MoatsInstance) instance = load(call, is_piped ? "/dev/stdin" : operand, name, error);
  if (instance == NULL)
    return NULL;

  if (instance->root == MOATS_NONE)
    moats_fail(error, MOATS_ERROR_INFEASIBLE,
               "no root and no terminals are named; give them with --root and --terminals");
  else if (moats_check_feasible(instance, error))
    return g_steal_pointer(&instance);
  g_prefix_error(error, "%s: ", name);
  return NULL;
}
