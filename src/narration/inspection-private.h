/* What the files that write reports share. */
#pragma once

#include "engine/state.h"
#include "narration/inspection.h"
#include "narration/phrases.h"

/* A report being written. Sentences gather in the writer until another kind of line is added. */
typedef struct {
  MoatsNarrator narrator;
  const MoatsRun *run;
  const MoatsTheme *theme;
  guint step;       /* whose arcs and moats are on screen */
  guint raised;     /* the last iteration whose raise is complete; at a tie, step + 1 */
  gboolean raising; /* the next one is under way */
  MoatsReport *report;
} MoatsReporter;

void moats_report_heading(MoatsReporter *self, const char *heading, const char *remark);
void moats_report_link(MoatsReporter *self, MoatsSubject subject, const char *text,
                       const char *remark);
void moats_report_bucket(MoatsReporter *self, MoatsBucketLook look, const char *text,
                         const char *remark);
void moats_report_end_paragraph(MoatsReporter *self);

/* The label is `ahead` until the step has come, and then `behind`. */
void moats_report_goal(MoatsReporter *self, guint step, const char *ahead, const char *behind);

void moats_report_vertex_link(MoatsReporter *self, guint vertex, const char *remark);
void moats_report_arc_link(MoatsReporter *self, guint arc);

/* "and 12 more", below a list of `count` of which `n_shown` were. */
void moats_report_rest(MoatsReporter *self, guint n_shown, guint count);

/* Lights the path that gives an arc its role at a step, and returns a clause about it: "the root
 * reaches u along the lit path". */
const char *moats_report_role(MoatsReporter *self, guint step, guint arc, guint moat,
                              MoatsRole role);

const char *moats_phrase_strong(MoatsNarrator *narrator, const char *words);
const char *moats_phrase_digits(MoatsNarrator *narrator, guint count);

/* "moat of a" */
const char *moats_phrase_moat(MoatsNarrator *narrator, guint moat);

/* inspection-arc.c. The verdict is NULL if the arc is never bought. */
void moats_report_on_arc(MoatsReporter *self, guint arc, const GArray *payments,
                         const MoatsVerdict *verdict);
void moats_brief_on_arc(MoatsReporter *self, guint arc);

/* inspection-fate.c */
void moats_report_verdict(MoatsReporter *self, const MoatsVerdict *verdict);
void moats_report_why_unbought(MoatsReporter *self, guint arc, const GArray *payments);

/* inspection-moat.c */
void moats_report_on_moat(MoatsReporter *self, guint moat);
void moats_brief_on_moat(MoatsReporter *self, guint moat);

/* inspection-vertex.c */
void moats_report_on_vertex(MoatsReporter *self, guint vertex);
void moats_brief_on_vertex(MoatsReporter *self, guint vertex);
