/* What the files that make up the window share. */
#pragma once

#include "app/document.h"
#include "app/instance-bar.h"
#include "app/run-view.h"
#include "app/sidebar.h"
#include "app/transport.h"
#include "app/window.h"

struct _MoatsWindow {
  AdwApplicationWindow parent_instance;
  MoatsDocument *document;
  MoatsPlayer *player;
  GtkFileChooserNative *chooser;
  guint busy_timer;

  AdwToastOverlay *toasts;
  GtkMenuButton *menu_button;
  GtkWidget *content, *busy_notice;
  MoatsInstanceBar *instance_bar;
  MoatsRunView *run_view;
  MoatsSidebar *sidebar;
  MoatsTransport *transport;
};

/* window.c */
MoatsCanvas *moats_window_get_canvas(MoatsWindow *self);
void moats_window_show_toast(MoatsWindow *self, const char *message);
void moats_window_show_error(MoatsWindow *self, const char *heading, const char *message);

/* window-actions.c */
void moats_window_add_actions(MoatsWindow *self);

/* window-files.c */
void moats_window_follow_document(MoatsWindow *self);
void moats_window_choose_file(MoatsWindow *self);
void moats_window_open_bad_example(MoatsWindow *self);
