/* The actions that move through a run and look at it. */
#include "app/window/actions.h"
#include "narration/comparison.h"

#define DOUBLINGS_PER_ZOOM 0.5
#define PIXELS_PER_PAN 80

static void
algorithm_cb(MoatsPlayer *player, const char *name)
{
  MoatsAlgorithm algorithm = MOATS_DEFAULT_ALGORITHM;
  if (moats_algorithm_from_name(name, &algorithm))
    moats_player_set_algorithm(player, algorithm);
}

static void
other_algorithm_cb(MoatsPlayer *player)
{
  moats_player_set_algorithm(player, moats_other_algorithm(moats_player_get_algorithm(player)));
}

static void
play_cb(MoatsSession *session)
{
  if (!moats_session_end_blank(session))
    moats_lesson_toggle_playing(session->lesson);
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

/* A clicker's two keys run this action. */
static void
advance_cb(MoatsActionContext *context, int direction)
{
  const MoatsViewInterface *traits = moats_view_switcher_get_traits(context->switcher);
  if (traits->advance == NULL)
    step(context, direction);
  else if (!moats_session_end_blank(context->session))
    traits->advance(moats_view_switcher_get_view(context->switcher), direction);
}

/* The keys Up and Down run this action. */
static void
descend_cb(MoatsActionContext *context, int direction)
{
  if (moats_view_switcher_get_traits(context->switcher)->advance != NULL)
    step(context, direction);
  else
    pan(context, 0, direction);
}

static void
skip_cb(MoatsSession *session)
{
  if (!moats_session_end_blank(session))
    moats_lesson_skip(session->lesson);
}

static void
go_to_end_cb(MoatsPlayer *player, int direction)
{
  moats_player_seek(player, direction > 0 ? INFINITY : 0);
}

static void
first_difference_cb(MoatsPlayer *player)
{
  guint iteration = moats_find_first_difference(moats_player_get_runs(player));
  moats_player_seek(player, iteration - 1);
  moats_player_step_to(player, iteration);
}

static void
scale_speed_cb(MoatsPlayer *player, double factor)
{
  moats_player_set_speed(player, moats_player_get_speed(player) * factor);
}

static void
zoom_cb(MoatsViewSwitcher *switcher, int steps)
{
  moats_canvas_zoom(moats_view_switcher_get_canvas(switcher), DOUBLINGS_PER_ZOOM * steps);
}

static void
pan_cb(MoatsActionContext *context, GVariant *direction)
{
  int right = 0, down = 0;
  g_variant_get(direction, "(ii)", &right, &down);
  pan(context, right, down);
}

static void
fit_cb(MoatsViewSwitcher *switcher)
{
  moats_canvas_set_camera(moats_view_switcher_get_canvas(switcher), (MoatsCamera){ 0 });
}

static void
follow_cb(MoatsActionContext *context, gboolean following)
{
  moats_set_action_state(context->window, "follow", g_variant_new_boolean(following));
  moats_update_action_states(context);
}

static void
inspect_cb(MoatsActionContext *context, GVariant *subject)
{
  const MoatsViewInterface *traits = moats_view_switcher_get_traits(context->switcher);
  guint part = 0, index = 0;
  g_variant_get(subject, "(uu)", &part, &index);
  if (traits->inspect != NULL)
    traits->inspect(moats_view_switcher_get_view(context->switcher), (MoatsSubject){ part, index });
  else
    moats_inspected_item_visit(context->session->inspected, (MoatsSubject){ part, index });
}

static void
close_inspector_cb(MoatsActionContext *context)
{
  moats_view_switcher_focus_canvas(context->switcher);
  moats_inspected_item_clear(context->session->inspected);
}

static void
find_cb(MoatsActionContext *context)
{
  MoatsViewSwitcher *switcher = context->switcher;
  if (context->session->presenting)
    return;
  if (moats_view_switcher_get_traits(switcher)->find == NULL)
    moats_view_switcher_show(switcher, "run");
  moats_view_switcher_get_traits(switcher)->find(moats_view_switcher_get_view(switcher));
}

void
moats_add_playback_actions(MoatsActionContext *context)
{
  GtkWindow *window = context->window;
  MoatsPlayer *player = context->session->player;
  moats_add_action_with_state(window, "view", "s", "''", moats_view_switcher_show,
                              context->switcher);
  moats_add_action_with_state(window, "algorithm", "s", "''", algorithm_cb, player);
  moats_add_action(window, "other-algorithm", other_algorithm_cb, player);
  moats_add_action(window, "play", play_cb, context->session);
  moats_add_action_with_constant(window, "step-forward", step, context, 1);
  moats_add_action_with_constant(window, "step-back", step, context, -1);
  moats_add_action_with_parameter(window, "advance", "i", advance_cb, context);
  moats_add_action_with_parameter(window, "descend", "i", descend_cb, context);
  moats_add_action(window, "skip", skip_cb, context->session);
  moats_add_action_with_constant(window, "go-to-start", go_to_end_cb, player, -1);
  moats_add_action_with_constant(window, "go-to-tree", go_to_end_cb, player, 1);
  moats_add_action(window, "first-difference", first_difference_cb, player);
  moats_add_action_with_state(window, "speed", "d", "1.0", moats_player_set_speed, player);
  moats_add_action_with_parameter(window, "scale-speed", "d", scale_speed_cb, player);
  moats_add_action_with_parameter(window, "zoom", "i", zoom_cb, context->switcher);
  moats_add_action_with_parameter(window, "pan", "(ii)", pan_cb, context);
  moats_add_action(window, "fit", fit_cb, context->switcher);
  moats_add_action_with_state(window, "follow", NULL, "false", follow_cb, context);
  moats_add_action_with_parameter(window, "inspect", "(uu)", inspect_cb, context);
  moats_add_action(window, "close-inspector", close_inspector_cb, context);
  moats_add_action_with_parameter(window, "run-until", "i", moats_inspected_item_jump,
                                  context->session->inspected);
  moats_add_action(window, "find", find_cb, context);
}
