/* The actions that move through a run and look at it. */
#include "app/window/actions.h"
#include "narration/comparison.h"

#define DOUBLINGS_PER_ZOOM 0.5
#define PIXELS_PER_PAN 80
#define SLOWEST 0.25
#define FASTEST 16.0

static void
view_cb(GSimpleAction *action, GVariant *name, gpointer context)
{
  moats_view_switcher_show(switcher_of(context), g_variant_get_string(name, NULL));
}

static void
algorithm_cb(GSimpleAction *action, GVariant *name, gpointer context)
{
  MoatsAlgorithm algorithm = MOATS_DEFAULT_ALGORITHM;
  if (moats_algorithm_from_name(g_variant_get_string(name, NULL), &algorithm))
    moats_player_set_algorithm(session_of(context)->player, algorithm);
}

static void
other_algorithm_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  MoatsPlayer *player = session_of(context)->player;
  moats_player_set_algorithm(player, moats_other_algorithm(moats_player_get_algorithm(player)));
}

static void
play_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  if (!moats_session_end_blank(session_of(context)))
    moats_lesson_toggle_playing(session_of(context)->lesson);
}

static void
step(const MoatsActionContext *context, int direction)
{
  const MoatsViewInterface *traits = moats_view_switcher_get_traits(context->switcher);
  if (moats_session_end_blank(context->session))
    return;
  if (traits->step != NULL)
    traits->step(moats_view_switcher_get_view(context->switcher), direction);
  else
    moats_lesson_step(context->session->lesson, direction);
}

static void
pan(const MoatsActionContext *context, int right, int down)
{
  moats_canvas_pan(moats_view_switcher_get_canvas(context->switcher),
                   (MoatsPoint){ -PIXELS_PER_PAN * right, -PIXELS_PER_PAN * down });
}

static void
step_forward_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  step(context, 1);
}

static void
step_back_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  step(context, -1);
}

/* A clicker's two keys run this action. */
static void
advance_cb(GSimpleAction *action, GVariant *direction, gpointer context)
{
  const MoatsViewInterface *traits = moats_view_switcher_get_traits(switcher_of(context));
  if (traits->advance == NULL)
    step(context, g_variant_get_int32(direction));
  else if (!moats_session_end_blank(session_of(context)))
    traits->advance(moats_view_switcher_get_view(switcher_of(context)),
                    g_variant_get_int32(direction));
}

/* The keys Up and Down run this action. */
static void
descend_cb(GSimpleAction *action, GVariant *direction, gpointer context)
{
  if (moats_view_switcher_get_traits(switcher_of(context))->advance != NULL)
    step(context, g_variant_get_int32(direction));
  else
    pan(context, 0, g_variant_get_int32(direction));
}

static void
skip_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  if (!moats_session_end_blank(session_of(context)))
    moats_lesson_skip(session_of(context)->lesson);
}

static void
go_to_start_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_player_seek(session_of(context)->player, 0);
}

static void
go_to_tree_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_player_seek(session_of(context)->player, INFINITY);
}

static void
first_difference_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  MoatsPlayer *player = session_of(context)->player;
  guint iteration = moats_find_first_difference(moats_player_get_runs(player));
  moats_player_seek(player, iteration - 1);
  moats_player_step_to(player, iteration);
}

static void
speed_cb(GSimpleAction *action, GVariant *speed, gpointer context)
{
  moats_player_set_speed(session_of(context)->player,
                         CLAMP(g_variant_get_double(speed), SLOWEST, FASTEST));
}

static void
scale_speed_cb(GSimpleAction *action, GVariant *factor, gpointer context)
{
  MoatsPlayer *player = session_of(context)->player;
  double speed = moats_player_get_speed(player) * g_variant_get_double(factor);
  moats_player_set_speed(player, CLAMP(speed, SLOWEST, FASTEST));
}

static void
zoom_cb(GSimpleAction *action, GVariant *steps, gpointer context)
{
  moats_canvas_zoom(moats_view_switcher_get_canvas(switcher_of(context)),
                    DOUBLINGS_PER_ZOOM * g_variant_get_int32(steps));
}

static void
pan_cb(GSimpleAction *action, GVariant *direction, gpointer context)
{
  int right = 0, down = 0;
  g_variant_get(direction, "(ii)", &right, &down);
  pan(context, right, down);
}

static void
fit_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_canvas_set_camera(moats_view_switcher_get_canvas(switcher_of(context)), (MoatsCamera){ 0 });
}

static void
follow_cb(GSimpleAction *action, GVariant *value, gpointer context)
{
  g_simple_action_set_state(action, value);
  moats_update_action_states(context);
}

static void
inspect_cb(GSimpleAction *action, GVariant *subject, gpointer context)
{
  const MoatsViewInterface *traits = moats_view_switcher_get_traits(switcher_of(context));
  guint part = 0, index = 0;
  g_variant_get(subject, "(uu)", &part, &index);
  if (traits->inspect != NULL)
    traits->inspect(moats_view_switcher_get_view(switcher_of(context)),
                    (MoatsSubject){ part, index });
  else
    moats_inspected_item_visit(session_of(context)->inspected, (MoatsSubject){ part, index });
}

static void
close_inspector_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_view_switcher_focus_canvas(switcher_of(context));
  moats_inspected_item_clear(session_of(context)->inspected);
}

static void
run_until_cb(GSimpleAction *action, GVariant *goal, gpointer context)
{
  moats_inspected_item_run_to_goal(session_of(context)->inspected,
                                   (guint)g_variant_get_int32(goal));
}

static void
find_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  MoatsViewSwitcher *switcher = switcher_of(context);
  if (session_of(context)->presenting)
    return;
  if (moats_view_switcher_get_traits(switcher)->find == NULL)
    moats_view_switcher_show(switcher, "run");
  moats_view_switcher_get_traits(switcher)->find(moats_view_switcher_get_view(switcher));
}

void
moats_add_playback_actions(MoatsActionContext *context)
{
  static const GActionEntry entries[] = {
    { .name = "view", .parameter_type = "s", .state = "''", .change_state = view_cb },
    { .name = "algorithm", .parameter_type = "s", .state = "''", .change_state = algorithm_cb },
    { .name = "other-algorithm", .activate = other_algorithm_cb },
    { .name = "play", .activate = play_cb },
    { .name = "step-forward", .activate = step_forward_cb },
    { .name = "step-back", .activate = step_back_cb },
    { .name = "advance", .activate = advance_cb, .parameter_type = "i" },
    { .name = "descend", .activate = descend_cb, .parameter_type = "i" },
    { .name = "skip", .activate = skip_cb },
    { .name = "go-to-start", .activate = go_to_start_cb },
    { .name = "go-to-tree", .activate = go_to_tree_cb },
    { .name = "first-difference", .activate = first_difference_cb },
    { .name = "speed", .parameter_type = "d", .state = "1.0", .change_state = speed_cb },
    { .name = "scale-speed", .activate = scale_speed_cb, .parameter_type = "d" },
    { .name = "zoom", .activate = zoom_cb, .parameter_type = "i" },
    { .name = "pan", .activate = pan_cb, .parameter_type = "(ii)" },
    { .name = "fit", .activate = fit_cb },
    { .name = "follow", .state = "false", .change_state = follow_cb },
    { .name = "inspect", .activate = inspect_cb, .parameter_type = "(uu)" },
    { .name = "close-inspector", .activate = close_inspector_cb },
    { .name = "run-until", .activate = run_until_cb, .parameter_type = "i" },
    { .name = "find", .activate = find_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(context->window), entries, G_N_ELEMENTS(entries),
                                  context);
}
