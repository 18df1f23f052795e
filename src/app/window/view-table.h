/* The views that the window has, in the order of their buttons and of the keys Ctrl+1, Ctrl+2, … */
#pragma once

#include <glib-object.h>

typedef struct {
  const char *name; /* the target of the action "win.view" */
  const char *label, *tooltip;
  GType (*get_type)(void); /* of a MoatsView */
} MoatsViewInfo;

/* The table ends with a row of zeros. The window opens on the first view. */
extern const MoatsViewInfo moats_views[];
