/* What libFuzzer calls. It is compiled once for each FORMAT. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);

int
LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
  fuzz_reader(FORMAT, data, size);
  return 0;
}
