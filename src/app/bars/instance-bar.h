/* The bar above the picture, which shows the instance's name and size, whether the theorem covers
 * it, and the bad example's k and ε. It emits "edited" when the user presses Enter in it. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_INSTANCE_BAR (moats_instance_bar_get_type())
G_DECLARE_FINAL_TYPE(MoatsInstanceBar, moats_instance_bar, MOATS, INSTANCE_BAR, GtkBox)
