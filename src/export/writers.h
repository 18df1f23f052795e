/* The writers of the formats, and what they are given. */
#pragma once

#include "export/cairo-stream.h"
#include "export/export.h"

typedef struct {
  const MoatsExportJob *job;
  MoatsSlideMaker *slides;
  MoatsPendingFile *file;
  GCancellable *cancellable;
  MoatsProgressFunc progress;
  gpointer progress_data;
} MoatsExporter;

/* Reports progress. FALSE if the export has been cancelled. */
static inline gboolean
moats_exporter_advance(const MoatsExporter *self, double share, GError **error)
{
  if (self->progress != NULL)
    self->progress(share, self->progress_data);
  return !g_cancellable_set_error_if_cancelled(self->cancellable, error);
}

/* pdf.c */
gboolean moats_write_pdf(const MoatsExporter *exporter, GError **error);

/* still.c */
gboolean moats_write_svg(const MoatsExporter *exporter, GError **error);
gboolean moats_write_png(const MoatsExporter *exporter, GError **error);
gboolean moats_write_tikz(const MoatsExporter *exporter, GError **error);

/* film.c */
gboolean moats_write_film(const MoatsExporter *exporter, GError **error);
