/* Keeps a document's unsaved work in an autosave store, so that it outlives a crash. */
#pragma once

#include "app/document/autosave-store.h"
#include "app/document/document.h"

#define MOATS_TYPE_AUTOSAVE (moats_autosave_get_type())
G_DECLARE_FINAL_TYPE(MoatsAutosave, moats_autosave, MOATS, AUTOSAVE, GObject)

MoatsAutosave *moats_autosave_new(MoatsDocument *document);

/* Opens recovered work in the document. Its old store goes once the work is safe elsewhere. */
void moats_autosave_restore(MoatsAutosave *self, MoatsRecoveredWork *work);

/* Empties the store for good, because the user has given up the document's work. */
void moats_autosave_discard(MoatsAutosave *self);

/* Updates the store without the usual delay. The application keeps running until that is done. */
void moats_autosave_flush(MoatsAutosave *self);
