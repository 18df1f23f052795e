#include "formats/json/json-fields.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/json-text.h"
#include "model/number-text.h"

static const char *const kind_names[] = {
  [MOATS_JSON_NULL] = "null",       [MOATS_JSON_BOOLEAN] = "true or false",
  [MOATS_JSON_NUMBER] = "a number", [MOATS_JSON_STRING] = "a string",
  [MOATS_JSON_LIST] = "a list",     [MOATS_JSON_OBJECT] = "an object",
};

static const MoatsJsonField *
find_field(const MoatsJsonField *fields, gsize n_fields, const char *key)
{
  for (gsize i = 0; i < n_fields; i++)
    if (fields[i].key != NULL && moats_is_word(fields[i].key, key))
      return &fields[i];
  return NULL;
}

gboolean
moats_json_pick(MoatsReading *reading, const MoatsJson *object, const char *what,
                const MoatsJsonField *fields, gsize n_fields, GString *others, GError **error)
{
  if (!moats_json_expect(reading, object, MOATS_JSON_OBJECT, what, error))
    return FALSE;
  if (others->len > 0)
    g_string_truncate(others, 0);
  for (const MoatsJson *member = moats_json_first(object); member != NULL;
       member = moats_json_next(object, member)) {
    const MoatsJsonField *field = find_field(fields, n_fields, member->key);
    reading->line = member->line;
    if (field == NULL) {
      moats_json_append_key(others, others->len > 0 ? ", " : "", member->key);
      moats_json_append_value(others, member);
    } else if (*field->value != NULL) {
      return moats_fail(error, MOATS_ERROR_INVALID, "“%s” repeats the “%s” of line %u", member->key,
                        (*field->value)->key, (*field->value)->line);
    } else if (member->kind != MOATS_JSON_NULL) {
      *field->value = member;
    }
  }
  reading->line = object->line;
  return TRUE;
}

static gboolean
fail_on_kind(const MoatsJson *value, const char *what, const char *wanted, GError **error)
{
  return moats_fail(error, MOATS_ERROR_INVALID, "%s must be %s, not %s", what, wanted,
                    value->kind == MOATS_JSON_BOOLEAN ? value->text : kind_names[value->kind]);
}

gboolean
moats_json_expect(MoatsReading *reading, const MoatsJson *value, MoatsJsonKind kind,
                  const char *what, GError **error)
{
  reading->line = value->line;
  return value->kind == kind || fail_on_kind(value, what, kind_names[kind], error);
}

gboolean
moats_json_get_text(MoatsReading *reading, const MoatsJson *value, const char *what,
                    const char **text, GError **error)
{
  reading->line = value->line;
  *text = value->text;
  return value->kind == MOATS_JSON_NUMBER || value->kind == MOATS_JSON_STRING ||
         fail_on_kind(value, what, "a number or a string", error);
}

gboolean
moats_json_get_flag(MoatsReading *reading, const MoatsJson *value, gboolean *flag, GError **error)
{
  if (value == NULL)
    return TRUE;
  reading->line = value->line;
  return moats_flag_parse(value->key, value->text != NULL ? value->text : "", flag, error);
}

gboolean
moats_json_get_id(MoatsReading *reading, const MoatsJson *value, GString *id, GError **error)
{
  g_string_truncate(id, 0);
  if (value->kind == MOATS_JSON_LIST) {
    reading->line = value->line;
    moats_json_append_value(id, value);
    return TRUE;
  }
  const char *text;
  if (!moats_json_get_text(reading, value, "an id", &text, error))
    return FALSE;
  if (value->kind != MOATS_JSON_NUMBER || strpbrk(text, "-.eE") == NULL) {
    g_string_append(id, text);
    return TRUE;
  }
  g_auto(MoatsNumber) number = { 0 };
  if (!moats_number_parse(&number, text, NULL, error)) {
    g_prefix_error(error, "the id ");
    return FALSE;
  }
  g_autofree char *decimal = moats_rational_to_decimal(&number.value);
  g_string_append(id, decimal);
  return TRUE;
}
