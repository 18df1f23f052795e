/* The colours for a desktop that asks for high contrast. Against the paper, every colour of a word
 * has a contrast ratio of at least 7, and every colour of a line or an outline at least 4.5. */
#pragma once

#include "paint/theme.h"

const MoatsTheme *moats_contrast_theme_get(gboolean dark);
