/* Rich text that every output can set in its own way.
 *
 * It is UTF-8 in which a control byte switches the style of what follows. Whatever comes from a
 * user passes through moats_text_new(), which removes such bytes, so it can never act as markup. */
#pragma once

#include "model/instance.h"
#include "paint/theme.h"

typedef enum {
  MOATS_TEXT_PROSE,
  MOATS_TEXT_STRONG,
  MOATS_TEXT_NAME,   /* of a vertex */
  MOATS_TEXT_MATH,   /* numbers, ε and arrows */
  MOATS_TEXT_INDEX,  /* a subscript in a formula */
  MOATS_TEXT_BUCKET, /* plus a MoatsBucketKind: a word in that bucket's colour */
} MoatsTextStyle;

/* Makes rich text of `plain` in a style. What is appended to the result is prose again. */
char *moats_text_new(MoatsTextStyle style, const char *plain);

char *moats_text_of_vertex(const MoatsInstance *instance, guint vertex);
char *moats_text_of_arc(const MoatsInstance *instance, guint arc);
char *moats_text_of_number(const MoatsInstance *instance, const MoatsNumber *number);
char *moats_text_of_bucket_kind(MoatsBucketKind kind);

/* Sets one of the program's own formulas, such as "y_S ≤ 2·c(e)". Each letter is a variable, and an
 * underscore makes the next one a subscript. */
char *moats_text_of_formula(const char *formula);

/* Makes rich text of a user's caption. What stands between dollar signs, like $w1 -> v$ or $2 + ε$,
 * is set as mathematics, and the kinds of bucket take their colours. */
char *moats_text_of_caption(const char *caption);

/* A span is a run of text in one style. It is not NUL-terminated. */
typedef struct {
  MoatsTextStyle style;
  const char *start;
  gsize length;
} MoatsTextSpan;

/* Reads the span at `*cursor` and moves past it. Returns FALSE at the end of the text. */
gboolean moats_text_next_span(const char **cursor, MoatsTextSpan *span);

/* Returns the bytes of the letter if a name is one letter and perhaps digits, like w12; else 0. */
gsize moats_text_variable_length(MoatsTextSpan name);

char *moats_text_to_plain(const char *text);
/* A label that ellipsizes must not show this markup: Pango 1.50 warns when it cuts a subscript. */
char *moats_text_to_markup(const char *text, const MoatsTheme *theme);
