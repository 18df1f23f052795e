/* A small picture of one moment of a run, or of a reduction, without its lettering. */
#pragma once

#include "app/widgets/scene-area.h"
#include "model/instance.h"

#define MOATS_TYPE_THUMBNAIL (moats_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(MoatsThumbnail, moats_thumbnail, MOATS, THUMBNAIL, MoatsSceneArea)

/* Solves in the background; until then the last picture stays. The step is one of the two-bucket
 * run, as commands number them. */
void moats_thumbnail_show(MoatsThumbnail *self, const MoatsInstance *instance, double step);

/* The reduction of a small graph that has a connected cover, with a tree and its cover. */
void moats_thumbnail_show_reduction(MoatsThumbnail *self, const MoatsInstance *graph);
