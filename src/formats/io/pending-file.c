#include "formats/io/pending-file.h"

#include <errno.h>

#include "base/error.h"
#include "base/system.h"

#define MAX_LINKS 40

struct MoatsPendingFile {
  char *target;
  char *path; /* NULL unless the temporary file exists */
  FILE *stream;
  gboolean has_hard_links;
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
    return moats_system_can_write(path) || fail_to_write(error, errno);
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                      "cannot write the file: this is a folder or a special file");
  return FALSE;
}

static char *
make_absolute(const char *folder, const char *path)
{
  return g_path_is_absolute(path) ? g_strdup(path) : g_build_filename(folder, path, NULL);
}

/* Unlike realpath(), this also resolves a link to a file that does not exist yet. */
static gboolean
resolve_symlinks(MoatsPendingFile *self, GError **error)
{
  for (int i = 0; i < MAX_LINKS; i++) {
    g_autofree char *link = g_file_read_link(self->target, NULL);
    if (link == NULL)
      return TRUE;
    g_autofree char *folder = g_path_get_dirname(self->target);
    g_free(self->target);
    self->target = make_absolute(folder, link);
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
  int descriptor = moats_system_create_file(path, has_older ? &older : NULL);
  if (descriptor < 0)
    return fail_to_write(error, errno);
  self->path = g_steal_pointer(&path);
  self->has_hard_links = has_older && older.st_nlink > 1;
  self->stream = fdopen(descriptor, "wb");
  if (self->stream != NULL)
    return TRUE;
  fail_to_write(error, errno);
  g_close(descriptor, NULL);
  return FALSE;
}

MoatsPendingFile *
moats_pending_file_new(const char *target, GError **error)
{
  g_autoptr(MoatsPendingFile) self = g_new0(MoatsPendingFile, 1);
  g_autofree char *here = g_get_current_dir();
  self->target = make_absolute(here, target);
  return resolve_symlinks(self, error) && create(self, error) ? g_steal_pointer(&self) : NULL;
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

static gboolean
sync_to_disk(FILE *stream)
{
  return g_fsync(fileno(stream)) == 0 || errno == EINVAL;
}

static gboolean
overwrite(FILE *target, GMappedFile *contents)
{
  gsize length = g_mapped_file_get_length(contents);
  return (length == 0 ||
          fwrite(g_mapped_file_get_contents(contents), 1, length, target) == length) &&
         fflush(target) == 0 && moats_system_truncate(target, length) && sync_to_disk(target);
}

/* Renaming would separate the target from its hard links. This copy cannot be made in one step, so
 * the temporary file stays if it fails. */
static gboolean
copy_into_target(MoatsPendingFile *self, GError **error)
{
  g_autoptr(GMappedFile) contents = g_mapped_file_new(self->path, FALSE, error);
  if (contents == NULL)
    return FALSE;
  FILE *target = g_fopen(self->target, "r+b");
  if (target == NULL)
    return fail_to_write(error, errno);
  int cause = overwrite(target, contents) ? 0 : errno;
  if (fclose(target) != 0 && cause == 0)
    cause = errno;
  if (cause == 0)
    return TRUE;
  g_autofree char *copy = g_steal_pointer(&self->path);
  g_autofree char *name = g_filename_display_name(copy);
  return moats_fail(error, MOATS_ERROR_DAMAGED,
                    "cannot write all of the file: %s; a whole copy is in %s", g_strerror(cause),
                    name);
}

gboolean
moats_pending_file_commit(MoatsPendingFile *self, GError **error)
{
  if (!moats_pending_file_check(self, error))
    return FALSE;
  if (fflush(self->stream) != 0 || !sync_to_disk(self->stream) ||
      fclose(g_steal_pointer(&self->stream)) != 0)
    return fail_to_write(error, errno);
  if (self->has_hard_links)
    return copy_into_target(self, error);
  if (g_rename(self->path, self->target) != 0)
    return fail_to_write(error, errno);
  g_clear_pointer(&self->path, g_free);
  return TRUE;
}
