#include "export/exporter.h"

gboolean
moats_exporter_advance(const MoatsExporter *self, double share, GError **error)
{
  if (self->progress != NULL)
    self->progress(share, self->progress_data);
  return !g_cancellable_set_error_if_cancelled(self->cancellable, error);
}

cairo_status_t
moats_cairo_stream_write(void *file, const unsigned char *bytes, unsigned length)
{
  return moats_pending_file_write(file, bytes, length) ? CAIRO_STATUS_SUCCESS
                                                       : CAIRO_STATUS_WRITE_ERROR;
}

gboolean
moats_exporter_check(const MoatsExporter *self, cairo_status_t status, GError **error)
{
  if (!moats_pending_file_check(self->file, error))
    return FALSE;
  if (status != CAIRO_STATUS_SUCCESS)
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, "cannot draw the picture: %s",
                cairo_status_to_string(status));
  return status == CAIRO_STATUS_SUCCESS;
}
