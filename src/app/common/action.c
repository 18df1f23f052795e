#include "app/common/action.h"

typedef struct {
  GCallback handler;
  gpointer target;
  int constant;
} Call;

/* As with a signal, the handler is cast to the type that the action's parameter implies. */
static void
call_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
  Call call = *(Call *)g_object_get_data(G_OBJECT(action), "call");
  void (*with_int)(gpointer, int, int) = (void (*)(gpointer, int, int))call.handler;
  void (*with_double)(gpointer, double, int) = (void (*)(gpointer, double, int))call.handler;
  void (*with_pointer)(gpointer, gconstpointer, int) =
      (void (*)(gpointer, gconstpointer, int))call.handler;
  if (value == NULL)
    ((void (*)(gpointer, int))call.handler)(call.target, call.constant);
  else if (g_variant_is_of_type(value, G_VARIANT_TYPE_INT32))
    with_int(call.target, g_variant_get_int32(value), call.constant);
  else if (g_variant_is_of_type(value, G_VARIANT_TYPE_BOOLEAN))
    with_int(call.target, g_variant_get_boolean(value), call.constant);
  else if (g_variant_is_of_type(value, G_VARIANT_TYPE_DOUBLE))
    with_double(call.target, g_variant_get_double(value), call.constant);
  else if (g_variant_is_of_type(value, G_VARIANT_TYPE_STRING))
    with_pointer(call.target, g_variant_get_string(value, NULL), call.constant);
  else
    with_pointer(call.target, value, call.constant);
}

void
moats_add_action_full(gpointer map, const char *name, const char *type, const char *state,
                      GCallback handler, gpointer target, int constant)
{
  GActionEntry entry = { name, state == NULL ? call_cb : NULL, type, state,
                         .change_state = state != NULL ? call_cb : NULL };
  g_action_map_add_action_entries(map, &entry, 1, NULL);
  g_object_set_data_full(G_OBJECT(g_action_map_lookup_action(map, name)), "call",
                         g_memdup2(&(Call){ handler, target, constant }, sizeof(Call)), g_free);
}

void
moats_enable_action(gpointer map, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

void
moats_set_action_state(gpointer map, const char *name, GVariant *state)
{
  g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), state);
}
