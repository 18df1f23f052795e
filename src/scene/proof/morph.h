/* One diagram on its way to becoming another, as a viewport sees it. */
#pragma once

#include "playback/projection.h"
#include "scene/proof/diagram.h"

typedef struct {
  const MoatsInstance *instance;
  const MoatsDiagram *from, *to;
  double share; /* at 1, only `to` shows */
  MoatsViewport from_viewport, to_viewport;

  const MoatsTracing *tracing; /* of all that shows */
  MoatsProjection *projection; /* of the tracing */
  MoatsDiagram *between;       /* in pixels; NULL at rest */
} MoatsMorph;

/* `ground` is the projection of the instance, whose camera the diagrams follow. Large diagrams do
 * not move: they change at once. */
void moats_morph_init(MoatsMorph *self, const MoatsProjection *ground, const MoatsDiagram *from,
                      const MoatsDiagram *to, double share);
void moats_morph_clear(MoatsMorph *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsMorph, moats_morph_clear)
