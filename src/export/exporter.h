/* An exporter is an export under way. It holds all that the writer of a format needs. */
#pragma once

#include <cairo.h>

#include "export/job.h"
#include "formats/io/pending-file.h"

/* `share` is how much of the work is done. It rises to 1. */
typedef void (*MoatsProgressFunc)(double share, gpointer data);

typedef struct {
  const MoatsExportJob *job;
  MoatsSlideMaker *maker;
  MoatsPendingFile *file;
  GCancellable *cancellable;
  MoatsProgressFunc progress;
  gpointer progress_data;
} MoatsExporter;

/* Reports progress, and fails if the export has been cancelled. */
gboolean moats_exporter_advance(const MoatsExporter *self, double share, GError **error);

/* Fails with the cause if a write has failed, or else if Cairo has. */
gboolean moats_exporter_check(const MoatsExporter *self, cairo_status_t status, GError **error);

/* This is a cairo_write_func_t for a MoatsPendingFile. */
cairo_status_t moats_cairo_stream_write(void *file, const unsigned char *bytes, unsigned length);

/* Each kind of output has one writer. Text and PNG hold a single slide. */
gboolean moats_write_pdf(const MoatsExporter *exporter, GError **error);
gboolean moats_write_text(const MoatsExporter *exporter, GError **error);
gboolean moats_write_png(const MoatsExporter *exporter, GError **error);
gboolean moats_write_film(const MoatsExporter *exporter, GError **error);
