/* Reading the open instance's file again, after something has happened to it. */
#pragma once

#include "app/document/source-file.h"

typedef struct {
  MoatsContents contents;
  gboolean laid_out;   /* so the drawing is a new one */
  gboolean kept_kinds; /* which the file does not have */
} MoatsReread;

/* For a thread. If there is nothing new to read it succeeds and leaves the contents empty;
 * otherwise the instance has positions, which are those of `shown` if the file has none and names
 * no other vertices. With `keep_kinds`, a file with no root or terminals gets those of `shown`.
 * A file that seems to be half written is an error. */
gboolean moats_reread(MoatsReread *self, const MoatsSourceFile *source, const MoatsInstance *shown,
                      gboolean keep_kinds, GCancellable *cancellable, GError **error);
