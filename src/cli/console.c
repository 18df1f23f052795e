#include "cli/console.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>

void
moats_print_result(const GString *text, GError **error)
{
  /* A closed pipe would otherwise end the program without a word. */
  (void)signal(SIGPIPE, SIG_IGN);
  if (fwrite(text->str, 1, text->len, stdout) == text->len && fflush(stdout) == 0)
    return;
  int cause = errno;
  g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause),
              "moats: cannot write the output: %s", g_strerror(cause));
}

void
moats_print_message(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  (void)fprintf(stderr, "%s\n", message);
}
