/* The four views. All but the first are built when they are first shown, and so is the list of
 * keys: together they would take longer than the rest of the launch. */
#include "app/glue.h"
#include "app/window-private.h"

#define NEARLY_FITTED 0.4 /* doublings */

gboolean
moats_window_is_editing(MoatsWindow *self)
{
  return gtk_stack_get_visible_child(self->views) == GTK_WIDGET(self->edit_view);
}

MoatsCanvas *
moats_window_get_canvas(MoatsWindow *self)
{
  if (moats_window_is_editing(self))
    return moats_edit_view_get_canvas(self->edit_view);
  if (moats_prover_is_active(self->prover))
    return moats_proof_view_get_canvas(self->proof_view);
  return moats_player_is_comparing(self->player)
             ? moats_compare_view_get_canvas(self->compare_view, MOATS_ALGORITHM_BUCKETS)
             : moats_run_view_get_canvas(self->run_view);
}

void
moats_window_focus_canvas(MoatsWindow *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(moats_window_get_canvas(self)));
}

static gpointer
add_page(GtkStack *stack, const char *name, GType type)
{
  GtkWidget *page = g_object_new(type, NULL);
  gtk_stack_add_named(stack, page, name);
  return page;
}

static void
build_view(MoatsWindow *self, const char *name)
{
  if (g_str_equal(name, "compare")) {
    self->compare_view = add_page(self->views, name, MOATS_TYPE_COMPARE_VIEW);
    self->compare_panel = add_page(self->panels, name, MOATS_TYPE_COMPARE_PANEL);
    moats_compare_view_follow(self->compare_view, self->player);
    moats_compare_panel_follow(self->compare_panel, self->player);
  } else if (g_str_equal(name, "proof")) {
    self->proof_view = add_page(self->views, name, MOATS_TYPE_PROOF_VIEW);
    self->proof_panel = add_page(self->panels, name, MOATS_TYPE_PROOF_PANEL);
    moats_proof_view_follow(self->proof_view, self->player, self->prover);
    moats_proof_view_set_presenting(self->proof_view, self->presenting);
    moats_proof_panel_follow(self->proof_panel, self->player, self->prover);
  } else if (g_str_equal(name, "edit")) {
    self->edit_view = add_page(self->views, name, MOATS_TYPE_EDIT_VIEW);
    self->edit_panel = add_page(self->panels, name, MOATS_TYPE_EDIT_PANEL);
    moats_window_add_editing(self);
  }
}

void
moats_window_show_view(MoatsWindow *self, const char *name)
{
  if (gtk_stack_get_child_by_name(self->views, name) == NULL)
    build_view(self, name);
  MoatsCamera camera = moats_canvas_get_camera(moats_window_get_canvas(self));
  /* The editor holds the picture still as the figure grows. The other views start by fitting it. */
  if (moats_window_is_editing(self) && camera.doublings < NEARLY_FITTED)
    camera = (MoatsCamera){ 0 };
  gtk_root_set_focus(GTK_ROOT(self), NULL); /* before what has it is hidden */
  moats_follower_set_canvas(self->follower, NULL);
  moats_player_set_comparing(self->player, g_str_equal(name, "compare"));
  moats_window_set_proving(self, g_str_equal(name, "proof"));
  gtk_stack_set_visible_child_name(self->views, name);
  gtk_stack_set_visible_child_name(self->panels, name);
  moats_canvas_set_camera(moats_window_get_canvas(self), camera);
  moats_window_focus_canvas(self);
  moats_window_update_actions(self);
}

/* It opens at the keys that apply. */
void
moats_window_show_keys(MoatsWindow *self)
{
  GtkApplicationWindow *window = GTK_APPLICATION_WINDOW(self);
  if (gtk_application_window_get_help_overlay(window) == NULL) {
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(MOATS_RESOURCE_PATH "/keys.ui");
    gtk_application_window_set_help_overlay(
        window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "help_overlay")));
  }
  GtkShortcutsWindow *keys = gtk_application_window_get_help_overlay(window);
  g_object_set(keys, "section-name",
               moats_window_is_editing(self)          ? "edit"
               : moats_prover_is_active(self->prover) ? "look"
                                                      : "run",
               NULL);
  gtk_window_present(GTK_WINDOW(keys));
}
