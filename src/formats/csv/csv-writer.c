#include <string.h>

#include "formats/common/extras.h"
#include "formats/csv/csv-format.h"
#include "formats/csv/csv-rows.h"

static void
sanitise(char *text)
{
  g_strdelimit(text, "\r", '_');
}

static gboolean
needs_quotes(const char *text)
{
  return *text != '\0' &&
         (*text == '#' || strpbrk(text, ",;|\t\n\"") != NULL ||
          g_unichar_isspace(g_utf8_get_char(text)) ||
          g_unichar_isspace(g_utf8_get_char(g_utf8_prev_char(text + strlen(text)))));
}

/* A leading apostrophe tells a spreadsheet that the cell is text. */
static void
append_cell(MoatsWriting *writing, const char *before, const char *text, gboolean always_quoted)
{
  g_autofree char *sanitised = moats_writing_sanitise(writing, text, sanitise);
  const char *quote = always_quoted || needs_quotes(sanitised) ? "\"" : "";
  GString *out = g_string_append(g_string_append(writing->out, before), quote);
  if (moats_csv_looks_like_formula(sanitised))
    g_string_append_c(out, '\'');
  for (const char *at = sanitised; *at != '\0'; at++) {
    if (*at == '"')
      g_string_append_c(out, '"');
    g_string_append_c(out, *at);
  }
  g_string_append(out, quote);
}

static void
append_id(MoatsWriting *writing, const char *before, const char *id)
{
  g_autofree char *misread = moats_csv_shorten_id(id);
  append_cell(writing, before, id, misread != NULL);
}

static void
append_extras(MoatsWriting *writing, MoatsExtras *extras)
{
  const MoatsJson *const *cells = moats_extras_next_row(extras);
  for (guint i = 0; i < extras->columns->len; i++) {
    const char *text = cells[i] != NULL ? cells[i]->text : "";
    const char *name = moats_extras_column(extras, i)->name;
    gboolean would_mislead = moats_csv_is_direction(name, text);
    if (would_mislead)
      moats_writing_drop_attribute(writing, name);
    append_cell(writing, ",", would_mislead ? "" : text, FALSE);
  }
}

static gboolean
has_isolated_vertex(const MoatsInstance *instance)
{
  g_autofree guint8 *is_end = g_new0(guint8, instance->vertices->len + 1);
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    is_end[arc->tail] = is_end[arc->head] = TRUE;
  }
  return memchr(is_end, FALSE, instance->vertices->len) != NULL;
}

static void
add_losses(MoatsWriting *writing)
{
  const MoatsInstance *instance = writing->instance;
  if (instance->root != MOATS_NONE)
    moats_writing_add_loss(writing, "the root");
  if (moats_instance_count_terminals(instance) > 0)
    moats_writing_add_loss(writing, "the terminals");
  if (instance->has_positions)
    moats_writing_add_loss(writing, "the positions");
  if (has_isolated_vertex(instance))
    moats_writing_add_loss(writing, "the vertices that have no arc");
  if (*instance->name != '\0' && !g_str_equal(instance->name, writing->stem))
    moats_writing_add_loss(writing, "the title");
  moats_extras_drop(writing, MOATS_OF_GRAPH);
  moats_extras_drop(writing, MOATS_OF_VERTICES);
}

void
moats_write_csv(MoatsWriting *writing)
{
  static const char *const reserved[] = { NULL };
  const MoatsInstance *instance = writing->instance;
  add_losses(writing);
  g_autoptr(GPtrArray) ids = moats_writing_sanitise_ids(writing, sanitise);
  g_auto(MoatsExtras) extras;
  moats_extras_init(&extras, writing, MOATS_OF_ARCS, reserved);

  g_string_append(writing->out, "source,target,cost");
  for (guint i = 0; i < extras.columns->len; i++)
    append_cell(writing, ",", moats_extras_column(&extras, i)->name, FALSE);
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    g_autofree char *cost = moats_writing_fill_in_epsilon(writing, &arc->cost);
    append_id(writing, "\n", g_ptr_array_index(ids, arc->tail));
    append_id(writing, ",", g_ptr_array_index(ids, arc->head));
    append_cell(writing, ",", cost, FALSE);
    append_extras(writing, &extras);
  }
  g_string_append_c(writing->out, '\n');
}
