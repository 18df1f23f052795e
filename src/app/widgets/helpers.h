/* Short forms of the GTK calls that many widgets make. */
#pragma once

#include "app/state/style.h"
#include "app/toolkit/toolkit.h"
#include "app/widgets/scene-area.h"

static inline void
moats_set_css_class(gpointer widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class(widget, name);
  else
    gtk_widget_remove_css_class(widget, name);
}

/* Returns the child of the viewport that a scrolled window has made for it. */
static inline GtkWidget *
moats_get_scrolled_child(GtkWidget *scrolled)
{
  return gtk_viewport_get_child(
      GTK_VIEWPORT(gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(scrolled))));
}

/* Defines a final widget type whose init function only builds the template. */
#define MOATS_DEFINE_WIDGET(Type, prefix, PARENT)                                                  \
  G_DEFINE_FINAL_TYPE(Type, prefix, PARENT)                                                        \
  static void prefix##_init(struct _##Type *self)                                                  \
  {                                                                                                \
    gtk_widget_init_template(GTK_WIDGET(self));                                                    \
  }

/* Sets the class's template to ui/PATH.ui, in which MoatsSceneArea may be used. Returns `class`. */
GtkWidgetClass *moats_class_set_template(gpointer class, const char *path);

/* Gives a window the style classes "dark" and "high-contrast" whenever they apply. */
void moats_track_style_classes(gpointer window);

/* Puts a new widget with this session after `sibling`, and returns it. A template cannot do that,
 * because its children are made before its own widget has a session. */
gpointer moats_insert_after(gpointer sibling, GType type, gpointer session);

/* Shows rich text in the current style. */
void moats_show_text(GtkLabel *label, const char *text);
