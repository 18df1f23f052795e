/* The editor's commands, which are the actions "edit.*". Their keys are in ui/edit-view.ui. */
#include "app/glue.h"
#include "app/window-private.h"

static const char *const role_names[] = { "root", "terminal", "steiner" };

static MoatsEditor *
editor_of(gpointer window)
{
  return MOATS_WINDOW(window)->editor;
}

static MoatsEditView *
view_of(gpointer window)
{
  return MOATS_WINDOW(window)->edit_view;
}

static MoatsPoint
read_direction(GVariant *pair)
{
  int right = 0, up = 0;
  g_variant_get(pair, "(ii)", &right, &up);
  return (MoatsPoint){ right, up };
}

static void
tool_cb(GSimpleAction *action, GVariant *name, gpointer self)
{
  gboolean drawing = g_str_equal(g_variant_get_string(name, NULL), "draw");
  g_simple_action_set_state(action, name);
  moats_edit_view_set_drawing(view_of(self), drawing);
  moats_edit_panel_set_drawing(MOATS_WINDOW(self)->edit_panel, drawing);
}

static void
snap_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
  g_simple_action_set_state(action, value);
  moats_edit_view_set_snapping(view_of(self), g_variant_get_boolean(value));
}

static void
role_cb(GSimpleAction *action, GVariant *name, gpointer self)
{
  for (MoatsVertexKind role = 0; role < G_N_ELEMENTS(role_names); role++)
    if (g_str_equal(g_variant_get_string(name, NULL), role_names[role]))
      moats_editor_set_kind(editor_of(self), role);
}

static void
go_cb(GSimpleAction *action, GVariant *direction, gpointer self)
{
  moats_editor_select_towards(editor_of(self), read_direction(direction),
                              g_str_equal(g_action_get_name(G_ACTION(action)), "extend"));
  moats_edit_view_reveal_selection(view_of(self));
}

static void
next_arc_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_select_next_arc(editor_of(self));
  moats_edit_view_reveal_selection(view_of(self));
}

static void
select_all_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_select_area(editor_of(self), (MoatsBox){ -INFINITY, -INFINITY, INFINITY, INFINITY });
}

static void
escape_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_edit_view_escape(view_of(self));
  moats_edit_panel_stop_pointing(MOATS_WINDOW(self)->edit_panel);
}

static void
move_cb(GSimpleAction *action, GVariant *direction, gpointer self)
{
  moats_edit_view_move_by_step(view_of(self), read_direction(direction));
}

static void
add_vertex_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_edit_view_add_vertex(view_of(self));
}

static void
draw_arc_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_edit_view_draw_arc(view_of(self));
}

static void
reverse_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_reverse(editor_of(self));
}

static void
delete_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_delete(editor_of(self));
}

static void
nudge_cb(GSimpleAction *action, GVariant *notches, gpointer self)
{
  moats_editor_start_stroke(editor_of(self));
  moats_editor_nudge_costs(editor_of(self), g_variant_get_int32(notches));
}

static void
type_cb(GSimpleAction *action, GVariant *typed, gpointer self)
{
  moats_edit_panel_start_typing(MOATS_WINDOW(self)->edit_panel,
                                typed != NULL ? g_variant_get_string(typed, NULL) : NULL);
}

static void
activated_cb(MoatsWindow *self)
{
  moats_edit_panel_start_typing(self->edit_panel, NULL);
}

/* The role that all the selected vertices have, or "". */
static const char *
find_common_role(MoatsEditor *editor)
{
  const GArray *vertices = moats_editor_get_selection(editor, MOATS_PART_VERTEX);
  const char *common = "";
  for (guint i = 0; i < vertices->len; i++) {
    const char *role = role_names[moats_instance_get_kind(moats_editor_get_instance(editor),
                                                          moats_list_get(vertices, i))];
    if (i > 0 && role != common)
      return "";
    common = role;
  }
  return common;
}

static GSimpleAction *
get_action(MoatsWindow *self, const char *name)
{
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->edit_actions), name));
}

static void
update_actions(MoatsWindow *self)
{
  static const char *const of_arcs[] = { "reverse", "nudge", "type-cost" };
  gboolean has_vertices = moats_editor_get_selection(self->editor, MOATS_PART_VERTEX)->len > 0;
  gboolean has_arcs = moats_editor_get_selection(self->editor, MOATS_PART_ARC)->len > 0;
  for (guint i = 0; i < G_N_ELEMENTS(of_arcs); i++)
    g_simple_action_set_enabled(get_action(self, of_arcs[i]), has_arcs);
  g_simple_action_set_enabled(get_action(self, "move"), has_vertices);
  g_simple_action_set_enabled(get_action(self, "delete"), has_vertices || has_arcs);
  g_simple_action_set_state(get_action(self, "role"),
                            g_variant_new_string(find_common_role(self->editor)));
}

static void
replaced_cb(MoatsWindow *self)
{
  gboolean empty = moats_editor_get_instance(self->editor)->vertices->len == 0;
  moats_editor_select(self->editor, MOATS_NO_SUBJECT);
  g_action_change_state(G_ACTION(get_action(self, "tool")),
                        g_variant_new_string(empty ? "draw" : "select"));
}

void
moats_window_add_editing(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "tool", .parameter_type = "s", .state = "'select'", .change_state = tool_cb },
    { .name = "snap", .state = "false", .change_state = snap_cb },
    { .name = "role", .activate = role_cb, .parameter_type = "s", .state = "''" },
    { .name = "go", .activate = go_cb, .parameter_type = "(ii)" },
    { .name = "extend", .activate = go_cb, .parameter_type = "(ii)" },
    { .name = "next-arc", .activate = next_arc_cb },
    { .name = "select-all", .activate = select_all_cb },
    { .name = "escape", .activate = escape_cb },
    { .name = "move", .activate = move_cb, .parameter_type = "(ii)" },
    { .name = "add-vertex", .activate = add_vertex_cb },
    { .name = "draw-arc", .activate = draw_arc_cb },
    { .name = "reverse", .activate = reverse_cb },
    { .name = "delete", .activate = delete_cb },
    { .name = "nudge", .activate = nudge_cb, .parameter_type = "i" },
    { .name = "type", .activate = type_cb },
    { .name = "type-cost", .activate = type_cb, .parameter_type = "s" },
  };
  self->editor = moats_editor_new(self->document);
  self->edit_actions = g_simple_action_group_new();
  g_action_map_add_action_entries(G_ACTION_MAP(self->edit_actions), entries, G_N_ELEMENTS(entries),
                                  self);
  gtk_widget_insert_action_group(GTK_WIDGET(self), "edit", G_ACTION_GROUP(self->edit_actions));

  moats_edit_view_follow(self->edit_view, self->player, self->editor);
  moats_edit_panel_follow(self->edit_panel, self->document, self->player, self->editor);
  moats_follow(self->edit_view, "activated", activated_cb, self);
  moats_follow(self->edit_panel, "edited", moats_window_focus_canvas, self);
  moats_follow(self->edit_panel, "pointed", moats_edit_view_point_out, self->edit_view);
  moats_follow(self->editor, "changed", update_actions, self);
  moats_follow(self->edit_panel, "refused", moats_window_show_toast, self);
  moats_follow(self->document, "replaced", replaced_cb, self);
  replaced_cb(self);
}
