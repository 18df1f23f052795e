/* The open instance, with its history. Reading and solving happen in the background; until they
 * succeed, what was open stays open.
 *
 * Signals:
 * - "replaced": another instance has been solved.
 * - "revised": the same instance has been solved after a change.
 * - "reloading" (gboolean laid_out): the next revision comes from the file.
 * - "generated": the next revision is the bad example with another k or ε.
 * - "changed": the latest revision, the file or the work under way has changed.
 * - "finish-typing": see moats_document_finish_typing(). A handler returns TRUE to refuse.
 *
 * Properties, for labels to bind to: "modified", "title", "file-label", "file-state", "path". */
#pragma once

#include "app/document/messenger.h"
#include "model/history.h"
#include "playback/runs.h"

#define MOATS_UNTITLED "Untitled"

#define MOATS_TYPE_DOCUMENT (moats_document_get_type())
G_DECLARE_FINAL_TYPE(MoatsDocument, moats_document, MOATS, DOCUMENT, GObject)

MoatsMessenger *moats_document_get_messenger(MoatsDocument *self);

/* Opening or editing cancels the work before it. */
void moats_document_open_file(MoatsDocument *self, GFile *file);
void moats_document_open_instance(MoatsDocument *self, const MoatsInstance *instance);

/* Opens an instance that counts as modified. `source` is the file it belongs to, or NULL. */
void moats_document_open_unsaved(MoatsDocument *self, const MoatsInstance *instance,
                                 const MoatsSourceFile *source);

/* Stops opening, or takes back the changes that are being solved, as undo or redo would. */
void moats_document_cancel(MoatsDocument *self);

/* Stops all work, with no signal. */
void moats_document_close(MoatsDocument *self);

/* Makes `instance` the next revision. */
void moats_document_edit(MoatsDocument *self, const MoatsInstance *instance, MoatsChange change);

/* Replaces the last edit. Solving that is under way is not cancelled, so a drag shows progress. */
void moats_document_replace_last_edit(MoatsDocument *self, const MoatsInstance *instance);

/* Undoes the last edit so that it cannot be redone. */
void moats_document_discard_last_edit(MoatsDocument *self);

/* Changes the bad example's k or ε. That is an edit if there is work to lose, and otherwise a fresh
 * start without a file. */
void moats_document_show_bad_example(MoatsDocument *self, guint k, const MoatsRational *epsilon);

gboolean moats_document_can_undo(MoatsDocument *self);
gboolean moats_document_can_redo(MoatsDocument *self);
void moats_document_undo(MoatsDocument *self);
void moats_document_redo(MoatsDocument *self);

/* Has every entry apply what is being typed in it. Returns FALSE if some of that is not valid, and
 * the command that wanted the instance should then stop. */
gboolean moats_document_finish_typing(MoatsDocument *self);

/* Makes what the file now holds the next revision. The instance must have positions. */
void moats_document_reload(MoatsDocument *self, const MoatsInstance *instance,
                           const MoatsSourceFile *source, gboolean laid_out);

/* Records that a revision was written to `source`, which becomes the document's file. `instance` is
 * NULL if the file holds no revision in full. */
void moats_document_mark_saved(MoatsDocument *self, const MoatsInstance *instance,
                               const MoatsSourceFile *source);

/* The serial changes whenever another instance replaces this one and its history. */
guint moats_document_get_serial(MoatsDocument *self);

gboolean moats_document_is_busy(MoatsDocument *self);
gboolean moats_document_is_opening(MoatsDocument *self);

/* Returns NULL unless the document is busy. */
const MoatsProgress *moats_document_get_progress(MoatsDocument *self);

/* Choices at ties count as edits only if there is a file to keep them in. */
gboolean moats_document_has_edits(MoatsDocument *self);

/* A file is lost if it was deleted or cannot be read. Another source file resets this. */
void moats_document_set_file_lost(MoatsDocument *self, gboolean lost);
gboolean moats_document_is_file_lost(MoatsDocument *self);

/* Returns whether closing would lose something: edits, or the last copy of a lost file. */
gboolean moats_document_is_modified(MoatsDocument *self);

/* The instance is the latest revision; while the document is busy, the runs may be of an earlier
 * one. Both are NULL until something has been opened. */
const MoatsInstance *moats_document_get_instance(MoatsDocument *self);
const MoatsRuns *moats_document_get_runs(MoatsDocument *self);

/* These return NULL if the document has no file. */
GFile *moats_document_get_file(MoatsDocument *self);
const MoatsSourceFile *moats_document_get_source(MoatsDocument *self);

/* Returns 0 unless the instance is the bad example, with a k that the window offers. */
guint moats_document_get_k(MoatsDocument *self);
