#include "formats/graphml/graphml-format.h"

const MoatsFormat moats_graphml_format = {
  .names = { "GraphML" },
  .filter_label = "GraphML (.graphml)",
  .read_extensions = { "graphml" },
  .recognise = moats_is_xml,
  .read = moats_read_graphml,
  .write_extensions = { "graphml" },
  .write = moats_write_graphml,
};
