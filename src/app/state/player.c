#include "app/state/player.h"

#include <adwaita.h>

#include "app/common/object.h"
#include "narration/comparison.h"
#include "playback/pace.h"

#define SLOWEST 0.25
#define FASTEST 16.0
#define BACKWARD_SPEEDUP 2.0
#define FAST_FORWARD_STEPS 1.2 /* a fast-forward lasts as long as this many steps */
#define LONGEST_FRAME 0.5      /* seconds; after a stall, playback goes on from where it was */

struct _MoatsPlayer {
  GObject parent_instance;
  GtkWidget *widget; /* weak */
  MoatsRuns *runs;
  MoatsBound *bound; /* of its instance, or NULL */
  MoatsAlgorithm algorithm;
  MoatsPlayhead playhead;
  double target;
  gboolean playing;
  gboolean comparing;
  gboolean constant_pace;
  double speedup; /* of the move under way */
  double speed;
  guint tick_id;
  gint64 last_frame;

  /* An edit may leave the instance without a run. The next run then resumes from this place. */
  MoatsRun *last_solved_run;
  double last_solved_position;
};

G_DEFINE_FINAL_TYPE(MoatsPlayer, moats_player, G_TYPE_OBJECT)

static guint run_changed_signal, moved_signal, bound_changed_signal;

const MoatsRuns *
moats_player_get_runs(MoatsPlayer *self)
{
  return self->runs;
}

const MoatsDrawableRun *
moats_player_get_drawable(MoatsPlayer *self)
{
  return self->runs
      ->drawables[self->comparing ? moats_comparison_lead(self->runs) : self->algorithm];
}

const MoatsRun *
moats_player_get_run(MoatsPlayer *self)
{
  return moats_player_get_drawable(self)->run;
}

const MoatsRun *
moats_player_get_other_run(MoatsPlayer *self)
{
  return self->runs->drawables[moats_other_algorithm(moats_player_get_run(self)->algorithm)]->run;
}

const MoatsBound *
moats_player_get_bound(MoatsPlayer *self)
{
  return self->bound;
}

void
moats_player_set_bound(MoatsPlayer *self, const MoatsBound *bound)
{
  g_return_if_fail(bound->instance == self->runs->instance);
  g_autoptr(MoatsBound) before = self->bound;
  self->bound = moats_bound_ref(bound);
  g_signal_emit(self, bound_changed_signal, 0);
}

MoatsBestKnown
moats_player_get_best_known(MoatsPlayer *self)
{
  return moats_best_known(self->runs, self->bound);
}

char *
moats_player_narrate(MoatsPlayer *self)
{
  MoatsMoment moment = moats_player_get_moment(self);
  MoatsBestKnown best = moats_player_get_best_known(self);
  return moats_narrate_moment(&moment, &best);
}

static gboolean
may_animate(MoatsPlayer *self)
{
  return self->widget != NULL && adw_get_enable_animations(self->widget);
}

double
moats_player_get_position(MoatsPlayer *self)
{
  return self->playing && !may_animate(self) ? ceil(self->playhead.position)
                                             : self->playhead.position;
}

MoatsMoment
moats_player_get_moment(MoatsPlayer *self)
{
  return moats_moment_at(moats_player_get_run(self), moats_player_get_position(self));
}

static gboolean
tick_cb(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  MoatsPlayer *self = data;
  const MoatsRun *run = moats_player_get_run(self);
  gint64 now = gdk_frame_clock_get_frame_time(clock);
  double seconds = self->last_frame > 0 ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;
  self->last_frame = now;
  double before = self->playhead.position;
  moats_playhead_advance(&self->playhead, run, self->target,
                         fmin(seconds, LONGEST_FRAME) * self->speed * self->speedup, self->playing);
  gboolean arrived = self->playhead.position == self->target;
  if (arrived) {
    self->tick_id = 0;
    g_object_set(self, "playing", FALSE, NULL);
  }
  if (self->playhead.position != before)
    g_signal_emit(self, moved_signal, 0);
  return arrived ? G_SOURCE_REMOVE : G_SOURCE_CONTINUE;
}

static void
move_towards(MoatsPlayer *self, double target, double speedup)
{
  self->target = CLAMP(target, 0, moats_run_last_step(moats_player_get_run(self)));
  self->playhead.rest = 0;
  self->speedup = speedup;
  if (self->tick_id != 0 || self->widget == NULL)
    return;
  self->last_frame = 0;
  self->tick_id =
      gtk_widget_add_tick_callback(self->widget, tick_cb, g_object_ref(self), g_object_unref);
}

void
moats_player_seek(MoatsPlayer *self, double position)
{
  self->target = CLAMP(position, 0, moats_run_last_step(moats_player_get_run(self)));
  self->playhead = (MoatsPlayhead){ .position = self->target };
  g_object_set(self, "playing", FALSE, NULL);
  g_signal_emit(self, moved_signal, 0);
}

double
moats_player_get_destination(MoatsPlayer *self)
{
  return self->playing ? self->playhead.position : self->target;
}

static void
animate_to(MoatsPlayer *self, double target, double speedup)
{
  double position = self->playhead.position, base = moats_player_get_destination(self);
  double from = (base - position) * (target - base) > 0 ? base : position;
  moats_player_seek(self, may_animate(self) ? from : target);
  move_towards(self, target, target < from ? BACKWARD_SPEEDUP * speedup : speedup);
}

