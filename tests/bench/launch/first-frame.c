#include "first-frame.h"

#include <unistd.h>

static gboolean
painted_cb(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GList *windows = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default()));
  if (window_is_complete(windows->data)) {
    gdk_display_sync(gdk_display_get_default());
    _exit(0);
  }
  return TRUE;
}

/* This runs before main(), so that the program's own main() can be used as it is. */
__attribute__((constructor)) static void
watch_frames(void)
{
  g_type_class_ref(GDK_TYPE_FRAME_CLOCK);
  g_signal_add_emission_hook(g_signal_lookup("after-paint", GDK_TYPE_FRAME_CLOCK), 0, painted_cb,
                             NULL, NULL);
}
