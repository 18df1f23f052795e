/* Tells when a file has changed and its writer seems to be done, whether it wrote in place or
 * renamed another file over it.
 *
 * Emits "settled", also once soon after it is given a file, which may have changed since it was
 * read. Whether the contents differ is for the listener to find out. */
#pragma once

#include <gio/gio.h>

#define MOATS_TYPE_FILE_WATCH (moats_file_watch_get_type())
G_DECLARE_FINAL_TYPE(MoatsFileWatch, moats_file_watch, MOATS, FILE_WATCH, GObject)

MoatsFileWatch *moats_file_watch_new(void);

/* NULL watches nothing. */
void moats_file_watch_set_file(MoatsFileWatch *self, GFile *file);

/* Asks for "settled" again in a moment. */
void moats_file_watch_repeat(MoatsFileWatch *self);

/* Whether a writer is at work, or "settled" is about to come. */
gboolean moats_file_watch_is_unsettled(MoatsFileWatch *self);
