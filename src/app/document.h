/* The open instance, with its history. Reading and solving happen in the background; until they
 * succeed, what was open stays open.
 *
 * Signals: "replaced" (another instance is solved), "revised" (the same one, changed, is solved),
 * "failed" (const char *message), "cost-unclear" (const MoatsContents *), "noted" (const char
 * *notes, one to a line), and "state-changed" (busy, modified, the file, or what can be undone). */
#pragma once

#include "app/origin.h"
#include "model/history.h"
#include "playback/runs.h"

#define MOATS_TYPE_DOCUMENT (moats_document_get_type())
G_DECLARE_FINAL_TYPE(MoatsDocument, moats_document, MOATS, DOCUMENT, GObject)

MoatsDocument *moats_document_new(void);

/* Opening or editing cancels the work before it. */
void moats_document_open_file(MoatsDocument *self, GFile *file);
void moats_document_open_origin(MoatsDocument *self, const MoatsOrigin *origin);
void moats_document_open_instance(MoatsDocument *self, const MoatsInstance *instance);

/* As work that is not yet in the file of `origin`, which may be NULL. */
void moats_document_open_unsaved(MoatsDocument *self, const MoatsInstance *instance,
                                 const MoatsOrigin *origin);

/* Stops opening, or takes back the changes that are being solved, as undo or redo would. */
void moats_document_cancel(MoatsDocument *self);

/* Stops all work, with no signal. */
void moats_document_close(MoatsDocument *self);

/* Makes `instance` the next revision. */
void moats_document_edit(MoatsDocument *self, const MoatsInstance *instance, MoatsChange change);

/* Replaces the last edit. It waits for the solving under way, so a drag shows as it goes. */
void moats_document_replace_last_edit(MoatsDocument *self, const MoatsInstance *instance);

/* Takes back the last edit for good. */
void moats_document_discard_last_edit(MoatsDocument *self);

/* An edit to another member of a generated family. With no work to lose, it is no change but a
 * fresh start, apart from any file. */
void moats_document_vary(MoatsDocument *self, const MoatsInstance *instance);

/* -1 undoes and 1 redoes. */
gboolean moats_document_can_travel(MoatsDocument *self, int direction);
void moats_document_travel(MoatsDocument *self, int direction);

/* Makes what the file now holds the next revision. It must have positions. */
void moats_document_reload(MoatsDocument *self, const MoatsInstance *instance,
                           const MoatsOrigin *origin);

/* After a revision has been written to a file, which is the document's from then on. With NULL for
 * the instance, the file holds no revision whole. */
void moats_document_mark_saved(MoatsDocument *self, const MoatsInstance *instance,
                               const MoatsOrigin *origin);

/* Changes when another instance takes the place of this one, history and all. */
guint moats_document_get_serial(MoatsDocument *self);

gboolean moats_document_is_busy(MoatsDocument *self);
gboolean moats_document_is_opening(MoatsDocument *self);

/* NULL unless busy. */
const MoatsProgress *moats_document_get_progress(MoatsDocument *self);

/* Choices at ties count only where there is a file to keep them in. */
gboolean moats_document_has_edits(MoatsDocument *self);

/* A file is lost when it has been deleted or can no longer be read, until the document has another
 * origin. */
void moats_document_set_file_lost(MoatsDocument *self, gboolean lost);
gboolean moats_document_is_file_lost(MoatsDocument *self);

/* Whether closing would lose something: edits, or the last copy of a lost file. */
gboolean moats_document_is_modified(MoatsDocument *self);

/* The latest revision; while busy, the solution may be of an earlier one. Both are NULL until
 * something has been opened. */
const MoatsInstance *moats_document_get_instance(MoatsDocument *self);
const MoatsRuns *moats_document_get_runs(MoatsDocument *self);

/* May be NULL. */
GFile *moats_document_get_file(MoatsDocument *self);
const MoatsOrigin *moats_document_get_origin(MoatsDocument *self);

/* 0 unless the instance is the bad example, with a k that the window offers. */
guint moats_document_get_k(MoatsDocument *self);
