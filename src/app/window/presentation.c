#include "app/window/presentation.h"

#include "app/common/task.h"
#include "app/widgets/helpers.h"

#define CONTROLS_MILLISECONDS 3000

/* The text grows with the screen, in proportion to this design size. */
#define DESIGN_WIDTH 1080.0
#define DESIGN_HEIGHT 720.0
#define DESIGN_FONT_PIXELS 16.0

struct MoatsPresentation {
  GtkWindow *window;
  MoatsSession *session;
  MoatsViewSwitcher *switcher;
  GtkRevealer *controls;
  GtkEventController *motion;
  GtkCssProvider *font_style; /* NULL unless presenting */
  long font_pixels;
  MoatsPoint pointer;
  guint controls_timer, inhibit_cookie;
};

static void
hide_controls(MoatsPresentation *self)
{
  gtk_revealer_set_reveal_child(self->controls, FALSE);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self->window),
                                  self->session->presenting ? "none" : NULL);
}

/* Motion is also reported when the window moves under a still pointer, so it takes two to count. */
static void
pointer_moved_cb(MoatsPresentation *self, double x, double y)
{
  gboolean moved = (x != self->pointer.x || y != self->pointer.y) && !isnan(self->pointer.x);
  self->pointer = (MoatsPoint){ x, y };
  if (!self->session->presenting || !moved)
    return;
  gtk_revealer_set_reveal_child(self->controls, TRUE);
  gtk_widget_set_cursor(GTK_WIDGET(self->window), NULL);
  moats_timer_start(&self->controls_timer, CONTROLS_MILLISECONDS, hide_controls, self);
}

static void
scale_font(MoatsPresentation *self, int width, int height)
{
  long pixels = lround(DESIGN_FONT_PIXELS * fmin(width / DESIGN_WIDTH, height / DESIGN_HEIGHT));
  if (!self->session->presenting || pixels == self->font_pixels)
    return;
  g_autofree char *css = g_strdup_printf(
      ".presenting .picture-column, .presenting .side-panel { font-size: %ldpx; }", pixels);
  moats_css_provider_load(self->font_style, css);
  self->font_pixels = pixels;
  self->pointer.x = NAN;
}

static void
acquire_screen(MoatsPresentation *self)
{
  GtkWidget *widget = GTK_WIDGET(self->window);
  self->font_style = gtk_css_provider_new();
  self->font_pixels = 0;
  gtk_style_context_add_provider_for_display(gtk_widget_get_display(widget),
                                             GTK_STYLE_PROVIDER(self->font_style),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  scale_font(self, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
  self->inhibit_cookie =
      gtk_application_inhibit(gtk_window_get_application(self->window), self->window,
                              GTK_APPLICATION_INHIBIT_IDLE, "Presenting");
  gtk_window_fullscreen(self->window);
}

static void
release_screen(MoatsPresentation *self)
{
  g_clear_handle_id(&self->controls_timer, g_source_remove);
  if (self->font_style == NULL)
    return;
  gtk_style_context_remove_provider_for_display(gtk_widget_get_display(GTK_WIDGET(self->window)),
                                                GTK_STYLE_PROVIDER(self->font_style));
  g_clear_object(&self->font_style);
  if (self->inhibit_cookie != 0)
    gtk_application_uninhibit(GTK_APPLICATION(g_application_get_default()), self->inhibit_cookie);
}

static void
set_presenting(MoatsPresentation *self, gboolean presenting)
{
  if (presenting == self->session->presenting)
    return;
  /* The focus moves first, since GTK 4.8 can leak what is hidden with the keyboard in it. */
  moats_view_switcher_focus_canvas(self->switcher);
  moats_set_css_class(self->window, "presenting", presenting);
  g_object_set(self->session, "presenting", presenting, "blank", FALSE, NULL);
  if (presenting) {
    acquire_screen(self);
  } else {
    release_screen(self);
    gtk_window_unfullscreen(self->window);
  }
  hide_controls(self);
}

static void
present_cb(MoatsPresentation *self)
{
  set_presenting(self, !self->session->presenting);
}

static void
blank_cb(MoatsSession *session)
{
  if (moats_session_end_blank(session))
    return;
  if (moats_player_is_playing(session->player))
    moats_player_pause(session->player);
  g_object_set(session, "blank", TRUE, NULL);
}

/* The desktop has its own ways out of full screen. */
static void
fullscreen_changed_cb(MoatsPresentation *self)
{
  if (!gtk_window_is_fullscreen(self->window))
    set_presenting(self, FALSE);
}

static void
realize_cb(MoatsPresentation *self)
{
  g_signal_connect_swapped(gtk_native_get_surface(GTK_NATIVE(self->window)), "layout",
                           G_CALLBACK(scale_font), self);
}

MoatsPresentation *
moats_presentation_new(const MoatsActionContext *context, GtkRevealer *controls)
{
  MoatsPresentation *self = g_new(MoatsPresentation, 1);
  *self = (MoatsPresentation){ context->window, context->session, context->switcher, controls,
                               .motion = gtk_event_controller_motion_new() };
  moats_add_action(self->window, "present", present_cb, self);
  moats_add_action_with_constant(self->window, "stop-presenting", set_presenting, self, FALSE);
  moats_add_action(self->window, "blank", blank_cb, self->session);
  g_signal_connect_swapped(self->window, "notify::fullscreened", G_CALLBACK(fullscreen_changed_cb),
                           self);
  g_signal_connect_swapped(self->window, "realize", G_CALLBACK(realize_cb), self);
  g_signal_connect_swapped(self->motion, "motion", G_CALLBACK(pointer_moved_cb), self);
  gtk_widget_add_controller(GTK_WIDGET(self->window), self->motion);
  return self;
}

void
moats_presentation_free(MoatsPresentation *self)
{
  release_screen(self);
  g_signal_handlers_disconnect_by_data(self->window, self);
  gtk_widget_remove_controller(GTK_WIDGET(self->window), self->motion);
  g_free(self);
}
