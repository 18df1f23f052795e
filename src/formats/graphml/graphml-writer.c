#include <string.h>

#include "formats/common/extras.h"
#include "formats/common/json-text.h"
#include "formats/graphml/graphml-format.h"
#include "model/number-text.h"

static const char *const domains[] = {
  [MOATS_OF_GRAPH] = "graph",
  [MOATS_OF_VERTICES] = "node",
  [MOATS_OF_ARCS] = "edge",
};

typedef struct {
  MoatsWriting *writing;
  const MoatsInstance *instance;
  GString *out;
  GPtrArray *ids;
  MoatsExtras extras[G_N_ELEMENTS(domains)];
} Writer;

/* XML has no way to write most control characters, nor U+FFFE and U+FFFF. */
static void
sanitise(char *text)
{
  for (char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);
    if (character == 0xfffe || character == 0xffff)
      memset(at, '_', 3);
    else if (character < ' ' && strchr("\t\n\r", *at) == NULL)
      *at = '_';
  }
}

static void
append_text(Writer *self, const char *before, const char *text)
{
  static const char *const escapes[] = {
    ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;", ['"'] = "&quot;",
    ['&'] = "&amp;", ['<'] = "&lt;",   ['>'] = "&gt;",
  };
  g_autofree char *sanitised = moats_writing_sanitise(self->writing, text, sanitise);
  g_string_append(self->out, before);
  for (const guchar *at = (const guchar *)sanitised; *at != '\0'; at++)
    if (*at < G_N_ELEMENTS(escapes) && escapes[*at] != NULL)
      g_string_append(self->out, escapes[*at]);
    else
      g_string_append_c(self->out, (char)*at);
}

static void
append_key(Writer *self, const char *id, MoatsExtraOwner owner, const char *name, const char *type)
{
  g_string_append_printf(self->out, "  <key id=\"%s\" for=\"%s\"", id, domains[owner]);
  append_text(self, " attr.name=\"", name);
  g_string_append_printf(self->out, "\" attr.type=\"%s\"/>\n", type);
}

static char *
name_extra_key(MoatsExtraOwner owner, guint column)
{
  return g_strdup_printf("%s%u", domains[owner], column);
}

static const char *
name_type(const MoatsExtraColumn *column)
{
  if (column->kind == MOATS_JSON_NUMBER)
    return column->whole ? "long" : "double";
  return column->kind == MOATS_JSON_BOOLEAN ? "boolean" : "string";
}

static gboolean
are_costs_decimals(const MoatsInstance *instance)
{
  for (guint a = 0; a < instance->arcs->len; a++) {
    g_autofree char *cost =
        moats_number_to_string(&moats_instance_arc(instance, a)->cost, &instance->epsilon);
    if (moats_json_guess_kind(cost) != MOATS_JSON_NUMBER)
      return FALSE;
  }
  return TRUE;
}

static void
append_keys(Writer *self)
{
  append_key(self, "name", MOATS_OF_GRAPH, "name", "string");
  if (moats_instance_has_own_epsilon(self->instance))
    append_key(self, "epsilon", MOATS_OF_GRAPH, "epsilon", "string");
  append_key(self, "root", MOATS_OF_VERTICES, "root", "boolean");
  append_key(self, "terminal", MOATS_OF_VERTICES, "terminal", "boolean");
  if (self->instance->has_positions) {
    append_key(self, "x", MOATS_OF_VERTICES, "x", "double");
    append_key(self, "y", MOATS_OF_VERTICES, "y", "double");
  }
  append_key(self, "cost", MOATS_OF_ARCS, "cost",
             are_costs_decimals(self->instance) ? "double" : "string");
  for (MoatsExtraOwner owner = MOATS_OF_GRAPH; owner <= MOATS_OF_ARCS; owner++)
    for (guint i = 0; i < self->extras[owner].columns->len; i++) {
      const MoatsExtraColumn *column = moats_extras_column(&self->extras[owner], i);
      g_autofree char *id = name_extra_key(owner, i);
      append_key(self, id, owner, column->name, name_type(column));
    }
}

