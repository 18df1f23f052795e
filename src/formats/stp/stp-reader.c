#include "formats/stp/stp-format.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/precount.h"
#include "formats/common/text-lines.h"
#include "formats/stp/stp-fraction.h"

/* This is the magic number without its last digit, which relatives of the format change. */
#define MAGIC "33D3294"
#define LINES_TO_RECOGNISE 1000

typedef enum {
  SECTION_READ, /* also outside any section */
  SECTION_COMMENT,
  SECTION_SKIPPED,
} Section;

/* A tally holds the count that the file declares, and the true one. */
typedef struct {
  guint64 declared;
  guint line; /* or 0 if it is not declared */
  guint found;
} Tally;

typedef struct {
  MoatsBuilder *builder;
  const MoatsTextLines *line;
  Section section;
  gboolean has_nodes;
  Tally edges, terminals;
} Reader;

static gboolean
is_magic(const MoatsTextLines *line)
{
  return g_ascii_strncasecmp(line->words[0], MAGIC, strlen(MAGIC)) == 0;
}

gboolean
moats_is_stp(const char *text)
{
  g_auto(MoatsTextLines) line;
  moats_text_lines_init(&line, text);
  for (int i = 0; i < LINES_TO_RECOGNISE && moats_text_lines_advance(&line); i++)
    if (is_magic(&line) ||
        (moats_is_word(line.words[0], "Section") && moats_is_word(line.words[1], "Graph")) ||
        (moats_is_word(line.words[0], "Nodes") && moats_is_whole_number(line.words[1])))
      return TRUE;
  return FALSE;
}

/* A count too large for 64 bits comes out as the largest that fits. */
static gboolean
parse_count(const Reader *self, guint64 *count, GError **error)
{
  const char *word = self->line->words[1];
  *count = g_ascii_strtoull(word, NULL, 10);
  return moats_is_whole_number(word) ||
         moats_fail_quoting(error, "the count “%s” is not a whole number", word);
}

static gboolean
parse_vertex(const Reader *self, guint position, guint *vertex, GError **error)
{
  const char *word = self->line->words[position];
  guint n_vertices = self->builder->instance->vertices->len;
  guint64 number = moats_is_whole_number(word) ? g_ascii_strtoull(word, NULL, 10) : 0;
  *vertex = (guint)(number - 1);
  if (number >= 1 && number <= n_vertices)
    return TRUE;
  if (!self->has_nodes)
    return moats_fail(error, MOATS_ERROR_INVALID, "a “Nodes” line must come before this one");
  g_autofree char *excerpt = moats_excerpt(word);
  return moats_fail(error, MOATS_ERROR_INVALID,
                    "there is no vertex “%s”: they are numbered from 1 to %u", excerpt, n_vertices);
}

static gboolean
read_nodes(Reader *self, GError **error)
{
  if (self->has_nodes)
    return moats_fail(error, MOATS_ERROR_INVALID, "a second “Nodes” line");
  self->has_nodes = TRUE;
  guint64 count;
  return parse_count(self, &count, error) &&
         moats_builder_add_numbered_vertices(self->builder, count, error);
}

/* "Edges" and "Arcs" can both be there, and then they add up. */
static gboolean
read_declared_count(Reader *self, GError **error)
{
  Tally *tally = moats_is_word(self->line->words[0], "Terminals") ? &self->terminals : &self->edges;
  guint64 count;
  if (!parse_count(self, &count, error))
    return FALSE;
  tally->declared += count;
  tally->line = self->line->line;
  return TRUE;
}

static gboolean
read_edge(Reader *self, GError **error)
{
  const MoatsTextLines *line = self->line;
  MoatsFileEdge edge = {
    .directed = !moats_is_word(line->words[0], "E"),
    .cost = line->count > 3 ? line->words[3] : NULL,
    .back_cost = line->count > 4 ? line->words[4] : NULL,
  };
  g_autofree char *fraction = moats_stp_find_fraction(line->rest, edge.cost);
  if (fraction != NULL)
    edge.cost = fraction;
  self->edges.found++;
  return parse_vertex(self, 1, &edge.tail, error) && parse_vertex(self, 2, &edge.head, error) &&
         moats_builder_add_edge(self->builder, &edge, error);
}

