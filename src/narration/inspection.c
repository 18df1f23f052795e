#include "engine/payments.h"
#include "model/number-text.h"
#include "narration/inspection-private.h"

struct MoatsInspection {
  MoatsRun *run;
  MoatsSubject subject;
  GArray *payments;      /* of an arc */
  MoatsVerdict *verdict; /* of an arc that is bought */
};

void
moats_report_end_paragraph(MoatsReporter *self)
{
  GString *said = self->narrator.text;
  if (said->len == 0)
    return;
  MoatsLine line = { MOATS_LINE_PROSE, g_strdup(said->str), .remark = g_strdup("") };
  g_array_append_val(self->report->lines, line);
  g_string_truncate(said, 0);
}

static void
add_line(MoatsReporter *self, MoatsLine line, const char *text, const char *remark)
{
  moats_report_end_paragraph(self);
  line.text = g_strdup(text);
  line.remark = g_strdup(remark);
  g_array_append_val(self->report->lines, line);
}

void
moats_report_heading(MoatsReporter *self, const char *heading, const char *remark)
{
  add_line(self, (MoatsLine){ .kind = MOATS_LINE_HEADING },
           moats_phrase_styled(&self->narrator, MOATS_TEXT_STRONG, heading), remark);
}

void
moats_report_link(MoatsReporter *self, MoatsSubject subject, const char *text, const char *remark)
{
  add_line(self, (MoatsLine){ .kind = MOATS_LINE_LINK, .subject = subject }, text, remark);
}

void
moats_report_bucket(MoatsReporter *self, MoatsBucketLook look, const char *text, const char *remark)
{
  add_line(self, (MoatsLine){ .kind = MOATS_LINE_BUCKET, .bucket = look }, text, remark);
}

void
moats_report_goal(MoatsReporter *self, guint step, const char *ahead, const char *behind)
{
  self->report->goals[self->report->n_goals++] =
      (MoatsGoal){ step > self->step ? ahead : behind, step };
}

void
moats_report_vertex_link(MoatsReporter *self, guint vertex, const char *remark)
{
  moats_report_link(self, (MoatsSubject){ MOATS_PART_VERTEX, vertex },
                    moats_phrase_vertex(&self->narrator, vertex), remark);
}

void
moats_report_arc_link(MoatsReporter *self, guint arc)
{
  static const char *const states[] = { "", "bought · ", "kept · ", "deleted · " };
  MoatsNarrator *narrator = &self->narrator;
  const MoatsNumber *cost = &moats_instance_arc(self->run->instance, arc)->cost;
  moats_report_link(self, (MoatsSubject){ MOATS_PART_ARC, arc }, moats_phrase_arc(narrator, arc),
                    moats_phrase(narrator, "%s%s",
                                 states[moats_state_of_arc(self->run, self->step, arc)],
                                 moats_phrase_number(narrator, cost)));
}

void
moats_report_rest(MoatsReporter *self, guint n_shown, guint count)
{
  if (n_shown < count)
    moats_say(&self->narrator, "… and %s more.",
              moats_phrase_digits(&self->narrator, count - n_shown));
}

const char *
moats_report_role(MoatsReporter *self, guint step, guint arc, guint moat, MoatsRole role)
{
  MoatsNarrator *narrator = &self->narrator;
  const char *tail =
      moats_phrase_vertex(narrator, moats_instance_arc(self->run->instance, arc)->tail);
  if (role.cause == MOATS_ROLE_FREE_TAIL)
    return moats_phrase(narrator, "neither a terminal nor the root reaches %s", tail);

  g_autoptr(GArray) path = moats_trace_role(self->run, step, arc, moat, role);
  for (guint i = 0; i < path->len; i++)
    moats_highlights_add(self->report->highlights, MOATS_PART_ARC, moats_list_get(path, i),
                         self->theme->accent);
  gboolean from_root = role.cause == MOATS_ROLE_ROOT_TAIL;
  if (path->len == 0)
    return moats_phrase(narrator, "%s is %s", tail, from_root ? "the root" : "another terminal");
  guint source = moats_instance_arc(self->run->instance, moats_list_get(path, 0))->tail;
  moats_highlights_add(self->report->highlights, MOATS_PART_VERTEX, source, self->theme->accent);
  return moats_phrase(narrator, "%s reaches %s along the lit path",
                      from_root ? "the root" : moats_phrase_vertex(narrator, source), tail);
}

