/* Keeps a document's unsaved work in a stash, so that it outlives a crash.
 *
 * Emits "failed" (const char *message) when writing begins to fail. */
#pragma once

#include "app/document.h"
#include "app/stash.h"

#define MOATS_TYPE_RECOVERY (moats_recovery_get_type())
G_DECLARE_FINAL_TYPE(MoatsRecovery, moats_recovery, MOATS, RECOVERY, GObject)

MoatsRecovery *moats_recovery_new(MoatsDocument *document);

/* Opens abandoned work in the document. Its stash goes only once the work is safe elsewhere. */
void moats_recovery_restore(MoatsRecovery *self, MoatsAbandoned *work);

/* The user has given up the document's work for good. */
void moats_recovery_discard(MoatsRecovery *self);

/* Brings the stash up to date without the usual delay. The application stays until it is. */
void moats_recovery_flush(MoatsRecovery *self);
