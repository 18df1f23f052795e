/* The picture of a run in one viewport. It caches what does not change from frame to frame, but
 * what it draws depends only on the options. */
#pragma once

#include "playback/drawable-run.h"
#include "scene/picture/highlight-layer.h"
#include "scene/picture/picture-options.h"

typedef struct MoatsPicture MoatsPicture;

MoatsPicture *moats_picture_new(const MoatsDrawableRun *drawable, const MoatsViewport *viewport);
void moats_picture_free(MoatsPicture *self);

/* Replaces `*picture`, which may be NULL, unless it is of this run and viewport already. */
void moats_picture_renew(MoatsPicture **picture, const MoatsDrawableRun *drawable,
                         const MoatsViewport *viewport);

const MoatsProjection *moats_picture_get_projection(const MoatsPicture *self);

/* Shapes may reach a little beyond the frame. The paper is not drawn. */
void moats_picture_draw(MoatsPicture *self, MoatsScene *scene, const MoatsPictureOptions *options);

/* Draws for a screen. While the steps of a large run fly by, it leaves out their
 * reasons, which cost a search and could only flicker. It then returns FALSE, and the next frame at
 * this position is complete. */
gboolean moats_picture_draw_frame(MoatsPicture *self, MoatsScene *scene,
                                  const MoatsPictureOptions *options);

/* Draws only the moats of a whole step, without fingers, as a background for something else. */
void moats_picture_draw_moats(MoatsPicture *self, MoatsScene *scene, guint step);

/* Returns the vertex, arc or set that a label belongs to, or else the subject itself. */
MoatsSubject moats_subject_owner(MoatsSubject subject);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsPicture, moats_picture_free)
