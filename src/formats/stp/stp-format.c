#include "formats/stp/stp-format.h"

const MoatsFormat moats_stp_format = {
  .names = { "STP", "PACE .gr" },
  .filter_label = "SteinLib and PACE (.stp, .gr)",
  .read_extensions = { "stp", "gr" },
  .recognise = moats_is_stp,
  .read = moats_read_stp,
  .write_extensions = { "stp" },
  .write = moats_write_stp,
};
