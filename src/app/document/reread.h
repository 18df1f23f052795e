/* Reading the open instance's file again, after another program has touched it. */
#pragma once

#include "app/document/source-file.h"

typedef struct {
  MoatsContents contents;
  gboolean laid_out;   /* the instance got a new layout */
  gboolean kept_kinds; /* the root and terminals were copied from `shown` */
} MoatsReread;

/* This blocks. If the file is unchanged, it succeeds and leaves the contents empty. Otherwise the
 * instance has positions, which are those of `shown` if the file has none and no new vertices. With
 * `keep_kinds`, a file with no root or terminals gets those of `shown`. A file that seems to be
 * half written is an error. */
gboolean moats_reread(MoatsReread *self, const MoatsSourceFile *source, const MoatsInstance *shown,
                      gboolean keep_kinds, GCancellable *cancellable, GError **error);
