#include "formats/common/json-text.h"

#include <string.h>

#include "model/input-limits.h"

/* Returns NULL if there is no digit. */
static const char *
skip_digits(const char *at)
{
  const char *start = at;
  while (*at >= '0' && *at <= '9')
    at++;
  return at > start ? at : NULL;
}

const char *
moats_json_skip_number(const char *at)
{
  at += *at == '-';
  at = *at == '0' ? at + 1 : skip_digits(at);
  if (at != NULL && *at == '.')
    at = skip_digits(at + 1);
  if (at != NULL && (*at == 'e' || *at == 'E'))
    at = skip_digits(at + (at[1] == '+' || at[1] == '-' ? 2 : 1));
  return at;
}

MoatsJsonKind
moats_json_guess_kind(const char *text)
{
  if (g_str_equal(text, "true") || g_str_equal(text, "false"))
    return MOATS_JSON_BOOLEAN;
  const char *end = moats_json_skip_number(text);
  return end != NULL && *end == '\0' ? MOATS_JSON_NUMBER : MOATS_JSON_STRING;
}

void
moats_json_append_double(GString *out, const char *before, double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
    if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, formats[i], value), NULL) == value)
      break;
  g_string_append(g_string_append(out, before), text);
}

void
moats_json_append_string(GString *out, const char *text)
{
  g_string_append_c(out, '"');
  for (const char *at = text;; at++) {
    const char *plain = at;
    while ((guchar)*at >= ' ' && *at != '"' && *at != '\\')
      at++;
    g_string_append_len(out, plain, at - plain);
    if (*at == '\0')
      break;
    if (*at == '"' || *at == '\\')
      g_string_append_c(g_string_append_c(out, '\\'), *at);
    else if (*at == '\n')
      g_string_append(out, "\\n");
    else
      g_string_append_printf(out, "\\u%04x", (guint)*at);
  }
  g_string_append_c(out, '"');
}

void
moats_json_append_id(GString *out, const char *before, const MoatsInstance *instance, guint vertex)
{
  g_string_append(out, before);
  moats_json_append_string(out, moats_instance_vertex(instance, vertex)->id);
}

void
moats_json_append_key(GString *out, const char *before, const char *key)
{
  moats_json_append_string(g_string_append(out, before), key);
  g_string_append(out, ": ");
}

/* Appends a scalar, or the opening bracket of a container. */
static void
append_start(GString *out, const MoatsJson *value)
{
  if (value->kind == MOATS_JSON_STRING)
    moats_json_append_string(out, value->text);
  else if (value->text != NULL)
    g_string_append(out, value->text);
  else
    g_string_append_c(out, value->kind == MOATS_JSON_LIST ? '[' : '{');
}

void
moats_json_append_value(GString *out, const MoatsJson *value)
{
  const MoatsJson *open[MOATS_MAX_NESTING];
  guint depth = 0;
  for (const MoatsJson *at = value; at < moats_json_end(value); at++) {
    if (depth > 0 && at != moats_json_first(open[depth - 1]))
      g_string_append(out, ", ");
    if (depth > 0 && at->key != NULL)
      moats_json_append_key(out, "", at->key);
    append_start(out, at);
    if (at->text == NULL)
      open[depth++] = at;
    while (depth > 0 && moats_json_end(open[depth - 1]) == at + 1)
      g_string_append(out, open[--depth]->kind == MOATS_JSON_LIST ? "]" : "}");
  }
}

static gboolean
has_rows(const GString *out)
{
  return out->str[out->len - 1] != '[';
}

void
moats_json_begin_row(GString *out)
{
  g_string_append(out, has_rows(out) ? ",\n    " : "\n    ");
}

void
moats_json_end_rows(GString *out)
{
  g_string_append(out, has_rows(out) ? "\n  ]" : "]");
}
