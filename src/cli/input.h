/* Loads the instance that a command is given, and defines the options for that. */
#pragma once

#include "cli/command.h"
#include "engine/run.h"
#include "formats/load.h"

/* A command's help puts this after the name of the operand. */
#define MOATS_INPUT_HELP "is {formats}; - is standard input."

extern const MoatsOption moats_input_options[];

/* Returns the name that messages give the input, which is "stdin" for "-". */
char *moats_input_get_name(const MoatsArgs *args);

/* These load the first operand and print the notes on it. The first obeys moats_input_options. */
MoatsInstance *moats_input_load(const MoatsArgs *args, GError **error);
MoatsInstance *moats_input_load_with(const MoatsArgs *args, const MoatsReadOptions *options,
                                     GError **error);

/* These fail unless there is a root that reaches every terminal. */
gboolean moats_input_check_feasible(const MoatsArgs *args, const MoatsInstance *instance,
                                    GError **error);
MoatsInstance *moats_input_load_feasible(const MoatsArgs *args, GError **error);

/* Says on standard error how many of the file's choices the run had to ignore, if any. */
void moats_input_warn_of_stale_choices(const MoatsArgs *args, const MoatsRun *run);

/* Loads a feasible instance, runs the algorithm on it, and warns of stale choices. */
MoatsRun *moats_input_run(const MoatsArgs *args, MoatsAlgorithm algorithm, gboolean with_history,
                          GError **error);
