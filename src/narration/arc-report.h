/* Reports who pays into an arc's buckets, and why it is kept, deleted or never bought. */
#pragma once

#include "narration/report-builder.h"

/* `verdict` is NULL if the arc is never bought. */
void moats_report_on_arc(MoatsReportBuilder *self, guint arc, const GArray *payments,
                         const MoatsVerdict *verdict);
