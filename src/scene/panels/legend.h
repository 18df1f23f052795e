/* A legend is a row of glyphs, each followed by its label. */
#pragma once

#include "paint/scene.h"

#define MOATS_LEGEND_MOST_KEYS 32
#define MOATS_KEY_BIT(key) (1U << (key))

typedef struct {
  int key; /* below MOATS_LEGEND_MOST_KEYS; it tells the MoatsGlyphFunc what to draw */
  const char *label;
  double width; /* of the glyph, in units */
} MoatsLegendEntry;

typedef void (*MoatsGlyphFunc)(MoatsScene *scene, int key, MoatsBox box, double unit);

/* Draws the entries whose key's bit is set in `shown`, centred in the box and shrunk to fit. */
void moats_draw_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsLegendEntry *table,
                       guint table_length, guint32 shown, MoatsGlyphFunc draw_glyph);

void moats_draw_arrow_glyph(MoatsScene *scene, MoatsBox box, double unit, MoatsPen pen);
