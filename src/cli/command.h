/* A command is a description and one function. cli.c lists them, parses the call, prints the
 * help and writes the output. */
#pragma once

#include <glib.h>

/* Lists of options end with an empty one. */
typedef struct {
  const char *name;  /* without its dashes */
  const char *value; /* as help shows it, or NULL for a switch */
  const char *help;
} MoatsOption;

typedef struct MoatsCall MoatsCall;

typedef struct {
  const char *name;
  const char *operands[3]; /* as help shows them, up to a NULL; all are required */
  const char *summary;
  const char *details;
  const MoatsOption *options[3]; /* lists, up to a NULL */

  /* Appends the result to `out`, which is printed even after a failure. An error in the domain
   * G_OPTION_ERROR means a wrong call, and any other means bad input. */
  gboolean (*run)(const MoatsCall *call, GString *out, GError **error);
} MoatsCommand;

extern const MoatsCommand moats_solve_command;
extern const MoatsCommand moats_check_command;
extern const MoatsCommand moats_generate_command;
extern const MoatsCommand moats_export_command;
extern const MoatsCommand moats_convert_command;
extern const MoatsCommand moats_proof_command;
extern const MoatsCommand moats_bound_command;
extern const MoatsCommand moats_reduce_command;
