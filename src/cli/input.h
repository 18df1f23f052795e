/* What the commands that read an instance have in common. */
#pragma once

#include "cli/call.h"
#include "model/instance.h"

extern const MoatsOption moats_input_options[];

/* Loads the first operand, or standard input for "-", and prints the notes on it. Fails unless
 * there is a root that reaches every terminal. */
MoatsInstance *moats_input_load_feasible(const MoatsCall *call, GError **error);
