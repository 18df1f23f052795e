#include "app/state/inspected-item.h"

#include "app/common/task.h"
#include "app/state/style.h"
#include "narration/lookup.h"
#include "scene/picture/picture.h"

/* During fast playback, a report in every frame could not be read and would slow it down. */
#define THROTTLE_MILLISECONDS 150

struct _MoatsInspectedItem {
  GObject parent_instance;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  gboolean shown;
  MoatsRun *run; /* that the subject belongs to */
  MoatsSubject subject, pointed;
  MoatsInspection *inspection; /* made along with the first report */
  MoatsReport *report;
  guint cache_key; /* of the report */
  guint throttle_timer;
};

MOATS_DEFINE_OBJECT(MoatsInspectedItem, moats_inspected_item)

static guint changed_signal, visited_signal, pointed_signal;

gboolean
moats_inspected_item_is_active(MoatsInspectedItem *self)
{
  return self->shown && !moats_lesson_is_asking(self->lesson);
}

static gboolean
should_report(MoatsInspectedItem *self)
{
  return moats_inspected_item_is_active(self) && moats_can_inspect(self->run, self->subject);
}

static void
update_report(MoatsInspectedItem *self)
{
  g_autoptr(MoatsReport) previous = g_steal_pointer(&self->report);
  if (should_report(self)) {
    double position = moats_player_get_position(self->player);
    if (self->inspection == NULL)
      self->inspection = moats_inspection_new(self->run, self->subject);
    self->report = moats_inspection_report(self->inspection, position, moats_current_theme());
    self->cache_key = moats_report_cache_key(self->run, position);
  }
  if (previous != NULL || self->report != NULL)
    g_signal_emit(self, changed_signal, 0);
}

static void
update_if_stale(MoatsInspectedItem *self)
{
  double position = moats_player_get_position(self->player);
  if (self->report == NULL || self->cache_key == moats_report_cache_key(self->run, position))
    return;
  update_report(self);
  if (self->throttle_timer == 0)
    moats_timer_start(&self->throttle_timer, THROTTLE_MILLISECONDS, update_if_stale, self);
}

void
moats_inspected_item_point(MoatsInspectedItem *self, MoatsSubject subject)
{
  subject = moats_subject_owner(subject);
  if (!moats_can_inspect(self->run, subject))
    subject = MOATS_NO_SUBJECT;
  if (moats_subject_equal(subject, self->pointed))
    return;
  self->pointed = subject;
  g_signal_emit(self, pointed_signal, 0);
}

MoatsSubject
moats_inspected_item_get_pointed(MoatsInspectedItem *self)
{
  return self->pointed;
}

static void
moved_cb(MoatsInspectedItem *self)
{
  moats_inspected_item_point(self, MOATS_NO_SUBJECT);
  if (self->throttle_timer == 0 || !moats_player_is_moving(self->player))
    update_if_stale(self);
}

static void
update_if_toggled(MoatsInspectedItem *self)
{
  if (should_report(self) != (self->report != NULL))
    update_report(self);
}

void
moats_inspected_item_set_shown(MoatsInspectedItem *self, gboolean shown)
{
  self->shown = shown;
  update_if_toggled(self);
}

void
moats_inspected_item_set(MoatsInspectedItem *self, MoatsSubject subject)
{
  subject = moats_subject_owner(subject);
  self->subject = moats_can_inspect(self->run, subject) ? subject : MOATS_NO_SUBJECT;
  g_clear_pointer(&self->inspection, moats_inspection_free);
  update_report(self);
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
  self->pointed = MOATS_NO_SUBJECT;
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
moats_inspected_item_jump(MoatsInspectedItem *self, guint jump)
{
  if (self->report == NULL || jump >= self->report->n_jumps)
    return;
  double step = self->report->jumps[jump].step;
  if (moats_player_get_position(self->player) == step)
    moats_player_seek(self->player, step - 1);
  else
    moats_player_pause(self->player);
  moats_player_fast_forward_to(self->player, step);
}

static void
moats_inspected_item_finalize(GObject *object)
{
  MoatsInspectedItem *self = MOATS_INSPECTED_ITEM(object);
  g_clear_handle_id(&self->throttle_timer, g_source_remove);
  g_clear_pointer(&self->report, moats_report_free);
  g_clear_pointer(&self->inspection, moats_inspection_free);
  moats_run_unref(self->run);
  G_OBJECT_CLASS(moats_inspected_item_parent_class)->finalize(object);
}

static void
moats_inspected_item_class_init(MoatsInspectedItemClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_inspected_item_finalize;
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
  pointed_signal = moats_signal_new(class, "pointed", G_TYPE_NONE);
  visited_signal = moats_signal_new(class, "visited", G_TYPE_NONE);
}

MoatsInspectedItem *
moats_inspected_item_new(MoatsPlayer *player, MoatsLesson *lesson)
{
  MoatsInspectedItem *self = g_object_new(MOATS_TYPE_INSPECTED_ITEM, NULL);
  self->player = player;
  self->lesson = lesson;
  self->run = moats_run_ref(moats_player_get_run(player));
  moats_connect(player, "run-changed", run_changed_cb, self);
  moats_connect(player, "moved", moved_cb, self);
  moats_connect(lesson, "changed", update_if_toggled, self);
  moats_connect_style(update_report, self);
  return self;
}
