/* Keeps a document's unsaved work in a stash, so that it outlives a crash. */
#pragma once

#include "app/document/autosave-store.h"
#include "app/document/document.h"

#define MOATS_TYPE_AUTOSAVE (moats_autosave_get_type())
G_DECLARE_FINAL_TYPE(MoatsAutosave, moats_autosave, MOATS, AUTOSAVE, GObject)

MoatsAutosave *moats_autosave_new(MoatsDocument *document);

/* Opens abandoned work in the document. Its stash goes only once the work is safe elsewhere. */
void moats_autosave_restore(MoatsAutosave *self, MoatsRecoveredWork *work);

/* The user has given up the document's work for good. */
void moats_autosave_discard(MoatsAutosave *self);

/* Brings the stash up to date without the usual delay. The application stays until it is. */
void moats_autosave_flush(MoatsAutosave *self);
