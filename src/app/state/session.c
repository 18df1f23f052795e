#include "app/state/session.h"

#include "model/lecture.h"

G_DEFINE_FINAL_TYPE(MoatsSession, moats_session, G_TYPE_OBJECT)

gboolean
moats_session_end_blank(MoatsSession *self)
{
  gboolean was_blank = self->blank;
  g_object_set(self, "blank", FALSE, NULL);
  return was_blank;
}

static void
call_if_solved(MoatsSession *self)
{
  MoatsSolvedFunc func = self->when_solved;
  if (func == NULL ||
      (moats_document_is_busy(self->document) && !moats_document_is_opening(self->document)))
    return;
  self->when_solved = NULL;
  func(self->when_solved_data);
}

void
moats_session_when_solved(MoatsSession *self, MoatsSolvedFunc func, gpointer data)
{
  if (!moats_document_finish_typing(self->document))
    return;
  self->when_solved = func;
  self->when_solved_data = data;
  call_if_solved(self);
}

/* An instance with a tour opens on the algorithm of its first bookmark. */
static void
replaced_cb(MoatsSession *self)
{
  const MoatsRuns *runs = moats_document_get_runs(self->document);
  moats_inspected_item_clear(self->inspected);
  if (runs->instance->tour->len > 0)
    moats_player_set_algorithm(self->player, moats_instance_bookmark(runs->instance, 0)->algorithm);
  moats_player_set_runs(self->player, runs, FALSE);
}

static void
revised_cb(MoatsSession *self)
{
  moats_player_set_runs(self->player, moats_document_get_runs(self->document), TRUE);
}

static void
moats_session_constructed(GObject *object)
{
  MoatsSession *self = MOATS_SESSION(object);
  G_OBJECT_CLASS(moats_session_parent_class)->constructed(object);
  self->messenger = moats_document_get_messenger(self->document);
  self->player = moats_player_new(self->window);
  self->lesson = moats_lesson_new(self->document, self->player);
  self->inspected = moats_inspected_item_new(self->player, self->lesson);
  self->proof = moats_proof_player_new(self->window, self->player);
  self->optimum = moats_optimum_search_new(self->player);
  moats_connect(self->document, "replaced", replaced_cb, self);
  moats_connect(self->document, "revised", revised_cb, self);
  moats_connect(self->document, "changed", call_if_solved, self);
}

static void
moats_session_finalize(GObject *object)
{
  MoatsSession *self = MOATS_SESSION(object);
  g_object_unref(self->optimum);
  g_object_unref(self->proof);
  g_object_unref(self->inspected);
  g_object_unref(self->lesson);
  g_object_unref(self->player);
  G_OBJECT_CLASS(moats_session_parent_class)->finalize(object);
}

static void
moats_session_class_init(MoatsSessionClass *class)
{
  G_OBJECT_CLASS(class)->constructed = moats_session_constructed;
  G_OBJECT_CLASS(class)->finalize = moats_session_finalize;
  moats_class_add_property(class, MoatsSession, document, MOATS_TYPE_DOCUMENT);
  moats_class_add_property(class, MoatsSession, window, GTK_TYPE_WIDGET);
  moats_class_add_property(class, MoatsSession, presenting, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSession, blank, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSession, narrow, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSession, cramped, G_TYPE_BOOLEAN);
}

static void
moats_session_init(MoatsSession *self)
{
}
