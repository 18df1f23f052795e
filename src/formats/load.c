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
  g_auto(MoatsDraft) draft;
  moats_draft_init(&draft, reading);
  moats_instance_set_name(draft.instance, name.stem);
  return format->read(&draft, text, error) ? moats_draft_finish(&draft, error) : NULL;
}

/* Takes over `bytes`. NULL means that `error` is set. */
static MoatsInstance *
load(MoatsReading *reading, GBytes *bytes, GError **error)
{
  g_autofree char *text = bytes != NULL ? moats_decode_take(reading, bytes, error) : NULL;
  MoatsInstance *instance = text != NULL ? read_text(reading, text, error) : NULL;
  if (instance == NULL)
    moats_reading_place_error(reading, error);
  return instance;
}

static MoatsReading
begin_reading(const char *name, const MoatsReadOptions *options, GPtrArray *notes,
              GCancellable *cancellable)
{
  return (MoatsReading){
    .name = name,
    .options = options != NULL ? *options : (MoatsReadOptions){ 0 },
    .notes = notes,
    .cancellable = cancellable,
  };
}

MoatsInstance *
moats_load_bytes(GBytes *bytes, const char *name, const MoatsReadOptions *options, GPtrArray *notes,
                 GError **error)
{
  MoatsReading reading = begin_reading(name, options, notes, NULL);
  return load(&reading, g_bytes_ref(bytes), error);
}

MoatsInstance *
moats_load_file(GFile *file, const char *name, const MoatsReadOptions *options, GPtrArray *notes,
                GCancellable *cancellable, GError **error)
{
  MoatsReading reading = begin_reading(name, options, notes, cancellable);
  return load(&reading, moats_bytes_read(file, cancellable, error), error);
}
