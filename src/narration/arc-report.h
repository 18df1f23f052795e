/* Reports an arc's buckets, who has paid into them, and its role for the moats that pay now. */
#pragma once

#include "narration/report-builder.h"

/* `verdict` is NULL if the arc is never bought. */
void moats_report_on_arc(MoatsReportBuilder *self, guint arc, const GArray *payments,
                         const MoatsVerdict *verdict);
void moats_report_briefly_on_arc(MoatsReportBuilder *self, guint arc);
