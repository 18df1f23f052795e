/* The open instance. Reading and solving happen in the background; until they succeed, what was
 * open stays open.
 *
 * Signals: "replaced" (another instance), "revised" (the same one, changed),
 * "failed" (const char *message), "noted" (const char *message) and "busy-changed". */
#pragma once

#include "scene/solution.h"

#define MOATS_TYPE_DOCUMENT (moats_document_get_type())
G_DECLARE_FINAL_TYPE(MoatsDocument, moats_document, MOATS, DOCUMENT, GObject)

MoatsDocument *moats_document_new(void);

/* Each of these cancels the one before. */
void moats_document_open_file(MoatsDocument *self, GFile *file);
void moats_document_open_bad_example(MoatsDocument *self, guint k, const MoatsRational *epsilon);
void moats_document_cancel(MoatsDocument *self);

gboolean moats_document_is_busy(MoatsDocument *self);

/* NULL until something has been opened. */
const MoatsSolution *moats_document_get_solution(MoatsDocument *self);

/* NULL unless the instance came from a file. */
GFile *moats_document_get_file(MoatsDocument *self);

/* 0 unless the instance is the bad example. */
guint moats_document_get_k(MoatsDocument *self);
