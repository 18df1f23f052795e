/* What the commands that read an instance have in common. */
#pragma once

#include "cli/call.h"
#include "engine/run.h"

/* For a command's help, after the operand's name. */
#define MOATS_INPUT_HELP "is {formats}; - is standard input."

extern const MoatsOption moats_input_options[];

/* Loads the first operand, or standard input for "-", and prints the notes on it. */
MoatsInstance *moats_input_load(const MoatsCall *call, GError **error);

/* Fails unless there is a root that reaches every terminal. */
gboolean moats_input_check_feasible(const MoatsCall *call, const MoatsInstance *instance,
                                    GError **error);

/* Both of the above. */
MoatsInstance *moats_input_load_feasible(const MoatsCall *call, GError **error);

/* Says on standard error how many of the file's choices the run had to ignore, if any. */
void moats_input_warn_of_stale_choices(const MoatsCall *call, const MoatsRun *run);
