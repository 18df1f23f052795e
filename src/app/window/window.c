#include "app/window/window.h"

#include "app/bars/caption-bar.h"
#include "app/bars/instance-bar.h"
#include "app/bars/progress-notice.h"
#include "app/bars/transport.h"
#include "app/dialogs/prompt-dialog.h"
#include "app/dialogs/toasts.h"
#include "app/widgets/helpers.h"
#include "app/widgets/width-class.h"
#include "app/window/presentation.h"
#include "app/window/shortcuts.h"
#include "app/window/window-settings.h"

struct _MoatsWindow {
  AdwApplicationWindow parent_instance;
  MoatsActionContext context;
  MoatsPresentation *presentation;
  MoatsWindowSettings *settings; /* may be NULL */
  MoatsToasts toasts;

  MoatsSession *session;
  AdwHeaderBar *header_bar;
  GtkWidget *content, *caption_bar;
  GtkStack *views, *panels;
  AdwToastOverlay *toast_overlay;
  GtkRevealer *floating_controls;
  GtkMenuButton *menu_button, *teach_button, *algorithm_button;
  GtkEventController *global_keys, *keys_outside_entries;
  GMenu *recent_menu;
};

G_DEFINE_FINAL_TYPE(MoatsWindow, moats_window, ADW_TYPE_APPLICATION_WINDOW)

const MoatsActionContext *
moats_window_get_context(MoatsWindow *self)
{
  return &self->context;
}

static void
update_actions(MoatsWindow *self)
{
  moats_update_action_states(&self->context);
}

static void
moved_cb(MoatsWindow *self)
{
  moats_update_action_states_at_position(&self->context);
}

static void
show_algorithm(MoatsWindow *self)
{
  MoatsPlayer *player = self->session->player;
  gtk_menu_button_set_label(self->algorithm_button,
                            moats_algorithm_info(moats_player_get_algorithm(player))->label);
  gtk_widget_set_sensitive(GTK_WIDGET(self->algorithm_button), !moats_player_is_comparing(player));
  gtk_menu_button_popdown(self->algorithm_button);
}

static void
reveal_content(MoatsWindow *self)
{
  gtk_widget_set_opacity(self->content, 1);
}

static void
focus_canvas(MoatsWindow *self)
{
  moats_view_switcher_focus_canvas(self->context.switcher);
}

static void
message_cb(MoatsWindow *self, const char *message)
{
  moats_toasts_show(&self->toasts, message);
}

static void
aside_cb(MoatsWindow *self, const char *message)
{
  if (!self->session->presenting)
    moats_toasts_show(&self->toasts, message);
}

static void
show_keys_cb(MoatsWindow *self)
{
  moats_show_shortcuts(GTK_WINDOW(self),
                       moats_view_switcher_get_traits(self->context.switcher)->shortcuts_page);
}

static gboolean
drop_cb(MoatsWindow *self, const GValue *value)
{
  moats_files_open(self->context.files, g_value_get_object(value));
  return TRUE;
}

static void
classes_changed_cb(GtkWidget *self)
{
  g_object_set(MOATS_WINDOW(self)->session, "narrow", gtk_widget_has_css_class(self, "narrow"),
               "cramped", gtk_widget_has_css_class(self, "cramped"), NULL);
}

/* The files are released here and not in dispose, which any reference to the window delays. */
static void
unrealize_cb(MoatsWindow *self)
{
  g_clear_object(&self->context.files);
}

static void
discard_and_close(gpointer self, gpointer data)
{
  moats_files_discard_work(MOATS_WINDOW(self)->context.files);
  gtk_window_destroy(self);
}

static gboolean
close_request_cb(MoatsWindow *self)
{
  if (!moats_document_finish_typing(self->session->document))
    return GDK_EVENT_STOP;
  if (moats_files_is_safe(self->context.files))
    return GDK_EVENT_PROPAGATE;
  moats_files_when_safe(self->context.files,
                        (MoatsPendingAction){ discard_and_close, .target = self });
  return GDK_EVENT_STOP;
}

