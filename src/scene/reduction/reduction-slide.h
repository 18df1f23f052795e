/* A whole page of the reduction: the picture, its numbers and a caption, all scaled to a frame. */
#pragma once

#include "scene/reduction/reduction-figure.h"
#include "scene/reduction/reduction-words.h"
#include "scene/scene.h"

/* The words are those of `stage`, which the picture at `position` may not have reached yet. */
void moats_draw_reduction_slide(MoatsScene *scene, const MoatsReductionFigure *figure,
                                const MoatsCoverReport *report, MoatsReductionStage stage,
                                double position, MoatsBox frame);
