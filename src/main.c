#include "base/system.h"
#include "cli/cli.h"

#ifdef MOATS_WITH_WINDOW
#include "app/application.h"
#endif

int
main(int argc, char **argv)
{
  moats_system_use_binary_streams();
  int status = MOATS_EXIT_OK;
  if (moats_cli_run(argc, argv, &status))
    return status;

#ifdef MOATS_WITH_WINDOW
  if (moats_application_run(argv[0], argc > 1 ? argv[argc - 1] : NULL, &status))
    return status;
  g_printerr("moats: cannot open a display; “moats --help” lists the commands that need none\n");
#else
  g_printerr("moats: this build has no window; “moats --help” lists the commands\n");
#endif
  return MOATS_EXIT_BAD_INPUT;
}
