#include "app/widgets/follower.h"

#include "app/widgets/helpers.h"

#define ANIMATION_MILLISECONDS 600
#define SURROUNDINGS 1.5         /* spacings around the arc */
#define WIDEST_SURROUNDINGS 70.0 /* pixels, so that a close look stays close */

struct _MoatsFollower {
  GObject parent_instance;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsCanvas *canvas; /* weak */
  guint step;          /* that was last followed */
  AdwAnimation *animation;
  MoatsCamera from, to;
  MoatsCamera last_set; /* by the animation's last frame */
  double zoom_out;      /* doublings, at the middle of the animation */
};

MOATS_DEFINE_OBJECT(MoatsFollower, moats_follower)

gboolean
moats_follower_is_animating(MoatsFollower *self)
{
  return adw_animation_get_state(self->animation) == ADW_ANIMATION_PLAYING;
}

static gboolean
cameras_equal(MoatsCamera a, MoatsCamera b)
{
  return a.doublings == b.doublings && moats_point_distance(a.shift, b.shift) == 0;
}

/* If something else moves the camera meanwhile, the animation leaves it alone. */
static void
animate_cb(double share, gpointer data)
{
  MoatsFollower *self = data;
  if (self->canvas == NULL || !cameras_equal(moats_canvas_get_camera(self->canvas), self->last_set))
    return;
  MoatsCamera between = {
    { moats_mix(self->from.shift.x, self->to.shift.x, share),
      moats_mix(self->from.shift.y, self->to.shift.y, share) },
    moats_mix(self->from.doublings, self->to.doublings, share) - self->zoom_out * sin(G_PI * share),
  };
  self->last_set = share < 1 ? between : self->to;
  moats_canvas_set_camera(self->canvas, self->last_set);
}

/* A long way at close range would be a blur, so the camera zooms out until both ends fit. */
static void
animate_to(MoatsFollower *self, MoatsCamera target, const MoatsViewport *viewport)
{
  self->from = self->last_set = moats_canvas_get_camera(self->canvas);
  self->to = target;
  double scale = viewport->scale * exp2((target.doublings - self->from.doublings) / 2);
  double frames = scale * moats_point_distance(self->from.shift, target.shift) /
                  fmin(moats_box_width(viewport->frame), moats_box_height(viewport->frame));
  self->zoom_out = log2(fmax(frames, 1));
  g_object_set(self->animation, "duration",
               (guint)(ANIMATION_MILLISECONDS / moats_player_get_speed(self->player)), NULL);
  adw_animation_play(self->animation);
}

static MoatsCamera
frame_arc(const MoatsGeometry *geometry, guint arc, MoatsCamera camera, const MoatsViewport *shown)
{
  const MoatsArc *ends = moats_instance_arc(geometry->instance, arc);
  MoatsBox area = moats_box_spanning(moats_geometry_position(geometry, ends->tail),
                                     moats_geometry_position(geometry, ends->head));
  MoatsViewport viewport = moats_viewport_new(geometry, camera, shown->frame, shown->unit);
  MoatsBox around =
      moats_box_grow(area, fmin(SURROUNDINGS * geometry->spacing,
                                WIDEST_SURROUNDINGS * viewport.unit / viewport.scale));
  /* In a small graph, the surroundings of an arc at its edge would be mostly empty. */
  around = (MoatsBox){ fmax(around.x0, geometry->bounds.x0), fmax(around.y0, geometry->bounds.y0),
                       fmin(around.x1, geometry->bounds.x1), fmin(around.y1, geometry->bounds.y1) };
  return moats_camera_reveal(camera, geometry, &viewport, around);
}

/* While the class is asked, to look at the arc too early would give the answer away. */
static void
follow_step(MoatsFollower *self)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  if (self->canvas == NULL || moment.step == self->step ||
      gtk_widget_get_width(GTK_WIDGET(self->canvas)) == 0 ||
      (moats_lesson_is_asking(self->lesson) && moment.purchase == 0))
    return;
  self->step = moment.step;
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  MoatsCamera shown = moats_canvas_get_camera(self->canvas);
  MoatsCamera base =
      moats_follower_is_animating(self) && cameras_equal(shown, self->last_set) ? self->to : shown;
  guint arc = moats_moment_arc(&moment);
  MoatsCamera target = moment.phase == MOATS_PHASE_TREE ? (MoatsCamera){ 0 } : base;
  if (arc != MOATS_NONE)
    target = frame_arc(moats_canvas_get_geometry(self->canvas), arc, base, &viewport);
  if (!cameras_equal(target, base))
    animate_to(self, target, &viewport);
}

static void
reset(MoatsFollower *self)
{
  if (moats_follower_is_animating(self))
    adw_animation_pause(self->animation);
  self->step = MOATS_NONE;
}

void
moats_follower_set_canvas(MoatsFollower *self, MoatsCanvas *canvas)
{
  if (!g_set_weak_pointer(&self->canvas, canvas))
    return;
  reset(self);
  moats_player_set_constant_pace(self->player, canvas != NULL);
  follow_step(self);
}

static void
moats_follower_finalize(GObject *object)
{
  MoatsFollower *self = MOATS_FOLLOWER(object);
  g_clear_weak_pointer(&self->canvas);
  adw_animation_skip(self->animation);
  g_object_unref(self->animation);
  G_OBJECT_CLASS(moats_follower_parent_class)->finalize(object);
}

static void
moats_follower_class_init(MoatsFollowerClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_follower_finalize;
}

MoatsFollower *
moats_follower_new(GtkWidget *widget, MoatsPlayer *player, MoatsLesson *lesson)
{
  MoatsFollower *self = g_object_new(MOATS_TYPE_FOLLOWER, NULL);
  self->player = player;
  self->lesson = lesson;
  self->animation =
      adw_timed_animation_new(widget, 0, 1, ANIMATION_MILLISECONDS,
                              adw_callback_animation_target_new(animate_cb, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation), ADW_EASE_IN_OUT_SINE);
  moats_connect(player, "run-changed", reset, self);
  moats_connect(player, "moved", follow_step, self);
  return self;
}
