#include "formats/load.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/decode.h"
#include "formats/csv/csv-reader.h"
#include "formats/dot/dot-reader.h"
#include "formats/graphml/graphml-reader.h"
#include "formats/io/bytes.h"
#include "formats/io/file-name.h"
#include "formats/json/json-reader.h"
#include "formats/stp/stp-reader.h"

typedef struct {
  gboolean (*recognise)(const char *text);
  gboolean (*read)(MoatsDraft *draft, const char *text, GError **error);
  const char *extensions[3];
} Format;

/* STEP drawings share the extension .stp. */
static gboolean
is_cad(const char *text)
{
  return g_str_has_prefix(text, "ISO-10303-21");
}

static gboolean
refuse_cad(MoatsDraft *draft, const char *text, GError **error)
{
  return moats_fail(error, MOATS_ERROR_UNSUPPORTED,
                    "this is a CAD model (STEP, ISO 10303-21), not a Steiner tree instance");
}

/* The first to recognise the text reads it. */
static const Format formats[] = {
  { is_cad, refuse_cad, { NULL } },
  { moats_is_json, moats_read_json, { "json" } },
  { moats_is_xml, moats_read_graphml, { "graphml" } },
  { moats_is_dot, moats_read_dot, { "dot", "gv" } },
  { moats_is_stp, moats_read_stp, { "stp", "gr" } },
  { moats_is_csv, moats_read_csv, { "csv", "tsv" } },
};

/* If no format knows the text, the reader that the extension suggests can best say why. */
static const Format *
choose_format(const char *text, const char *extension, GError **error)
{
  if (text[strspn(text, " \t\n")] == '\0') {
    moats_fail(error, MOATS_ERROR_INVALID, "the file is empty");
    return NULL;
  }
  for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
    if (formats[i].recognise(text))
      return &formats[i];
  for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
    if (g_strv_contains(formats[i].extensions, extension))
      return &formats[i];
  moats_fail(error, MOATS_ERROR_UNSUPPORTED,
             "unknown format: Moats reads node-link JSON, GraphML, DOT, CSV, STP and PACE .gr");
  return NULL;
}

static MoatsInstance *
read_text(MoatsReading *reading, const char *text, GError **error)
{
  g_auto(MoatsFileName) name = moats_file_name_split(reading->name);
  const Format *format = choose_format(text, name.extension, error);
  if (format == NULL)
    return NULL;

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
