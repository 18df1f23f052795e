#include "app/window/presentation.h"

#include "app/widgets/helpers.h"

#define CONTROLS_SECONDS 3

/* The text grows with the screen, as if it were one slide of this size. */
#define SLIDE_WIDTH 1080.0
#define SLIDE_HEIGHT 720.0
#define SLIDE_FONT 16.0

struct MoatsPresentation {
  GtkWindow *window;
  MoatsSession *session;
  MoatsViewSwitcher *switcher;
  GtkRevealer *controls;
  GtkEventController *motion;
  GtkCssProvider *slide_style; /* NULL unless presenting */
  long slide_font;
  MoatsPoint pointer;
  guint controls_timer, inhibit_cookie;
};

static void
hide_controls(gpointer data)
{
  MoatsPresentation *self = data;
  self->controls_timer = 0;
  gtk_revealer_set_reveal_child(self->controls, FALSE);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self->window),
                                  self->session->presenting ? "none" : NULL);
}

static gboolean
controls_timeout_cb(gpointer self)
{
  hide_controls(self);
  return G_SOURCE_REMOVE;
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
  g_clear_handle_id(&self->controls_timer, g_source_remove);
  self->controls_timer = g_timeout_add_seconds(CONTROLS_SECONDS, controls_timeout_cb, self);
}

void
moats_presentation_resize(MoatsPresentation *self, int width, int height)
{
  long pixels = lround(SLIDE_FONT * fmin(width / SLIDE_WIDTH, height / SLIDE_HEIGHT));
  if (!self->session->presenting || pixels == self->slide_font)
    return;
  g_autofree char *css = g_strdup_printf(
      ".presenting .picture-column, .presenting .proof-panel { font-size: %ldpx; }", pixels);
  gtk_css_provider_load_from_data(self->slide_style, css, -1);
  self->slide_font = pixels;
  self->pointer.x = NAN;
}

static void
take_screen(MoatsPresentation *self)
{
  GtkWidget *widget = GTK_WIDGET(self->window);
  self->slide_style = gtk_css_provider_new();
  self->slide_font = 0;
  gtk_style_context_add_provider_for_display(gtk_widget_get_display(widget),
                                             GTK_STYLE_PROVIDER(self->slide_style),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  moats_presentation_resize(self, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
  self->inhibit_cookie =
      gtk_application_inhibit(gtk_window_get_application(self->window), self->window,
                              GTK_APPLICATION_INHIBIT_IDLE, "Presenting");
  gtk_window_fullscreen(self->window);
}

static void
release_screen(MoatsPresentation *self)
{
  g_clear_handle_id(&self->controls_timer, g_source_remove);
  if (self->slide_style == NULL)
    return;
  gtk_style_context_remove_provider_for_display(gtk_widget_get_display(GTK_WIDGET(self->window)),
                                                GTK_STYLE_PROVIDER(self->slide_style));
  g_clear_object(&self->slide_style);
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
    take_screen(self);
  } else {
    release_screen(self);
    gtk_window_unfullscreen(self->window);
  }
  hide_controls(self);
}

static void
present_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsPresentation *self = data;
  set_presenting(self, !self->session->presenting);
}

static void
stop_presenting_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  set_presenting(self, FALSE);
}

static void
blank_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsSession *session = ((MoatsPresentation *)data)->session;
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

MoatsPresentation *
moats_presentation_new(const MoatsActionContext *context, GtkRevealer *controls)
{
  static const GActionEntry entries[] = {
    { .name = "present", .activate = present_cb },
    { .name = "stop-presenting", .activate = stop_presenting_cb },
    { .name = "blank", .activate = blank_cb },
  };
  MoatsPresentation *self = g_new(MoatsPresentation, 1);
  *self = (MoatsPresentation){ context->window, context->session, context->switcher, controls,
                               .motion = gtk_event_controller_motion_new() };
  g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries), self);
  g_signal_connect_swapped(self->window, "notify::fullscreened", G_CALLBACK(fullscreen_changed_cb),
                           self);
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
