#include "export/pending-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct MoatsPendingFile {
  char *target;
  char *path; /* NULL unless the temporary file exists */
  FILE *stream;
  int cause; /* the errno of the first failed write, or 0 */
};

static gboolean
fail_to_write(GError **error, int cause)
{
  g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause), "cannot write the file: %s",
              g_strerror(cause));
  return FALSE;
}

/* Renaming would replace a device or a write-protected file, where writing would not. */
static gboolean
check_replaceable(const char *path, const GStatBuf *status, GError **error)
{
  if (S_ISREG(status->st_mode))
    return g_access(path, W_OK) == 0 || fail_to_write(error, errno);
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                      "cannot write the file: this is a folder or a special file");
  return FALSE;
}

static gboolean
create(MoatsPendingFile *self, GError **error)
{
  GStatBuf older;
  gboolean has_older = g_stat(self->target, &older) == 0;
  if (has_older && !check_replaceable(self->target, &older, error))
    return FALSE;

  g_autofree char *folder = g_path_get_dirname(self->target);
  g_autofree char *path = g_build_filename(folder, ".moats-XXXXXX", NULL);
  int descriptor = g_mkstemp_full(path, O_WRONLY | O_CLOEXEC, 0666);
  if (descriptor < 0)
    return fail_to_write(error, errno);
  self->path = g_steal_pointer(&path);
  if (has_older)
    (void)fchmod(descriptor, older.st_mode & 0777); /* some file systems have no permissions */
  self->stream = fdopen(descriptor, "wb");
  if (self->stream != NULL)
    return TRUE;
  fail_to_write(error, errno);
  close(descriptor);
  return FALSE;
}

MoatsPendingFile *
moats_pending_file_new(const char *target, GError **error)
{
  g_autoptr(MoatsPendingFile) self = g_new0(MoatsPendingFile, 1);
  g_autofree char *here = g_get_current_dir();
  self->target = realpath(target, NULL);
  if (self->target == NULL)
    self->target =
        g_path_is_absolute(target) ? g_strdup(target) : g_build_filename(here, target, NULL);
  return create(self, error) ? g_steal_pointer(&self) : NULL;
}

void
moats_pending_file_free(MoatsPendingFile *self)
{
  if (self->stream != NULL)
    (void)fclose(self->stream);
  if (self->path != NULL)
    g_unlink(self->path);
  g_free(self->path);
  g_free(self->target);
  g_free(self);
}

const char *
moats_pending_file_get_path(const MoatsPendingFile *self)
{
  return self->path;
}

cairo_status_t
moats_pending_file_write(void *file, const unsigned char *bytes, unsigned length)
{
  MoatsPendingFile *self = file;
  if (self->cause == 0 && fwrite(bytes, 1, length, self->stream) != length)
    self->cause = errno;
  return self->cause == 0 ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

gboolean
moats_pending_file_check(const MoatsPendingFile *self, cairo_status_t status, GError **error)
{
  if (self->cause != 0)
    return fail_to_write(error, self->cause);
  if (status != CAIRO_STATUS_SUCCESS)
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, "cannot draw the picture: %s",
                cairo_status_to_string(status));
  return status == CAIRO_STATUS_SUCCESS;
}

gboolean
moats_pending_file_commit(MoatsPendingFile *self, GError **error)
{
  if (self->cause != 0)
    return fail_to_write(error, self->cause);
  if (fflush(self->stream) != 0 || (fsync(fileno(self->stream)) != 0 && errno != EINVAL) ||
      fclose(g_steal_pointer(&self->stream)) != 0 || g_rename(self->path, self->target) != 0)
    return fail_to_write(error, errno);
  g_clear_pointer(&self->path, g_free);
  return TRUE;
}
