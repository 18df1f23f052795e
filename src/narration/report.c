#include "narration/report.h"

static void
clear_line(gpointer line)
{
  g_free(((MoatsLine *)line)->text);
  g_free(((MoatsLine *)line)->remark);
}

MoatsReport *
moats_report_new(void)
{
  MoatsReport *self = g_new0(MoatsReport, 1);
  self->lines = g_array_new(FALSE, FALSE, sizeof(MoatsLine));
  g_array_set_clear_func(self->lines, clear_line);
  self->highlights = moats_highlights_new();
  return self;
}

void
moats_report_free(MoatsReport *self)
{
  g_free(self->title);
  g_array_unref(self->lines);
  g_array_unref(self->highlights);
  g_free(self);
}
