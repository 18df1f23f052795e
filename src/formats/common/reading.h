/* One attempt to read a file: where it has got to, and what it has to say on the way.
 *
 * A reader keeps `line` up to date and fails with a bare cause. The loader adds the place. */
#pragma once

#include "formats/load.h"

typedef struct {
  const char *name;
  guint line; /* from 1, or 0 when the matter is the whole file */
  MoatsReadOptions options;
  GCancellable *cancellable;
  GPtrArray *notes; /* or NULL */
  guint n_notes;
} MoatsReading;

/* Adds a note about the current line. Notes on lines stop after the first few. */
void moats_reading_note(MoatsReading *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* To the line of a place in the decoded text. O(text). */
void moats_reading_move_to(MoatsReading *self, const char *text, const char *place);

/* Puts the name and the current line in front of the message. */
void moats_reading_place_error(const MoatsReading *self, GError **error);

/* The arcs that an arc or an edge of the file becomes. */
static inline guint
moats_reading_count_arcs(const MoatsReading *self, gboolean directed)
{
  return directed && !self->options.undirected ? 1 : 2;
}

/* Fails with MOATS_ERROR_INVALID. The one %s in `format` stands for the start of `text`. */
gboolean moats_fail_quoting(GError **error, const char *format, const char *text)
    G_GNUC_PRINTF(2, 0);

/* Fails with "more than the limit of 1,000 things" if `count` is. */
gboolean moats_check_limit(guint64 count, guint limit, const char *things, GError **error);

/* Fails if one string, number or line is too long. */
gboolean moats_check_value_size(gsize n_bytes, GError **error);

/* Whether any of Unicode's spaces begins here. */
static inline gboolean
moats_is_space(const char *at)
{
  return (guchar)*at < 0x80 ? g_ascii_isspace(*at) : g_unichar_isspace(g_utf8_get_char(at));
}

/* In any letter case. Readers ask this of nearly every word, and most differ in the first byte. */
static inline gboolean
moats_is_word(const char *word, const char *other)
{
  for (; *word == *other; word++, other++)
    if (*word == '\0')
      return TRUE;
  return (*word | ' ') == (*other | ' ') && g_ascii_strcasecmp(word, other) == 0;
}

/* In any letter case. `words` end with NULL. */
gboolean moats_is_among(const char *word, const char *const *words);

/* Takes true and false, 1 and 0, and yes and no. `name` is for the message. */
gboolean moats_flag_parse(const char *name, const char *text, gboolean *flag, GError **error);