static void
clear_line(gpointer line)
{
  g_free(((MoatsLine *)line)->text);
  g_free(((MoatsLine *)line)->remark);
}

void
moats_report_free(MoatsReport *self)
{
  g_free(self->title);
  g_array_unref(self->lines);
  g_array_unref(self->highlights);
  g_free(self);
}

gboolean
moats_can_inspect(const MoatsRun *run, MoatsSubject subject)
{
  return (subject.part == MOATS_PART_ARC && subject.index < run->instance->arcs->len) ||
         (subject.part == MOATS_PART_VERTEX && subject.index < run->instance->vertices->len) ||
         (subject.part == MOATS_PART_MOAT && subject.index < run->moats->len);
}

MoatsInspection *
moats_inspection_new(const MoatsRun *run, MoatsSubject subject)
{
  MoatsInspection *self = g_new0(MoatsInspection, 1);
  self->run = moats_run_ref(run);
  self->subject = subject;
  if (subject.part != MOATS_PART_ARC)
    return self;
  self->payments = moats_list_payments(run, subject.index);
  if (run->bought_in[subject.index] != MOATS_NONE)
    self->verdict = moats_verdict_new(run, run->bought_in[subject.index]);
  return self;
}

void
moats_inspection_free(MoatsInspection *self)
{
  g_clear_pointer(&self->payments, g_array_unref);
  g_clear_pointer(&self->verdict, moats_verdict_free);
  moats_run_unref(self->run);
  g_free(self);
}

/* With neither a writer nor a report yet. */
static MoatsReporter
reporter_at(const MoatsRun *run, double position)
{
  MoatsMoment moment = moats_moment_at(run, position);
  return (MoatsReporter){ .run = run,
                          .step = moats_moment_paying_step(&moment),
                          .raised = moment.raise < 1 ? moment.step - 1 : moment.step,
                          .raising = moment.raise < 1 && moats_run_grows(run, moment.step) };
}

guint
moats_report_edition(const MoatsRun *run, double position)
{
  MoatsReporter reporter = reporter_at(run, position);
  return 2 * (reporter.step + reporter.raised) + (reporter.raising ? 1 : 0);
}

static const char *
phrase_title(MoatsNarrator *narrator, MoatsSubject subject)
{
  if (subject.part == MOATS_PART_ARC)
    return moats_phrase(narrator, "arc %s", moats_phrase_arc(narrator, subject.index));
  if (subject.part == MOATS_PART_MOAT)
    return moats_phrase_moat(narrator, subject.index);
  return moats_phrase(narrator, "%s %s",
                      moats_describe_vertex(narrator->run->instance, subject.index),
                      moats_phrase_vertex(narrator, subject.index));
}

MoatsReport *
moats_inspection_report(const MoatsInspection *self, double position, const MoatsTheme *theme)
{
  MoatsReport *report = g_new0(MoatsReport, 1);
  report->lines = g_array_new(FALSE, FALSE, sizeof(MoatsLine));
  g_array_set_clear_func(report->lines, clear_line);
  report->highlights = moats_highlights_new();
  MoatsReporter reporter = reporter_at(self->run, position);
  reporter.narrator = moats_narrator_start(self->run);
  reporter.theme = theme;
  reporter.report = report;

  if (self->subject.part == MOATS_PART_ARC)
    moats_report_on_arc(&reporter, self->subject.index, self->payments, self->verdict);
  else if (self->subject.part == MOATS_PART_MOAT)
    moats_report_on_moat(&reporter, self->subject.index);
  else
    moats_report_on_vertex(&reporter, self->subject.index);
  moats_report_end_paragraph(&reporter);
  moats_say(&reporter.narrator, "%s", phrase_title(&reporter.narrator, self->subject));
  report->title = moats_narrator_finish(&reporter.narrator);
  return report;
}

char *
moats_inspect_briefly(const MoatsRun *run, double position, MoatsSubject subject)
{
  MoatsReporter reporter = reporter_at(run, position);
  reporter.narrator = moats_narrator_start(run);
  moats_say(&reporter.narrator, "%s", phrase_title(&reporter.narrator, subject));
  if (subject.part == MOATS_PART_ARC)
    moats_brief_on_arc(&reporter, subject.index);
  else if (subject.part == MOATS_PART_MOAT)
    moats_brief_on_moat(&reporter, subject.index);
  else
    moats_brief_on_vertex(&reporter, subject.index);
  return moats_narrator_finish(&reporter.narrator);
}
