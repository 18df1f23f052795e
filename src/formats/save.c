#include "formats/save.h"

#include "base/error.h"
#include "formats/common/extras.h"
#include "formats/io/bytes.h"
#include "formats/io/file-name.h"
#include "formats/io/pending-file.h"

static GBytes *
run_writer(const MoatsInstance *instance, const char *file_name, GPtrArray *losses)
{
  const MoatsFormat *format = moats_format_for_saving(file_name);
  g_assert(format != NULL);
  g_autoptr(GPtrArray) lost_attributes = g_ptr_array_new_with_free_func(g_free);
  g_auto(MoatsFileName) name = moats_file_name_split(file_name);
  MoatsWriting writing = { instance, name.stem, g_string_new(NULL), losses, lost_attributes };
  format->write(&writing);
  if (!format->is_lossless) {
    if (instance->tour->len > 0)
      moats_writing_add_loss(&writing, "the tour");
    if (instance->choices->len > 0)
      moats_writing_add_loss(&writing, "the choices at ties");
    moats_extras_drop(&writing, MOATS_OF_FILE);
    moats_writing_finish(&writing);
  }
  return g_string_free_to_bytes(writing.out);
}

/* The writer itself says what it leaves out, so the list cannot disagree with the file. */
GPtrArray *
moats_list_losses(const MoatsInstance *instance, const char *file_name)
{
  GPtrArray *losses = g_ptr_array_new_with_free_func(g_free);
  if (!moats_format_for_saving(file_name)->is_lossless)
    g_bytes_unref(run_writer(instance, file_name, losses));
  return losses;
}

GBytes *
moats_save_bytes(const MoatsInstance *instance, const char *file_name)
{
  g_autoptr(GPtrArray) losses = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GBytes) bytes = run_writer(instance, file_name, losses);
  g_auto(MoatsFileName) name = moats_file_name_split(file_name);
  return name.packed ? moats_bytes_pack(bytes) : g_steal_pointer(&bytes);
}

gboolean
moats_save_file(const MoatsInstance *instance, const char *path, GError **error)
{
  if (moats_format_for_saving(path) == NULL) {
    g_autofree char *extensions = moats_formats_list_write_extensions();
    return moats_fail(error, MOATS_ERROR_UNSUPPORTED, "the name must end in %s", extensions);
  }
  g_autoptr(GBytes) bytes = moats_save_bytes(instance, path);
  g_autoptr(MoatsPendingFile) file = moats_pending_file_new(path, error);
  if (file == NULL)
    return FALSE;
  moats_pending_file_write(file, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
  return moats_pending_file_commit(file, error);
}
