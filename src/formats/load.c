#include "formats/load.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/decode.h"
#include "formats/format-table.h"
#include "formats/io/bytes.h"
#include "formats/io/file-name.h"

static const MoatsFormat *
choose_format(const char *text, const char *file_name, GError **error)
{
  if (text[strspn(text, " \t\n")] == '\0') {
    moats_fail(error, MOATS_ERROR_INVALID, "the file is empty");
    return NULL;
  }
  /* STEP drawings share the extension .stp. */
  if (g_str_has_prefix(text, "ISO-10303-21")) {
    moats_fail(error, MOATS_ERROR_UNSUPPORTED,
               "this is a CAD model (STEP, ISO 10303-21), not a Steiner tree instance");
    return NULL;
  }
  const MoatsFormat *format = moats_format_for_reading(text, file_name);
  if (format == NULL) {
    g_autofree char *names = moats_formats_list_names(TRUE, " and ");
    moats_fail(error, MOATS_ERROR_UNSUPPORTED, "unknown format: Moats reads %s", names);
  }
  return format;
}

static MoatsInstance *
read_text(MoatsReading *reading, const char *text, GError **error)
{
  const MoatsFormat *format = choose_format(text, reading->name, error);
  if (format == NULL)
    return NULL;

  g_auto(MoatsFileName) name = moats_file_name_split(reading->name);
  g_auto(MoatsBuilder) builder;
  moats_builder_init(&builder, reading);
  moats_instance_set_name(builder.instance, name.stem);
  return format->read(&builder, text, error) ? moats_builder_finish(&builder, error) : NULL;
}

/* Takes over `bytes`. If they are NULL, `error` is set already and only gains the file's name. */
static MoatsInstance *
load(GBytes *bytes, const char *name, const MoatsReadOptions *options, GPtrArray *notes,
     GCancellable *cancellable, GError **error)
{
  MoatsReading reading = { .name = name, .notes = notes, .cancellable = cancellable };
  if (options != NULL)
    reading.options = *options;
  g_autofree char *text = bytes != NULL ? moats_decode_take(&reading, bytes, error) : NULL;
  MoatsInstance *instance = text != NULL ? read_text(&reading, text, error) : NULL;
  if (instance == NULL)
    moats_reading_prefix_error(&reading, error);
  return instance;
}

MoatsInstance *
moats_load_bytes(GBytes *bytes, const char *name, const MoatsReadOptions *options, GPtrArray *notes,
                 GError **error)
{
  return load(g_bytes_ref(bytes), name, options, notes, NULL, error);
}

MoatsInstance *
moats_load_file(GFile *file, const char *name, const MoatsReadOptions *options, GPtrArray *notes,
                GCancellable *cancellable, GError **error)
{
  return load(moats_bytes_read(file, cancellable, error), name, options, notes, cancellable, error);
}

MoatsInstance *
moats_load_stream(FILE *stream, const char *name, const MoatsReadOptions *options, GPtrArray *notes,
                  GError **error)
{
  return load(moats_bytes_read_stream(stream, error), name, options, notes, NULL, error);
}
