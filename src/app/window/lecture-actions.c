/* The actions of a lecture: questions, ties, what shows of the dual, the tour and the stages of the
 * proof. */
#include "app/dialogs/bookmark-dialog.h"
#include "app/window/actions.h"
#include "model/lecture.h"

static void
reset_choices_cb(MoatsSession *session)
{
  g_autoptr(MoatsInstance) instance =
      moats_instance_copy(moats_document_get_instance(session->document));
  moats_instance_forget_choices(instance, moats_player_get_run(session->player)->algorithm);
  moats_document_edit(session->document, instance, MOATS_CHANGE_CHOICE);
}

static void
visit_bookmark(MoatsLesson *lesson, int direction)
{
  guint bookmark = moats_lesson_find_bookmark(lesson, direction);
  if (bookmark != MOATS_NONE)
    moats_lesson_visit(lesson, bookmark);
}

static void
bookmark_cb(MoatsActionContext *context)
{
  moats_show_bookmark_dialog(context->window, context->session);
}

static void
stage_cb(MoatsProofPlayer *proof, const char *name)
{
  MoatsProofStage stage = MOATS_STAGE_PAID;
  if (moats_stage_from_name(name, &stage))
    moats_proof_player_show_stage(proof, stage);
}

static void
judge_tree_cb(MoatsActionContext *context)
{
  moats_proof_player_show_stage(context->session->proof, MOATS_STAGE_OPTIMUM);
  moats_view_switcher_show(context->switcher, "proof");
}

static void
go_to_alpha_cb(MoatsSession *session)
{
  const MoatsProofDiagrams *diagrams = moats_proof_player_get_options(session->proof).diagrams;
  if (diagrams != NULL)
    moats_player_seek(session->player, diagrams->alpha_iteration);
}

static void
show_earlier_sets(MoatsSession *session, gboolean shown)
{
  g_object_set(session, "moats-only", !shown, NULL);
}

static void
set_previewing(MoatsSession *session, gboolean previewing)
{
  g_object_set(session, "previewing", previewing, NULL);
}

static void
set_folded(MoatsSession *session, gboolean folded)
{
  g_object_set(session, "unfolded", !folded, NULL);
}

static void
show_programs(MoatsSession *session, gboolean shown)
{
  g_object_set(session, "page", shown ? "programs" : "sets", NULL);
}

void
moats_add_lecture_actions(MoatsActionContext *context)
{
  GtkWindow *window = context->window;
  MoatsLesson *lesson = context->session->lesson;
  moats_add_action_with_state(window, "ask", NULL, "false", moats_lesson_set_asking, lesson);
  moats_add_action_with_state(window, "stop-at-ties", NULL, "false",
                              moats_lesson_set_stopping_at_ties, lesson);
  moats_add_action_with_state(window, "group-steps", NULL, "false", moats_lesson_set_grouping,
                              lesson);
  moats_add_action_with_state(window, "earlier-sets", NULL, "true", show_earlier_sets,
                              context->session);
  moats_add_action_with_state(window, "preview", NULL, "false", set_previewing, context->session);
  moats_add_action_with_state(window, "fold", NULL, "true", set_folded, context->session);
  moats_add_action_with_state(window, "programs", NULL, "false", show_programs, context->session);
  moats_add_action_with_parameter(window, "choose", "i", moats_lesson_choose, lesson);
  moats_add_action(window, "reopen-tie", moats_lesson_reopen_tie, lesson);
  moats_add_action(window, "reset-choices", reset_choices_cb, context->session);
  moats_add_action_with_constant(window, "next-stop", visit_bookmark, lesson, 1);
  moats_add_action_with_constant(window, "previous-stop", visit_bookmark, lesson, -1);
  moats_add_action(window, "bookmark", bookmark_cb, context);
  moats_add_action_with_state(window, "stage", "s", "''", stage_cb, context->session->proof);
  moats_add_action(window, "judge-tree", judge_tree_cb, context);
  moats_add_action(window, "go-to-alpha", go_to_alpha_cb, context->session);
}