static gboolean
refuse_problem(const char *keyword, const char *detail, const char *problem, GError **error)
{
  return moats_fail(error, MOATS_ERROR_UNSUPPORTED,
                    "a %s line%s belongs to the %s problem, which Moats does not solve", keyword,
                    detail, problem);
}

static gboolean
read_terminal(Reader *self, GError **error)
{
  if (self->line->count > 2)
    return refuse_problem("T", " with a weight", "maximum-weight connected subgraph", error);
  guint vertex;
  if (!parse_vertex(self, 1, &vertex, error))
    return FALSE;
  moats_builder_add_terminal(self->builder, vertex);
  self->terminals.found++;
  return TRUE;
}

static gboolean
read_root(Reader *self, GError **error)
{
  guint vertex;
  return parse_vertex(self, 1, &vertex, error) &&
         moats_builder_set_root(self->builder, vertex, error);
}

/* One dimension lies along the x axis, and a third is dropped. */
static gboolean
read_position(Reader *self, GError **error)
{
  const MoatsTextLines *line = self->line;
  guint vertex;
  return parse_vertex(self, 1, &vertex, error) &&
         moats_builder_set_position(self->builder, vertex, line->words[2],
                                    line->count > 3 ? line->words[3] : "0", error);
}

static gboolean
read_name(Reader *self, GError **error)
{
  g_autofree char *name = moats_text_lines_get_phrase(self->line);
  return moats_builder_set_name(self->builder, name, error);
}

typedef struct {
  const char *word;
  gboolean (*read)(Reader *self, GError **error); /* or NULL if the line is only a remark */
  const char *form;                               /* or NULL if any words may follow */
  guint min_words, max_words;
  const char *other_problem; /* if not NULL, the file is refused as an instance of this */
} Keyword;

static const Keyword keywords[] = {
  { "E", read_edge, "E u v cost", 3, 4, NULL },
  { "A", read_edge, "A u v cost", 3, 5, NULL },
  { "AA", read_edge, "AA u v cost cost", 5, 5, NULL },
  { "T", read_terminal, "T v", 2, 3, NULL },
  { "D", read_position, "D v x", 3, 4, NULL },
  { "DD", read_position, "DD v x y", 4, 5, NULL },
  { "DDD", read_position, "DDD v x y z", 5, 5, NULL },
  { "Root", read_root, "Root v", 2, 2, NULL },
  { "Nodes", read_nodes, "Nodes count", 2, 2, NULL },
  { "Edges", read_declared_count, "Edges count", 2, 2, NULL },
  { "Arcs", read_declared_count, "Arcs count", 2, 2, NULL },
  { "Terminals", read_declared_count, "Terminals count", 2, 2, NULL },
  { .word = "TP", .other_problem = "prize-collecting Steiner tree" },
  { .word = "RootP", .other_problem = "rooted prize-collecting Steiner tree" },
  { .word = "TG", .other_problem = "group Steiner tree" },
  { .word = "Name", .read = read_name },
  { .word = "Creator" },
  { .word = "Date" },
  { .word = "Problem" },
  { .word = "Remark" },
};

/* An unknown keyword may be someone's extension, and any text may head the file. But within the
 * graph, a line like "E1 2 5" or "1 2 5" is data that would be lost. */
static gboolean
skip_unknown_line(Reader *self, GError **error)
{
  const char *word = self->line->words[0];
  if (self->has_nodes && word[strspn(word, G_CSET_a_2_z G_CSET_A_2_Z)] != '\0')
    return moats_fail_quoting(error, "a line must begin with a keyword, and “%s” is not one", word);
  g_autofree char *excerpt = moats_excerpt(word);
  moats_reading_note(self->builder->reading, "“%s” is not a known keyword, so the line is skipped",
                     excerpt);
  return TRUE;
}

static gboolean
read_keyword_line(Reader *self, GError **error)
{
  const MoatsTextLines *line = self->line;
  for (const Keyword *keyword = keywords; keyword < keywords + G_N_ELEMENTS(keywords); keyword++) {
    if (!moats_is_word(line->words[0], keyword->word))
      continue;
    if (keyword->form != NULL &&
        (line->count < keyword->min_words || line->count > keyword->max_words))
      return moats_fail(error, MOATS_ERROR_INVALID, "too %s values: expected “%s”",
                        line->count < keyword->min_words ? "few" : "many", keyword->form);
    if (keyword->other_problem != NULL)
      return refuse_problem(keyword->word, "", keyword->other_problem, error);
    return keyword->read == NULL || keyword->read(self, error);
  }
  return (is_magic(line) && !self->has_nodes) || skip_unknown_line(self, error);
}

