/* The risks that the user is warned of before a file is written. */
#pragma once

#include "app/document/source-file.h"

typedef struct {
  GPtrArray *losses; /* phrases for what the format cannot hold */
  gboolean changed;  /* another program has written the file since Moats read it */
  gboolean foreign;  /* saving would change the file's comments or style */
} MoatsSaveRisks;

/* This blocks to read the file. `source` is the instance's own file, or NULL. */
void moats_save_risks_find(MoatsSaveRisks *self, const MoatsInstance *instance, GFile *target,
                           const MoatsSourceFile *source);
void moats_save_risks_clear(MoatsSaveRisks *self);

/* Returns paragraphs that call the file `name`, or an empty string if there is no risk. */
char *moats_save_risks_describe(const MoatsSaveRisks *self, const char *name);