static void
append_data(Writer *self, const char *key, const char *value)
{
  gboolean is_trim =
      *value != '\0' && !g_ascii_isspace(*value) && !g_ascii_isspace(value[strlen(value) - 1]);
  g_string_append_printf(self->out, "<data key=\"%s\"", key);
  append_text(self, is_trim ? ">" : " xml:space=\"preserve\">", value);
  g_string_append(self->out, "</data>");
}

static void
append_extras(Writer *self, MoatsExtraOwner owner)
{
  const MoatsJson *const *cells = moats_extras_next_row(&self->extras[owner]);
  for (guint i = 0; i < self->extras[owner].columns->len; i++)
    if (cells[i] != NULL) {
      g_autofree char *key = name_extra_key(owner, i);
      append_data(self, key, cells[i]->text);
    }
}

static void
append_vertex(Writer *self, guint number)
{
  const MoatsVertex *vertex = moats_instance_vertex(self->instance, number);
  append_text(self, "    <node id=\"", g_ptr_array_index(self->ids, number));
  g_string_append(self->out, "\">");
  if (!moats_instance_is_steiner(self->instance, number))
    append_data(self, vertex->terminal ? "terminal" : "root", "true");
  if (self->instance->has_positions) {
    moats_json_append_double(self->out, "<data key=\"x\">", vertex->position.x);
    moats_json_append_double(self->out, "</data><data key=\"y\">", vertex->position.y);
    g_string_append(self->out, "</data>");
  }
  append_extras(self, MOATS_OF_VERTICES);
  g_string_append(self->out, "</node>\n");
}

static void
append_arc(Writer *self, const MoatsArc *arc)
{
  g_autofree char *cost = moats_number_to_string(&arc->cost, &self->instance->epsilon);
  append_text(self, "    <edge source=\"", g_ptr_array_index(self->ids, arc->tail));
  append_text(self, "\" target=\"", g_ptr_array_index(self->ids, arc->head));
  g_string_append(self->out, "\">");
  append_data(self, "cost", cost);
  append_extras(self, MOATS_OF_ARCS);
  g_string_append(self->out, "</edge>\n");
}

void
moats_write_graphml(MoatsWriting *writing)
{
  static const char *const none[] = { NULL }, *const positions[] = { "pos", NULL };
  const MoatsInstance *instance = writing->instance;
  g_autoptr(GPtrArray) ids = moats_writing_sanitise_ids(writing, sanitise);
  Writer self = { .writing = writing, .instance = instance, .out = writing->out, .ids = ids };
  for (MoatsExtraOwner owner = MOATS_OF_GRAPH; owner <= MOATS_OF_ARCS; owner++)
    moats_extras_init(&self.extras[owner], writing, owner,
                      owner == MOATS_OF_VERTICES && !instance->has_positions ? positions : none);

  g_string_append(self.out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                            "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  append_keys(&self);
  g_string_append(self.out, "  <graph edgedefault=\"directed\">\n    ");
  append_data(&self, "name", instance->name);
  if (moats_instance_has_own_epsilon(instance)) {
    g_autofree char *epsilon = moats_rational_to_string(&instance->epsilon);
    append_data(&self, "epsilon", epsilon);
  }
  append_extras(&self, MOATS_OF_GRAPH);
  g_string_append_c(self.out, '\n');
  for (guint v = 0; v < instance->vertices->len; v++)
    append_vertex(&self, v);
  for (guint a = 0; a < instance->arcs->len; a++)
    append_arc(&self, moats_instance_arc(instance, a));
  g_string_append(self.out, "  </graph>\n</graphml>\n");

  for (MoatsExtraOwner owner = MOATS_OF_GRAPH; owner <= MOATS_OF_ARCS; owner++)
    moats_extras_clear(&self.extras[owner]);
}
