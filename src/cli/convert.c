#include "cli/input.h"
#include "formats/save.h"
#include "layout/layout.h"

static gboolean
convert(const MoatsArgs *args, GString *out, GError **error)
{
  const char *path = args->operands[1];
  if (moats_format_for_saving(path) == NULL) {
    g_autofree char *extensions = moats_formats_list_write_extensions();
    return moats_fail_usage(error, "OUT must end in %s", extensions);
  }
  g_autoptr(MoatsInstance) instance = moats_input_load(args, error);
  if (instance == NULL || (moats_args_has(args, "layout") && !moats_lay_out(instance, NULL, error)))
    return FALSE;

  g_autofree char *name = g_utf8_make_valid(path, -1);
  if (!moats_save_file(instance, path, error)) {
    g_prefix_error(error, "%s: ", name);
    return FALSE;
  }
  g_autoptr(GPtrArray) losses = moats_list_losses(instance, path);
  for (guint i = 0; i < losses->len; i++)
    moats_print_message("%s: this format cannot hold %s", name,
                        (const char *)g_ptr_array_index(losses, i));
  return TRUE;
}

static const MoatsOption options[] = {
  { "layout", NULL, "Compute new positions" },
  { 0 },
};

const MoatsCommand moats_convert_command = {
  .name = "convert",
  .operands = { "IN", "OUT" },
  .summary = "Write an instance in another format",
  .details = "IN " MOATS_INPUT_HELP "\n"
             "OUT ends in {extensions}, and .gz may follow.\n"
             "No root or terminals are needed. Notes say what the new format cannot hold.",
  .options = { options, moats_input_options },
  .run = convert,
};
