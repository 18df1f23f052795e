/* All that a run has to say about one arc, vertex or moat, as lines of rich text and marks. */
#pragma once

#include "engine/moment.h"
#include "model/edit.h"
#include "paint/bucket-appearance.h"
#include "playback/highlight.h"

typedef enum {
  MOATS_LINE_PROSE,
  MOATS_LINE_HEADING,
  MOATS_LINE_BUCKET,
  MOATS_LINE_LINK,
} MoatsLineKind;

typedef struct {
  MoatsLineKind kind;
  char *text;
  char *remark;           /* set at the right; may be empty */
  MoatsSubject subject;   /* that a link leads to */
  MoatsBucketLook bucket; /* of a bucket's line */
} MoatsLine;

/* A step worth running to, or going back to. */
typedef struct {
  const char *label; /* plain */
  guint step;
} MoatsGoal;

#define MOATS_MOST_GOALS 2

typedef struct {
  char *title;
  GArray *lines;      /* MoatsLine */
  GArray *highlights; /* MoatsHighlight: the subject first, then what the lines point out */
  MoatsGoal goals[MOATS_MOST_GOALS];
  guint n_goals;
} MoatsReport;

void moats_report_free(MoatsReport *self);

/* Whether it is an arc, a vertex or a moat of the run. */
gboolean moats_can_inspect(const MoatsRun *run, MoatsSubject subject);

/* Holds what is the same at every step: an arc's payments and its verdict. */
typedef struct MoatsInspection MoatsInspection;

MoatsInspection *moats_inspection_new(const MoatsRun *run, MoatsSubject subject);
void moats_inspection_free(MoatsInspection *self);

/* At most a few searches, O(vertices). */
MoatsReport *moats_inspection_report(const MoatsInspection *self, double position,
                                     const MoatsTheme *theme);

/* Positions with the same edition have the same report. */
guint moats_report_edition(const MoatsRun *run, double position);

/* A few lines of rich text for a tooltip. No search. */
char *moats_inspect_briefly(const MoatsRun *run, double position, MoatsSubject subject);

/* The subject of the same name in another run, or MOATS_NO_SUBJECT. O(vertices). */
MoatsSubject moats_find_namesake(const MoatsRun *from, MoatsSubject subject, const MoatsRun *to);

/* Up to `limit` vertices whose names hold the text in any case: the exact one, then those that
 * begin with it, then the rest, shorter names first. `n_found` counts them all. O(vertices). */
GArray *moats_search_vertices(const MoatsInstance *instance, const char *text, guint limit,
                              guint *n_found);

/* "root", "terminal" or "Steiner vertex" */
const char *moats_describe_vertex(const MoatsInstance *instance, guint vertex);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsReport, moats_report_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsInspection, moats_inspection_free)
