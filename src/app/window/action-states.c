/* The one place that decides which of the window's actions are enabled, and what their states are.
 */
#include "app/window/actions.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "narration/comparison.h"

static GSimpleAction *
get_action(const MoatsActionContext *context, const char *name)
{
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(context->window), name));
}

static void
enable(const MoatsActionContext *context, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled(get_action(context, name), enabled);
}

static void
set_state(const MoatsActionContext *context, const char *name, GVariant *state)
{
  g_simple_action_set_state(get_action(context, name), state);
}

void
moats_update_action_states_at_position(const MoatsActionContext *context)
{
  MoatsLesson *lesson = context->session->lesson;
  MoatsMoment moment = moats_player_get_moment(context->session->player);
  gboolean tied = moment.phase == MOATS_PHASE_GROWTH &&
                  moats_run_iteration(moment.run, moment.step)->n_full > 1;
  enable(context, "reopen-tie",
         tied && moats_view_switcher_get_traits(context->switcher)->teaches &&
             !moats_lesson_is_asking(lesson));
  enable(context, "next-stop", moats_lesson_find_bookmark(lesson, 1) != MOATS_NONE);
  enable(context, "previous-stop", moats_lesson_find_bookmark(lesson, -1) != MOATS_NONE);
}

static void
update_following(const MoatsActionContext *context, gboolean possible)
{
  g_autoptr(GVariant) wanted = g_action_get_state(G_ACTION(get_action(context, "follow")));
  gboolean following = possible && g_variant_get_boolean(wanted);
  enable(context, "follow", possible);
  moats_follower_set_canvas(context->follower,
                            following ? moats_view_switcher_get_canvas(context->switcher) : NULL);
}

static void
update_states(const MoatsActionContext *context)
{
  const MoatsSession *session = context->session;
  MoatsAlgorithm algorithm = moats_player_get_algorithm(session->player);
  MoatsProofStage stage = moats_proof_player_get_stage(session->proof);
  set_state(context, "view", g_variant_new_string(moats_view_switcher_get_name(context->switcher)));
  set_state(context, "algorithm", g_variant_new_string(moats_algorithm_name(algorithm)));
  set_state(context, "stage", g_variant_new_string(moats_stage_name(stage)));
  set_state(context, "speed", g_variant_new_double(moats_player_get_speed(session->player)));
  set_state(context, "ask", g_variant_new_boolean(moats_lesson_wants_questions(session->lesson)));
  set_state(context, "stop-at-ties",
            g_variant_new_boolean(moats_lesson_stops_at_ties(session->lesson)));
}

/* Steps stay enabled at the ends of the run, where a disabled one would let its key move the focus.
 * Actions that Escape runs are disabled when idle, which leaves that key to others. */
void
moats_update_action_states(const MoatsActionContext *context)
{
  static const char *const of_runs[] = { "play",   "step-forward", "step-back",
                                         "skip",   "go-to-start",  "go-to-tree",
                                         "export", "advance",      "judge-tree" };
  static const char *const of_teaching[] = { "ask", "stop-at-ties", "bookmark" };
  static const char *const of_instances[] = { "save", "save-as", "present", "copy-picture",
                                              "reduce" };
  const MoatsSession *session = context->session;
  const MoatsViewInterface *view = moats_view_switcher_get_traits(context->switcher);
  const MoatsRun *run = moats_player_get_run(session->player);
  const MoatsInstance *instance = moats_document_get_instance(session->document);
  for (guint i = 0; i < G_N_ELEMENTS(of_runs); i++)
    enable(context, of_runs[i], run->solved);
  for (guint i = 0; i < G_N_ELEMENTS(of_teaching); i++)
    enable(context, of_teaching[i], run->solved && view->teaches);
  for (guint i = 0; i < G_N_ELEMENTS(of_instances); i++)
    enable(context, of_instances[i], instance != NULL);

  guint k = moats_document_get_k(session->document);
  enable(context, "raise-k", k > 0 && k < MOATS_BAD_EXAMPLE_MAX_SHOWN_K);
  enable(context, "lower-k", k > MOATS_BAD_EXAMPLE_MIN_K);
  enable(context, "algorithm", !view->compares);
  enable(context, "other-algorithm", !view->compares);
  enable(context, "first-difference",
         view->compares && moats_find_first_difference(moats_player_get_runs(session->player)) > 0);
  enable(context, "reset-choices",
         instance != NULL && moats_instance_count_choices(instance, run->algorithm) > 0);
  enable(context, "undo", moats_document_can_undo(session->document));
  enable(context, "redo", moats_document_can_redo(session->document));
  enable(context, "close-inspector", moats_inspected_item_get_report(session->inspected) != NULL);
  enable(context, "stop-presenting", session->presenting);
  enable(context, "blank", session->presenting);
  update_states(context);
  update_following(context, run->solved && view->follows);
  moats_update_action_states_at_position(context);
}
