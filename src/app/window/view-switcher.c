#include "app/window/view-switcher.h"

#include "app/window/view-table.h"

#define LEAST_ZOOM 0.05 /* doublings */

struct _MoatsViewSwitcher {
  GtkBox parent_instance;
  MoatsSession *session;
  GtkStack *views, *panels; /* each has a page for every view that is built */
  char *view;
  gboolean replaces_caption;
  MoatsView *current;
  gboolean refit; /* when the next revision is shown */
};

G_DEFINE_FINAL_TYPE(MoatsViewSwitcher, moats_view_switcher, GTK_TYPE_BOX)

void
moats_view_switcher_show(MoatsViewSwitcher *self, const char *name)
{
  g_object_set(self, "view", name, NULL);
}

MoatsView *
moats_view_switcher_get_view(MoatsViewSwitcher *self)
{
  return self->current;
}

const MoatsViewInterface *
moats_view_switcher_get_traits(MoatsViewSwitcher *self)
{
  return MOATS_VIEW_GET_IFACE(self->current);
}

MoatsCanvas *
moats_view_switcher_get_canvas(MoatsViewSwitcher *self)
{
  return MOATS_VIEW_GET_IFACE(self->current)->get_canvas(self->current);
}

void
moats_view_switcher_focus_canvas(MoatsViewSwitcher *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(moats_view_switcher_get_canvas(self)));
}

/* To build all the views at launch would take longer than the rest of the launch. */
static MoatsView *
find_or_build(MoatsViewSwitcher *self, const char *name)
{
  GtkWidget *built = gtk_stack_get_child_by_name(self->views, name);
  for (const MoatsViewInfo *info = moats_views; built == NULL && info->name != NULL; info++)
    if (g_str_equal(info->name, name)) {
      built = g_object_new(info->get_type(), "session", self->session, NULL);
      gtk_stack_add_named(self->views, built, name);
      const MoatsViewInterface *traits = MOATS_VIEW_GET_IFACE(built);
      GtkWidget *panel = traits->panel_type != 0
                             ? g_object_new(traits->panel_type, "session", self->session, NULL)
                             : adw_bin_new();
      if (traits->connect_panel != NULL)
        traits->connect_panel(MOATS_VIEW(built), panel);
      gtk_stack_add_named(self->panels, panel, name);
    }
  return MOATS_VIEW(built);
}

static void
show_or_hide_panel(MoatsViewSwitcher *self)
{
  gtk_widget_set_visible(GTK_WIDGET(self->panels),
                         MOATS_VIEW_GET_IFACE(self->current)->presents_panel ||
                             !self->session->presenting);
}

static void
switch_view(MoatsViewSwitcher *self)
{
  MoatsView *next = find_or_build(self, self->view);
  g_return_if_fail(next != NULL);
  const MoatsViewInterface *from = MOATS_VIEW_GET_IFACE(self->current),
                           *to = MOATS_VIEW_GET_IFACE(next);
  if (from->leave != NULL)
    from->leave(self->current);
  MoatsCamera camera = moats_canvas_get_camera(from->get_canvas(self->current));
  /* The focus must leave a widget before that is hidden. */
  gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
  moats_player_set_comparing(self->session->player, to->compares);
  gtk_stack_set_visible_child_name(self->views, self->view);
  gtk_stack_set_visible_child_name(self->panels, self->view);
  if (to->enter != NULL)
    to->enter(next);
  self->current = next;
  g_object_set(self, "replaces-caption", to->replaces_caption, NULL);
  show_or_hide_panel(self);
  moats_canvas_set_camera(to->get_canvas(next), camera);
  moats_view_switcher_focus_canvas(self);
}

/* A tour is watched in the Run view. Where there is no run, the editor offers what is missing. */
static void
replaced_cb(MoatsViewSwitcher *self)
{
  if (moats_player_get_runs(self->session->player)->instance->tour->len > 0)
    moats_view_switcher_show(self, "run");
  moats_canvas_set_camera(moats_view_switcher_get_canvas(self), (MoatsCamera){ 0 });
  const MoatsRun *run = moats_player_get_run(self->session->player);
  if ((!run->solved && !run->too_long) || moats_instance_count_terminals(run->instance) == 0)
    moats_view_switcher_show(self, "edit");
  moats_view_switcher_focus_canvas(self);
}

/* The Edit view would keep its viewport, and leave part of a reloaded drawing out of sight. */
static void
reloading_cb(MoatsViewSwitcher *self, gboolean laid_out)
{
  MoatsCamera camera = moats_canvas_get_camera(moats_view_switcher_get_canvas(self));
  self->refit = laid_out || fabs(camera.doublings) < LEAST_ZOOM;
}

static void
revised_cb(MoatsViewSwitcher *self)
{
  if (self->refit)
    moats_canvas_set_camera(moats_view_switcher_get_canvas(self), (MoatsCamera){ 0 });
  self->refit = FALSE;
}

void
moats_add_view_shortcuts(GtkShortcutController *controller)
{
  for (guint i = 0; moats_views[i].name != NULL; i++)
    gtk_shortcut_controller_add_shortcut(
        controller, gtk_shortcut_new_with_arguments(
                        gtk_keyval_trigger_new(GDK_KEY_1 + i, MOATS_PRIMARY_MASK),
                        gtk_named_action_new("win.view"), "s", moats_views[i].name));
}

static void
connect_session(MoatsViewSwitcher *self)
{
  moats_view_switcher_show(self, moats_views[0].name);
  self->current = find_or_build(self, self->view);
  moats_connect(self, "notify::view", switch_view, self);
  moats_connect(self->session, "notify::presenting", show_or_hide_panel, self);
  moats_connect(self->session->document, "replaced", replaced_cb, self);
  moats_connect(self->session->document, "reloading", reloading_cb, self);
  moats_connect_after(self->session->document, "revised", revised_cb, self);
}

static void
moats_view_switcher_class_init(MoatsViewSwitcherClass *class)
{
  moats_class_add_session(class, MoatsViewSwitcher, connect_session);
  moats_class_add_property(class, MoatsViewSwitcher, views, GTK_TYPE_STACK);
  moats_class_add_property(class, MoatsViewSwitcher, panels, GTK_TYPE_STACK);
  moats_class_add_property(class, MoatsViewSwitcher, view, G_TYPE_STRING);
  moats_class_add_property(class, MoatsViewSwitcher, replaces_caption, G_TYPE_BOOLEAN);
}

static void
moats_view_switcher_init(MoatsViewSwitcher *self)
{
  gtk_box_set_spacing(GTK_BOX(self), 3);
  for (guint i = 0; moats_views[i].name != NULL; i++) {
    g_autofree char *tooltip =
        g_strdup_printf("%s (" MOATS_PRIMARY_LABEL "%u)", moats_views[i].tooltip, i + 1);
    GtkWidget *button =
        g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", moats_views[i].label, "tooltip-text", tooltip,
                     "focus-on-click", FALSE, "has-frame", FALSE, "action-name", "win.view",
                     "action-target", g_variant_new_string(moats_views[i].name), NULL);
    /* The labels can shorten, so that no number of views makes the window too wide. */
    gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                            PANGO_ELLIPSIZE_END);
    gtk_box_append(GTK_BOX(self), button);
  }
}