void
moats_player_step_to(MoatsPlayer *self, double target)
{
  animate_to(self, target, 1);
}

void
moats_player_fast_forward_to(MoatsPlayer *self, double target)
{
  animate_to(self, target,
             fmax(fabs(target - moats_player_get_destination(self)) / FAST_FORWARD_STEPS, 1));
}

void
moats_player_play_to(MoatsPlayer *self, double target)
{
  move_towards(self, target,
               self->constant_pace ? 1 : moats_pace_speedup(moats_player_get_run(self)));
  g_object_set(self, "playing", moats_player_is_moving(self), NULL);
}

void
moats_player_set_constant_pace(MoatsPlayer *self, gboolean constant_pace)
{
  self->constant_pace = constant_pace;
  if (self->playing)
    moats_player_play_to(self, self->target);
}

/* During a fast move, this stops at the end of the step rather than in the middle of it. */
void
moats_player_pause(MoatsPlayer *self)
{
  double position = moats_player_get_position(self);
  moats_player_seek(self, self->speedup > BACKWARD_SPEEDUP ? ceil(position) : position);
}

gboolean
moats_player_is_playing(MoatsPlayer *self)
{
  return self->playing;
}

gboolean
moats_player_is_moving(MoatsPlayer *self)
{
  return self->playhead.position != self->target;
}

void
moats_player_set_speed(MoatsPlayer *self, double speed)
{
  self->speed = CLAMP(speed, SLOWEST, FASTEST);
  g_object_notify(G_OBJECT(self), "speed");
}

double
moats_player_get_speed(MoatsPlayer *self)
{
  return self->speed;
}

/* Goes to the position that matches the one in `previous`, or to the start if that is NULL. */
static void
move_to_matching_position(MoatsPlayer *self, const MoatsRun *previous)
{
  double position = moats_player_get_destination(self);
  g_autoptr(MoatsRun) last_solved_run = g_steal_pointer(&self->last_solved_run);
  if (previous != NULL && last_solved_run != NULL) {
    previous = last_solved_run;
    position = self->last_solved_position;
  }
  if (previous != NULL && !moats_player_get_run(self)->solved) {
    self->last_solved_run = moats_run_ref(previous);
    self->last_solved_position = position;
  }
  position = previous != NULL
                 ? moats_matching_position(previous, position, moats_player_get_run(self))
                 : 0;
  self->playhead.position = self->target = position;
  g_signal_emit(self, run_changed_signal, 0);
  moats_player_seek(self, position);
}

void
moats_player_set_runs(MoatsPlayer *self, const MoatsRuns *runs, gboolean keep_place)
{
  const MoatsRun *previous = moats_player_get_run(self);
  MoatsRuns *previous_runs = self->runs;
  self->runs = moats_runs_ref(runs);
  if (runs->instance != previous_runs->instance)
    g_clear_pointer(&self->bound, moats_bound_unref);
  move_to_matching_position(self, keep_place ? previous : NULL);
  moats_runs_unref(previous_runs);
}

void
moats_player_set_algorithm(MoatsPlayer *self, MoatsAlgorithm algorithm)
{
  const MoatsRun *previous = moats_player_get_run(self);
  self->algorithm = algorithm;
  move_to_matching_position(self, previous);
}

MoatsAlgorithm
moats_player_get_algorithm(MoatsPlayer *self)
{
  return self->algorithm;
}

void
moats_player_set_comparing(MoatsPlayer *self, gboolean comparing)
{
  const MoatsRun *previous = moats_player_get_run(self);
  self->comparing = comparing;
  move_to_matching_position(self, previous);
}

gboolean
moats_player_is_comparing(MoatsPlayer *self)
{
  return self->comparing;
}

static void
moats_player_finalize(GObject *object)
{
  MoatsPlayer *self = MOATS_PLAYER(object);
  g_clear_weak_pointer(&self->widget);
  g_clear_pointer(&self->last_solved_run, moats_run_unref);
  g_clear_pointer(&self->bound, moats_bound_unref);
  moats_runs_unref(self->runs);
  G_OBJECT_CLASS(moats_player_parent_class)->finalize(object);
}

static void
moats_player_class_init(MoatsPlayerClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_player_finalize;
  run_changed_signal = moats_signal_new(class, "run-changed", G_TYPE_NONE);
  bound_changed_signal = moats_signal_new(class, "bound-changed", G_TYPE_NONE);
  moved_signal = moats_signal_new(class, "moved", G_TYPE_NONE);
  moats_class_add_property(class, MoatsPlayer, playing, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsPlayer, speed, G_TYPE_DOUBLE);
}

static void
moats_player_init(MoatsPlayer *self)
{
  g_autoptr(MoatsInstance) empty = moats_instance_new();
  empty->has_positions = TRUE;
  self->runs = moats_runs_new(empty, NULL, NULL);
  self->speed = 1;
}

MoatsPlayer *
moats_player_new(GtkWidget *widget)
{
  MoatsPlayer *self = g_object_new(MOATS_TYPE_PLAYER, NULL);
  g_set_weak_pointer(&self->widget, widget);
  return self;
}