static void
add_actions(MoatsWindow *self)
{
  moats_add_action_with_parameter(self, "show-notes", "s", moats_show_notes, self);
  moats_add_action(self, "shortcuts", show_keys_cb, self);
  moats_add_playback_actions(&self->context);
  moats_add_lecture_actions(&self->context);
  moats_add_file_actions(&self->context);
  moats_add_view_shortcuts(GTK_SHORTCUT_CONTROLLER(self->global_keys));
  moats_suspend_under_dialogs(ADW_APPLICATION_WINDOW(self), self->global_keys);
  moats_suspend_under_dialogs(ADW_APPLICATION_WINDOW(self), self->keys_outside_entries);

  moats_connect(self->context.switcher, "notify::view", update_actions, self);
  moats_connect(self->session, "notify", update_actions, self);
  moats_connect(self->session->document, "changed", update_actions, self);
  moats_connect(self->session->player, "notify::speed", update_actions, self);
  moats_connect(self->session->lesson, "changed", update_actions, self);
  moats_connect(self->session->inspected, "changed", update_actions, self);
  moats_connect(self->session->proof, "changed", update_actions, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  update_actions(self);

  /* GTK leaves a menu open when one of its check or radio items is chosen. */
  moats_connect(self, "action-state-changed", gtk_menu_button_popdown, self->teach_button);
  moats_connect_style(gtk_menu_button_popdown, self->menu_button);
}

static void
moats_window_dispose(GObject *object)
{
  MoatsWindow *self = MOATS_WINDOW(object);
  g_clear_object(&self->context.files);
  g_clear_pointer(&self->presentation, moats_presentation_free);
  g_clear_pointer(&self->settings, moats_window_settings_free);
  moats_toasts_clear(&self->toasts);
  g_clear_object(&self->context.follower);
  G_OBJECT_CLASS(moats_window_parent_class)->dispose(object);
}

static void
moats_window_class_init(MoatsWindowClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "window/window");
  G_OBJECT_CLASS(class)->dispose = moats_window_dispose;
  g_type_ensure(MOATS_TYPE_CAPTION_BAR);
  g_type_ensure(MOATS_TYPE_DOCUMENT);
  g_type_ensure(MOATS_TYPE_INSTANCE_BAR);
  g_type_ensure(MOATS_TYPE_PROGRESS_NOTICE);
  g_type_ensure(MOATS_TYPE_SESSION);
  g_type_ensure(MOATS_TYPE_TRANSPORT);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, session);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, header_bar);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, content);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, caption_bar);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, views);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, panels);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, toast_overlay);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, floating_controls);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, menu_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, teach_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, algorithm_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, global_keys);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, keys_outside_entries);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, recent_menu);
  gtk_widget_class_bind_template_callback(widget_class, focus_canvas);
  gtk_widget_class_bind_template_callback(widget_class, classes_changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, unrealize_cb);
  gtk_widget_class_bind_template_callback(widget_class, close_request_cb);
}

static void
moats_window_init(MoatsWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  MoatsSession *session = self->session;
  self->context = (MoatsActionContext){
    .window = GTK_WINDOW(self),
    .session = session,
    .switcher = g_object_new(MOATS_TYPE_VIEW_SWITCHER, "session", session, "views", self->views,
                             "panels", self->panels, NULL),
    .follower = moats_follower_new(GTK_WIDGET(self), session->player, session->lesson),
  };
  adw_header_bar_set_title_widget(self->header_bar, GTK_WIDGET(self->context.switcher));
  self->presentation = moats_presentation_new(&self->context, self->floating_controls);
  self->settings = moats_window_settings_new(&self->context, self->recent_menu);
  self->toasts.overlay = self->toast_overlay;
  add_actions(self);

  moats_bind(self->context.switcher, "replaces-caption", self->caption_bar, "silent");
  moats_connect(session->messenger, "message", message_cb, self);
  moats_connect(session->messenger, "aside", aside_cb, self);
  moats_connect(session->messenger, "prompt", moats_show_prompt, self);
  moats_connect(session->document, "replaced", reveal_content, self);
  moats_connect(session->player, "run-changed", show_algorithm, self);
  GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
  moats_connect(target, "drop", drop_cb, self);
  gtk_widget_add_controller(self->content, GTK_EVENT_CONTROLLER(target));
  g_signal_connect_after(self, "realize", G_CALLBACK(moats_adapt_to_renderer), NULL);
  moats_track_style_classes(self);
  moats_track_width_class(GTK_WINDOW(self));
  focus_canvas(self);
}

MoatsWindow *
moats_window_new(GtkApplication *application, GFile *file)
{
  MoatsWindow *self = g_object_new(MOATS_TYPE_WINDOW, "application", application, NULL);
  self->context.files = moats_files_new(self->session->document, file);
  return self;
}
