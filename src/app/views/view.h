/* A view is one page of the window's stack: a picture, with a panel beside it. It is a widget with
 * the construct property "session" and this interface, and it has a row in window/view-table.c. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/canvas.h"
#include "app/widgets/helpers.h"
#include "export/job.h"

#define MOATS_TYPE_VIEW (moats_view_get_type())
G_DECLARE_INTERFACE(MoatsView, moats_view, MOATS, VIEW, GtkWidget)

struct _MoatsViewInterface {
  GTypeInterface parent_interface;

  gboolean teaches;           /* it can ask the class, stop at ties and take bookmarks */
  gboolean follows;           /* its camera can follow the step */
  gboolean compares;          /* the player runs both algorithms */
  gboolean presents_panel;    /* its panel stays in a presentation */
  gboolean replaces_caption;  /* that panel takes the place of the caption bar */
  const char *shortcuts_page; /* listed first, from ui/window/shortcuts.ui; "run" unless set */

  /* The panel is a widget with the construct property "session". Its template has the style
   * class "side-panel", as in views/compare. A view may have no panel. */
  GType panel_type;

  /* The functions are all optional. This one returns the template's child "canvas" unless set. */
  MoatsCanvas *(*get_canvas)(MoatsView *self);
  /* Receives the panel, once, before the view is first entered. */
  void (*connect_panel)(MoatsView *self, GtkWidget *panel);
  void (*enter)(MoatsView *self);
  void (*leave)(MoatsView *self);

  /* Moves along the timeline, by 1 or -1. Without it, the lesson takes a step. */
  void (*step)(MoatsView *self, int direction);

  /* Moves through the view's own stages. A clicker's keys then do that, and Up and Down step. */
  void (*advance)(MoatsView *self, int direction);

  /* Adjusts a request to export. Without it, the picture of the run is exported. */
  void (*describe_export)(MoatsView *self, MoatsExportRequest *request);

  /* Goes to a vertex, an arc, a moat or a set. Without it, that becomes the inspected item. */
  void (*inspect)(MoatsView *self, MoatsSubject subject);

  /* Opens the search for a vertex. Without it, the window changes to the Run view first. */
  void (*find)(MoatsView *self);
};

/* Defines a view that has a template. Its file fills in the interface in implement_view(). */
#define MOATS_DEFINE_VIEW(Type, prefix, PARENT)                                                    \
  static void implement_view(MoatsViewInterface *view);                                            \
  G_DEFINE_FINAL_TYPE_WITH_CODE(Type, prefix, PARENT,                                              \
                                G_IMPLEMENT_INTERFACE(MOATS_TYPE_VIEW, implement_view))            \
  static void prefix##_init(struct _##Type *self)                                                  \
  {                                                                                                \
    gtk_widget_init_template(GTK_WIDGET(self));                                                    \
  }
