/* Reports all that a run has to say about one arc, vertex, moat or set. */
#pragma once

#include "engine/moment.h"
#include "narration/report.h"

/* Returns whether the subject is an arc, a vertex, a moat or a set of the run. */
gboolean moats_can_inspect(const MoatsRun *run, MoatsSubject subject);

/* An inspection holds what is the same at every step: an arc's payments and its verdict. */
typedef struct MoatsInspection MoatsInspection;

MoatsInspection *moats_inspection_new(const MoatsRun *run, MoatsSubject subject);
void moats_inspection_free(MoatsInspection *self);

/* Takes at most a few searches, each O(vertices). */
MoatsReport *moats_inspection_report(const MoatsInspection *self, double position,
                                     const MoatsTheme *theme);

void moats_report_free(MoatsReport *self);
/* Positions with the same key have the same report. */
guint moats_report_cache_key(const MoatsRun *run, double position);

/* Returns a few lines of rich text for a vertex's tooltip. It needs no search. */
char *moats_inspect_briefly(const MoatsRun *run, double position, guint vertex);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsInspection, moats_inspection_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsReport, moats_report_free)
