#include "app/window-private.h"

void
moats_window_add_reducing(MoatsWindow *self)
{
}
