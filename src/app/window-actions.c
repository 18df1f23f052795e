/* The commands that move through a run and look at it, and the one function that decides which of
 * all the window's commands are enabled. Buttons, menus and keys name them in the templates. */
#include "app/glue.h"
#include "app/window-private.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "narration/comparison.h"

#define DOUBLINGS_PER_ZOOM 0.5
#define PIXELS_PER_PAN 80
#define SLOWEST 0.25
#define FASTEST 16.0

static void
undo_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_document_travel(MOATS_WINDOW(self)->document, -1);
}

static void
redo_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_document_travel(MOATS_WINDOW(self)->document, 1);
}

static void
view_cb(GSimpleAction *action, GVariant *name, gpointer self)
{
  g_autoptr(GVariant) current = g_action_get_state(G_ACTION(action));
  if (g_variant_equal(name, current))
    return;
  g_simple_action_set_state(action, name);
  moats_window_show_view(self, g_variant_get_string(name, NULL));
}

static void
raise_k_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_instance_bar_change_k(MOATS_WINDOW(self)->instance_bar, 1);
}

static void
lower_k_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_instance_bar_change_k(MOATS_WINDOW(self)->instance_bar, -1);
}

static void
algorithm_cb(GSimpleAction *action, GVariant *name, gpointer self)
{
  MoatsAlgorithm algorithm = MOATS_ALGORITHM_BUCKETS;
  if (moats_algorithm_from_name(g_variant_get_string(name, NULL), &algorithm))
    moats_player_set_algorithm(MOATS_WINDOW(self)->player, algorithm);
}

static void
other_algorithm_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  MoatsPlayer *player = MOATS_WINDOW(self)->player;
  moats_player_set_algorithm(player, moats_other_algorithm(moats_player_get_algorithm(player)));
}

static void
play_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (!moats_window_lift_blackout(self))
    moats_lesson_toggle_playing(MOATS_WINDOW(self)->lesson);
}

static void
step_forward_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_step(self, 1);
}

static void
step_back_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_step(self, -1);
}

static void
skip_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (!moats_window_lift_blackout(self))
    moats_lesson_skip(MOATS_WINDOW(self)->lesson);
}

static void
go_to_start_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_player_seek(MOATS_WINDOW(self)->player, 0);
}

static void
go_to_tree_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_player_seek(MOATS_WINDOW(self)->player, INFINITY);
}

static void
speed_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
  double speed = CLAMP(g_variant_get_double(value), SLOWEST, FASTEST);
  g_simple_action_set_state(action, g_variant_new_double(speed));
  moats_player_set_speed(MOATS_WINDOW(self)->player, speed);
}

static void
scale_speed_cb(GSimpleAction *action, GVariant *factor, gpointer self)
{
  double speed = moats_player_get_speed(MOATS_WINDOW(self)->player) * g_variant_get_double(factor);
  g_action_group_change_action_state(self, "speed", g_variant_new_double(speed));
}

static void
zoom_cb(GSimpleAction *action, GVariant *steps, gpointer self)
{
  moats_canvas_zoom(moats_window_get_canvas(self), DOUBLINGS_PER_ZOOM * g_variant_get_int32(steps));
}

static void
pan_cb(GSimpleAction *action, GVariant *direction, gpointer self)
{
  int right = 0, down = 0;
  g_variant_get(direction, "(ii)", &right, &down);
  moats_canvas_pan(moats_window_get_canvas(self),
                   (MoatsPoint){ -PIXELS_PER_PAN * right, -PIXELS_PER_PAN * down });
}

static void
fit_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_canvas_set_camera(moats_window_get_canvas(self), (MoatsCamera){ 0 });
}

static void
follow_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
  g_simple_action_set_state(action, value);
  moats_window_update_actions(self);
}

static void
show_keys_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_show_keys(self);
}

static GSimpleAction *
get_action(MoatsWindow *self, const char *name)
{
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

static void
enable(MoatsWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled(get_action(self, name), enabled);
}

/* Those that depend on the position, and so are looked at in every frame. */
static void
update_timely_actions(MoatsWindow *self)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  gboolean tied = moment.phase == MOATS_PHASE_GROWTH &&
                  moats_run_iteration(moment.run, moment.step)->n_full > 1;
  enable(self, "reopen-tie",
         tied && !moats_player_is_comparing(self->player) &&
             !moats_lesson_is_asking(self->lesson) && !moats_prover_is_active(self->prover));
  enable(self, "next-stop", moats_window_find_stop(self, 1) != MOATS_NONE);
  enable(self, "previous-stop", moats_window_find_stop(self, -1) != MOATS_NONE);
}

