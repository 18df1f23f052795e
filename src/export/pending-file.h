/* A file that is written under a temporary name beside its target, and takes the target's place
 * only when it is complete. */
#pragma once

#include <cairo.h>
#include <gio/gio.h>

typedef struct MoatsPendingFile MoatsPendingFile;

/* Follows a symbolic link, and keeps the permissions of an older file. */
MoatsPendingFile *moats_pending_file_new(const char *target, GError **error);

/* Removes the temporary file, unless it was committed. */
void moats_pending_file_free(MoatsPendingFile *self);

/* The absolute temporary name, for another program to write to. */
const char *moats_pending_file_get_path(const MoatsPendingFile *self);

/* A cairo_write_func_t. A failure is remembered for the two functions below. */
cairo_status_t moats_pending_file_write(void *file, const unsigned char *bytes, unsigned length);

/* Fails with the cause if a write has failed, or else if Cairo has. */
gboolean moats_pending_file_check(const MoatsPendingFile *self, cairo_status_t status,
                                  GError **error);
gboolean moats_pending_file_commit(MoatsPendingFile *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsPendingFile, moats_pending_file_free)
