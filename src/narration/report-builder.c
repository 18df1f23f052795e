#include "narration/report-builder.h"

void
moats_report_end_paragraph(MoatsReportBuilder *self)
{
  GString *said = self->narrator.text;
  if (said->len == 0)
    return;
  MoatsLine line = { MOATS_LINE_PROSE, g_strdup(said->str), .remark = g_strdup("") };
  g_array_append_val(self->report->lines, line);
  g_string_truncate(said, 0);
}

void
moats_report_add_line(MoatsReportBuilder *self, MoatsLine line, const char *text,
                      const char *remark)
{
  moats_report_end_paragraph(self);
  line.text = g_strdup(text);
  line.remark = g_strdup(remark);
  g_array_append_val(self->report->lines, line);
}

void
moats_report_add_heading(MoatsReportBuilder *self, const char *heading, const char *remark)
{
  moats_report_add_line(self, (MoatsLine){ .kind = MOATS_LINE_HEADING },
                        moats_phrase_styled(&self->narrator, MOATS_TEXT_STRONG, heading), remark);
}

void
moats_report_add_link(MoatsReportBuilder *self, MoatsPart part, guint index, const char *remark)
{
  const char *name = part == MOATS_PART_VERTEX ? moats_phrase_vertex(&self->narrator, index)
                     : part == MOATS_PART_ARC  ? moats_phrase_arc(&self->narrator, index)
                                               : moats_phrase_moat(&self->narrator, index);
  moats_report_add_line(self, (MoatsLine){ MOATS_LINE_LINK, .subject = { part, index } }, name,
                        remark);
}

void
moats_report_add_jump(MoatsReportBuilder *self, guint step, const char *ahead, const char *behind)
{
  self->report->jumps[self->report->n_jumps++] =
      (MoatsJump){ step > self->step ? ahead : behind, step };
}

void
moats_report_add_arc_link(MoatsReportBuilder *self, guint arc)
{
  static const char *const states[] = { "", "bought · ", "kept · ", "deleted · " };
  MoatsNarrator *narrator = &self->narrator;
  moats_report_add_link(self, MOATS_PART_ARC, arc,
                        moats_phrase(narrator, "%s%s",
                                     states[moats_state_of_arc(self->run, self->step, arc)],
                                     moats_phrase_cost(narrator, arc)));
}

void
moats_report_count_omitted(MoatsReportBuilder *self, guint n_shown, guint count)
{
  if (n_shown < count)
    moats_say(&self->narrator, "… and %s more.",
              moats_phrase_digits(&self->narrator, count - n_shown));
}

const char *
moats_report_light_role(MoatsReportBuilder *self, guint step, guint arc, guint moat, MoatsRole role)
{
  MoatsNarrator *narrator = &self->narrator;
  const char *tail =
      moats_phrase_vertex(narrator, moats_instance_arc(self->run->instance, arc)->tail);
  if (role.cause == MOATS_ROLE_FREE_TAIL)
    return moats_phrase(narrator, "neither a terminal nor the root reaches %s", tail);

  g_autoptr(GArray) path = moats_trace_reason(self->run, step, arc, moat, role);
  moats_highlights_add_role(self->report->highlights, path, moats_role_kills(role), self->theme, 1,
                            1);
  gboolean from_root = role.cause == MOATS_ROLE_ROOT_TAIL;
  if (moats_list_get(path, 0) == arc)
    return moats_phrase(narrator, "%s is %s", tail, from_root ? "the root" : "another terminal");
  guint source = moats_instance_arc(self->run->instance, moats_list_get(path, 0))->tail;
  return moats_phrase(narrator, "%s reaches %s along the lit %s",
                      from_root ? "the root" : moats_phrase_vertex(narrator, source), tail,
                      moats_role_kills(role) ? "path" : "cycle");
}
