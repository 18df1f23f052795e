/* Short messages that disappear by themselves. A toast replaces the one before it, and keeps all
 * lines but the first behind a button, which runs "win.show-notes" with the whole text. */
#pragma once

#include <adwaita.h>

typedef struct {
  AdwToastOverlay *overlay;
  AdwToast *toast; /* the one that is showing; a weak pointer */
  gint64 time;     /* when that toast appeared */
} MoatsToasts;

void moats_toasts_show(MoatsToasts *self, const char *message);
void moats_toasts_clear(MoatsToasts *self);

/* Shows the whole text of a toast in a dialog. */
void moats_show_notes(GtkWindow *window, const char *notes);
