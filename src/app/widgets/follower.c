#include "app/widgets/follower.h"

#include "app/widgets/helpers.h"

#define GLIDE_MILLISECONDS 600
#define SURROUNDINGS 1.5         /* spacings around the arc */
#define WIDEST_SURROUNDINGS 70.0 /* pixels, so that a close look stays close */

struct _MoatsFollower {
  GObject parent_instance;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsCanvas *canvas; /* weak */
  guint step;          /* that was last aimed at */
  AdwAnimation *glide;
  MoatsCamera from, to;
  MoatsCamera left; /* by the glide's last frame */
  double rise;      /* doublings by which it draws back half way */
};

G_DEFINE_FINAL_TYPE(MoatsFollower, moats_follower, G_TYPE_OBJECT)

gboolean
moats_follower_is_gliding(MoatsFollower *self)
{
  return adw_animation_get_state(self->glide) == ADW_ANIMATION_PLAYING;
}

static void
stop_gliding(MoatsFollower *self)
{
  if (moats_follower_is_gliding(self))
    adw_animation_pause(self->glide);
}

static gboolean
cameras_equal(MoatsCamera a, MoatsCamera b)
{
  return a.doublings == b.doublings && moats_point_distance(a.shift, b.shift) == 0;
}

/* Whoever else moves the camera meanwhile keeps it until the next step. */
static void
glide_cb(double share, gpointer data)
{
  MoatsFollower *self = data;
  if (self->canvas == NULL || !cameras_equal(moats_canvas_get_camera(self->canvas), self->left))
    return;
  MoatsCamera between = {
    { moats_mix(self->from.shift.x, self->to.shift.x, share),
      moats_mix(self->from.shift.y, self->to.shift.y, share) },
    moats_mix(self->from.doublings, self->to.doublings, share) - self->rise * sin(G_PI * share),
  };
  self->left = share < 1 ? between : self->to;
  moats_canvas_set_camera(self->canvas, self->left);
}

/* A long way at close range would be a blur, so the camera draws back until both ends fit. */
static void
glide_to(MoatsFollower *self, MoatsCamera goal, const MoatsViewport *viewport)
{
  self->from = self->left = moats_canvas_get_camera(self->canvas);
  self->to = goal;
  double scale = viewport->scale * exp2((goal.doublings - self->from.doublings) / 2);
  double frames = scale * moats_point_distance(self->from.shift, goal.shift) /
                  fmin(moats_box_width(viewport->frame), moats_box_height(viewport->frame));
  self->rise = log2(fmax(frames, 1));
  g_object_set(self->glide, "duration",
               (guint)(GLIDE_MILLISECONDS / moats_player_get_speed(self->player)), NULL);
  adw_animation_play(self->glide);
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
  /* In a small figure, the surroundings of an arc at its edge would be mostly paper. */
  around = (MoatsBox){ fmax(around.x0, geometry->bounds.x0), fmax(around.y0, geometry->bounds.y0),
                       fmin(around.x1, geometry->bounds.x1), fmin(around.y1, geometry->bounds.y1) };
  return moats_camera_reveal(camera, geometry, &viewport, around);
}

/* While the class is asked, to look at the arc too early would give the answer away. */
static void
aim(MoatsFollower *self)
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
      moats_follower_is_gliding(self) && cameras_equal(shown, self->left) ? self->to : shown;
  guint arc = moats_moment_arc(&moment);
  MoatsCamera goal = moment.phase == MOATS_PHASE_TREE ? (MoatsCamera){ 0 } : base;
  if (arc != MOATS_NONE)
    goal = frame_arc(moats_player_get_drawable(self->player)->geometry, arc, base, &viewport);
  if (!cameras_equal(goal, base))
    glide_to(self, goal, &viewport);
}

static void
start_over(MoatsFollower *self)
{
  stop_gliding(self);
  self->step = MOATS_NONE;
}

void
moats_follower_set_canvas(MoatsFollower *self, MoatsCanvas *canvas)
{
  if (!g_set_weak_pointer(&self->canvas, canvas))
    return;
  start_over(self);
  moats_player_set_unhurried(self->player, canvas != NULL);
  aim(self);
}

static void
moats_follower_finalize(GObject *object)
{
  MoatsFollower *self = MOATS_FOLLOWER(object);
  g_clear_weak_pointer(&self->canvas);
  adw_animation_skip(self->glide);
  g_object_unref(self->glide);
  g_object_unref(self->player);
  g_object_unref(self->lesson);
  G_OBJECT_CLASS(moats_follower_parent_class)->finalize(object);
}

static void
moats_follower_class_init(MoatsFollowerClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_follower_finalize;
}

static void
moats_follower_init(MoatsFollower *self)
{
}

MoatsFollower *
moats_follower_new(GtkWidget *widget, MoatsPlayer *player, MoatsLesson *lesson)
{
  MoatsFollower *self = g_object_new(MOATS_TYPE_FOLLOWER, NULL);
  self->player = g_object_ref(player);
  self->lesson = g_object_ref(lesson);
  self->glide = adw_timed_animation_new(widget, 0, 1, GLIDE_MILLISECONDS,
                                        adw_callback_animation_target_new(glide_cb, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->glide), ADW_EASE_IN_OUT_SINE);
  moats_connect(player, "run-changed", start_over, self);
  moats_connect(player, "moved", aim, self);
  return self;
}
