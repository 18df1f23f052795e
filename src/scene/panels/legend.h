/* A row of signs with their words. */
#pragma once

#include "paint/scene.h"

typedef struct {
  int key; /* for the function that draws the sign */
  const char *word;
  double width; /* of the sign, in units */
} MoatsLegendEntry;

typedef void (*MoatsSignFunc)(MoatsScene *scene, int key, MoatsBox box, double unit);

/* In the middle of the box, and smaller if that is too narrow. */
void moats_draw_legend(MoatsScene *scene, MoatsBox box, double unit,
                       const MoatsLegendEntry *entries, guint n_entries, MoatsSignFunc draw_sign);

/* An arrow across a sign's box. */
void moats_draw_arrow_sign(MoatsScene *scene, MoatsBox box, double unit, MoatsPen pen);
