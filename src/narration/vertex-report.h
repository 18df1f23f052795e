/* Reports a vertex's moats, its arcs and its place in the tree. */
#pragma once

#include "narration/report-builder.h"

void moats_report_on_vertex(MoatsReportBuilder *self, guint vertex);
void moats_report_briefly_on_vertex(MoatsReportBuilder *self, guint vertex);
