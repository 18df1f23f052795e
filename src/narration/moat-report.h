/* Reports a moat's members, its dual and its end. A moat that has ended is shown as it last was. */
#pragma once

#include "narration/report-builder.h"

void moats_report_on_moat(MoatsReportBuilder *self, guint moat);
