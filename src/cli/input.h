/* What the commands that read an instance have in common. */
#pragma once

#include "cli/call.h"
#include "engine/run.h"
#include "formats/load.h"

/* A command's help puts this after the name of the operand. */
#define MOATS_INPUT_HELP "is {formats}; - is standard input."

extern const MoatsOption moats_input_options[];

/* Returns the name that messages give the input, which is "stdin" for "-". */
char *moats_input_get_name(const MoatsCall *call);

/* These load the first operand and print the notes on it. The first obeys moats_input_options. */
MoatsInstance *moats_input_load(const MoatsCall *call, GError **error);
MoatsInstance *moats_input_load_with(const MoatsCall *call, const MoatsReadOptions *options,
                                     GError **error);

/* These fail unless there is a root that reaches every terminal. */
gboolean moats_input_check_feasible(const MoatsCall *call, const MoatsInstance *instance,
                                    GError **error);
MoatsInstance *moats_input_load_feasible(const MoatsCall *call, GError **error);

/* Says on standard error how many of the file's choices the run had to ignore, if any. */
void moats_input_warn_of_stale_choices(const MoatsCall *call, const MoatsRun *run);

/* Loads a feasible instance, runs the algorithm on it, and warns of stale choices. */
MoatsRun *moats_input_run(const MoatsCall *call, MoatsAlgorithm algorithm, gboolean with_history,
                          GError **error);
