/* The baseline: a window with nothing but an image, which is another one on every frame. */
#pragma once

#include "app/widgets/tile-nodes.h"

/* The images are made beforehand, and each of their pixels is one of the screen's. */
GtkWindow *bare_window_new(MoatsRasterSize size);
