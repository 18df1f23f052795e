/* The state of one attempt to write a file: the text so far, and what the format could not hold. */
#pragma once

#include "model/instance.h"

/* Replaces, in place and byte for byte, what a format cannot hold. */
typedef void (*MoatsSanitiseFunc)(char *text);

typedef struct {
  const MoatsInstance *instance;
  const char *stem; /* of the file, which is the title unless the file gives one */
  GString *out;
  GPtrArray *losses; /* owned phrases */

  /* Private. */
  GPtrArray *lost_attributes;
} MoatsWriting;

/* These report what the format cannot hold. Each thing is listed once, however often it is lost. */
void moats_writing_add_loss(MoatsWriting *self, const char *phrase);
void moats_writing_drop_attribute(MoatsWriting *self, const char *name);

/* Adds one loss that names the lost attributes. Saving calls this after the writer. */
void moats_writing_finish(MoatsWriting *self);

/* Returns the text as the format can hold it, and reports any change as a loss. */
char *moats_writing_sanitise(MoatsWriting *self, const char *text, MoatsSanitiseFunc sanitise);

/* Returns the ids as the format can hold them: none is empty, and they are still distinct. */
GPtrArray *moats_writing_sanitise_ids(MoatsWriting *self, MoatsSanitiseFunc sanitise);

/* Returns the cost with ε replaced by its value, as an exact decimal or else as a fraction. */
char *moats_writing_fill_in_epsilon(MoatsWriting *self, const MoatsNumber *cost);
