/* Short forms of the GObject calls that every class here makes. */
#pragma once

#include <glib-object.h>

/* Defines a final subclass of GObject whose fields all start as zero, and so has no init function.
 */
#define MOATS_DEFINE_OBJECT(Type, prefix)                                                          \
  G_DEFINE_FINAL_TYPE(Type, prefix, G_TYPE_OBJECT)                                                 \
  static void prefix##_init(struct _##Type *self)                                                  \
  {                                                                                                \
  }

/* The signal returns nothing and has one parameter, or none with G_TYPE_NONE. */
static inline guint
moats_signal_new(gpointer class, const char *name, GType parameter)
{
  return g_signal_new(name, G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                      G_TYPE_NONE, parameter != G_TYPE_NONE, parameter);
}

/* The signal calls `handler(self, ...)` for as long as the object `self` lives. */
#define moats_connect(emitter, signal, handler, self)                                              \
  g_signal_connect_object(emitter, signal, G_CALLBACK(handler), self, G_CONNECT_SWAPPED)

/* The handler runs after those of moats_connect(). */
#define moats_connect_after(emitter, signal, handler, self)                                        \
  g_signal_connect_object(emitter, signal, G_CALLBACK(handler), self,                              \
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER)

/* Keeps a property of `target` equal to one of `object`. */
static inline void
moats_bind(gpointer object, const char *property, gpointer target, const char *target_property)
{
  g_object_bind_property(object, property, target, target_property, G_BINDING_SYNC_CREATE);
}

/* Makes a field of the instance a property of the same name; the class can have no other kind.
 * A boolean, double or string property notifies when it changes, and the instance owns the string.
 * An object property is construct-only, and holds its object until the instance is finalized,
 * unless that object is a widget, which would in turn hold the instance. */
#define moats_class_add_property(class, Type, field, value_type)                                   \
  moats_class_add_property_at(class, #field, value_type, offsetof(Type, field))
void moats_class_add_property_at(gpointer class, const char *name, GType type, guint offset);
