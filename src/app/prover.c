#include "app/prover.h"

#include "app/glue.h"

/* What a book is made for. */
typedef struct {
  MoatsRuns *runs;
  MoatsAlgorithm algorithm;
  guint iteration;
} Order;

struct _MoatsProver {
  GObject parent_instance;
  MoatsPlayer *player;
  gboolean active;
  MoatsProofDiagrams *diagrams;
  GCancellable *work; /* NULL unless a book is being made */
  MoatsOverlay overlay;
  MoatsProofStage stage;
  double place;
  AdwAnimation *turning;
};

G_DEFINE_FINAL_TYPE(MoatsProver, moats_prover, G_TYPE_OBJECT)

static guint changed_signal, moved_signal;

static void
announce(MoatsProver *self)
{
  g_signal_emit(self, changed_signal, 0);
  g_signal_emit(self, moved_signal, 0);
}

static void
free_order(gpointer order)
{
  moats_runs_unref(((Order *)order)->runs);
  g_free(order);
}

static void
make_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Order *order = data;
  MoatsProofDiagrams *diagrams =
      moats_proof_diagrams_new(order->runs, order->algorithm, order->iteration, cancellable);
  g_task_return_pointer(task, diagrams,
                        diagrams != NULL ? (GDestroyNotify)moats_proof_diagrams_free : NULL);
}

static void catch_up(MoatsProver *self);

static void
made_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsProofDiagrams *diagrams = g_task_propagate_pointer(G_TASK(result), NULL);
  if (diagrams == NULL)
    return;
  MoatsProver *self = data;
  g_clear_object(&self->work);
  g_autoptr(MoatsProofDiagrams) before = self->diagrams;
  self->diagrams = diagrams;
  announce(self);
  /* Whoever is looking at the worst iteration wants that of the next run too. */
  if (before != NULL && before->drawable != diagrams->drawable &&
      before->proof->iteration == before->alpha_iteration)
    moats_player_seek(self->player, diagrams->alpha_iteration);
  catch_up(self);
}

/* One book at a time, so that playback shows as many iterations as there is time for. */
static void
catch_up(MoatsProver *self)
{
  const MoatsRun *run = moats_player_get_run(self->player);
  guint iteration = moats_proof_iteration_at(run, moats_player_get_position(self->player));
  if (!self->active || iteration == 0 || self->work != NULL ||
      (self->diagrams != NULL && self->diagrams->proof->run == run &&
       self->diagrams->proof->iteration == iteration))
    return;
  Order order = { moats_runs_ref(moats_player_get_runs(self->player)), run->algorithm, iteration };
  self->work = g_cancellable_new();
  g_autoptr(GTask) task = g_task_new(NULL, self->work, made_cb, self);
  g_task_set_task_data(task, g_memdup2(&order, sizeof order), free_order);
  g_task_run_in_thread(task, make_in_thread);
}

static void
stop_work(MoatsProver *self)
{
  g_cancellable_cancel(self->work);
  g_clear_object(&self->work);
}

/* The last book stays up until the next is ready, if there is to be one. */
static void
start_over(MoatsProver *self)
{
  stop_work(self);
  if (!self->active || moats_player_get_run(self->player)->iterations->len == 0)
    g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
  catch_up(self);
  announce(self);
}

void
moats_prover_set_active(MoatsProver *self, gboolean active)
{
  if (active == self->active)
    return;
  self->active = active;
  start_over(self);
}

gboolean
moats_prover_is_active(MoatsProver *self)
{
  return self->active;
}

static void
turning_cb(double place, gpointer data)
{
  MoatsProver *self = data;
  gboolean crosses = moats_stage_at(place) != moats_stage_at(self->place);
  self->place = place;
  if (crosses)
    announce(self);
  else
    g_signal_emit(self, moved_signal, 0);
}

void
moats_prover_turn_to(MoatsProver *self, MoatsProofStage stage)
{
  if (stage == self->stage)
    return;
  double start = abs((int)stage - (int)self->stage) == 1 ? self->stage : stage;
  self->stage = stage;
  g_object_set(
      self->turning, "value-from", start, "value-to", (double)stage, "duration",
      (guint)(1000 * fabs(stage - start) * moats_stage_seconds(moats_stage_at(fmax(start, stage)))),
      NULL);
  adw_animation_play(self->turning);
  announce(self);
}

MoatsProofStage
moats_prover_get_stage(MoatsProver *self)
{
  return self->stage;
}

void
moats_prover_set_overlay(MoatsProver *self, MoatsOverlay overlay)
{
  self->overlay = overlay;
  announce(self);
}

MoatsProofOptions
moats_prover_get_options(MoatsProver *self)
{
  const MoatsBound *bound = moats_player_get_bound(self->player);
  gboolean fits = self->diagrams != NULL && bound != NULL &&
                  bound->instance == self->diagrams->drawable->run->instance;
  return (MoatsProofOptions){ self->diagrams, self->place, fits ? bound : NULL, self->overlay };
}

static void
moats_prover_dispose(GObject *object)
{
  MoatsProver *self = MOATS_PROVER(object);
  stop_work(self);
  if (self->turning != NULL)
    adw_animation_skip(self->turning);
  g_clear_object(&self->turning);
  g_clear_object(&self->player);
  g_clear_pointer(&self->diagrams, moats_proof_diagrams_free);
  G_OBJECT_CLASS(moats_prover_parent_class)->dispose(object);
}

static void
moats_prover_class_init(MoatsProverClass *class)
{
  G_OBJECT_CLASS(class)->dispose = moats_prover_dispose;
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
  moved_signal = moats_signal_new(class, "moved", G_TYPE_NONE);
}

static void
moats_prover_init(MoatsProver *self)
{
}

MoatsProver *
moats_prover_new(GtkWidget *widget, MoatsPlayer *player)
{
  MoatsProver *self = g_object_new(MOATS_TYPE_PROVER, NULL);
  self->player = g_object_ref(player);
  self->turning = adw_timed_animation_new(
      widget, 0, 0, 0, adw_callback_animation_target_new(turning_cb, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->turning), ADW_LINEAR);
  moats_follow(player, "run-changed", start_over, self);
  moats_follow(player, "moved", catch_up, self);
  return self;
}
