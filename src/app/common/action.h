/* Actions that call an ordinary function, and so need no wrapper to unpack a GVariant.
 *
 * The call is `handler(target, value, constant)`, and a handler may leave off the last arguments.
 * The value is an int, a gboolean, a double or a string, or else the GVariant itself; an action
 * with no parameter passes none. The constant lets two actions share a handler. The action does not
 * hold `target`, unlike a GPropertyAction, which would keep its widget alive. */
#pragma once

#include <gio/gio.h>

#define moats_add_action(map, name, handler, target)                                               \
  moats_add_action_full(map, name, NULL, NULL, G_CALLBACK(handler), target, 0)

#define moats_add_action_with_constant(map, name, handler, target, constant)                       \
  moats_add_action_full(map, name, NULL, NULL, G_CALLBACK(handler), target, constant)

#define moats_add_action_with_parameter(map, name, type, handler, target)                          \
  moats_add_action_full(map, name, type, NULL, G_CALLBACK(handler), target, 0)

/* `state` is the first state, as GVariant text. The handler gets each state that is asked for, and
 * only moats_set_action_state() changes it. A boolean action takes no parameter, and toggles. */
#define moats_add_action_with_state(map, name, type, state, handler, target)                       \
  moats_add_action_full(map, name, type, state, G_CALLBACK(handler), target, 0)

void moats_add_action_full(gpointer map, const char *name, const char *type, const char *state,
                           GCallback handler, gpointer target, int constant);

void moats_enable_action(gpointer map, const char *name, gboolean enabled);
void moats_set_action_state(gpointer map, const char *name, GVariant *state);
