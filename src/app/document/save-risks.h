/* What the user should hear before a file is written. */
#pragma once

#include "app/document/source-file.h"

typedef struct {
  GPtrArray *losses; /* phrases for what the format cannot hold */
  gboolean changed;  /* another program has written the file since Moats read it */
  gboolean foreign;  /* the file says things, or says them in ways, that Moats would not */
} MoatsSaveRisks;

/* Reads the file, so it is for a thread. `source` is the instance's, and may be NULL. */
void moats_save_risks_find(MoatsSaveRisks *self, const MoatsInstance *instance, GFile *target,
                           const MoatsSourceFile *source);
void moats_save_risks_clear(MoatsSaveRisks *self);

/* Paragraphs that speak of the file by `name`; empty if there is no risk. */
char *moats_save_risks_describe(const MoatsSaveRisks *self, const char *name);
