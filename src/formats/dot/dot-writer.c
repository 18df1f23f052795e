#include <string.h>

#include "formats/common/extras.h"
#include "formats/common/json-text.h"
#include "formats/dot/dot-format.h"
#include "formats/dot/dot-tokens.h"
#include "model/number-text.h"

/* Graphviz refuses a longer run of characters in a string than about 16,000. */
#define LONGEST_PIECE 8000

typedef struct {
  MoatsWriting *writing;
  const MoatsInstance *instance;
  GString *out;
  GPtrArray *ids;
  gboolean in_list; /* of attributes */
} Writer;

/* A backslash cannot be escaped, so an odd one cannot come before a quote or a line's end. */
static void
sanitise(char *text)
{
  for (char *at = text; *at != '\0'; at++) {
    if (at[0] == '\\' && at[1] == '\\')
      at++;
    else if (*at == '\r' || (at[0] == '\\' && (at[1] == '\0' || at[1] == '"' || at[1] == '\n')))
      *at = '_';
  }
}

static gboolean
needs_no_quotes(const char *text)
{
  static const char letters[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_";
  if (g_ascii_isalpha(*text) || *text == '_')
    return text[strspn(text, letters)] == '\0' && !moats_is_dot_keyword(text);
  return moats_json_guess_kind(text) == MOATS_JSON_NUMBER && strpbrk(text, "eE") == NULL;
}

static void
append_quoted(Writer *self, const char *text)
{
  g_autofree char *sanitised = moats_writing_sanitise(self->writing, text, sanitise);
  g_string_append_c(self->out, '"');
  const char *piece = sanitised;
  for (const char *at = sanitised; *at != '\0'; at++) {
    if (at - piece >= LONGEST_PIECE && at[-1] != '\\' && ((guchar)*at & 0xc0) != 0x80) {
      g_string_append(self->out, "\" + \"");
      piece = at;
    }
    if (*at == '"')
      g_string_append_c(self->out, '\\');
    g_string_append_c(self->out, *at);
  }
  g_string_append_c(self->out, '"');
}

static void
append_id(Writer *self, const char *before, const char *text)
{
  g_string_append(self->out, before);
  if (strlen(text) < LONGEST_PIECE && needs_no_quotes(text))
    g_string_append(self->out, text);
  else
    append_quoted(self, text);
}

static void
append_attribute(Writer *self, const char *name, const char *value, gboolean is_string)
{
  append_id(self, self->in_list ? ", " : " [", name);
  self->in_list = TRUE;
  g_string_append_c(self->out, '=');
  if (is_string)
    append_quoted(self, value);
  else
    append_id(self, "", value);
}

static void
end_statement(Writer *self)
{
  g_string_append(self->out, self->in_list ? "];\n" : ";\n");
  self->in_list = FALSE;
}

/* Returns whether one of the extras is a label. */
static gboolean
append_extras(Writer *self, MoatsExtras *extras)
{
  gboolean has_label = FALSE;
  const MoatsJson *const *cells = moats_extras_next_row(extras);
  for (guint i = 0; i < extras->columns->len; i++)
    if (cells[i] != NULL) {
      append_attribute(self, cells[i]->key, cells[i]->text, cells[i]->kind == MOATS_JSON_STRING);
      has_label |= g_str_equal(cells[i]->key, "label");
    }
  return has_label;
}

/* The text is UTF-8 whatever an older file's "charset" said. */
static void
append_graph(Writer *self)
{
  static const char *const reserved[] = { "charset", NULL };
  g_auto(MoatsExtras) extras;
  moats_extras_init(&extras, self->writing, MOATS_OF_GRAPH, reserved);
  append_id(self, "digraph ", self->instance->name);
  g_string_append(self->out, " {\n  graph");
  append_attribute(self, "name", self->instance->name, TRUE);
  if (moats_instance_has_own_epsilon(self->instance)) {
    g_autofree char *epsilon = moats_rational_to_string(&self->instance->epsilon);
    append_attribute(self, "epsilon", epsilon, FALSE);
  }
  append_extras(self, &extras);
  end_statement(self);
}

static void
append_vertices(Writer *self)
{
  static const char *const reserved[] = { "pos", NULL };
  g_auto(MoatsExtras) extras;
  moats_extras_init(&extras, self->writing, MOATS_OF_VERTICES, reserved);
  for (guint v = 0; v < self->instance->vertices->len; v++) {
    const MoatsVertex *vertex = moats_instance_vertex(self->instance, v);
    append_id(self, "  ", g_ptr_array_index(self->ids, v));
    if (!moats_instance_is_steiner(self->instance, v))
      append_attribute(self, vertex->terminal ? "terminal" : "root", "true", FALSE);
    if (self->instance->has_positions) {
      g_autoptr(GString) pos = g_string_new(NULL);
      moats_json_append_double(pos, "", vertex->position.x);
      moats_json_append_double(pos, ",", vertex->position.y);
      append_attribute(self, "pos", pos->str, TRUE);
    }
    append_extras(self, &extras);
    end_statement(self);
  }
}

/* The cost is also the label, so that Graphviz shows it. */
static void
append_arcs(Writer *self)
{
  static const char *const reserved[] = { NULL };
  g_auto(MoatsExtras) extras;
  moats_extras_init(&extras, self->writing, MOATS_OF_ARCS, reserved);
  for (guint a = 0; a < self->instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(self->instance, a);
    g_autofree char *cost = moats_number_to_string(&arc->cost, &self->instance->epsilon);
    append_id(self, "  ", g_ptr_array_index(self->ids, arc->tail));
    append_id(self, " -> ", g_ptr_array_index(self->ids, arc->head));
    append_attribute(self, "cost", cost, FALSE);
    if (!append_extras(self, &extras))
      append_attribute(self, "label", cost, FALSE);
    end_statement(self);
  }
}

void
moats_write_dot(MoatsWriting *writing)
{
  g_autoptr(GPtrArray) ids = moats_writing_sanitise_ids(writing, sanitise);
  Writer self = { writing, writing->instance, writing->out, ids, FALSE };
  append_graph(&self);
  append_vertices(&self);
  append_arcs(&self);
  g_string_append(self.out, "}\n");
}
