#include "app/state/inspected-item.h"

#include "app/state/style.h"
#include "narration/lookup.h"
#include "scene/picture/picture.h"

/* While steps fly by, a report in every frame could not be read and would slow them down. */
#define REST_MILLISECONDS 150

struct _MoatsInspectedItem {
  GObject parent_instance;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  gboolean shown;
  MoatsRun *run; /* that the subject is of */
  MoatsSubject subject;
  MoatsInspection *inspection; /* made when the first report is */
  MoatsReport *report;
  guint edition; /* of the report */
  guint rest_timer;
};

G_DEFINE_FINAL_TYPE(MoatsInspectedItem, moats_inspected_item, G_TYPE_OBJECT)

static guint changed_signal, visited_signal;

gboolean
moats_inspected_item_is_on(MoatsInspectedItem *self)
{
  return self->shown && !moats_lesson_is_asking(self->lesson);
}

static gboolean
should_report(MoatsInspectedItem *self)
{
  return moats_inspected_item_is_on(self) && moats_can_inspect(self->run, self->subject);
}

static void
rewrite(MoatsInspectedItem *self)
{
  g_autoptr(MoatsReport) previous = g_steal_pointer(&self->report);
  if (should_report(self)) {
    double position = moats_player_get_position(self->player);
    if (self->inspection == NULL)
      self->inspection = moats_inspection_new(self->run, self->subject);
    self->report = moats_inspection_report(self->inspection, position, moats_current_theme());
    self->edition = moats_report_cache_key(self->run, position);
  }
  if (previous != NULL || self->report != NULL)
    g_signal_emit(self, changed_signal, 0);
}

static gboolean
is_stale(MoatsInspectedItem *self)
{
  return self->report != NULL &&
         self->edition !=
             moats_report_cache_key(self->run, moats_player_get_position(self->player));
}

static gboolean
rested_cb(gpointer data)
{
  MoatsInspectedItem *self = data;
  if (!is_stale(self)) {
    self->rest_timer = 0;
    return G_SOURCE_REMOVE;
  }
  rewrite(self);
  return G_SOURCE_CONTINUE;
}

static void
moved_cb(MoatsInspectedItem *self)
{
  if (!is_stale(self) || (self->rest_timer != 0 && moats_player_is_moving(self->player)))
    return;
  rewrite(self);
  if (self->rest_timer == 0)
    self->rest_timer = g_timeout_add(REST_MILLISECONDS, rested_cb, self);
}

static void
switch_on_or_off(MoatsInspectedItem *self)
{
  if (should_report(self) != (self->report != NULL))
    rewrite(self);
}

void
moats_inspected_item_set_shown(MoatsInspectedItem *self, gboolean shown)
{
  self->shown = shown;
  switch_on_or_off(self);
}

void
moats_inspected_item_set(MoatsInspectedItem *self, MoatsSubject subject)
{
  subject = moats_subject_owner(subject);
  self->subject = moats_can_inspect(self->run, subject) ? subject : MOATS_NO_SUBJECT;
  g_clear_pointer(&self->inspection, moats_inspection_free);
  rewrite(self);
}

void
moats_inspected_item_clear(MoatsInspectedItem *self)
{
  moats_inspected_item_set(self, MOATS_NO_SUBJECT);
}

void
moats_inspected_item_visit(MoatsInspectedItem *self, MoatsSubject subject)
{
  moats_inspected_item_set(self, subject);
  if (self->report != NULL)
    g_signal_emit(self, visited_signal, 0);
}

static void
run_changed_cb(MoatsInspectedItem *self)
{
  g_autoptr(MoatsRun) previous = self->run;
  self->run = moats_run_ref(moats_player_get_run(self->player));
  if (moats_can_inspect(previous, self->subject))
    moats_inspected_item_set(self, moats_find_matching_subject(previous, self->subject, self->run));
}

MoatsSubject
moats_inspected_item_get_subject(MoatsInspectedItem *self)
{
  return self->subject;
}

const MoatsReport *
moats_inspected_item_get_report(MoatsInspectedItem *self)
{
  return self->report;
}

void
moats_inspected_item_run_to_goal(MoatsInspectedItem *self, guint goal)
{
  if (self->report == NULL || goal >= self->report->n_jumps)
    return;
  double step = self->report->jumps[goal].step;
  if (moats_player_get_position(self->player) == step)
    moats_player_seek(self->player, step - 1);
  else
    moats_player_pause(self->player);
  moats_player_rush_to(self->player, step);
}

static void
moats_inspected_item_finalize(GObject *object)
{
  MoatsInspectedItem *self = MOATS_INSPECTED_ITEM(object);
  g_clear_handle_id(&self->rest_timer, g_source_remove);
  g_clear_pointer(&self->report, moats_report_free);
  g_clear_pointer(&self->inspection, moats_inspection_free);
  moats_run_unref(self->run);
  g_object_unref(self->player);
  g_object_unref(self->lesson);
  G_OBJECT_CLASS(moats_inspected_item_parent_class)->finalize(object);
}

static void
moats_inspected_item_class_init(MoatsInspectedItemClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_inspected_item_finalize;
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
  visited_signal = moats_signal_new(class, "visited", G_TYPE_NONE);
}

static void
moats_inspected_item_init(MoatsInspectedItem *self)
{
}

MoatsInspectedItem *
moats_inspected_item_new(MoatsPlayer *player, MoatsLesson *lesson)
{
  MoatsInspectedItem *self = g_object_new(MOATS_TYPE_INSPECTED_ITEM, NULL);
  self->player = g_object_ref(player);
  self->lesson = g_object_ref(lesson);
  self->run = moats_run_ref(moats_player_get_run(player));
  moats_connect(player, "run-changed", run_changed_cb, self);
  moats_connect(player, "moved", moved_cb, self);
  moats_connect(lesson, "changed", switch_on_or_off, self);
  moats_connect_style(rewrite, self);
  return self;
}
