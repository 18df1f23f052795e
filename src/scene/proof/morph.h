/* A morph is one frame of the change from one diagram to another, as a viewport sees it. */
#pragma once

#include "playback/projection.h"
#include "scene/proof/diagram.h"

typedef struct {
  const MoatsInstance *instance;
  const MoatsDiagram *from, *to;
  double progress; /* at 1, only `to` shows */
  MoatsViewport from_viewport, to_viewport;

  const MoatsVisibleGraph *visible; /* of all that shows */
  MoatsProjection *projection;      /* of `visible` */
  MoatsDiagram *between;            /* in pixels; NULL at rest */
} MoatsMorph;

/* `base` is the projection of the instance, whose zoom and pan the diagrams share. Large diagrams
 * are not animated: they change at once. */
void moats_morph_init(MoatsMorph *self, const MoatsProjection *base, const MoatsDiagram *from,
                      const MoatsDiagram *to, double progress);
void moats_morph_clear(MoatsMorph *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsMorph, moats_morph_clear)
