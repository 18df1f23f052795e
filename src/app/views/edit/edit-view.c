#include "app/views/edit/edit-view.h"

#include "app/common/action.h"
#include "app/views/edit/edit-area.h"
#include "app/views/edit/edit-panel.h"

#define NEARLY_FITTED 0.4 /* doublings */

struct _MoatsEditView {
  AdwBin parent_instance;
  MoatsSession *session;
  GSimpleActionGroup *actions; /* held by the view and its panel */
  MoatsEditArea *area;
  MoatsEditPanel *panel;
};

static void implement_view(MoatsViewInterface *view);

G_DEFINE_FINAL_TYPE_WITH_CODE(MoatsEditView, moats_edit_view, ADW_TYPE_BIN,
                              G_IMPLEMENT_INTERFACE(MOATS_TYPE_VIEW, implement_view))

static const char *const kind_names[] = { "root", "terminal", "steiner" };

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
tool_cb(MoatsEditView *self, const char *name)
{
  gboolean drawing = g_str_equal(name, "draw");
  moats_set_action_state(self->actions, "tool", g_variant_new_string(name));
  moats_edit_area_set_drawing(self->area, drawing);
  moats_edit_panel_set_drawing(self->panel, drawing);
}

static void
snap_cb(MoatsEditView *self, gboolean snapping)
{
  moats_set_action_state(self->actions, "snap", g_variant_new_boolean(snapping));
  g_object_set(self->area, "snapping", snapping, NULL);
}

static void
kind_cb(MoatsEditor *editor, const char *name)
{
  for (MoatsVertexKind kind = 0; kind < G_N_ELEMENTS(kind_names); kind++)
    if (g_str_equal(name, kind_names[kind]))
      moats_editor_set_kind(editor, kind);
}

static void
go_cb(MoatsEditView *self, GVariant *direction, gboolean extend)
{
  moats_editor_select_towards(self->session->editor, read_direction(direction), extend);
  moats_edit_area_reveal_selection(self->area);
}

static void
next_arc_cb(MoatsEditView *self)
{
  moats_editor_select_next_arc(self->session->editor);
  moats_edit_area_reveal_selection(self->area);
}

static void
select_all_cb(MoatsEditor *editor)
{
  moats_editor_select_area(editor, (MoatsBox){ -INFINITY, -INFINITY, INFINITY, INFINITY });
}

static void
escape_cb(MoatsEditView *self)
{
  moats_edit_area_escape(self->area);
  moats_diagnosis_list_unselect(moats_edit_panel_get_diagnosis(self->panel));
}

static void
move_cb(MoatsEditView *self, GVariant *direction)
{
  moats_edit_area_move_by_step(self->area, read_direction(direction));
}

static void
nudge_cb(MoatsEditor *editor, int notches)
{
  moats_editor_begin_group(editor);
  moats_editor_nudge_costs(editor, notches);
}

static void
type_cb(MoatsEditView *self)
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

static void
update_actions(MoatsEditView *self)
{
  static const char *const of_arcs[] = { "reverse", "nudge", "type-cost" };
  gboolean has_vertices =
      moats_editor_get_selection(self->session->editor, MOATS_PART_VERTEX)->len > 0;
  gboolean has_arcs = moats_editor_get_selection(self->session->editor, MOATS_PART_ARC)->len > 0;
  for (guint i = 0; i < G_N_ELEMENTS(of_arcs); i++)
    moats_enable_action(self->actions, of_arcs[i], has_arcs);
  moats_enable_action(self->actions, "move", has_vertices);
  moats_enable_action(self->actions, "delete", has_vertices || has_arcs);
  moats_set_action_state(self->actions, "kind",
                         g_variant_new_string(find_common_kind(self->session->editor)));
}

static void
replaced_cb(MoatsEditView *self)
{
  gboolean empty = moats_editor_get_instance(self->session->editor)->vertices->len == 0;
  moats_editor_select(self->session->editor, MOATS_NO_SUBJECT);
  tool_cb(self, empty ? "draw" : "select");
}

static MoatsCanvas *
get_canvas(MoatsView *view)
{
  return moats_edit_area_get_canvas(MOATS_EDIT_VIEW(view)->area);
}

static void
add_actions(MoatsEditView *self)
{
  MoatsEditor *editor = self->session->editor;
  GSimpleActionGroup *map = self->actions;
  moats_add_action_with_state(map, "tool", "s", "'select'", tool_cb, self);
  moats_add_action_with_state(map, "snap", NULL, "false", snap_cb, self);
  moats_add_action_with_state(map, "kind", "s", "''", kind_cb, editor);
  moats_add_action_with_parameter(map, "go", "(ii)", go_cb, self);
  moats_add_action_full(map, "extend", "(ii)", NULL, G_CALLBACK(go_cb), self, TRUE);
  moats_add_action(map, "next-arc", next_arc_cb, self);
  moats_add_action(map, "select-all", select_all_cb, editor);
  moats_add_action(map, "escape", escape_cb, self);
  moats_add_action_with_parameter(map, "move", "(ii)", move_cb, self);
  moats_add_action(map, "add-vertex", moats_edit_area_add_vertex, self->area);
  moats_add_action(map, "draw-arc", moats_edit_area_draw_arc, self->area);
  moats_add_action(map, "reverse", moats_editor_reverse, editor);
  moats_add_action(map, "delete", moats_editor_delete, editor);
  moats_add_action_with_parameter(map, "nudge", "i", nudge_cb, editor);
  moats_add_action(map, "type", type_cb, self);
  moats_add_action_with_parameter(map, "type-cost", "s", moats_edit_panel_start_typing,
                                  self->panel);
}

static void
connect_panel(MoatsView *view, GtkWidget *panel)
{
  MoatsEditView *self = MOATS_EDIT_VIEW(view);
  self->panel = MOATS_EDIT_PANEL(panel);
  self->area = g_object_new(MOATS_TYPE_EDIT_AREA, "session", self->session, NULL);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->area));
  add_actions(self);
  gtk_widget_insert_action_group(panel, "edit", G_ACTION_GROUP(self->actions));
  moats_connect(panel, "edited", gtk_widget_grab_focus, get_canvas(view));
  moats_connect(moats_edit_panel_get_diagnosis(self->panel), "pointed",
                moats_edit_area_show_finding, self->area);
  moats_connect(self->session->editor, "changed", update_actions, self);
  moats_connect(self->session->document, "replaced", replaced_cb, self);
  replaced_cb(self);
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

/* This view keeps its viewport as the graph grows, but the others should start by fitting it. */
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
  view->shortcuts_page = "edit";
  view->get_canvas = get_canvas;
  view->panel_type = MOATS_TYPE_EDIT_PANEL;
  view->connect_panel = connect_panel;
  view->enter = enter;
  view->leave = leave;
  view->inspect = inspect;
  view->find = find;
}

static void
moats_edit_view_class_init(MoatsEditViewClass *class)
{
  moats_class_add_session(class, MoatsEditView, NULL);
}

static void
moats_edit_view_init(MoatsEditView *self)
{
  self->actions = g_simple_action_group_new();
  gtk_widget_insert_action_group(GTK_WIDGET(self), "edit", G_ACTION_GROUP(self->actions));
  g_object_unref(self->actions);
}
