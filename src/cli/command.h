/* A command is a description and one function, which gets its arguments parsed. cli.c lists the
 * commands, and prints the help and the output. */
#pragma once

#include "model/algorithm.h"

#define MOATS_MAX_OPERANDS 2

/* Lists of options end with an empty one. */
typedef struct {
  const char *name;  /* without its dashes */
  const char *value; /* as help shows it, or NULL for a switch */
  const char *help;
} MoatsOption;

/* The strings are borrowed from the command line, and taken as UTF-8 whatever the locale. */
typedef struct {
  const char *operands[MOATS_MAX_OPERANDS];
  guint n_operands;
  GHashTable *values; /* by the option's name; "" for a switch */
} MoatsArgs;

typedef struct {
  const char *name;
  const char *operands[MOATS_MAX_OPERANDS + 1]; /* their names, up to a NULL; all are required */
  const char *summary;
  const char *details;           /* the help fills in placeholders such as "{formats}" */
  const MoatsOption *options[3]; /* lists, up to a NULL */

  /* Appends the result to `out`, which is printed even after a failure. An error in the domain
   * G_OPTION_ERROR is a usage error, and any other means bad input. */
  gboolean (*run)(const MoatsArgs *args, GString *out, GError **error);
} MoatsCommand;

/* Accepts "--name value" and "--name=value" anywhere before a "--", and -o for --output.
 * `arguments` end with NULL. */
gboolean moats_command_run(const MoatsCommand *command, char **arguments, GString *out,
                           GError **error);

gboolean moats_args_has(const MoatsArgs *self, const char *option);

/* Returns NULL if the option is not given. */
const char *moats_args_get(const MoatsArgs *self, const char *option);

/* Leaves `number` as it is if the option is not given. */
gboolean moats_args_get_whole(const MoatsArgs *self, const char *option, guint least, guint most,
                              guint *number, GError **error);

/* Reads the option that MOATS_ALGORITHM_OPTION describes. */
#define MOATS_ALGORITHM_OPTION "algorithm", "NAME", "buckets (the default) or standard"
gboolean moats_args_get_algorithm(const MoatsArgs *self, MoatsAlgorithm *algorithm, GError **error);

/* A lone "-" is an operand. */
gboolean moats_is_option(const char *argument);

/* Sets `error` to a usage error and returns FALSE. */
gboolean moats_fail_usage(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Prints one line on standard error in UTF-8, where g_printerr() would convert for the locale. */
void moats_print_message(const char *format, ...) G_GNUC_PRINTF(1, 2);
