/* What the inspector shows, as plain data: lines of rich text, and what to light in the picture. */
#pragma once

#include "playback/highlight.h"

typedef enum {
  MOATS_LINE_PROSE,
  MOATS_LINE_HEADING,
  MOATS_LINE_BUCKET,
  MOATS_LINE_LINK,
} MoatsLineKind;

typedef struct {
  MoatsLineKind kind;
  char *text;
  char *remark;                 /* set at the right; may be empty */
  MoatsSubject subject;         /* that a link leads to */
  MoatsBucketAppearance bucket; /* of a bucket's line */
} MoatsLine;

/* A jump is a step that the inspector offers to run to, or to go back to. */
typedef struct {
  const char *label; /* plain text */
  guint step;
} MoatsJump;

#define MOATS_MOST_JUMPS 2

typedef struct {
  char *title;
  GArray *lines;      /* MoatsLine */
  GArray *highlights; /* MoatsHighlight: the subject first, then what the lines point out */
  MoatsJump jumps[MOATS_MOST_JUMPS];
  guint n_jumps;
} MoatsReport;
