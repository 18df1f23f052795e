#include "formats/save.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/writing.h"
#include "formats/io/bytes.h"
#include "formats/io/file-name.h"
#include "formats/io/pending-file.h"
#include "formats/json/json-writer.h"

typedef struct {
  const char *extension;
  MoatsWriteFunc write; /* NULL for the native format, which holds everything */
} Format;

static const Format formats[] = {
  { "json", NULL },          { "graphml", moats_write_graphml }, { "dot", moats_write_dot },
  { "gv", moats_write_dot }, { "csv", moats_write_csv },         { "stp", moats_write_stp },
};

static const Format *
find_format(const char *file_name)
{
  g_auto(MoatsFileName) name = moats_file_name_split(file_name);
  for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
    if (g_str_equal(formats[i].extension, name.extension))
      return &formats[i];
  return NULL;
}

gboolean
moats_save_knows(const char *file_name)
{
  return find_format(file_name) != NULL;
}

/* The writer itself says what it leaves out, so the list cannot disagree with the file. */
GPtrArray *
moats_list_losses(const MoatsInstance *instance, const char *file_name)
{
  const Format *format = find_format(file_name);
  g_assert(format != NULL);
  GPtrArray *losses = g_ptr_array_new_with_free_func(g_free);
  if (format->write != NULL)
    g_free(moats_writing_run(format->write, instance, file_name, losses));
  return losses;
}

GBytes *
moats_save_bytes(const MoatsInstance *instance, const char *file_name)
{
  const Format *format = find_format(file_name);
  g_assert(format != NULL);
  g_autoptr(GPtrArray) losses = g_ptr_array_new_with_free_func(g_free);
  char *text = format->write != NULL ? moats_writing_run(format->write, instance, file_name, losses)
                                     : moats_write_json(instance);
  g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
  g_auto(MoatsFileName) name = moats_file_name_split(file_name);
  return name.packed ? moats_bytes_pack(bytes) : g_steal_pointer(&bytes);
}

gboolean
moats_save_file(const MoatsInstance *instance, const char *path, GError **error)
{
  if (!moats_save_knows(path))
    return moats_fail(error, MOATS_ERROR_UNSUPPORTED,
                      "the name must end in " MOATS_SAVE_EXTENSIONS);
  g_autoptr(GBytes) bytes = moats_save_bytes(instance, path);
  g_autoptr(MoatsPendingFile) file = moats_pending_file_new(path, error);
  if (file == NULL)
    return FALSE;
  moats_pending_file_write(file, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
  return moats_pending_file_commit(file, error);
}
