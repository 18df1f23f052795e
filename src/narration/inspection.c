#include "narration/inspection.h"

#include "engine/payments.h"
#include "narration/arc-report.h"
#include "narration/dual-text.h"
#include "narration/moat-report.h"
#include "narration/set-report.h"
#include "narration/vertex-report.h"

struct MoatsInspection {
  MoatsRun *run;
  MoatsSubject subject;
  GArray *payments;      /* of an arc */
  MoatsVerdict *verdict; /* of an arc that is bought */
};

gboolean
moats_can_inspect(const MoatsRun *run, MoatsSubject subject)
{
  return (subject.part == MOATS_PART_ARC && subject.index < run->instance->arcs->len) ||
         (subject.part == MOATS_PART_VERTEX && subject.index < run->instance->vertices->len) ||
         (subject.part == MOATS_PART_MOAT && subject.index < run->moats->len) ||
         (subject.part == MOATS_PART_SET && subject.index < run->sets->len);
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

/* The builder has neither a narrator nor a report yet. */
static MoatsReportBuilder
builder_at(const MoatsRun *run, double position)
{
  MoatsMoment moment = moats_moment_at(run, position);
  return (MoatsReportBuilder){ .run = run,
                               .step = moats_moment_paying_step(&moment),
                               .raised = moment.raise < 1 ? moment.step - 1 : moment.step,
                               .raising = moment.raise < 1 && moats_run_grows(run, moment.step) };
}

guint
moats_report_cache_key(const MoatsRun *run, double position)
{
  MoatsReportBuilder builder = builder_at(run, position);
  return 2 * (builder.step + builder.raised) + (builder.raising ? 1 : 0);
}

static const char *
phrase_title(MoatsNarrator *narrator, MoatsSubject subject)
{
  if (subject.part == MOATS_PART_ARC)
    return moats_phrase(narrator, "arc %s", moats_phrase_arc(narrator, subject.index));
  if (subject.part == MOATS_PART_SET)
    return moats_phrase(narrator, "set %s",
                        moats_phrase_set(narrator, moats_run_set(narrator->run, subject.index)));
  if (subject.part == MOATS_PART_MOAT)
    return moats_phrase_moat(narrator, subject.index);
  return moats_phrase(narrator, "%s %s",
                      moats_describe_vertex(narrator->run->instance, subject.index),
                      moats_phrase_vertex(narrator, subject.index));
}

MoatsReport *
moats_inspection_report(const MoatsInspection *self, double position, const MoatsTheme *theme)
{
  MoatsReportBuilder builder = builder_at(self->run, position);
  builder.narrator = moats_narrator_start(self->run);
  builder.theme = theme;
  builder.report = g_new0(MoatsReport, 1);
  builder.report->lines = g_array_new(FALSE, FALSE, sizeof(MoatsLine));
  g_array_set_clear_func(builder.report->lines, clear_line);
  builder.report->highlights = moats_highlights_new();

  if (self->subject.part == MOATS_PART_ARC)
    moats_report_on_arc(&builder, self->subject.index, self->payments, self->verdict);
  else if (self->subject.part == MOATS_PART_MOAT)
    moats_report_on_moat(&builder, self->subject.index);
  else if (self->subject.part == MOATS_PART_SET)
    moats_report_on_set(&builder, self->subject.index);
  else
    moats_report_on_vertex(&builder, self->subject.index);
  moats_report_end_paragraph(&builder);
  moats_say(&builder.narrator, "%s", phrase_title(&builder.narrator, self->subject));
  builder.report->title = moats_narrator_finish(&builder.narrator);
  return builder.report;
}

char *
moats_inspect_briefly(const MoatsRun *run, double position, guint vertex)
{
  MoatsReportBuilder builder = builder_at(run, position);
  builder.narrator = moats_narrator_start(run);
  moats_say(&builder.narrator, "%s",
            phrase_title(&builder.narrator, (MoatsSubject){ MOATS_PART_VERTEX, vertex }));
  moats_report_briefly_on_vertex(&builder, vertex);
  return moats_narrator_finish(&builder.narrator);
}
