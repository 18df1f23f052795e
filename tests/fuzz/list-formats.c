/* Prints the name of each format in the table, one on a line, for build-aux/fuzz. */
#include "harness.h"

int
main(void)
{
  for (const MoatsFormat *const *format = moats_formats; *format != NULL; format++)
    g_print("%s\n", get_format_name(*format));
  return 0;
}
