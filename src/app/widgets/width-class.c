#include "app/widgets/width-class.h"

#include "app/widgets/helpers.h"

#define NARROW_EMS 78
#define CRAMPED_EMS 64
#define LARGE_WIDTH 1700
#define LARGE_HEIGHT 940

static void
layout_cb(GtkWidget *window, int width, int height)
{
  /* The style sheet gives this size in pixels, with the desktop's text scaling in it. */
  int em = pango_font_description_get_size(
      pango_context_get_font_description(gtk_widget_get_pango_context(window)));
  moats_set_css_class(window, "narrow", width * PANGO_SCALE < NARROW_EMS * em);
  moats_set_css_class(window, "cramped", width * PANGO_SCALE < CRAMPED_EMS * em);
  moats_set_css_class(window, "large", width >= LARGE_WIDTH && height >= LARGE_HEIGHT);
}

static void
realize_cb(GtkWindow *window)
{
  moats_connect(gtk_native_get_surface(GTK_NATIVE(window)), "layout", layout_cb, window);
}

void
moats_track_width_class(GtkWindow *window)
{
  g_signal_connect(window, "realize", G_CALLBACK(realize_cb), NULL);
}
