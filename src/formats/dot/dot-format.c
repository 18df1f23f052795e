#include "formats/dot/dot-format.h"

const MoatsFormat moats_dot_format = {
  .names = { "DOT" },
  .filter_label = "Graphviz (.dot, .gv)",
  .read_extensions = { "dot", "gv" },
  .recognise = moats_is_dot,
  .read = moats_read_dot,
  .write_extensions = { "dot", "gv" },
  .write = moats_write_dot,
};
