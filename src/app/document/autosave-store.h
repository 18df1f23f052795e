/* A folder in the user's state directory that holds one window's unsaved work. Its owner keeps it
 * locked, and the system lifts the lock however the owner ends, so an unlocked store holds work to
 * recover. Writing, emptying and finding block on the disk. */
#pragma once

#include "app/document/source-file.h"

typedef struct MoatsAutosaveStore MoatsAutosaveStore;

/* Nothing is on disk until the first write. */
MoatsAutosaveStore *moats_autosave_store_new(void);

/* Unlocks the store, and leaves its files on disk. */
void moats_autosave_store_free(MoatsAutosaveStore *self);

/* `source` may be NULL. */
gboolean moats_autosave_store_write(MoatsAutosaveStore *self, const MoatsInstance *instance,
                                    const MoatsSourceFile *source, GError **error);
void moats_autosave_store_empty(MoatsAutosaveStore *self);

/* Recovered work is reference-counted. It keeps its store locked, so that no other process offers
 * the same work. */
typedef struct {
  MoatsAutosaveStore *store;
  MoatsInstance *instance;
  MoatsSourceFile *source; /* or NULL */
  gint64 time;             /* of the last edit, in Unix seconds */
} MoatsRecoveredWork;

/* Returns an array of MoatsRecoveredWork, oldest first. Unreadable stores are left alone. */
GPtrArray *moats_find_recovered_work(void);
MoatsRecoveredWork *moats_recovered_work_ref(MoatsRecoveredWork *self);
void moats_recovered_work_unref(MoatsRecoveredWork *self);

/* Returns a few sentences that tell the user which work this is. */
char *moats_recovered_work_describe(const MoatsRecoveredWork *self);

/* Empties the work's store in the background. The application stays until that is done. */
void moats_recovered_work_discard(MoatsRecoveredWork *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRecoveredWork, moats_recovered_work_unref)
