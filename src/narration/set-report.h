/* Reports a set of the dual: its y, the arcs that it pays, and its members. */
#pragma once

#include "narration/report-builder.h"

void moats_report_on_set(MoatsReportBuilder *self, guint set);
