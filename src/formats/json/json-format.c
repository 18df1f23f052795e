#include "formats/json/json-format.h"

#include "formats/json/json-writer.h"

static void
write_json(MoatsWriting *writing)
{
  moats_append_instance_json(writing->out, writing->instance);
}

const MoatsFormat moats_json_format = {
  .names = { "JSON" },
  .full_name = "node-link JSON",
  .filter_label = "Moats and NetworkX (.json)",
  .read_extensions = { "json" },
  .recognise = moats_is_json,
  .read = moats_read_json,
  .write_extensions = { "json" },
  .write = write_json,
  .is_lossless = TRUE,
};
