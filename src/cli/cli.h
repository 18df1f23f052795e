/* The entry point of the commands that need no display. */
#pragma once

#include <glib.h>

enum {
  MOATS_EXIT_OK = 0,
  MOATS_EXIT_BAD_INPUT = 1,
  MOATS_EXIT_USAGE = 2,
};

/* Runs the command in `argv`, answers --help and --version, or reports a usage error, and returns
 * TRUE with the exit status. Returns FALSE for `moats [FILE]`, which is the window's to handle. */
gboolean moats_cli_run(int argc, char **argv, int *status);
