/* The colours for a desktop that asks for high contrast. Against the paper, the colours of text
 * have a contrast ratio of at least 7, and those of lines at least 4.5. */
#pragma once

#include "paint/theme.h"

const MoatsTheme *moats_contrast_theme_get(gboolean dark);
