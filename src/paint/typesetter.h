/* Rich text set by Pango. Each thread remembers what it has set, since setting costs three times
 * as much as drawing. */
#pragma once

#include <pango/pangocairo.h>

#include "paint/text.h"

typedef struct {
  double size;  /* of the font, in pixels */
  double width; /* at which lines wrap, or 0 */
} MoatsFont;

/* Borrowed until the next call on this thread. */
PangoLayout *moats_typeset(const char *text, MoatsFont font, const MoatsTheme *theme);

/* Width and height. */
MoatsPoint moats_measure_text(const char *text, MoatsFont font);
