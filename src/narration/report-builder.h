/* Adds lines, jumps and highlights to a report. */
#pragma once

#include "engine/state.h"
#include "narration/phrases.h"
#include "narration/report.h"

/* Sentences gather in the narrator, and become a paragraph when another kind of line is added. */
typedef struct {
  MoatsNarrator narrator;
  const MoatsRun *run;
  const MoatsTheme *theme;
  guint step;       /* whose arcs and moats are on screen */
  guint raised;     /* the last iteration whose raise is complete; at a tie, step + 1 */
  gboolean raising; /* whether the next raise is under way */
  MoatsReport *report;
} MoatsReportBuilder;

void moats_report_add_heading(MoatsReportBuilder *self, const char *heading, const char *remark);
void moats_report_add_line(MoatsReportBuilder *self, MoatsLine line, const char *text,
                           const char *remark);
/* The link shows the name of a vertex, an arc or a moat. */
void moats_report_add_link(MoatsReportBuilder *self, MoatsPart part, guint index,
                           const char *remark);
void moats_report_end_paragraph(MoatsReportBuilder *self);

/* The label is `ahead` until the step has come, and then `behind`. */
void moats_report_add_jump(MoatsReportBuilder *self, guint step, const char *ahead,
                           const char *behind);

void moats_report_add_arc_link(MoatsReportBuilder *self, guint arc);

/* Says "… and 12 more." if only `n_shown` of `count` items were listed. */
void moats_report_count_omitted(MoatsReportBuilder *self, guint n_shown, guint count);

/* Lights the cycle or path that gives an arc its role at a step, and returns a clause about it:
 * "the root reaches u along the lit path". */
const char *moats_report_light_role(MoatsReportBuilder *self, guint step, guint arc, guint moat,
                                    MoatsRole role);
