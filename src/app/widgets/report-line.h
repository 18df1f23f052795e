/* One line of a report: prose, a heading, a bucket or a link. A link activates the action
 * "win.inspect" with its subject. */
#pragma once

#include <gtk/gtk.h>

#include "narration/inspection.h"

#define MOATS_TYPE_REPORT_LINE (moats_report_line_get_type())
G_DECLARE_FINAL_TYPE(MoatsReportLine, moats_report_line, MOATS, REPORT_LINE, GtkBox)

/* Fills a box with lines, reusing those that it has. The focus stays on the link that has it,
 * wherever that moves. Returns FALSE if that link is gone. */
gboolean moats_show_report_lines(GtkBox *box, const MoatsLine *lines, guint n_lines);
