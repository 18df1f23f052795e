/* Short forms of what every class here does. */
#pragma once

#include <adwaita.h>

/* A signal that returns nothing and has one parameter, or none with G_TYPE_NONE. */
static inline guint
moats_signal_new(gpointer class, const char *name, GType parameter)
{
  return g_signal_new(name, G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                      G_TYPE_NONE, parameter != G_TYPE_NONE, parameter);
}

/* Calls `handler(self, ...)` on the signal for as long as `self` lives. */
#define moats_follow(source, signal, handler, self)                                                \
  g_signal_connect_object(source, signal, G_CALLBACK(handler), self, G_CONNECT_SWAPPED)

static inline void
moats_set_css_class(gpointer widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class(widget, name);
  else
    gtk_widget_remove_css_class(widget, name);
}

/* What a scrolled window holds in the viewport that it made for it. */
static inline GtkWidget *
moats_get_scrolled_child(GtkWidget *scrolled)
{
  return gtk_viewport_get_child(
      GTK_VIEWPORT(gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(scrolled))));
}

/* Like g_task_new(), for work in a thread. `owner` lives until `done` has had it as its source, but
 * the task has no source: the worker may be the last to hold the task, and would then free it. */
GTask *moats_task_new(gpointer owner, GCancellable *cancellable, GAsyncReadyCallback done,
                      gpointer data);

/* Rich text, in the current style. */
void moats_show_text(GtkLabel *label, const char *text);

/* Presents the object "dialog" of ui/NAME.ui over a window, and returns it. */
gpointer moats_show_dialog(gpointer window, const char *name);
