#include "app/common/object.h"

/* In this file, the id of a property is the offset of its field. */
static void
get_field(GObject *object, guint offset, GValue *value, GParamSpec *property)
{
  if (G_VALUE_HOLDS_BOOLEAN(value))
    g_value_set_boolean(value, G_STRUCT_MEMBER(gboolean, object, offset));
  else if (G_VALUE_HOLDS_DOUBLE(value))
    g_value_set_double(value, G_STRUCT_MEMBER(double, object, offset));
  else if (G_VALUE_HOLDS_STRING(value))
    g_value_set_string(value, G_STRUCT_MEMBER(char *, object, offset));
  else
    g_value_set_object(value, G_STRUCT_MEMBER(gpointer, object, offset));
}

static void
set_field(GObject *object, guint offset, const GValue *value, GParamSpec *property)
{
  g_auto(GValue) before = G_VALUE_INIT;
  get_field(object, offset, g_value_init(&before, property->value_type), property);
  if (g_param_values_cmp(property, &before, value) == 0)
    return;
  if (G_VALUE_HOLDS_BOOLEAN(value)) {
    G_STRUCT_MEMBER(gboolean, object, offset) = g_value_get_boolean(value);
  } else if (G_VALUE_HOLDS_DOUBLE(value)) {
    G_STRUCT_MEMBER(double, object, offset) = g_value_get_double(value);
  } else if (G_VALUE_HOLDS_STRING(value)) {
    G_STRUCT_MEMBER(char *, object, offset) = g_value_dup_string(value);
    g_object_set_data_full(object, property->name, G_STRUCT_MEMBER(char *, object, offset), g_free);
  } else {
    G_STRUCT_MEMBER(gpointer, object, offset) = g_value_get_object(value);
    if (!G_IS_INITIALLY_UNOWNED(g_value_get_object(value)))
      g_object_set_data_full(object, property->name, g_value_dup_object(value), g_object_unref);
  }
  g_object_notify_by_pspec(object, property);
}

void
moats_class_add_property_at(gpointer class, const char *name, GType type, guint offset)
{
  GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY;
  GParamSpec *property = NULL;
  if (type == G_TYPE_BOOLEAN)
    property = g_param_spec_boolean(name, NULL, NULL, FALSE, flags);
  else if (type == G_TYPE_DOUBLE)
    property = g_param_spec_double(name, NULL, NULL, -G_MAXDOUBLE, G_MAXDOUBLE, 0, flags);
  else if (type == G_TYPE_STRING)
    property = g_param_spec_string(name, NULL, NULL, NULL, flags);
  else
    property = g_param_spec_object(name, NULL, NULL, type, flags | G_PARAM_CONSTRUCT_ONLY);
  G_OBJECT_CLASS(class)->get_property = get_field;
  G_OBJECT_CLASS(class)->set_property = set_field;
  g_object_class_install_property(class, offset, property);
}
