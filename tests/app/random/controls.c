/* Whatever is on the screen: buttons, entries, pictures and dialogs. Their signals are emitted
 * directly, which is a hundred times as fast as going through the X server. */
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/gallery.h"
#include "app/dialogs/reduction-window.h"
#include "app/files.h"
#include "app/random/user.h"

#define TYPED "0|3|12|1/3|1+2eps|-1|1/0||r|w1|a b|<b>&$x|ε 根|$w1 -> v$"
#define SAVED "saved.json|saved|saved.stp|saved.csv|saved.dot|saved.graphml"
#define LONGEST_DRAG 150.0

typedef gboolean (*WidgetTest)(GtkWidget *widget);

/* Menus only name commands, the window's own buttons need a window manager, a toast is the
 * toolkit's, and a dialog within a window is either on top or closing. */
static gboolean
is_in_reach(GtkWidget *widget)
{
  return gtk_widget_get_mapped(widget) && gtk_widget_get_sensitive(widget) &&
         !GTK_IS_MENU_BUTTON(widget) && !GTK_IS_WINDOW_CONTROLS(widget) &&
         !g_str_equal(gtk_widget_get_css_name(widget), "toast") &&
         !g_str_equal(gtk_widget_get_css_name(widget), "dialog");
}

/* Returns NULL if no widget qualifies. */
static GtkWidget *
pick_widget(User *self, gpointer window, WidgetTest test)
{
  g_autoptr(GPtrArray) queue = g_ptr_array_new();
  g_autoptr(GPtrArray) found = g_ptr_array_new();
  g_ptr_array_add(queue, window);
  for (guint i = 0; i < queue->len; i++) {
    GtkWidget *widget = g_ptr_array_index(queue, i);
    if (test(widget))
      g_ptr_array_add(found, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
      if (is_in_reach(child))
        g_ptr_array_add(queue, child);
  }
  return found->len > 0 ? g_ptr_array_index(found, roll(self, found->len)) : NULL;
}

static const char *
name_widget(GtkWidget *widget)
{
  const char *id = gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget));
  const char *label = GTK_IS_BUTTON(widget) ? gtk_button_get_label(GTK_BUTTON(widget)) : NULL;
  return label != NULL ? label : id != NULL ? id : G_OBJECT_TYPE_NAME(widget);
}

static gboolean
is_control(GtkWidget *widget)
{
  const char *action =
      GTK_IS_ACTIONABLE(widget) ? gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)) : NULL;
  if (action != NULL && g_str_has_prefix(action, "win."))
    return FALSE; /* has its share as a command */
  return GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_SWITCH(widget) ||
         GTK_IS_TEXT(widget) || GTK_IS_LIST_BOX_ROW(widget) || GTK_IS_FLOW_BOX_CHILD(widget);
}

static void
type_into(User *self, GtkWidget *entry)
{
  g_autofree char *text = pick_part(self, TYPED);
  gboolean enter = !one_in(self, 3);
  record(self, "type “%s” in %s%s", text, name_widget(gtk_widget_get_parent(entry)),
         enter ? ", Enter" : "");
  gtk_widget_grab_focus(entry);
  gtk_editable_set_text(GTK_EDITABLE(entry), text);
  if (enter)
    g_signal_emit_by_name(entry, "activate");
}

void
use_control(User *self, gpointer window)
{
  GtkWidget *control = pick_widget(self, window, is_control);
  if (control == NULL)
    return;
  if (GTK_IS_TEXT(control)) {
    type_into(self, control);
    return;
  }
  record(self, "press %s in %s", name_widget(control), G_OBJECT_TYPE_NAME(window));
  if (GTK_IS_BUTTON(control))
    g_signal_emit_by_name(control, "clicked");
  else
    gtk_widget_activate(control);
}

static gboolean
is_picture(GtkWidget *widget)
{
  return MOATS_IS_SCENE_AREA(widget) && gtk_widget_get_width(widget) > 0;
}

/* Half of the points are on something that is drawn. */
static MoatsPoint
pick_point(User *self, GtkWidget *picture)
{
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(picture));
  MoatsBox box = moats_scene_area_get_box(MOATS_SCENE_AREA(picture));
  if (scene != NULL && scene->shapes->len > 0 && !one_in(self, 3)) {
    MoatsPoint centre = moats_box_centre(
        moats_scene_bounds_of(scene, moats_scene_shape(scene, roll(self, scene->shapes->len))));
    if (moats_box_holds(box, centre))
      return centre;
  }
  return (MoatsPoint){ g_rand_double(self->dice) * gtk_widget_get_width(picture),
                       g_rand_double(self->dice) * gtk_widget_get_height(picture) };
}

