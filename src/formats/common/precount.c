#include "formats/common/precount.h"

#include <string.h>

#include "model/input-limits.h"

typedef struct {
  MoatsReading *reading;
  const char *text;
  guint n_vertices, n_arcs, n_attributes;
} Counter;

static gboolean
count_edge(Counter *self, gboolean directed)
{
  self->n_arcs += moats_reading_count_arcs(self->reading, directed);
  return self->n_arcs <= MOATS_MAX_ARCS;
}

static gboolean
count_attribute(Counter *self)
{
  return ++self->n_attributes <= MOATS_MAX_ATTRIBUTES_IN_ALL;
}

/* If a count is past its limit, this fails on the line of `place`, where counting stopped. */
static gboolean
check_counts(const Counter *self, const char *place, GError **error)
{
  if (moats_check_limit(self->n_vertices, MOATS_MAX_VERTICES, "vertices", error) &&
      moats_check_limit(self->n_arcs, MOATS_MAX_ARCS, "arcs", error) &&
      moats_check_limit(self->n_attributes, MOATS_MAX_ATTRIBUTES_IN_ALL, "attributes", error))
    return TRUE;
  moats_reading_move_to(self->reading, self->text, place);
  return FALSE;
}

/* Returns the next `mark`, or the end of the text. */
static const char *
skip_to(const char *at, char mark)
{
  while (*at != mark && *at != '\0')
    at++;
  return at;
}

/* Matches a whole word in any letter case. `word` must be in lower case. */
static gboolean
begins_with_word(const char *at, const char *word)
{
  while (*word != '\0' && (*at | ' ') == *word)
    at++, word++;
  return *word == '\0' && (g_ascii_isspace(*at) || *at == '/' || *at == '>');
}

gboolean
moats_precount_stp(MoatsReading *reading, const char *text, GError **error)
{
  Counter self = { .reading = reading, .text = text };
  const char *at = text;
  for (; *at != '\0'; at = skip_to(at, '\n')) {
    while (g_ascii_isspace(*at))
      at++;
    gboolean is_arc = begins_with_word(at, "a");
    if (is_arc || begins_with_word(at, "e") || begins_with_word(at, "aa")) {
      if (!count_edge(&self, is_arc))
        break;
    } else if (begins_with_word(at, "eof") || begins_with_word(at, "orgnodes")) {
      break;
    }
  }
  return check_counts(&self, at, error);
}

/* Whether the word "directed" occurs, other than in "undirected". */
static gboolean
mentions_direction(const char *text)
{
  static const char *const endings[] = { "irected", "IRECTED" };
  for (gsize i = 0; i < G_N_ELEMENTS(endings); i++)
    for (const char *at = text; (at = strstr(at, endings[i])) != NULL; at++)
      if (at - text < 2 || g_ascii_tolower(at[-2]) != 'n')
        return TRUE;
  return FALSE;
}

/* Returns the last byte of the next `mark`, or else the last byte of the text. */
static const char *
skip_through(const char *at, const char *mark)
{
  for (at = skip_to(at, *mark); *at != '\0'; at = skip_to(at + 1, *mark))
    if (strncmp(at, mark, strlen(mark)) == 0)
      return at + strlen(mark) - 1;
  return at - 1;
}

static gboolean
count_element(Counter *self, const char *name, gboolean may_be_directed)
{
  if (begins_with_word(name, "edge"))
    return count_edge(self, may_be_directed);
  if (begins_with_word(name, "data"))
    return count_attribute(self);
  return !begins_with_word(name, "node") || ++self->n_vertices <= MOATS_MAX_VERTICES;
}

gboolean
moats_precount_graphml(MoatsReading *reading, const char *text, GError **error)
{
  Counter self = { .reading = reading, .text = text };
  gboolean may_be_directed = mentions_direction(text);
  const char *at = skip_to(text, '<');
  for (; *at != '\0'; at = skip_to(at + 1, '<')) {
    if (at[1] == '!')
      at = skip_through(at, at[2] == '-' ? "-->" : at[2] == '[' ? "]]>" : ">");
    else if (!count_element(&self, at + 1, may_be_directed))
      break;
  }
  return check_counts(&self, at, error);
}

gboolean
moats_precount_dot(MoatsReading *reading, const char *text, gboolean directed, GError **error)
{
  Counter self = { .reading = reading, .text = text };
  const char *at = text;
  for (; *at != '\0'; at++) {
    if (*at > '=')
      continue;
    if (*at == '"')
      at = moats_skip_quoted(at) - 1;
    else if (*at == '#' || (*at == '/' && at[1] == '/'))
      at = skip_through(at, "\n");
    else if (*at == '/' && at[1] == '*')
      at = skip_through(at + 2, "*/");
    else if ((*at == '-' && at[1] == (directed ? '>' : '-') && !count_edge(&self, directed)) ||
             (*at == '=' && !count_attribute(&self)))
      break;
  }
  return check_counts(&self, at, error);
}

/* Of the full cells that follow a delimiter, the first makes an arc and the others attributes. */
gboolean
moats_precount_csv(MoatsReading *reading, const char *text, const char *rows, char delimiter,
                   GError **error)
{
  Counter self = { .reading = reading, .text = text };
  gboolean in_quotes = FALSE, is_comment = *rows == '#', has_arc = FALSE;
  const char *at = rows;
  for (; *at != '\0'; at++) {
    if (*at == '"') {
      in_quotes = !in_quotes;
    } else if (*at == '\n' && !in_quotes) {
      is_comment = at[1] == '#';
      has_arc = FALSE;
    } else if (*at == delimiter && !is_comment && !in_quotes && at[1] != delimiter &&
               at[1] != '\n') {
      if (has_arc ? !count_attribute(&self) : !count_edge(&self, TRUE))
        break;
      has_arc = TRUE;
    }
  }
  return check_counts(&self, at, error);
}
