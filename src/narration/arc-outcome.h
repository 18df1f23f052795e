/* Reports why an arc is kept, deleted or never bought. */
#pragma once

#include "narration/report-builder.h"

void moats_report_verdict(MoatsReportBuilder *self, const MoatsVerdict *verdict);
void moats_report_why_unbought(MoatsReportBuilder *self, guint arc, const GArray *payments);
