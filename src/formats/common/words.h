/* Text as lines of words, for formats in which "#" starts a comment. */
#pragma once

#include <glib.h>

#define MOATS_MOST_WORDS 8U

typedef struct {
  const char *next_line;
  guint line;   /* from 1 */
  gsize length; /* up to a comment. Past MOATS_MAX_VALUE_BYTES, the words are cut short. */
  guint count;  /* may be more than are kept */
  const char *words[MOATS_MOST_WORDS]; /* "" past the last */
  const char *rest;                    /* the text from the second word on, in the file itself */
  GString *copy;
} MoatsWords;

/* Borrows `text`, which must be as moats_decode() gives it. */
void moats_words_init(MoatsWords *self, const char *text);
void moats_words_clear(MoatsWords *self);

/* Moves to the next line that has a word. Any Unicode space parts words. */
gboolean moats_words_next_line(MoatsWords *self);

/* Whether the word at `position` is this one, in any letter case. */
gboolean moats_words_match(const MoatsWords *self, guint position, const char *word);

/* The line after its first word: what is between the quotes, or else all up to a comment. */
char *moats_words_get_phrase(const MoatsWords *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsWords, moats_words_clear)
