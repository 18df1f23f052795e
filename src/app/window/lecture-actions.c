/* The actions of a lecture: questions, ties, the tour and the stages of the proof. */
#include "app/dialogs/bookmark-dialog.h"
#include "app/window/actions.h"
#include "model/lecture.h"

static void
ask_cb(GSimpleAction *action, GVariant *value, gpointer context)
{
  moats_lesson_set_asking(session_of(context)->lesson, g_variant_get_boolean(value));
}

static void
stop_at_ties_cb(GSimpleAction *action, GVariant *value, gpointer context)
{
  moats_lesson_set_stopping_at_ties(session_of(context)->lesson, g_variant_get_boolean(value));
}

static void
choose_cb(GSimpleAction *action, GVariant *option, gpointer context)
{
  moats_lesson_choose(session_of(context)->lesson, (guint)g_variant_get_int32(option));
}

static void
reopen_tie_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_lesson_reopen_tie(session_of(context)->lesson);
}

static void
reset_choices_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  MoatsSession *session = session_of(context);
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
next_stop_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  visit_bookmark(session_of(context)->lesson, 1);
}

static void
previous_stop_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  visit_bookmark(session_of(context)->lesson, -1);
}

static void
bookmark_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_show_bookmark_dialog(((MoatsActionContext *)context)->window, session_of(context));
}

static void
stage_cb(GSimpleAction *action, GVariant *name, gpointer context)
{
  MoatsProofStage stage = MOATS_STAGE_PAID;
  if (moats_stage_from_name(g_variant_get_string(name, NULL), &stage))
    moats_proof_player_show_stage(session_of(context)->proof, stage);
}

static void
judge_tree_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  moats_proof_player_show_stage(session_of(context)->proof, MOATS_STAGE_OPTIMUM);
  moats_view_switcher_show(switcher_of(context), "proof");
}

static void
go_to_alpha_cb(GSimpleAction *action, GVariant *parameter, gpointer context)
{
  const MoatsProofDiagrams *diagrams =
      moats_proof_player_get_options(session_of(context)->proof).diagrams;
  if (diagrams != NULL)
    moats_player_seek(session_of(context)->player, diagrams->alpha_iteration);
}

void
moats_add_lecture_actions(MoatsActionContext *context)
{
  static const GActionEntry entries[] = {
    { .name = "ask", .state = "false", .change_state = ask_cb },
    { .name = "stop-at-ties", .state = "false", .change_state = stop_at_ties_cb },
    { .name = "choose", .activate = choose_cb, .parameter_type = "i" },
    { .name = "reopen-tie", .activate = reopen_tie_cb },
    { .name = "reset-choices", .activate = reset_choices_cb },
    { .name = "next-stop", .activate = next_stop_cb },
    { .name = "previous-stop", .activate = previous_stop_cb },
    { .name = "bookmark", .activate = bookmark_cb },
    { .name = "stage", .parameter_type = "s", .state = "''", .change_state = stage_cb },
    { .name = "judge-tree", .activate = judge_tree_cb },
    { .name = "go-to-alpha", .activate = go_to_alpha_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(context->window), entries, G_N_ELEMENTS(entries),
                                  context);
}
