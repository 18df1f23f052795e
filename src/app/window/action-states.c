/* The one place that decides which of the window's actions are enabled, and their states. */
#include "app/window/actions.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "narration/comparison.h"

void
moats_update_action_states_at_position(const MoatsActionContext *context)
{
  GtkWindow *window = context->window;
  MoatsLesson *lesson = context->session->lesson;
  MoatsMoment moment = moats_player_get_moment(context->session->player);
  gboolean tied = moment.phase == MOATS_PHASE_GROWTH &&
                  moats_run_iteration(moment.run, moment.step)->n_full > 1;
  moats_enable_action(window, "reopen-tie",
                      tied && moats_view_switcher_get_traits(context->switcher)->teaches &&
                          !moats_lesson_is_asking(lesson));
  moats_enable_action(window, "next-stop", moats_lesson_find_bookmark(lesson, 1) != MOATS_NONE);
  moats_enable_action(window, "previous-stop",
                      moats_lesson_find_bookmark(lesson, -1) != MOATS_NONE);
}

static void
update_following(const MoatsActionContext *context, gboolean possible)
{
  GtkWindow *window = context->window;
  g_autoptr(GVariant) wanted = g_action_group_get_action_state(G_ACTION_GROUP(window), "follow");
  gboolean following = possible && g_variant_get_boolean(wanted);
  moats_enable_action(window, "follow", possible);
  moats_follower_set_canvas(context->follower,
                            following ? moats_view_switcher_get_canvas(context->switcher) : NULL);
}

static void
update_states(const MoatsActionContext *context)
{
  GtkWindow *window = context->window;
  const MoatsSession *session = context->session;
  MoatsAlgorithm algorithm = moats_player_get_algorithm(session->player);
  MoatsProofStage stage = moats_proof_player_get_stage(session->proof);
  g_autofree char *view = NULL;
  g_object_get(context->switcher, "view", &view, NULL);
  moats_set_action_state(window, "view", g_variant_new_string(view));
  moats_set_action_state(window, "algorithm",
                         g_variant_new_string(moats_algorithm_name(algorithm)));
  moats_set_action_state(window, "stage", g_variant_new_string(moats_stage_name(stage)));
  moats_set_action_state(window, "speed",
                         g_variant_new_double(moats_player_get_speed(session->player)));
  moats_set_action_state(window, "ask",
                         g_variant_new_boolean(moats_lesson_wants_questions(session->lesson)));
  moats_set_action_state(window, "stop-at-ties",
                         g_variant_new_boolean(moats_lesson_stops_at_ties(session->lesson)));
  moats_set_action_state(window, "group-steps",
                         g_variant_new_boolean(moats_lesson_is_grouping(session->lesson)));
  moats_set_action_state(window, "earlier-sets", g_variant_new_boolean(!session->moats_only));
  moats_set_action_state(window, "preview", g_variant_new_boolean(session->previewing));
  moats_set_action_state(window, "fold", g_variant_new_boolean(!session->unfolded));
  moats_set_action_state(window, "programs",
                         g_variant_new_boolean(g_str_equal(session->page, "programs")));
}

/* Steps stay enabled at the ends of the run, where a disabled one would let its key move the focus.
 * Actions that Escape runs are disabled when idle, which leaves that key to others. */
void
moats_update_action_states(const MoatsActionContext *context)
{
  static const char *const of_runs[] = { "play",   "step-forward", "step-back",
                                         "skip",   "go-to-start",  "go-to-tree",
                                         "export", "advance",      "judge-tree" };
  static const char *const of_teaching[] = { "ask", "stop-at-ties", "bookmark", "preview",
                                             "programs" };
  static const char *const of_instances[] = { "save",         "save-as", "present",
                                              "copy-picture", "reduce",  "view" };
  GtkWindow *window = context->window;
  const MoatsSession *session = context->session;
  const MoatsViewInterface *view = moats_view_switcher_get_traits(context->switcher);
  const MoatsRun *run = moats_player_get_run(session->player);
  const MoatsInstance *instance = moats_document_get_instance(session->document);
  for (guint i = 0; i < G_N_ELEMENTS(of_runs); i++)
    moats_enable_action(window, of_runs[i], run->solved);
  for (guint i = 0; i < G_N_ELEMENTS(of_teaching); i++)
    moats_enable_action(window, of_teaching[i], run->solved && view->teaches);
  for (guint i = 0; i < G_N_ELEMENTS(of_instances); i++)
    moats_enable_action(window, of_instances[i], instance != NULL);

  guint k = moats_document_get_k(session->document);
  moats_enable_action(window, "raise-k", k > 0 && k < MOATS_BAD_EXAMPLE_MAX_SHOWN_K);
  moats_enable_action(window, "lower-k", k > MOATS_BAD_EXAMPLE_MIN_K);
  moats_enable_action(window, "earlier-sets", run->solved && view->follows);
  moats_enable_action(window, "fold",
                      view->follows && moats_player_get_drawable(session->player)->folded != NULL);
  moats_enable_action(window, "algorithm", !view->compares);
  moats_enable_action(window, "other-algorithm", !view->compares);
  moats_enable_action(window, "first-difference",
                      view->compares &&
                          moats_find_first_difference(moats_player_get_runs(session->player)) > 0);
  moats_enable_action(window, "reset-choices",
                      instance != NULL &&
                          moats_instance_count_choices(instance, run->algorithm) > 0);
  moats_enable_action(window, "undo", moats_document_can_undo(session->document));
  moats_enable_action(window, "redo", moats_document_can_redo(session->document));
  moats_enable_action(window, "close-inspector",
                      moats_inspected_item_get_report(session->inspected) != NULL);
  moats_enable_action(window, "stop-presenting", session->presenting);
  moats_enable_action(window, "blank", session->presenting);
  update_states(context);
  update_following(context, run->solved && view->follows);
  moats_update_action_states_at_position(context);
}
