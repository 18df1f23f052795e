#include "app/bars/transport.h"

#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "model/number-text.h"
#include "scene/panels/timeline.h"

#define LONGEST_CLICK 3.0 /* pixels of movement; more is a drag */
#define NUDGES_IN_A_STEP 10
#define LEAPS_IN_A_RUN 20

struct _MoatsTransport {
  GtkBox parent_instance;
  MoatsSession *session;
  GtkButton *play_button;
  MoatsSceneArea *timeline;
  GtkMenuButton *speed_button;
  gboolean scrubbing;
};

MOATS_DEFINE_WIDGET(MoatsTransport, moats_transport, GTK_TYPE_BOX)

static MoatsTimeline
get_timeline(MoatsTransport *self)
{
  return (MoatsTimeline){
    .run = moats_player_get_run(self->session->player),
    .box = moats_scene_area_get_box(self->timeline),
    .other = moats_player_is_comparing(self->session->player)
                 ? moats_player_get_other_run(self->session->player)
                 : NULL,
    .hides_future = moats_lesson_is_asking(self->session->lesson),
  };
}

static double
position_at(MoatsTransport *self, double x)
{
  MoatsTimeline timeline = get_timeline(self);
  return moats_timeline_position_at(&timeline, x);
}

static void
compose_cb(MoatsTransport *self, MoatsScene *scene)
{
  MoatsTimeline timeline = get_timeline(self);
  moats_timeline_draw(&timeline, scene, moats_player_get_position(self->session->player));
}

/* A click goes to the end of the step under it; a drag follows the pointer exactly. */
static void
scrub_begin_cb(MoatsTransport *self, double x)
{
  self->scrubbing = FALSE;
  moats_player_seek(self->session->player, ceil(position_at(self, x)));
}

static void
scrub_update_cb(MoatsTransport *self, double dx, double dy, GtkGestureDrag *drag)
{
  double start = 0;
  gtk_gesture_drag_get_start_point(drag, &start, NULL);
  self->scrubbing |= fabs(dx) > LONGEST_CLICK;
  if (self->scrubbing)
    moats_player_seek(self->session->player, position_at(self, start + dx));
}

static void
nudge_cb(GtkWidget *widget, const char *action, GVariant *direction)
{
  MoatsPlayer *player = MOATS_TRANSPORT(widget)->session->player;
  double nudges = round(moats_player_get_position(player) * NUDGES_IN_A_STEP);
  moats_player_seek(player, (nudges + g_variant_get_int32(direction)) / NUDGES_IN_A_STEP);
}

static void
leap_cb(GtkWidget *widget, const char *action, GVariant *direction)
{
  MoatsPlayer *player = MOATS_TRANSPORT(widget)->session->player;
  double steps = ceil((double)moats_run_last_step(moats_player_get_run(player)) / LEAPS_IN_A_RUN);
  moats_player_seek(player, round(moats_player_get_position(player)) +
                                steps * g_variant_get_int32(direction));
}

static void
moved_cb(MoatsTransport *self)
{
  gtk_widget_queue_draw(GTK_WIDGET(self->timeline));
  if (moats_player_is_moving(self->session->player))
    return;
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  g_autofree char *title = moats_narrate_title(moment.run, moment.step);
  moats_describe(self->timeline, title);
}

static gboolean
query_tooltip_cb(MoatsTransport *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const MoatsRun *run = moats_player_get_run(self->session->player);
  g_autofree char *title = moats_narrate_title(run, (guint)ceil(position_at(self, x)));
  gtk_tooltip_set_text(tooltip, title);
  return run->solved;
}

static void
show_playing(MoatsTransport *self)
{
  gboolean playing = moats_player_is_playing(self->session->player);
  gtk_button_set_icon_name(self->play_button, playing ? "media-playback-pause-symbolic"
                                                      : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->play_button),
                              playing ? "Pause (Space)" : "Play (Space)");
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->play_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 playing ? "Pause" : "Play", -1);
}

static void
show_speed(MoatsTransport *self)
{
  g_autofree char *speed =
      moats_double_to_display(moats_player_get_speed(self->session->player), 3);
  g_autofree char *label = g_strconcat(speed, "×", NULL);
  gtk_menu_button_set_label(self->speed_button, label);
  gtk_menu_button_popdown(self->speed_button);
}

static void
connect_session(MoatsTransport *self)
{
  moats_connect(self->session->player, "moved", moved_cb, self);
  moats_connect(self->session->player, "notify::playing", show_playing, self);
  moats_connect(self->session->player, "notify::speed", show_speed, self);
  moats_connect(self->session->lesson, "changed", gtk_widget_queue_draw, self->timeline);
  show_playing(self);
  show_speed(self);
}

static void
moats_transport_class_init(MoatsTransportClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "bars/transport");
  gtk_widget_class_install_action(widget_class, "timeline.nudge", "i", nudge_cb);
  gtk_widget_class_install_action(widget_class, "timeline.leap", "i", leap_cb);
  moats_class_add_session(class, MoatsTransport, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsTransport, play_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsTransport, timeline);
  gtk_widget_class_bind_template_child(widget_class, MoatsTransport, speed_button);
  gtk_widget_class_bind_template_callback(widget_class, compose_cb);
  gtk_widget_class_bind_template_callback(widget_class, scrub_begin_cb);
  gtk_widget_class_bind_template_callback(widget_class, scrub_update_cb);
  gtk_widget_class_bind_template_callback(widget_class, query_tooltip_cb);
}
