/* What the files that make up the window share. */
#pragma once

#include "app/caption-bar.h"
#include "app/compare-panel.h"
#include "app/compare-view.h"
#include "app/edit-panel.h"
#include "app/edit-view.h"
#include "app/follower.h"
#include "app/instance-bar.h"
#include "app/progress-notice.h"
#include "app/proof-panel.h"
#include "app/proof-view.h"
#include "app/recovery.h"
#include "app/run-view.h"
#include "app/sidebar.h"
#include "app/transport.h"
#include "app/window.h"

#define MOATS_UNTITLED "Untitled"

typedef struct MoatsReloader MoatsReloader;
typedef void (*MoatsWindowFunc)(MoatsWindow *self);

/* What is to happen once unsaved work has been saved or given up. */
typedef struct {
  void (*run)(MoatsWindow *self, gpointer data);
  gpointer data;
  GDestroyNotify free;
} MoatsSequel;

struct _MoatsWindow {
  AdwApplicationWindow parent_instance;
  MoatsDocument *document;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsPin *pin;
  MoatsProver *prover;
  MoatsFollower *follower;
  MoatsEditor *editor; /* NULL until the Edit view is built */
  GSimpleActionGroup *edit_actions;

  GtkFileChooserNative *chooser;

  MoatsWindowFunc when_solved;
  MoatsSequel sequel;
  gboolean asking_to_save;
  GQueue savings;
  MoatsReloader *reloader;
  MoatsRecovery *recovery;
  GPtrArray *abandoned; /* MoatsAbandoned that is yet to be offered */
  AdwToast *toast;      /* weak */

  GSettings *settings; /* may be NULL */
  GMenu *recent_menu;
  GFile *remembered; /* the last one put among the recent files */
  gint64 toast_time;

  gboolean presenting;
  GtkCssProvider *slide_style;
  long slide_font;
  MoatsPoint pointer;
  guint controls_timer, inhibit_cookie;

  GtkWidget *header_bar, *content, *blackout;
  GtkWidget *file_title;
  GtkLabel *file_name, *file_state;
  MoatsProgressNotice *progress_notice;
  GtkMenuButton *menu_button, *teach_button, *algorithm_button;
  AdwToastOverlay *toasts;
  MoatsInstanceBar *instance_bar;
  GtkStack *views, *panels; /* with a page of the same name for each view that is built */
  MoatsRunView *run_view;
  MoatsSidebar *sidebar;
  MoatsCompareView *compare_view;
  MoatsComparePanel *compare_panel;
  MoatsProofView *proof_view;
  MoatsProofPanel *proof_panel;
  MoatsEditView *edit_view;
  MoatsEditPanel *edit_panel;
  MoatsCaptionBar *caption_bar;
  MoatsTransport *transport, *floating_transport;
  GtkRevealer *floating_controls;
};

/* window-views.c */
gboolean moats_window_is_editing(MoatsWindow *self);
MoatsCanvas *moats_window_get_canvas(MoatsWindow *self);
void moats_window_focus_canvas(MoatsWindow *self);
void moats_window_show_view(MoatsWindow *self, const char *name);
void moats_window_show_keys(MoatsWindow *self);

/* window-messages.c. A toast replaces the one before it, and keeps all lines but the first behind a
 * button. */
void moats_window_add_messages(MoatsWindow *self);
void moats_window_show_toast(MoatsWindow *self, const char *message);
void moats_window_show_error(MoatsWindow *self, const char *heading, const char *message);

/* window-actions.c */
void moats_window_add_actions(MoatsWindow *self);
void moats_window_update_actions(MoatsWindow *self);

/* window-files.c */
void moats_window_add_opening(MoatsWindow *self);
void moats_window_open_bad_example(MoatsWindow *self);

/* window-chooser.c. Shows `self->chooser` in the folder of `neighbour`, for opening unless there is
 * a name. Its "response" must take the file, which is NULL if the user gave up. */
void moats_window_choose_file(MoatsWindow *self, GFile *neighbour, const char *name_to_save);
GFile *moats_window_take_chosen_file(MoatsWindow *self, int response);

/* window-cost.c. The answer says how to read the file, or is NULL if the user gave up. */
typedef void (*MoatsCostFunc)(MoatsWindow *self, const MoatsOrigin *origin);
void moats_window_ask_for_cost(MoatsWindow *self, const MoatsContents *contents,
                               MoatsCostFunc answered);

/* window-unsaved.c, which adds and ends the three below */
void moats_window_add_safeguards(MoatsWindow *self);
void moats_window_when_safe(MoatsWindow *self, MoatsSequel sequel);
void moats_window_resume_sequel(MoatsWindow *self);
void moats_window_drop_sequel(MoatsWindow *self);

/* A task or a dialog may end after the window has been closed. */
gboolean moats_window_is_open(MoatsWindow *self);

/* window-typing.c. Finishing gives FALSE if what was typed is refused, and the command should then
 * stop. The second finishes too, and runs the command once the player has the run of the latest
 * edit. */
void moats_window_add_typing(MoatsWindow *self);
gboolean moats_window_finish_typing(MoatsWindow *self);
void moats_window_when_solved(MoatsWindow *self, MoatsWindowFunc command);

/* window-inspect.c */
void moats_window_add_inspecting(MoatsWindow *self);

/* window-saving.c */
void moats_window_add_saving(MoatsWindow *self);
void moats_window_end_saving(MoatsWindow *self);
void moats_window_save(MoatsWindow *self, gboolean choose);
gboolean moats_window_is_saving(MoatsWindow *self);

/* window-reloading.c */
void moats_window_add_reloading(MoatsWindow *self);
void moats_window_end_reloading(MoatsWindow *self);

/* window-recovery.c */
void moats_window_add_recovery(MoatsWindow *self);
void moats_window_end_recovery(MoatsWindow *self);

/* window-teaching.c */
void moats_window_add_teaching(MoatsWindow *self);
guint moats_window_find_stop(MoatsWindow *self, int direction);

/* window-editing.c */
void moats_window_add_editing(MoatsWindow *self);

/* window-memory.c */
void moats_window_add_memory(MoatsWindow *self);

/* window-proof.c */
void moats_window_add_proving(MoatsWindow *self);
void moats_window_set_proving(MoatsWindow *self, gboolean proving);

/* Along the timeline: one step of the run, or in the proof one iteration. */
void moats_window_step(MoatsWindow *self, int direction);

/* window-reducing.c */
void moats_window_add_reducing(MoatsWindow *self);

/* window-present.c */
void moats_window_add_presenting(MoatsWindow *self);
void moats_window_scale_slide(MoatsWindow *self, int width, int height);
void moats_window_release_screen(MoatsWindow *self);

/* Returns whether the screen was blank. */
gboolean moats_window_lift_blackout(MoatsWindow *self);
