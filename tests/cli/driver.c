/* The commands without the window, under the user's locale as in the real program. */
#include <locale.h>
#include <stdio.h>

#include "cli/cli.h"

int
main(int argc, char **argv)
{
  (void)setlocale(LC_ALL, "");
  int status = MOATS_EXIT_OK;
  if (!moats_cli_run(argc, argv, &status))
    (void)puts("window");
  return status;
}
