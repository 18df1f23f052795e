#include "app/state/session.h"

#include "model/generate.h"
#include "model/lecture.h"
#include "playback/tour.h"

MOATS_DEFINE_OBJECT(MoatsSession, moats_session)

static void
widget_constructed(GObject *widget)
{
  G_OBJECT_CLASS(g_type_class_peek_parent(G_OBJECT_GET_CLASS(widget)))->constructed(widget);
  MoatsStartFunc start = g_type_get_qdata(G_OBJECT_TYPE(widget), g_quark_from_string("start"));
  if (start != NULL)
    start(widget);
}

void
moats_class_add_session_at(gpointer class, guint offset, MoatsStartFunc start)
{
  moats_class_add_property_at(class, "session", MOATS_TYPE_SESSION, offset);
  g_type_set_qdata(G_TYPE_FROM_CLASS(class), g_quark_from_string("start"), start);
  G_OBJECT_CLASS(class)->constructed = widget_constructed;
}

MoatsPictureOptions
moats_session_get_picture_options(MoatsSession *self)
{
  MoatsPictureOptions options = { .position = moats_player_get_position(self->player),
                                  .hover = moats_inspected_item_get_pointed(self->inspected),
                                  .moats_only = self->moats_only,
                                  .previewing = self->previewing };
  if (moats_inspected_item_get_report(self->inspected) != NULL)
    options.inspected = moats_inspected_item_get_subject(self->inspected);
  moats_lesson_conceal(self->lesson, &options);
  return options;
}

void
moats_session_connect_options(MoatsSession *self, GCallback handler, gpointer target)
{
  moats_connect(self->inspected, "changed", handler, target);
  moats_connect(self->inspected, "pointed", handler, target);
  moats_connect(self->lesson, "changed", handler, target);
  moats_connect(self, "notify::moats-only", handler, target);
  moats_connect(self, "notify::previewing", handler, target);
}

void
moats_session_visit(MoatsSession *self, MoatsSubject subject)
{
  if (subject.part != MOATS_PART_NONE && !moats_lesson_pick(self->lesson, subject) &&
      moats_inspected_item_is_active(self->inspected))
    moats_inspected_item_visit(self->inspected, subject);
}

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
  g_object_set(self, "previewing", FALSE, NULL);
  if (runs->instance->tour->len > 0)
    moats_player_set_algorithm(self->player, moats_instance_bookmark(runs->instance, 0)->algorithm);
  moats_player_set_runs(self->player, runs, FALSE);
}

/* A tour of the bad example stays at its stop when k changes. */
static void
revised_cb(MoatsSession *self)
{
  const MoatsRun *run = moats_player_get_run(self->player);
  const MoatsRuns *runs = moats_document_get_runs(self->document);
  guint stop = moats_tour_find(run, moats_player_get_destination(self->player));
  gboolean stays = stop != MOATS_NONE && runs->instance->tour->len == run->instance->tour->len &&
                   runs->instance->arcs->len != run->instance->arcs->len &&
                   moats_recognize_bad_example(run->instance) > 0 &&
                   moats_recognize_bad_example(runs->instance) > 0;
  moats_player_set_runs(self->player, runs, TRUE);
  if (stays)
    moats_player_seek(self->player,
                      moats_position_of_bookmark(moats_player_get_run(self->player),
                                                 moats_instance_bookmark(runs->instance, stop)));
}

static void
moats_session_constructed(GObject *object)
{
  MoatsSession *self = MOATS_SESSION(object);
  G_OBJECT_CLASS(moats_session_parent_class)->constructed(object);
  self->messenger = moats_document_get_messenger(self->document);
  g_object_set(self, "page", "sets", NULL);
  self->player = moats_player_new(self->window);
  self->lesson = moats_lesson_new(self->document, self->player);
  self->inspected = moats_inspected_item_new(self->player, self->lesson);
  self->proof = moats_proof_player_new(self->window, self->player);
  self->optimum = moats_optimum_search_new(self->player);
  moats_connect(self->document, "replaced", replaced_cb, self);
  moats_connect(self->document, "revised", revised_cb, self);
  moats_connect(self->document, "changed", call_if_solved, self);
  /* The editor comes last, so that it learns of a new instance after the player has. */
  self->editor = moats_editor_new(self->document);
}

static void
moats_session_finalize(GObject *object)
{
  MoatsSession *self = MOATS_SESSION(object);
  g_object_unref(self->editor);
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
  moats_class_add_property(class, MoatsSession, moats_only, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSession, previewing, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSession, unfolded, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSession, page, G_TYPE_STRING);
  moats_class_add_property(class, MoatsSession, narrow, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSession, cramped, G_TYPE_BOOLEAN);
}
