/* Opening the reduction's window, on the open graph or on the gallery's. */
#include "app/glue.h"
#include "app/reduction-window.h"
#include "app/window-private.h"
#include "examples/catalogue.h"

static void
open_now(MoatsWindow *self, gpointer instance)
{
  g_action_group_change_action_state(G_ACTION_GROUP(self), "view", g_variant_new_string("run"));
  moats_document_open_instance(self->document, instance);
}

static void
chosen_cb(MoatsWindow *self, const MoatsInstance *instance)
{
  gtk_window_present(GTK_WINDOW(self));
  moats_window_when_safe(self, (MoatsSequel){ open_now, moats_instance_ref(instance),
                                              (GDestroyNotify)moats_instance_unref });
}

/* The new window is not transient, since desktops may keep those from full screen. */
static void
show_reduction(MoatsWindow *self, const MoatsInstance *graph)
{
  GtkWindow *window =
      GTK_WINDOW(moats_reduction_window_new(gtk_window_get_application(GTK_WINDOW(self)), graph));
  gtk_window_set_default_size(window, gtk_widget_get_width(GTK_WIDGET(self)),
                              gtk_widget_get_height(GTK_WIDGET(self)));
  moats_follow(window, "chosen", chosen_cb, self);
  moats_follow(self, "unrealize", gtk_window_destroy, window);
  gtk_window_present(window);
}

static void
reduce(MoatsWindow *self)
{
  show_reduction(self, moats_document_get_runs(self->document)->instance);
}

static void
reduce_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_window_when_solved(self, reduce);
}

static void
reduce_example_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr(MoatsInstance) graph = moats_example_load(moats_catalogue_get_reduction()->id);
  show_reduction(self, graph);
}

static void
update_action(MoatsWindow *self)
{
  GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), "reduce");
  g_simple_action_set_enabled(G_SIMPLE_ACTION(action),
                              moats_document_get_runs(self->document) != NULL);
}

void
moats_window_add_reducing(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "reduce", .activate = reduce_cb },
    { .name = "reduce-example", .activate = reduce_example_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  moats_follow(self->document, "replaced", update_action, self);
  update_action(self);
}
