#include "app/views/edit/edit-view.h"

#include "app/views/edit/edit-area.h"
#include "app/views/edit/edit-panel.h"

#define NEARLY_FITTED 0.4 /* doublings */

struct _MoatsEditView {
  AdwBin parent_instance;
  MoatsSession *session;
  MoatsEditor *editor;
  GSimpleActionGroup *actions;
  MoatsEditArea *area;
  MoatsEditPanel *panel;
};

static void implement_view(MoatsViewInterface *view);

G_DEFINE_FINAL_TYPE_WITH_CODE(MoatsEditView, moats_edit_view, ADW_TYPE_BIN,
                              G_IMPLEMENT_INTERFACE(MOATS_TYPE_VIEW, implement_view))

static const char *const kind_names[] = { "root", "terminal", "steiner" };

MoatsEditor *
moats_edit_view_get_editor(MoatsEditView *self)
{
  return self->editor;
}

GActionGroup *
moats_edit_view_get_actions(MoatsEditView *self)
{
  return G_ACTION_GROUP(self->actions);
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
  moats_edit_area_set_drawing(MOATS_EDIT_VIEW(self)->area, drawing);
  moats_edit_panel_set_drawing(MOATS_EDIT_VIEW(self)->panel, drawing);
}

static void
snap_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
  g_simple_action_set_state(action, value);
  moats_edit_area_set_snapping(MOATS_EDIT_VIEW(self)->area, g_variant_get_boolean(value));
}

static void
kind_cb(GSimpleAction *action, GVariant *name, gpointer self)
{
  for (MoatsVertexKind kind = 0; kind < G_N_ELEMENTS(kind_names); kind++)
    if (g_str_equal(g_variant_get_string(name, NULL), kind_names[kind]))
      moats_editor_set_kind(MOATS_EDIT_VIEW(self)->editor, kind);
}

static void
go_cb(GSimpleAction *action, GVariant *direction, gpointer self)
{
  moats_editor_select_towards(MOATS_EDIT_VIEW(self)->editor, read_direction(direction),
                              g_str_equal(g_action_get_name(G_ACTION(action)), "extend"));
  moats_edit_area_reveal_selection(MOATS_EDIT_VIEW(self)->area);
}

static void
next_arc_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_select_next_arc(MOATS_EDIT_VIEW(self)->editor);
  moats_edit_area_reveal_selection(MOATS_EDIT_VIEW(self)->area);
}

static void
select_all_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_select_area(MOATS_EDIT_VIEW(self)->editor,
                           (MoatsBox){ -INFINITY, -INFINITY, INFINITY, INFINITY });
}

static void
escape_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_edit_area_escape(MOATS_EDIT_VIEW(self)->area);
  moats_edit_panel_stop_pointing(MOATS_EDIT_VIEW(self)->panel);
}

static void
move_cb(GSimpleAction *action, GVariant *direction, gpointer self)
{
  moats_edit_area_move_by_step(MOATS_EDIT_VIEW(self)->area, read_direction(direction));
}

static void
add_vertex_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_edit_area_add_vertex(MOATS_EDIT_VIEW(self)->area);
}

static void
draw_arc_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_edit_area_draw_arc(MOATS_EDIT_VIEW(self)->area);
}

static void
reverse_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_reverse(MOATS_EDIT_VIEW(self)->editor);
}

static void
delete_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  moats_editor_delete(MOATS_EDIT_VIEW(self)->editor);
}

static void
nudge_cb(GSimpleAction *action, GVariant *notches, gpointer self)
{
  moats_editor_start_stroke(MOATS_EDIT_VIEW(self)->editor);
  moats_editor_nudge_costs(MOATS_EDIT_VIEW(self)->editor, g_variant_get_int32(notches));
}

static void
type_cb(GSimpleAction *action, GVariant *typed, gpointer self)
{
  moats_edit_panel_start_typing(MOATS_EDIT_VIEW(self)->panel,
                                typed != NULL ? g_variant_get_string(typed, NULL) : NULL);
}

static void
activated_cb(MoatsEditView *self)
{
  moats_edit_panel_start_typing(self->panel, NULL);
}

/* Returns the kind that all the selected vertices have, or "". */
static const char *
find_common_kind(MoatsEditor *editor)
{
  const GArray *vertices = moats_editor_get_selection(editor, MOATS_PART_VERTEX);
  const char *common = "";
  for (guint i = 0; i < vertices->len; i++) {
    const char *kind = kind_names[moats_instance_get_kind(moats_editor_get_instance(editor),
                                                          moats_list_get(vertices, i))];
    if (i > 0 && kind != common)
      return "";
    common = kind;
  }
  return common;
}

