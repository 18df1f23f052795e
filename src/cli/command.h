/* A command is a description and one function. cli.c lists the commands, parses the arguments, and
 * prints the help and the output. */
#pragma once

#include <glib.h>

#define MOATS_MAX_OPERANDS 2

/* Lists of options end with an empty one. */
typedef struct {
  const char *name;  /* without its dashes */
  const char *value; /* as help shows it, or NULL for a switch */
  const char *help;
} MoatsOption;

typedef struct MoatsArgs MoatsArgs;

typedef struct {
  const char *name;
  const char
      *operands[MOATS_MAX_OPERANDS + 1]; /* as help shows them, up to a NULL; all are required */
  const char *summary;
  const char *details;           /* help.c fills in placeholders such as "{formats}" */
  const MoatsOption *options[3]; /* lists, up to a NULL */

  /* Appends the result to `out`, which is printed even after a failure. An error in the domain
   * G_OPTION_ERROR is a usage error, and any other means bad input. */
  gboolean (*run)(const MoatsArgs *args, GString *out, GError **error);
} MoatsCommand;
