/* Parses the arguments of one command. They are taken as UTF-8 whatever the locale. */
#pragma once

#include "cli/command.h"
#include "model/algorithm.h"

/* The strings are borrowed from the command line and the command. */
struct MoatsArgs {
  const char *operands[MOATS_MAX_OPERANDS];
  guint n_operands;
  GHashTable *values; /* by the option's name; "" for a switch */
};

/* Accepts "--name value" and "--name=value" anywhere before a "--", and -o for --output.
 * `arguments` end with NULL. `self` needs clearing even after a failure. */
gboolean moats_args_init(MoatsArgs *self, const MoatsCommand *command, char **arguments,
                         GError **error);
void moats_args_clear(MoatsArgs *self);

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

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsArgs, moats_args_clear)
