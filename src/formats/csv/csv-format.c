#include "formats/csv/csv-format.h"

const MoatsFormat moats_csv_format = {
  .names = { "CSV" },
  .filter_label = "Table of Arcs (.csv)",
  .read_extensions = { "csv", "tsv" },
  .recognise = moats_is_csv,
  .is_recognised_last = TRUE,
  .read = moats_read_csv,
  .write_extensions = { "csv" },
  .write = moats_write_csv,
};
