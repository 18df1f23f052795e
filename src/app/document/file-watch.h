/* Watches a file, and calls `settled(owner)` when it has changed and the other program seems done,
 * whether that wrote in place or renamed another file over it. The call also comes soon after a
 * file is set, since it may have changed since it was read. The owner must compare the contents. */
#pragma once

#include <gio/gio.h>

typedef struct MoatsFileWatch MoatsFileWatch;

MoatsFileWatch *moats_file_watch_new(GSourceOnceFunc settled, gpointer owner);
void moats_file_watch_free(MoatsFileWatch *self);

/* With NULL, nothing is watched. */
void moats_file_watch_set_file(MoatsFileWatch *self, GFile *file);

/* Asks for another call of `settled` in a moment. */
void moats_file_watch_repeat(MoatsFileWatch *self);

/* Returns whether the file is being written, or `settled` is about to be called. */
gboolean moats_file_watch_is_unsettled(MoatsFileWatch *self);
