/* Reading the open instance's file again, after something has happened to it. */
#pragma once

#include "app/origin.h"

typedef struct {
  MoatsContents contents;
  gboolean laid_out;   /* so the drawing is a new one */
  gboolean kept_roles; /* which the file does not have */
} MoatsReread;

/* For a thread. If there is nothing new to read it succeeds and leaves the contents empty;
 * otherwise the instance has positions, which are those of `shown` if the file has none and names
 * no other vertices. With `lend_roles`, a file with no root or terminals gets those of `shown`.
 * A file that seems to be half written is an error. */
gboolean moats_reread(MoatsReread *self, const MoatsOrigin *origin, const MoatsInstance *shown,
                      gboolean lend_roles, GCancellable *cancellable, GError **error);