static gpointer
pick_controller(User *self, GtkWidget *widget)
{
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
  guint count = g_list_model_get_n_items(controllers);
  return count > 0 ? g_list_model_get_item(controllers, roll(self, count)) : NULL;
}

void
release_pointer(User *self)
{
  GtkGesture *drag = self->drag;
  if (drag == NULL)
    return;
  record(self, "release");
  g_clear_weak_pointer(&self->drag);
  g_signal_emit_by_name(drag, "drag-end", 0.0, 0.0);
}

static void
go_on_dragging(User *self)
{
  double dx = g_rand_double_range(self->dice, -LONGEST_DRAG, LONGEST_DRAG);
  double dy = g_rand_double_range(self->dice, -LONGEST_DRAG, LONGEST_DRAG);
  record(self, "drag by %.0f, %.0f", dx, dy);
  g_signal_emit_by_name(self->drag, "drag-update", dx, dy);
}

/* A drag lasts, so keys are pressed in the middle of it. */
void
use_pointer(User *self)
{
  if (self->drag != NULL) {
    (one_in(self, 2) ? release_pointer : go_on_dragging)(self);
    return;
  }
  GtkWidget *picture = one_in(self, 2) ? GTK_WIDGET(canvas_of(self->window))
                                       : pick_widget(self, self->window, is_picture);
  if (picture == NULL || !is_picture(picture))
    return;
  g_autoptr(GtkEventController) controller = pick_controller(self, picture);
  MoatsPoint at = pick_point(self, picture);
  if (GTK_IS_GESTURE_DRAG(controller)) {
    record(self, "hold %s at %.0f, %.0f", name_widget(picture), at.x, at.y);
    g_set_weak_pointer(&self->drag, GTK_GESTURE(controller));
    g_signal_emit_by_name(controller, "drag-begin", at.x, at.y);
  } else if (GTK_IS_GESTURE_CLICK(controller)) {
    int n_presses = one_in(self, 4) ? 2 : 1;
    record(self, "click %s at %.0f, %.0f, %d×", name_widget(picture), at.x, at.y, n_presses);
    g_signal_emit_by_name(controller, "released", n_presses, at.x, at.y);
  } else if (GTK_IS_EVENT_CONTROLLER_MOTION(controller)) {
    record(self, "point at %s at %.0f, %.0f", name_widget(picture), at.x, at.y);
    g_signal_emit_by_name(controller, "motion", at.x, at.y);
  }
}

static gboolean
is_titled(gpointer dialog, const char *title)
{
  return GTK_IS_WINDOW(dialog) && g_strcmp0(gtk_window_get_title(dialog), title) == 0;
}

/* The chooser's controls are left alone, so nothing is saved outside the test's home. The name is
 * new, so the chooser has nothing to ask. */
static void
use_chooser(User *self, GtkWindow *chooser)
{
  if (is_titled(chooser, "Open an Instance") || one_in(self, 4)) {
    g_autoptr(GtkWidget) held = g_object_ref(GTK_WIDGET(chooser));
    record(self, "cancel the chooser");
    focus(chooser);
    xdotool("key Escape");
    wait_until(!gtk_widget_get_mapped(held));
    return;
  }
  g_autofree char *name = pick_part(self, SAVED);
  g_autofree char *path = g_strdup_printf("%s/%u-%s", g_get_home_dir(), self->n_actions, name);
  record(self, "choose %s", path);
  give_path(chooser, path);
}

/* Other windows are the toolkit's, and have links that lead out of Moats. */
static gboolean
has_our_controls(gpointer dialog)
{
  return MOATS_IS_ALERT(dialog) || MOATS_IS_EXPORT_DIALOG(dialog) || MOATS_IS_GALLERY(dialog);
}

void
use_dialog(User *self, gpointer dialog)
{
  if (is_titled(dialog, "Open an Instance") || is_titled(dialog, "Save the Instance") ||
      is_titled(dialog, "Export To")) {
    use_chooser(self, dialog);
  } else if (MOATS_IS_REDUCTION_WINDOW(dialog)) {
    give_command(self, G_ACTION_GROUP(dialog), "reduction");
  } else if (has_our_controls(dialog) && !one_in(self, 8)) {
    use_control(self, dialog);
  } else {
    record(self, "close %s", G_OBJECT_TYPE_NAME(dialog));
    close_dialog(dialog);
  }
}
