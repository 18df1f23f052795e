/* A small picture, without text, of one moment of a run or of a reduction. */
#pragma once

#include "app/widgets/scene-area.h"
#include "model/instance.h"

#define MOATS_TYPE_THUMBNAIL (moats_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(MoatsThumbnail, moats_thumbnail, MOATS, THUMBNAIL, MoatsSceneArea)

/* Solves the instance in the background, and keeps the old picture until then. `step` is a step of
 * the two-bucket run, numbered as on the command line. */
void moats_thumbnail_show(MoatsThumbnail *self, const MoatsInstance *instance, double step);

/* Shows a tree and its cover. The graph must be small and have a connected vertex cover. */
void moats_thumbnail_show_reduction(MoatsThumbnail *self, const MoatsInstance *graph);
