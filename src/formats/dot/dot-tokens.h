/* Splits Graphviz's DOT language into tokens. */
#pragma once

#include <glib.h>

typedef enum {
  MOATS_DOT_END,
  MOATS_DOT_PUNCTUATION, /* one of { } [ ] ; , : = -> -- */
  MOATS_DOT_KEYWORD,     /* in lower case */
  MOATS_DOT_WORD,        /* a name or a number, not in quotes */
  MOATS_DOT_STRING,      /* without its quotes, or its outer < and > */
} MoatsDotKind;

/* The fields describe the current token. */
typedef struct {
  MoatsDotKind kind;
  GString *text;
  guint line; /* after a failure, that of the fault */

  /* Private. */
  const char *next;
  guint next_line;
} MoatsDotTokens;

/* Borrows `text`. There is no token until the first advance. */
void moats_dot_tokens_init(MoatsDotTokens *self, const char *text);
void moats_dot_tokens_clear(MoatsDotTokens *self);
gboolean moats_dot_tokens_advance(MoatsDotTokens *self, GError **error);

/* Whether the token is this punctuation or keyword. */
gboolean moats_dot_tokens_match(const MoatsDotTokens *self, const char *symbol);

/* Keywords match in any letter case. */
gboolean moats_is_dot_keyword(const char *word);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsDotTokens, moats_dot_tokens_clear)
