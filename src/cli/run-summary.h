#pragma once

#include "engine/run.h"

/* A run for people: long numbers are rounded. With `trace`, a table of the iterations first. */
void moats_append_run_summary(GString *out, const MoatsRun *run, gboolean trace);
