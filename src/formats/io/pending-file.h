/* A file that is written under a temporary name beside its target, and takes the target's place
 * only when it is complete. */
#pragma once

#include <gio/gio.h>

typedef struct MoatsPendingFile MoatsPendingFile;

/* The write goes through a symbolic link, and keeps an older file's permissions and hard links. */
MoatsPendingFile *moats_pending_file_new(const char *target, GError **error);

/* Removes the temporary file, unless it was committed. */
void moats_pending_file_free(MoatsPendingFile *self);

/* Returns the absolute temporary path, for another program to write to. */
const char *moats_pending_file_get_path(const MoatsPendingFile *self);

/* A failed write is remembered, and checking or committing then reports its cause. */
gboolean moats_pending_file_write(MoatsPendingFile *self, const void *bytes, gsize length);
gboolean moats_pending_file_check(const MoatsPendingFile *self, GError **error);
gboolean moats_pending_file_commit(MoatsPendingFile *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsPendingFile, moats_pending_file_free)
