/* The description that each file format gives of itself, for the table in format-table.c. */
#pragma once

#include "formats/common/builder.h"
#include "formats/common/writing.h"

/* Each list ends with NULL. Extensions are in lower case and have no dot. */
typedef struct {
  const char *names[3];     /* for help and messages; a second name is that of a dialect */
  const char *full_name;    /* if not NULL, it replaces the first name in messages */
  const char *filter_label; /* the file chooser's filter shows the extensions that this names */

  /* The content chooses the reader. The extension counts only if no format recognises the text. */
  const char *read_extensions[3];          /* the first names the format for fuzzing */
  gboolean (*recognise)(const char *text); /* or NULL */
  gboolean is_recognised_last;             /* `recognise` may also accept other formats */

  /* `text` is as moats_decode_take() gives it, and not blank. See reading.h for how to fail. */
  gboolean (*read)(MoatsBuilder *builder, const char *text, GError **error);

  /* A format that is only read leaves out these three. A writer reports to `writing` whatever it
   * leaves out of the title, root, terminals, positions and attributes; saving reports the rest. */
  const char *write_extensions[3];
  void (*write)(MoatsWriting *writing);
  gboolean is_lossless; /* it holds all of any instance, with the tour and the choices */
} MoatsFormat;