static GSimpleAction *
get_action(MoatsEditView *self, const char *name)
{
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

static void
update_actions(MoatsEditView *self)
{
  static const char *const of_arcs[] = { "reverse", "nudge", "type-cost" };
  gboolean has_vertices = moats_editor_get_selection(self->editor, MOATS_PART_VERTEX)->len > 0;
  gboolean has_arcs = moats_editor_get_selection(self->editor, MOATS_PART_ARC)->len > 0;
  for (guint i = 0; i < G_N_ELEMENTS(of_arcs); i++)
    g_simple_action_set_enabled(get_action(self, of_arcs[i]), has_arcs);
  g_simple_action_set_enabled(get_action(self, "move"), has_vertices);
  g_simple_action_set_enabled(get_action(self, "delete"), has_vertices || has_arcs);
  g_simple_action_set_state(get_action(self, "kind"),
                            g_variant_new_string(find_common_kind(self->editor)));
}

static void
replaced_cb(MoatsEditView *self)
{
  gboolean empty = moats_editor_get_instance(self->editor)->vertices->len == 0;
  moats_editor_select(self->editor, MOATS_NO_SUBJECT);
  g_action_change_state(G_ACTION(get_action(self, "tool")),
                        g_variant_new_string(empty ? "draw" : "select"));
}

static MoatsCanvas *
get_canvas(MoatsView *view)
{
  return moats_edit_area_get_canvas(MOATS_EDIT_VIEW(view)->area);
}

static GtkWidget *
new_panel(MoatsView *view)
{
  MoatsEditView *self = MOATS_EDIT_VIEW(view);
  self->panel =
      g_object_new(MOATS_TYPE_EDIT_PANEL, "session", self->session, "editor", self->editor, NULL);
  gtk_widget_insert_action_group(GTK_WIDGET(self->panel), "edit", G_ACTION_GROUP(self->actions));
  moats_connect(self->panel, "edited", gtk_widget_grab_focus, get_canvas(view));
  moats_connect(self->panel, "pointed", moats_edit_area_point_out, self->area);
  moats_connect(self->session->document, "replaced", replaced_cb, self);
  replaced_cb(self);
  return GTK_WIDGET(self->panel);
}

static void
inspect(MoatsView *view, MoatsSubject subject)
{
  moats_edit_area_visit(MOATS_EDIT_VIEW(view)->area, subject);
}

/* The inspected item is selected, since it is likely what the user has come to change. */
static void
enter(MoatsView *view)
{
  MoatsSubject subject =
      moats_inspected_item_get_subject(MOATS_EDIT_VIEW(view)->session->inspected);
  if (subject.part == MOATS_PART_ARC || subject.part == MOATS_PART_VERTEX)
    inspect(view, subject);
}

/* This view holds the picture still as the graph grows, but others should start by fitting it. */
static void
leave(MoatsView *view)
{
  if (moats_canvas_get_camera(get_canvas(view)).doublings < NEARLY_FITTED)
    moats_canvas_set_camera(get_canvas(view), (MoatsCamera){ 0 });
}

static void
find(MoatsView *view)
{
  moats_edit_area_open_search(MOATS_EDIT_VIEW(view)->area);
}

static void
implement_view(MoatsViewInterface *view)
{
  view->teaches = TRUE;
  view->keys_section = "edit";
  view->get_canvas = get_canvas;
  view->new_panel = new_panel;
  view->enter = enter;
  view->leave = leave;
  view->inspect = inspect;
  view->find = find;
}

static void
moats_edit_view_constructed(GObject *object)
{
  MoatsEditView *self = MOATS_EDIT_VIEW(object);
  G_OBJECT_CLASS(moats_edit_view_parent_class)->constructed(object);
  self->editor = moats_editor_new(self->session->document);
  self->area =
      g_object_new(MOATS_TYPE_EDIT_AREA, "session", self->session, "editor", self->editor, NULL);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->area));
  moats_connect(self->area, "activated", activated_cb, self);
  moats_connect(self->editor, "changed", update_actions, self);
}

static void
moats_edit_view_finalize(GObject *object)
{
  g_object_unref(MOATS_EDIT_VIEW(object)->editor);
  g_object_unref(MOATS_EDIT_VIEW(object)->actions);
  G_OBJECT_CLASS(moats_edit_view_parent_class)->finalize(object);
}

static void
moats_edit_view_class_init(MoatsEditViewClass *class)
{
  G_OBJECT_CLASS(class)->constructed = moats_edit_view_constructed;
  G_OBJECT_CLASS(class)->finalize = moats_edit_view_finalize;
  moats_class_add_session(class, MoatsEditView);
}

static void
moats_edit_view_init(MoatsEditView *self)
{
  static const GActionEntry entries[] = {
    { .name = "tool", .parameter_type = "s", .state = "'select'", .change_state = tool_cb },
    { .name = "snap", .state = "false", .change_state = snap_cb },
    { .name = "kind", .activate = kind_cb, .parameter_type = "s", .state = "''" },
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
  self->actions = g_simple_action_group_new();
  g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                  self);
  gtk_widget_insert_action_group(GTK_WIDGET(self), "edit", G_ACTION_GROUP(self->actions));
}
