/* The entry point for libFuzzer. The variable MOATS_FUZZ_FORMAT names the format to fuzz. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);

int
LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
  static const MoatsFormat *format;
  if (format == NULL)
    format = find_format(g_getenv("MOATS_FUZZ_FORMAT"));
  fuzz_reader(format, data, size);
  return 0;
}
