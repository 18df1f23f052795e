#include "app/state/proof-player.h"

#include <adwaita.h>

#include "app/common/object.h"
#include "app/common/task.h"

/* A request names the iteration to make diagrams for. */
typedef struct {
  MoatsRuns *runs;
  MoatsAlgorithm algorithm;
  guint iteration;
} Request;

struct _MoatsProofPlayer {
  GObject parent_instance;
  MoatsPlayer *player;
  gboolean active;
  MoatsProofDiagrams *diagrams;
  GCancellable *work; /* NULL unless diagrams are being made */
  MoatsOverlay overlay;
  MoatsProofStage stage;
  double stage_position;
  AdwAnimation *animation;
};

MOATS_DEFINE_OBJECT(MoatsProofPlayer, moats_proof_player)

static guint changed_signal, moved_signal;

static void
emit_changed(MoatsProofPlayer *self)
{
  g_signal_emit(self, changed_signal, 0);
  g_signal_emit(self, moved_signal, 0);
}

static void
free_request(gpointer request)
{
  moats_runs_unref(((Request *)request)->runs);
  g_free(request);
}

static void
make_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  const Request *request = data;
  MoatsProofDiagrams *diagrams =
      moats_proof_diagrams_new(request->runs, request->algorithm, request->iteration, cancellable);
  moats_task_return(task, diagrams, (GDestroyNotify)moats_proof_diagrams_free, NULL);
}

static void request_diagrams(MoatsProofPlayer *self);

static void
made_cb(gpointer owner, GTask *task)
{
  MoatsProofPlayer *self = owner;
  MoatsProofDiagrams *diagrams = g_task_propagate_pointer(task, NULL);
  g_autoptr(MoatsProofDiagrams) before = self->diagrams;
  self->diagrams = diagrams;
  emit_changed(self);
  /* A user who is looking at the worst iteration wants the worst one of the next run too. */
  if (before != NULL && before->drawable != diagrams->drawable &&
      before->proof->iteration == before->alpha_iteration)
    moats_player_seek(self->player, diagrams->alpha_iteration);
  request_diagrams(self);
}

/* Only one request runs at a time, so playback shows as many iterations as there is time for. */
static void
request_diagrams(MoatsProofPlayer *self)
{
  const MoatsRun *run = moats_player_get_run(self->player);
  guint iteration = moats_proof_iteration_at(run, moats_player_get_position(self->player));
  if (!self->active || iteration == 0 || self->work != NULL ||
      (self->diagrams != NULL && self->diagrams->proof->run == run &&
       self->diagrams->proof->iteration == iteration))
    return;
  Request request = { moats_runs_ref(moats_player_get_runs(self->player)), run->algorithm,
                      iteration };
  moats_task_start(&self->work, make_in_thread, g_memdup2(&request, sizeof request), free_request,
                   made_cb, self);
}

/* The old diagrams stay on screen until the new ones are ready, if there will be any. */
static void
restart(MoatsProofPlayer *self)
{
  moats_task_cancel(&self->work);
  if (!self->active || moats_player_get_run(self->player)->iterations->len == 0)
    g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
  request_diagrams(self);
  emit_changed(self);
}

void
moats_proof_player_set_active(MoatsProofPlayer *self, gboolean active)
{
  if (active == self->active)
    return;
  self->active = active;
  restart(self);
}

static void
animate_cb(double stage_position, gpointer data)
{
  MoatsProofPlayer *self = data;
  gboolean crosses = moats_stage_at(stage_position) != moats_stage_at(self->stage_position);
  self->stage_position = stage_position;
  if (crosses)
    emit_changed(self);
  else
    g_signal_emit(self, moved_signal, 0);
}

void
moats_proof_player_show_stage(MoatsProofPlayer *self, MoatsProofStage stage)
{
  if (stage == self->stage)
    return;
  double start = abs((int)stage - (int)self->stage) == 1 ? self->stage : stage;
  self->stage = stage;
  g_object_set(
      self->animation, "value-from", start, "value-to", (double)stage, "duration",
      (guint)(1000 * fabs(stage - start) * moats_stage_seconds(moats_stage_at(fmax(start, stage)))),
      NULL);
  adw_animation_play(self->animation);
  emit_changed(self);
}

MoatsProofStage
moats_proof_player_get_stage(MoatsProofPlayer *self)
{
  return self->stage;
}

void
moats_proof_player_set_overlay(MoatsProofPlayer *self, MoatsOverlay overlay)
{
  self->overlay = overlay;
  emit_changed(self);
}

MoatsProofOptions
moats_proof_player_get_options(MoatsProofPlayer *self)
{
  const MoatsBound *bound = moats_player_get_bound(self->player);
  gboolean fits = self->diagrams != NULL && bound != NULL &&
                  bound->instance == self->diagrams->drawable->run->instance;
  return (MoatsProofOptions){ self->diagrams, self->stage_position, fits ? bound : NULL,
                              self->overlay };
}

static void
moats_proof_player_dispose(GObject *object)
{
  MoatsProofPlayer *self = MOATS_PROOF_PLAYER(object);
  moats_task_cancel(&self->work);
  if (self->animation != NULL)
    adw_animation_skip(self->animation);
  g_clear_object(&self->animation);
  g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
  G_OBJECT_CLASS(moats_proof_player_parent_class)->dispose(object);
}

static void
moats_proof_player_class_init(MoatsProofPlayerClass *class)
{
  G_OBJECT_CLASS(class)->dispose = moats_proof_player_dispose;
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
  moved_signal = moats_signal_new(class, "moved", G_TYPE_NONE);
}

MoatsProofPlayer *
moats_proof_player_new(GtkWidget *widget, MoatsPlayer *player)
{
  MoatsProofPlayer *self = g_object_new(MOATS_TYPE_PROOF_PLAYER, NULL);
  self->player = player;
  self->animation = adw_timed_animation_new(
      widget, 0, 0, 0, adw_callback_animation_target_new(animate_cb, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation), ADW_LINEAR);
  moats_connect(player, "run-changed", restart, self);
  moats_connect(player, "moved", request_diagrams, self);
  moats_connect(player, "bound-changed", emit_changed, self);
  return self;
}
