/* Wraps the YAJL parser so that it takes a text in parts, knows the line, and accepts NaN. */
#pragma once

#include <yajl/yajl_parse.h>

#include "formats/common/reading.h"

typedef struct {
  const char *non_finite; /* what the null being reported stands in for, or NULL */

  /* Private. */
  yajl_handle yajl;
  MoatsReading *reading;
  const char *text;
  const char *piece, *piece_end; /* what YAJL is reading */
  const char *next_break;        /* or NULL */
  guint line;
  gboolean may_be_non_finite;
} MoatsJsonParser;

/* `text` begins on the given line. A callback that returns FALSE must have set the error. */
void moats_json_parser_init(MoatsJsonParser *self, MoatsReading *reading, const char *text,
                            guint line, const yajl_callbacks *callbacks, void *data);
void moats_json_parser_clear(MoatsJsonParser *self);

/* The parts of the text come in order, and finishing takes the last. A failure sets the line. */
gboolean moats_json_parser_push(MoatsJsonParser *self, const char *start, const char *end,
                                GError **error);
gboolean moats_json_parser_finish(MoatsJsonParser *self, const char *start, const char *end,
                                  GError **error);

/* Returns the line of the token that a callback is being given. */
guint moats_json_parser_find_line(MoatsJsonParser *self);

/* Whether a callback's string is the file's own bytes, with no escape undone. */
static inline gboolean
moats_json_parser_is_verbatim(const MoatsJsonParser *self, const unsigned char *string)
{
  return (guintptr)string >= (guintptr)self->piece && (guintptr)string < (guintptr)self->piece_end;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsJsonParser, moats_json_parser_clear)
