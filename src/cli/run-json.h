#pragma once

#include "engine/run.h"

/* A run for programs: every number exact. With `trace`, the iterations too. */
void moats_append_run_json(GString *out, const MoatsRun *run, gboolean trace);
