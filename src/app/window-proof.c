/* The commands of the Proof view, and the keys that mean something else there. */
#include "app/glue.h"
#include "app/window-private.h"

static void
stage_cb(GSimpleAction *action, GVariant *name, gpointer self)
{
  MoatsProofStage stage = MOATS_STAGE_PAID;
  if (!moats_stage_from_name(g_variant_get_string(name, NULL), &stage))
    return;
  g_simple_action_set_state(action, name);
  moats_prover_turn_to(MOATS_WINDOW(self)->prover, stage);
}

static void
turn_to(MoatsWindow *self, MoatsProofStage stage)
{
  g_action_group_change_action_state(G_ACTION_GROUP(self), "stage",
                                     g_variant_new_string(moats_stage_name(stage)));
}

static void
judge_tree_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  turn_to(self, MOATS_STAGE_OPTIMUM);
  g_action_group_change_action_state(self, "view", g_variant_new_string("proof"));
}

static void
go_to_alpha_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  const MoatsProofDiagrams *diagrams = moats_prover_get_options(self->prover).diagrams;
  if (diagrams != NULL)
    moats_player_seek(self->player, diagrams->alpha_iteration);
}

void
moats_window_step(MoatsWindow *self, int direction)
{
  if (moats_window_lift_blackout(self))
    return;
  if (!moats_prover_is_active(self->prover)) {
    moats_lesson_step(self->lesson, direction);
    return;
  }
  const MoatsRun *run = moats_player_get_run(self->player);
  double iteration = moats_proof_iteration_at(run, moats_player_get_base(self->player));
  moats_player_seek(self->player, moats_proof_iteration_at(run, fmax(iteration + direction, 0)));
}

/* What a clicker does. */
static void
advance_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MoatsWindow *self = data;
  int direction = g_variant_get_int32(parameter);
  int stage = (int)moats_prover_get_stage(self->prover) + direction;
  if (!moats_prover_is_active(self->prover))
    moats_window_step(self, direction);
  else if (!moats_window_lift_blackout(self))
    turn_to(self, CLAMP(stage, 0, MOATS_N_STAGES - 1));
}

/* Up and Down. */
static void
descend_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  int direction = g_variant_get_int32(parameter);
  if (moats_prover_is_active(MOATS_WINDOW(data)->prover))
    moats_window_step(data, direction);
  else
    g_action_group_activate_action(data, "pan", g_variant_new("(ii)", 0, direction));
}

void
moats_window_set_proving(MoatsWindow *self, gboolean proving)
{
  if (proving && moats_lesson_is_asking(self->lesson))
    g_action_group_change_action_state(G_ACTION_GROUP(self), "ask", g_variant_new_boolean(FALSE));
  if (proving && moats_lesson_is_interactive(self->lesson))
    g_action_group_change_action_state(G_ACTION_GROUP(self), "stop-at-ties",
                                       g_variant_new_boolean(FALSE));
  if (proving && moats_player_get_position(self->player) == 0)
    moats_player_seek(self->player,
                      moats_find_telling_iteration(moats_player_get_run(self->player)));
  moats_prover_set_active(self->prover, proving);
  moats_caption_bar_set_silent(self->caption_bar, proving);
  gtk_widget_set_visible(GTK_WIDGET(self->panels), proving || !self->presenting);
}

void
moats_window_add_proving(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "stage", .parameter_type = "s", .state = "'paid'", .change_state = stage_cb },
    { .name = "judge-tree", .activate = judge_tree_cb },
    { .name = "go-to-alpha", .activate = go_to_alpha_cb },
    { .name = "advance", .activate = advance_cb, .parameter_type = "i" },
    { .name = "descend", .activate = descend_cb, .parameter_type = "i" },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  self->prover = moats_prover_new(GTK_WIDGET(self), self->player);
}
