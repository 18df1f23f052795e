/* Reads text line by line and splits each into words. A "#" starts a comment. */
#pragma once

#include <glib.h>

#define MOATS_MAX_WORDS 8U

typedef struct {
  const char *next_line;
  guint line;   /* from 1 */
  gsize length; /* up to a comment. Past MOATS_MAX_VALUE_BYTES, the words are cut short. */
  guint count;  /* may be more than are kept */
  const char *words[MOATS_MAX_WORDS]; /* "" past the last */
  const char *rest;                   /* the text from the second word on, in the file itself */
  GString *copy;
} MoatsTextLines;

/* Borrows `text`, which must be as moats_decode_take() gives it. */
void moats_text_lines_init(MoatsTextLines *self, const char *text);
void moats_text_lines_clear(MoatsTextLines *self);

/* Moves to the next line that has a word. Any Unicode space separates words. */
gboolean moats_text_lines_advance(MoatsTextLines *self);

/* Returns the line after its first word: what is between quotes, or else all up to a comment. */
char *moats_text_lines_get_phrase(const MoatsTextLines *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsTextLines, moats_text_lines_clear)