/* The editor holds its picture still, and the proof is about all the moats at once. */
static void
update_following(MoatsWindow *self)
{
  g_autoptr(GVariant) wanted = g_action_get_state(G_ACTION(get_action(self, "follow")));
  gboolean possible = moats_player_get_run(self->player)->solved &&
                      !moats_window_is_editing(self) && !moats_prover_is_active(self->prover);
  enable(self, "follow", possible);
  moats_follower_set_canvas(self->follower, possible && g_variant_get_boolean(wanted)
                                                ? moats_window_get_canvas(self)
                                                : NULL);
}

/* Steps stay enabled at the ends of the run: a disabled one would let its key move the focus. */
void
moats_window_update_actions(MoatsWindow *self)
{
  static const char *const of_runs[] = { "play",   "step-forward", "step-back",
                                         "skip",   "go-to-start",  "go-to-tree",
                                         "export", "advance",      "judge-tree" };
  static const char *const of_one_run[] = { "ask", "stop-at-ties", "bookmark" };
  static const char *const of_instances[] = { "save", "save-as", "present", "copy-picture" };
  const MoatsRun *run = moats_player_get_run(self->player);
  const MoatsInstance *instance = moats_document_get_instance(self->document);
  gboolean comparing = moats_player_is_comparing(self->player);
  for (guint i = 0; i < G_N_ELEMENTS(of_runs); i++)
    enable(self, of_runs[i], run->solved);
  for (guint i = 0; i < G_N_ELEMENTS(of_one_run); i++)
    enable(self, of_one_run[i], run->solved && !comparing && !moats_prover_is_active(self->prover));
  for (guint i = 0; i < G_N_ELEMENTS(of_instances); i++)
    enable(self, of_instances[i], instance != NULL);

  guint k = moats_document_get_k(self->document);
  enable(self, "raise-k", k > 0 && k < MOATS_BAD_EXAMPLE_MAX_SHOWN_K);
  enable(self, "lower-k", k > MOATS_BAD_EXAMPLE_MIN_K);
  enable(self, "algorithm", !comparing);
  enable(self, "other-algorithm", !comparing);
  enable(self, "first-difference",
         comparing && moats_find_first_difference(moats_player_get_runs(self->player)) > 0);
  enable(self, "reset-choices",
         instance != NULL && moats_instance_count_choices(instance, run->algorithm) > 0);
  enable(self, "undo", moats_document_can_travel(self->document, -1));
  enable(self, "redo", moats_document_can_travel(self->document, 1));
  enable(self, "stop-presenting", self->presenting);
  enable(self, "blank", self->presenting);
  g_simple_action_set_state(
      get_action(self, "algorithm"),
      g_variant_new_string(moats_algorithm_name(moats_player_get_algorithm(self->player))));
  update_following(self);
  update_timely_actions(self);
}

void
moats_window_add_actions(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "undo", .activate = undo_cb },
    { .name = "redo", .activate = redo_cb },
    { .name = "view", .parameter_type = "s", .state = "'run'", .change_state = view_cb },
    { .name = "raise-k", .activate = raise_k_cb },
    { .name = "lower-k", .activate = lower_k_cb },
    { .name = "algorithm",
      .parameter_type = "s",
      .state = "'buckets'",
      .change_state = algorithm_cb },
    { .name = "other-algorithm", .activate = other_algorithm_cb },
    { .name = "play", .activate = play_cb },
    { .name = "step-forward", .activate = step_forward_cb },
    { .name = "step-back", .activate = step_back_cb },
    { .name = "skip", .activate = skip_cb },
    { .name = "go-to-start", .activate = go_to_start_cb },
    { .name = "go-to-tree", .activate = go_to_tree_cb },
    { .name = "speed", .parameter_type = "d", .state = "1.0", .change_state = speed_cb },
    { .name = "scale-speed", .activate = scale_speed_cb, .parameter_type = "d" },
    { .name = "zoom", .activate = zoom_cb, .parameter_type = "i" },
    { .name = "pan", .activate = pan_cb, .parameter_type = "(ii)" },
    { .name = "fit", .activate = fit_cb },
    { .name = "follow", .state = "false", .change_state = follow_cb },
    { .name = "show-help-overlay", .activate = show_keys_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  moats_follow(self->lesson, "changed", moats_window_update_actions, self);
  moats_follow(self->document, "state-changed", moats_window_update_actions, self);
  moats_follow(self->player, "moved", update_timely_actions, self);
  moats_window_update_actions(self);
}
