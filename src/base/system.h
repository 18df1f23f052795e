/* The calls that differ between systems, and that GLib does not cover. No other file may include a
 * system's own headers. Functions that can fail set errno. */
#pragma once

#include <gio/gio.h>
#include <glib/gstdio.h>

/* Says whether this user has a graphics processor. Only Linux is ever taken to have none. */
gboolean moats_system_has_gpu(void);

/* Returns the path of the running program, or NULL. */
char *moats_system_find_program(void);

/* Huge pages avoid most page faults and TLB misses. The system may ignore the advice. */
void moats_system_advise_huge_pages(gpointer data, gsize size);

/* Makes the standard streams carry bytes unchanged. */
void moats_system_use_binary_streams(void);

/* From now on, writing to a closed pipe fails instead of ending the program. */
void moats_system_ignore_broken_pipes(void);

gboolean moats_system_is_terminal(FILE *stream);

/* Until it is released, Ctrl+C and the like cancel `cancellable`; the default main context must
 * run. Releasing then ends the program as the interrupt would have. One may be held at a time. */
void moats_system_hold_interrupts(GCancellable *cancellable);
void moats_system_release_interrupts(void);

/* Returns a descriptor that locks the folder until it is closed or the process ends, or -1. No
 * child process inherits it. */
int moats_system_lock_folder(const char *path);

/* Returns the path with no symbolic link in it, or NULL. */
char *moats_system_resolve_links(const char *path);

/* Asks as the effective user, which is the one that writes. */
gboolean moats_system_can_write(const char *path);

/* Creates a file to write, and replaces the XXXXXX in `path`. With `model`, the file gets that
 * owner and those permissions as far as is allowed. Returns a descriptor, or -1. */
int moats_system_create_file(char *path, const GStatBuf *model);

gboolean moats_system_truncate(FILE *stream, gsize length);
