#include "app/application.h"
#include "app/settings.h"
#include "cli/cli.h"

int
main(int argc, char **argv)
{
  int status = MOATS_EXIT_OK;
  if (moats_cli_run(argc, argv, &status))
    return status;

  /* Cairo draws the picture either way, and without a GPU, OpenGL is four times slower. */
  g_setenv("GSK_RENDERER", "cairo", FALSE);
  moats_settings_choose_backend();
  if (!gtk_init_check()) {
    g_printerr("moats: cannot open a display; “moats --help” lists the commands that need none\n");
    return MOATS_EXIT_BAD_INPUT;
  }
  g_autoptr(MoatsApplication) application = moats_application_new();
  /* As a URI, a file's name cannot be taken for an option. */
  g_autoptr(GFile) file = argc > 1 ? g_file_new_for_commandline_arg(argv[argc - 1]) : NULL;
  g_autofree char *uri = file != NULL ? g_file_get_uri(file) : NULL;
  return g_application_run(G_APPLICATION(application), uri != NULL ? 2 : 1,
                           (char *[]){ argv[0], uri, NULL });
}
