#include "app/glue.h"
#include "app/window-private.h"

/* From this size on, the text beside the picture grows with it. */
#define LARGE_WIDTH 1700
#define LARGE_HEIGHT 940

G_DEFINE_FINAL_TYPE(MoatsWindow, moats_window, ADW_TYPE_APPLICATION_WINDOW)

static void
pointed_cb(MoatsWindow *self, const MoatsSubject *subject)
{
  moats_canvas_set_hover(moats_window_get_canvas(self), *subject);
}

static void
surface_resized_cb(MoatsWindow *self, int width, int height)
{
  moats_set_css_class(self, "large", width >= LARGE_WIDTH && height >= LARGE_HEIGHT);
  moats_window_scale_slide(self, width, height);
}

static void
realize_cb(MoatsWindow *self)
{
  moats_follow(gtk_native_get_surface(GTK_NATIVE(self)), "layout", surface_resized_cb, self);
}

static void
show_style(MoatsWindow *self)
{
  moats_set_css_class(self, "dark", adw_style_manager_get_dark(adw_style_manager_get_default()));
  gtk_menu_button_popdown(self->menu_button);
}

static void
show_algorithm(MoatsWindow *self)
{
  gtk_menu_button_set_label(self->algorithm_button,
                            moats_algorithm_info(moats_player_get_algorithm(self->player))->label);
  gtk_widget_set_sensitive(GTK_WIDGET(self->algorithm_button),
                           !moats_player_is_comparing(self->player));
  gtk_menu_button_popdown(self->algorithm_button);
}

static void
moats_window_dispose(GObject *object)
{
  MoatsWindow *self = MOATS_WINDOW(object);
  if (self->document != NULL) {
    g_signal_handlers_disconnect_by_data(self->document, self);
    moats_document_close(self->document);
  }
  g_clear_object(&self->chooser);
  g_clear_weak_pointer(&self->toast);
  moats_window_drop_sequel(self);
  moats_window_release_screen(self);
  G_OBJECT_CLASS(moats_window_parent_class)->dispose(object);
  g_clear_object(&self->document);
  g_clear_object(&self->player);
  g_clear_object(&self->lesson);
  g_clear_object(&self->pin);
  g_clear_object(&self->settings);
  g_clear_object(&self->remembered);
  g_clear_object(&self->follower);
  g_clear_object(&self->prover);
  g_clear_object(&self->editor);
  g_clear_object(&self->edit_actions);
}

static void
moats_window_class_init(MoatsWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = moats_window_dispose;
  g_type_ensure(MOATS_TYPE_INSTANCE_BAR);
  g_type_ensure(MOATS_TYPE_CAPTION_BAR);
  g_type_ensure(MOATS_TYPE_PROGRESS_NOTICE);
  g_type_ensure(MOATS_TYPE_RUN_VIEW);
  g_type_ensure(MOATS_TYPE_SIDEBAR);
  g_type_ensure(MOATS_TYPE_TRANSPORT);
  gtk_widget_class_set_template_from_resource(widget_class, MOATS_RESOURCE_PATH "/window.ui");
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, toasts);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, recent_menu);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, menu_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, content);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, progress_notice);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, instance_bar);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, run_view);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, sidebar);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, transport);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, header_bar);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, file_title);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, file_name);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, file_state);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, blackout);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, teach_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, algorithm_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, views);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, panels);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, caption_bar);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, floating_transport);
  gtk_widget_class_bind_template_child(widget_class, MoatsWindow, floating_controls);
  gtk_widget_class_bind_template_callback(widget_class, moats_window_focus_canvas);
  gtk_widget_class_bind_template_callback(widget_class, pointed_cb);
  gtk_widget_class_bind_template_callback(widget_class, realize_cb);
  gtk_widget_class_bind_template_callback(widget_class, moats_window_show_toast);
}

static void
moats_window_init(MoatsWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->document = moats_document_new();
  self->player = moats_player_new(GTK_WIDGET(self));
  self->lesson = moats_lesson_new(self->document, self->player);
  self->pin = moats_pin_new(self->player, self->lesson);
  moats_progress_notice_follow(self->progress_notice, self->document);
  moats_instance_bar_follow(self->instance_bar, self->document, self->player);
  moats_run_view_follow(self->run_view, self->player, self->lesson, self->pin);
  moats_sidebar_follow(self->sidebar, self->player, self->lesson, self->pin);
  moats_caption_bar_follow(self->caption_bar, self->player, self->lesson);
  moats_transport_follow(self->transport, self->player, self->lesson);
  moats_transport_follow(self->floating_transport, self->player, self->lesson);
  self->follower = moats_follower_new(GTK_WIDGET(self), self->player, self->lesson);
  moats_window_add_proving(self);
  moats_window_add_opening(self);
  moats_window_add_memory(self);
  moats_window_add_messages(self);
  moats_window_add_typing(self);
  moats_window_add_safeguards(self);
  moats_window_add_teaching(self);
  moats_window_add_inspecting(self);
  moats_window_add_presenting(self);
  moats_window_add_reducing(self);
  moats_window_add_actions(self);
  moats_follow(self->player, "run-changed", show_algorithm, self);
  moats_follow(adw_style_manager_get_default(), "notify::dark", show_style, self);
  show_style(self);
  moats_window_focus_canvas(self);
}

MoatsWindow *
moats_window_new(GtkApplication *application, GFile *file)
{
  MoatsWindow *self = g_object_new(MOATS_TYPE_WINDOW, "application", application, NULL);
  if (file != NULL)
    moats_document_open_file(self->document, file);
  else
    moats_window_open_bad_example(self);
  return self;
}
