/* A folder in the user's state directory that holds one window's unsaved work. Its owner keeps it
 * locked, and the system lifts the lock however the owner ends: that tells abandoned work from
 * work in progress. Writing, emptying and finding wait for the disk. */
#pragma once

#include "app/origin.h"

typedef struct MoatsStash MoatsStash;

/* Nothing is on disk until the first write. */
MoatsStash *moats_stash_new(void);

/* Unlocks it, and leaves what it holds. */
void moats_stash_free(MoatsStash *self);

/* `origin` may be NULL. */
gboolean moats_stash_write(MoatsStash *self, const MoatsInstance *instance,
                           const MoatsOrigin *origin, GError **error);
void moats_stash_empty(MoatsStash *self);

/* Counted. While it lives, its stash is locked, so that nobody else is offered the same work. */
typedef struct {
  MoatsStash *stash;
  MoatsInstance *instance;
  MoatsOrigin *origin; /* or NULL */
  gint64 time;         /* of the last edit, in Unix seconds */
} MoatsAbandoned;

/* MoatsAbandoned, the oldest first. A stash that cannot be read is left alone. */
GPtrArray *moats_find_abandoned(void);
MoatsAbandoned *moats_abandoned_ref(MoatsAbandoned *self);
void moats_abandoned_unref(MoatsAbandoned *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsAbandoned, moats_abandoned_unref)
