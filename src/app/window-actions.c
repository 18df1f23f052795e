/* The window's commands. Buttons, menus and keys name them in the templates. */
#include "app/glue.h"
#include "app/window-private.h"
#include "model/generate.h"

#define DOUBLINGS_PER_ZOOM 0.5
#define PIXELS_PER_PAN 80
#define SLOWEST 0.25
#define FASTEST 16.0

static void
open_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_choose_file(self);
}

static void
bad_example_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_open_bad_example(self);
}

static void
cancel_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_document_cancel(MOATS_WINDOW(self)->document);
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
  if (!moats_algorithm_from_name(g_variant_get_string(name, NULL), &algorithm))
    return;
  g_simple_action_set_state(action, name);
  moats_player_set_algorithm(MOATS_WINDOW(self)->player, algorithm);
}

static void
other_algorithm_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  MoatsAlgorithm other =
      moats_other_algorithm(moats_player_get_run(MOATS_WINDOW(self)->player)->algorithm);
  g_action_group_change_action_state(self, "algorithm",
                                     g_variant_new_string(moats_algorithm_name(other)));
}

static void
play_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  MoatsPlayer *player = MOATS_WINDOW(self)->player;
  moats_player_set_playing(player, !moats_player_is_moving(player));
}

static void
step_forward_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_player_step(MOATS_WINDOW(self)->player, 1);
}

static void
step_back_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_player_step(MOATS_WINDOW(self)->player, -1);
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
enable(MoatsWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name)),
                              enabled);
}

/* Steps stay enabled at the ends of the run: a disabled one would let its key move the focus. */
static void
update_actions(MoatsWindow *self)
{
  static const char *const playback[] = { "play", "step-forward", "step-back", "go-to-start",
                                          "go-to-tree" };
  for (guint i = 0; i < G_N_ELEMENTS(playback); i++)
    enable(self, playback[i], moats_player_get_run(self->player)->solved);
  guint k = moats_document_get_k(self->document);
  enable(self, "raise-k", k > 0 && k < MOATS_LARGEST_K);
  enable(self, "lower-k", k > MOATS_BAD_EXAMPLE_MIN_K);
}

void
moats_window_add_actions(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "open", .activate = open_cb },
    { .name = "bad-example", .activate = bad_example_cb },
    { .name = "cancel", .activate = cancel_cb },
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
    { .name = "go-to-start", .activate = go_to_start_cb },
    { .name = "go-to-tree", .activate = go_to_tree_cb },
    { .name = "speed", .parameter_type = "d", .state = "1.0", .change_state = speed_cb },
    { .name = "scale-speed", .activate = scale_speed_cb, .parameter_type = "d" },
    { .name = "zoom", .activate = zoom_cb, .parameter_type = "i" },
    { .name = "pan", .activate = pan_cb, .parameter_type = "(ii)" },
    { .name = "fit", .activate = fit_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  moats_follow(self->player, "run-changed", update_actions, self);
  update_actions(self);
}