static Section
begin_section(const MoatsTextLines *line, MoatsReading *reading)
{
  if (moats_is_word(line->words[1], "Coordinates") && moats_is_word(line->words[2], "From"))
    moats_reading_note(reading, "the positions are in another file, which is not read");
  if (moats_is_word(line->words[1], "Graph") || moats_is_word(line->words[1], "Terminals") ||
      moats_is_word(line->words[1], "Coordinates"))
    return SECTION_READ;
  if (moats_is_word(line->words[1], "Comment") || moats_is_word(line->words[1], "Comments"))
    return SECTION_COMMENT;

  /* These two sections only describe the instance. Skipping any other might change the problem. */
  if (!moats_is_word(line->words[1], "Presolve") &&
      !moats_is_word(line->words[2], "Decomposition")) {
    g_autofree char *title = moats_text_lines_get_phrase(line);
    g_autofree char *excerpt = moats_excerpt(title);
    moats_reading_note(reading, "the section “%s” is skipped", excerpt);
  }
  return SECTION_SKIPPED;
}

static gboolean
read_line(Reader *self, GError **error)
{
  const MoatsTextLines *line = self->line;
  if (moats_is_word(line->words[0], "Section"))
    self->section = begin_section(line, self->builder->reading);
  else if (moats_is_word(line->words[0], "End"))
    self->section = SECTION_READ;
  else if (self->section == SECTION_READ)
    return read_keyword_line(self, error);
  else if (self->section == SECTION_COMMENT && moats_is_word(line->words[0], "Name"))
    return read_name(self, error);
  return TRUE;
}

/* What follows "OrgNodes" is the graph as it was before presolving. */
static gboolean
read_lines(Reader *self, MoatsTextLines *line, GError **error)
{
  MoatsReading *reading = self->builder->reading;
  while (moats_text_lines_advance(line) && !moats_is_word(line->words[0], "EOF")) {
    reading->line = line->line;
    if (moats_is_word(line->words[0], "OrgNodes"))
      return TRUE;
    if (g_cancellable_set_error_if_cancelled(reading->cancellable, error) ||
        !moats_check_value_size(line->length, error) || !read_line(self, error))
      return FALSE;
  }
  if (moats_text_lines_advance(line)) {
    reading->line = line->line;
    moats_reading_note(reading, "the text after EOF is skipped");
  }
  return TRUE;
}

static void
note_miscount(MoatsReading *reading, const Tally *tally, const char *things)
{
  reading->line = tally->line;
  if (tally->line > 0 && tally->declared != tally->found)
    moats_reading_note(reading,
                       "the count of %s is given as %" G_GUINT64_FORMAT ", but the file lists %u",
                       things, tally->declared, tally->found);
}

static gboolean
read_stp(MoatsBuilder *builder, const char *text, GError **error)
{
  g_auto(MoatsTextLines) line;
  moats_text_lines_init(&line, text);
  Reader self = { .builder = builder, .line = &line };
  builder->epsilon = NULL;
  if (!moats_precount_stp(builder->reading, text, error) || !read_lines(&self, &line, error))
    return FALSE;
  note_miscount(builder->reading, &self.edges, "edges and arcs");
  note_miscount(builder->reading, &self.terminals, "terminals");

  builder->reading->line = 0;
  if (!self.has_nodes)
    return moats_fail(error, MOATS_ERROR_INVALID, "there is no graph: the “Nodes” line is missing");
  if (builder->reading->options.cost_key != NULL)
    return moats_fail(error, MOATS_ERROR_INVALID,
                      "an STP file has no attributes to take costs from");
  return TRUE;
}

const MoatsFormat moats_stp_format = {
  .names = { "STP", "PACE .gr" },
  .filter_label = "SteinLib and PACE (.stp, .gr)",
  .read_extensions = { "stp", "gr" },
  .recognise = moats_is_stp,
  .read = read_stp,
  .write_extensions = { "stp" },
  .write = moats_write_stp,
};
