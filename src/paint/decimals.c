#include "paint/decimals.h"

#include <math.h>

void
moats_append_decimals(GString *out, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  for (const char *at = format; *at != '\0'; at++) {
    if (*at != '#') {
      g_string_append_c(out, *at);
      continue;
    }
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    double rounded = round(100 * va_arg(arguments, double)) / 100;
    g_string_append(out,
                    g_ascii_formatd(digits, sizeof digits, "%.15g", rounded != 0 ? rounded : 0));
  }
  va_end(arguments);
}
