/* The lists beside the picture. Only the rows in sight are drawn, so a list can be of any length.
 */
#pragma once

#include "paint/scene.h"
#include "playback/drawable-run.h"
#include "scene/picture/picture-options.h"

#define MOATS_LIST_ROW_HEIGHT 21.0 /* in units */

typedef enum {
  MOATS_LIST_SETS, /* that have grown so far, oldest first */
  MOATS_LIST_ARCS, /* the buckets being paid, and after growth the bought arcs */
} MoatsListKind;

typedef struct MoatsRunList MoatsRunList;

MoatsRunList *moats_run_list_new(const MoatsDrawableRun *drawable, MoatsListKind kind);
void moats_run_list_free(MoatsRunList *self);

/* This gives the other functions their position. For the arcs, a new step takes O(arcs). */
void moats_run_list_update(MoatsRunList *self, const MoatsPictureOptions *options);

guint moats_run_list_count_rows(const MoatsRunList *self);

/* Returns the row that the step is about. */
guint moats_run_list_get_current_row(const MoatsRunList *self);

/* Returns a row's set, bucket or arc. */
MoatsSubject moats_run_list_get_subject(MoatsRunList *self, guint row);

/* Returns how many rows fit into a box, under the heading. */
guint moats_count_rows_in(MoatsBox box, double unit);

void moats_run_list_draw(MoatsRunList *self, MoatsScene *scene, MoatsBox box, double unit,
                         guint first_row);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRunList, moats_run_list_free)
