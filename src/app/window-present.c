/* Presenting: the window fills the screen with the picture and its caption. */
#include "app/glue.h"
#include "app/window-private.h"

#define CONTROLS_SECONDS 3

/* The text grows with the screen, as if it were one slide of this size. */
#define SLIDE_WIDTH 1080.0
#define SLIDE_HEIGHT 720.0
#define SLIDE_FONT 16.0

static void
hide_controls(gpointer data)
{
  MoatsWindow *self = data;
  self->controls_timer = 0;
  gtk_revealer_set_reveal_child(self->floating_controls, FALSE);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), self->presenting ? "none" : NULL);
}

static gboolean
controls_timeout_cb(gpointer self)
{
  hide_controls(self);
  return G_SOURCE_REMOVE;
}

/* Motion is also reported when the window moves under a still pointer, so it takes two to count. */
static void
pointer_moved_cb(MoatsWindow *self, double x, double y)
{
  gboolean moved = (x != self->pointer.x || y != self->pointer.y) && !isnan(self->pointer.x);
  self->pointer = (MoatsPoint){ x, y };
  if (!self->presenting || !moved)
    return;
  gtk_revealer_set_reveal_child(self->floating_controls, TRUE);
  gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
  g_clear_handle_id(&self->controls_timer, g_source_remove);
  self->controls_timer = g_timeout_add_seconds(CONTROLS_SECONDS, controls_timeout_cb, self);
}

void
moats_window_scale_slide(MoatsWindow *self, int width, int height)
{
  long pixels = lround(SLIDE_FONT * fmin(width / SLIDE_WIDTH, height / SLIDE_HEIGHT));
  if (!self->presenting || pixels == self->slide_font)
    return;
  g_autofree char *css =
      g_strdup_printf(".presenting .stage, .presenting .proof-panel { font-size: %ldpx; }", pixels);
  gtk_css_provider_load_from_data(self->slide_style, css, -1);
  self->slide_font = pixels;
  self->pointer.x = NAN;
}

static void
take_screen(MoatsWindow *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  self->slide_style = gtk_css_provider_new();
  self->slide_font = 0;
  gtk_style_context_add_provider_for_display(gtk_widget_get_display(widget),
                                             GTK_STYLE_PROVIDER(self->slide_style),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  moats_window_scale_slide(self, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
  self->inhibit_cookie =
      gtk_application_inhibit(gtk_window_get_application(GTK_WINDOW(self)), GTK_WINDOW(self),
                              GTK_APPLICATION_INHIBIT_IDLE, "Presenting");
  gtk_window_fullscreen(GTK_WINDOW(self));
}

void
moats_window_release_screen(MoatsWindow *self)
{
  g_clear_handle_id(&self->controls_timer, g_source_remove);
  if (self->slide_style == NULL)
    return;
  gtk_style_context_remove_provider_for_display(gtk_widget_get_display(GTK_WIDGET(self)),
                                                GTK_STYLE_PROVIDER(self->slide_style));
  g_clear_object(&self->slide_style);
  if (self->inhibit_cookie != 0)
    gtk_application_uninhibit(GTK_APPLICATION(g_application_get_default()), self->inhibit_cookie);
}

static void
set_presenting(MoatsWindow *self, gboolean presenting)
{
  if (presenting == self->presenting)
    return;
  self->presenting = presenting;
  /* First, since GTK 4.8 can leak what is hidden with the keyboard in it. */
  moats_window_focus_canvas(self);
  GtkWidget *chrome[] = { self->header_bar, GTK_WIDGET(self->instance_bar),
                          GTK_WIDGET(self->transport) };
  for (guint i = 0; i < G_N_ELEMENTS(chrome); i++)
    gtk_widget_set_visible(chrome[i], !presenting);
  gtk_widget_set_visible(GTK_WIDGET(self->panels),
                         !presenting || moats_prover_is_active(self->prover));
  if (self->proof_view != NULL)
    moats_proof_view_set_presenting(self->proof_view, presenting);
  gtk_widget_set_visible(self->blackout, FALSE);
  moats_set_css_class(self, "presenting", presenting);
  moats_caption_bar_set_presenting(self->caption_bar, presenting);
  if (presenting) {
    take_screen(self);
  } else {
    moats_window_release_screen(self);
    gtk_window_unfullscreen(GTK_WINDOW(self));
  }
  hide_controls(self);
  moats_window_update_actions(self);
}

gboolean
moats_window_lift_blackout(MoatsWindow *self)
{
  gboolean was_black = gtk_widget_get_visible(self->blackout);
  gtk_widget_set_visible(self->blackout, FALSE);
  return was_black;
}

static void
present_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  set_presenting(self, !MOATS_WINDOW(self)->presenting);
}

static void
leave_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  set_presenting(self, FALSE);
}

static void
blank_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  if (moats_window_lift_blackout(self))
    return;
  if (moats_player_is_playing(self->player))
    moats_player_pause(self->player);
  gtk_widget_set_visible(self->blackout, TRUE);
}

/* The desktop has its own ways out of full screen. */
static void
fullscreen_changed_cb(MoatsWindow *self)
{
  if (!gtk_window_is_fullscreen(GTK_WINDOW(self)))
    set_presenting(self, FALSE);
}

void
moats_window_add_presenting(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "present", .activate = present_cb },
    { .name = "stop-presenting", .activate = leave_cb },
    { .name = "blank", .activate = blank_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  moats_follow(self, "notify::fullscreened", fullscreen_changed_cb, self);
  GtkEventController *motion = gtk_event_controller_motion_new();
  moats_follow(motion, "motion", pointer_moved_cb, self);
  gtk_widget_add_controller(GTK_WIDGET(self), motion);
}
