/* Drives the real window. Keys and clicks come from xdotool, through the X server; the test runs
 * in the window's process, so that it can see what they did. */
#pragma once

#include "app/views/edit/edit-view.h"
#include "app/widgets/helpers.h"
#include "app/window/window.h"

void harness_init(int *argc, char ***argv);

/* Call it before GTK's file chooser opens. That leaks in ways which no suppression can tell from
 * Moats's own, so this looks for leaks now and never again. Such cases go last in their program. */
void expect_chooser(void);

/* Opens a file, or with NULL the bad example. Returns once the window is drawn and has the
 * focus. */
MoatsWindow *open_window(const char *path);

MoatsSession *window_session(MoatsWindow *window);
MoatsCanvas *canvas_of(MoatsWindow *window);
gboolean is_editing(MoatsWindow *window);

/* These return NULL until the view has been shown. */
MoatsEditView *edit_view(MoatsWindow *window);
gpointer panel(MoatsWindow *window, const char *view);

/* Closes the window, and checks that it is freed. */
void close_window(MoatsWindow *window);

/* Runs xdotool with these words and lets the window handle what it sent. */
void xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Presses keys, by xdotool's names for them, and settles. */
void press(MoatsWindow *window, const char *keys);

/* Gives the keyboard to a window or a dialog, once it is on the screen. */
void focus(gpointer widget);

/* `point` is in the widget's coordinates. */
void point_at(gpointer widget, MoatsPoint point);
void click(gpointer widget);

/* Returns the first shape on the canvas that stands for the subject, or NULL. */
const MoatsShape *find_shape(MoatsWindow *window, MoatsSubject subject);
void click_subject(MoatsWindow *window, MoatsSubject subject);

/* Handles events for a moment. Fails the test if it is still called long after `since`. */
void wait_a_little(gint64 since, const char *what);

#define wait_until(condition)                                                                      \
  for (gint64 since = g_get_monotonic_time(); !(condition);)                                       \
  wait_a_little(since, G_STRLOC ": " #condition)

/* Waits until the window has drawn a frame, or has gone. */
void wait_for_frame(GtkWidget *window);

/* Waits until no work, animation or frame is pending. */
void settle(MoatsWindow *window);

/* Returns the descendant with an id from a template. */
gpointer find_widget(gpointer parent, const char *id);

/* Returns the first descendant of a type. */
gpointer find_type(gpointer parent, GType type);

/* Returns a label on the screen under `parent` whose text has `part` in it, or NULL. */
GtkWidget *find_text(gpointer parent, const char *part);

GtkWidget *find_button(gpointer parent, const char *label);
gboolean scene_has_text(const MoatsScene *scene, const char *part);

/* These return the dialog that is open over the window, or NULL. The second finds only one that is
 * not a window of its own. */
gpointer find_dialog(gpointer window);
gpointer find_inner_dialog(gpointer window);
void close_dialog(gpointer dialog);

double position_of(MoatsWindow *window);

/* Writes a file in the test's own home, and returns its path. */
char *write_file(const char *name, const char *contents);
