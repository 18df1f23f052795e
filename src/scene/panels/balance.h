/* The balance is three bars on one scale: the dual made of its sets, the lower bound that it gives,
 * and the tree made of its arcs. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/drawable-run.h"
#include "scene/picture/picture-options.h"

/* A low box gets each bar on one line with its words. If there is an `other` run, the scale fits it
 * too. While the class is asked, only the dual shows. Takes O(width). */
void moats_draw_balance(MoatsScene *scene, MoatsBox box, double unit,
                        const MoatsDrawableRun *drawable, const MoatsRun *other,
                        const MoatsPictureOptions *options);
