#include "formats/pending-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <unistd.h>

#define MOST_LINKS 40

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

/* Renaming would replace a device or a write-protected file, where writing would not. Writing
 * goes by the effective user, and access() by the real one. */
static gboolean
check_replaceable(const char *path, const GStatBuf *status, GError **error)
{
  if (S_ISREG(status->st_mode))
    return faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) == 0 || fail_to_write(error, errno);
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                      "cannot write the file: this is a folder or a special file");
  return FALSE;
}

/* As far as allowed: only root can give a file away, and some file systems have no permissions. */
static void
copy_permissions(int descriptor, const GStatBuf *older)
{
  if (fchown(descriptor, older->st_uid, older->st_gid) != 0 &&
      fchown(descriptor, (uid_t)-1, older->st_gid) != 0)
    g_debug("the new file cannot have the group of the old one");
  (void)fchmod(descriptor, older->st_mode & 0777);
}

static char *
resolve(const char *folder, const char *path)
{
  return g_path_is_absolute(path) ? g_strdup(path) : g_build_filename(folder, path, NULL);
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static gboolean
follow_links(MoatsPendingFile *self, GError **error)
{
  for (int i = 0; i < MOST_LINKS; i++) {
    g_autofree char *link = g_file_read_link(self->target, NULL);
    if (link == NULL)
      return TRUE;
    g_autofree char *folder = g_path_get_dirname(self->target);
    g_free(self->target);
    self->target = resolve(folder, link);
  }
  return fail_to_write(error, ELOOP);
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
    copy_permissions(descriptor, &older);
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
  self->target = resolve(here, target);
  return follow_links(self, error) && create(self, error) ? g_steal_pointer(&self) : NULL;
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

gboolean
moats_pending_file_write(MoatsPendingFile *self, const void *bytes, gsize length)
{
  if (self->cause == 0 && fwrite(bytes, 1, length, self->stream) != length)
    self->cause = errno;
  return self->cause == 0;
}

gboolean
moats_pending_file_check(const MoatsPendingFile *self, GError **error)
{
  return self->cause == 0 || fail_to_write(error, self->cause);
}

gboolean
moats_pending_file_commit(MoatsPendingFile *self, GError **error)
{
  if (!moats_pending_file_check(self, error))
    return FALSE;
  if (fflush(self->stream) != 0 || (fsync(fileno(self->stream)) != 0 && errno != EINVAL) ||
      fclose(g_steal_pointer(&self->stream)) != 0 || g_rename(self->path, self->target) != 0)
    return fail_to_write(error, errno);
  g_clear_pointer(&self->path, g_free);
  return TRUE;
}
