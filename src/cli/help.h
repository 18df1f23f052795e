/* Writes the texts of --help from the descriptions of the commands. */
#pragma once

#include "cli/command.h"

/* `commands` end with NULL. */
void moats_append_overview(GString *out, const MoatsCommand *const *commands);
void moats_append_command_help(GString *out, const MoatsCommand *command);
