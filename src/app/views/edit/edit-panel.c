#include "app/views/edit/edit-panel.h"

#include "model/number-text.h"
#include "narration/selection-text.h"
#include "narration/summary.h"

/* A field is an entry, with the text that the panel last put in it. */
typedef struct {
  GtkEditable *entry;
  char *shown;
} Field;

static const char *const entry_ids[MOATS_N_FIELDS] = { "name_entry", "cost_entry", "title_entry",
                                                       "instance_epsilon_entry" };

struct _MoatsEditPanel {
  AdwBin parent_instance;
  MoatsSession *session;
  Field fields[MOATS_N_FIELDS];
  Field *typing;              /* the one being typed in, or NULL */
  GError *parse_error;        /* of the text in that field */
  gboolean applying, filling; /* the panel itself is changing the instance, or an entry */
  GtkLabel *hint, *selection_title, *result;
  GtkWidget *instance_rows, *name_row, *kind_row, *cost_row, *delete_button;
  MoatsDiagnosisList *diagnosis;
};

MOATS_DEFINE_WIDGET(MoatsEditPanel, moats_edit_panel, ADW_TYPE_BIN)

static guint edited_signal;

/* Takes ownership of `text`. The field that is being typed in is left alone. */
static void
fill_in(MoatsEditPanel *self, MoatsField kind, char *text)
{
  Field *field = &self->fields[kind];
  if (field == self->typing) {
    g_free(text);
    return;
  }
  g_free(field->shown);
  field->shown = text;
  self->filling = TRUE;
  if (!g_str_equal(text, gtk_editable_get_text(field->entry)))
    gtk_editable_set_text(field->entry, text);
  self->filling = FALSE;
  gtk_widget_remove_css_class(GTK_WIDGET(field->entry), "error");
}

/* Returns an empty string unless the arcs all cost the same. */
static char *
describe_costs(const MoatsInstance *instance, const GArray *arcs)
{
  const MoatsNumber *cost = NULL;
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsNumber *next = &moats_instance_arc(instance, moats_list_get(arcs, i))->cost;
    if (cost != NULL && moats_number_compare(cost, next) != 0)
      return g_strdup("");
    cost = next;
  }
  return cost != NULL ? moats_number_to_string(cost, &instance->epsilon) : g_strdup("");
}

/* If a hidden row had the focus, that goes back to the picture rather than to the next widget. */
static void
show_row(MoatsEditPanel *self, GtkWidget *row, gboolean visible)
{
  if (!visible && (gtk_widget_is_focus(row) || gtk_widget_get_focus_child(row) != NULL))
    g_signal_emit(self, edited_signal, 0);
  gtk_widget_set_visible(row, visible);
}

static void
show_selection(MoatsEditPanel *self)
{
  const MoatsInstance *instance = moats_editor_get_instance(self->session->editor);
  const GArray *vertices = moats_editor_get_selection(self->session->editor, MOATS_PART_VERTEX);
  const GArray *arcs = moats_editor_get_selection(self->session->editor, MOATS_PART_ARC);
  fill_in(self, MOATS_FIELD_NAME,
          g_strdup(vertices->len == 1
                       ? moats_instance_vertex(instance, moats_list_get(vertices, 0))->id
                       : ""));
  fill_in(self, MOATS_FIELD_COST, describe_costs(instance, arcs));
  fill_in(self, MOATS_FIELD_TITLE, g_strdup(instance->name));
  fill_in(self, MOATS_FIELD_EPSILON, moats_rational_to_string(&instance->epsilon));
  g_autofree char *title = moats_describe_selection(instance, vertices, arcs);
  moats_show_text(self->selection_title, title);

  show_row(self, self->instance_rows, vertices->len + arcs->len == 0);
  show_row(self, self->delete_button, vertices->len + arcs->len > 0);
  show_row(self, self->name_row, vertices->len == 1);
  show_row(self, self->kind_row, vertices->len > 0);
  show_row(self, self->cost_row, arcs->len > 0);
}

static void
show_result(MoatsEditPanel *self)
{
  const MoatsRun *run = moats_player_get_run(self->session->player);
  MoatsBestKnown best = moats_player_get_best_known(self->session->player);
  g_autofree char *summary = run->solved || run->too_long ? moats_summarize_result(run, &best)
                                                          : g_strdup("There is no tree yet.");
  g_autoptr(GString) text = g_string_new(summary);
  g_string_replace(text, MOATS_SUMMARY_GAP, " · ", 0);
  moats_show_text(self->result, text->str);
}

static void
editor_changed_cb(MoatsEditPanel *self)
{
  if (!self->applying) {
    self->typing = NULL;
    g_clear_error(&self->parse_error);
  }
  show_selection(self);
}

static void
cancel_typing(MoatsEditPanel *self)
{
  if (self->typing != NULL)
    moats_editor_cancel_group(self->session->editor);
  editor_changed_cb(self);
}

/* Ends the edit that is being typed. Returns whether it was refused, and so taken back. */
static gboolean
finish_typing(MoatsEditPanel *self)
{
  if (self->typing == NULL)
    return FALSE;
  gboolean unchanged = g_str_equal(self->typing->shown, gtk_editable_get_text(self->typing->entry));
  g_autoptr(GError) parse_error = unchanged ? NULL : g_steal_pointer(&self->parse_error);
  if (unchanged || parse_error != NULL)
    cancel_typing(self);
  else
    editor_changed_cb(self);
  if (parse_error == NULL)
    return FALSE;
  parse_error->message[0] = g_ascii_toupper(parse_error->message[0]);
  moats_messenger_tell(self->session->messenger, parse_error->message);
  return TRUE;
}

/* The focus also leaves a window that is being destroyed. */
static void
focus_left_cb(MoatsEditPanel *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    finish_typing(self);
}

/* Each key goes into the instance at once, so saving and recovery have what the field shows. */
static void
typed_cb(MoatsEditPanel *self, GtkEditable *entry)
{
  MoatsField kind = 0;
  while (self->fields[kind].entry != entry)
    kind++;
  if (self->filling || self->fields[kind].shown == NULL)
    return;
  if (self->typing != &self->fields[kind]) {
    self->typing = &self->fields[kind];
    moats_editor_begin_group(self->session->editor);
  }
  g_clear_error(&self->parse_error);
  self->applying = TRUE;
  moats_editor_type(self->session->editor, kind, gtk_editable_get_text(entry), &self->parse_error);
  self->applying = FALSE;
  moats_set_css_class(entry, "error", self->parse_error != NULL);
}

static void
activate_cb(MoatsEditPanel *self)
{
  g_signal_emit(self, edited_signal, 0);
}

static gboolean
key_pressed_cb(MoatsEditPanel *self, guint key)
{
  if (key != GDK_KEY_Escape)
    return GDK_EVENT_PROPAGATE;
  if (gtk_widget_get_focus_child(GTK_WIDGET(self->diagnosis)) != NULL)
    moats_diagnosis_list_unselect(self->diagnosis);
  cancel_typing(self);
  activate_cb(self);
  return GDK_EVENT_STOP;
}

MoatsDiagnosisList *
moats_edit_panel_get_diagnosis(MoatsEditPanel *self)
{
  return self->diagnosis;
}

void
moats_edit_panel_start_typing(MoatsEditPanel *self, const char *typed)
{
  for (MoatsField kind = 0; kind < MOATS_N_FIELDS; kind++) {
    GtkEditable *entry = self->fields[kind].entry;
    if (!gtk_widget_is_visible(GTK_WIDGET(entry)) || (typed != NULL && kind != MOATS_FIELD_COST))
      continue;
    gtk_widget_grab_focus(GTK_WIDGET(entry));
    if (typed != NULL) {
      gtk_editable_set_text(entry, typed);
      gtk_editable_set_position(entry, -1);
    }
    return;
  }
}

void
moats_edit_panel_set_drawing(MoatsEditPanel *self, gboolean drawing)
{
  gtk_label_set_text(self->hint, drawing
                                     ? "Click the paper to add a vertex (N). Drag from a vertex to "
                                       "add an arc (A), then type its cost."
                                     : "Drag a vertex to move it, a cost to change it, or across "
                                       "the paper to select several. " MOATS_PRIMARY_LABEL
                                       "? lists the keys.");
}

static void
connect_session(MoatsEditPanel *self)
{
  self->diagnosis = moats_insert_after(self->result, MOATS_TYPE_DIAGNOSIS_LIST, self->session);
  moats_connect(self->diagnosis, "left", activate_cb, self);
  moats_connect(self->session->editor, "changed", editor_changed_cb, self);
  moats_connect(self->session->document, "finish-typing", finish_typing, self);
  moats_connect(self->session->player, "run-changed", show_result, self);
  moats_connect(self->session->player, "bound-changed", show_result, self);
  show_result(self);
}

static void
moats_edit_panel_finalize(GObject *object)
{
  MoatsEditPanel *self = MOATS_EDIT_PANEL(object);
  for (MoatsField kind = 0; kind < MOATS_N_FIELDS; kind++)
    g_free(self->fields[kind].shown);
  g_clear_error(&self->parse_error);

  G_OBJECT_CLASS(moats_edit_panel_parent_class)->finalize(object);
}

static void
moats_edit_panel_class_init(MoatsEditPanelClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/edit/edit-panel");
  G_OBJECT_CLASS(class)->finalize = moats_edit_panel_finalize;
  edited_signal = moats_signal_new(class, "edited", G_TYPE_NONE);
  moats_class_add_session(class, MoatsEditPanel, connect_session);
  for (MoatsField kind = 0; kind < MOATS_N_FIELDS; kind++)
    gtk_widget_class_bind_template_child_full(
        widget_class, entry_ids[kind], FALSE,
        (gssize)(offsetof(MoatsEditPanel, fields) + kind * sizeof(Field)));
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, hint);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, selection_title);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, result);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, instance_rows);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, name_row);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, kind_row);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, cost_row);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditPanel, delete_button);
  gtk_widget_class_bind_template_callback(widget_class, typed_cb);
  gtk_widget_class_bind_template_callback(widget_class, focus_left_cb);
  gtk_widget_class_bind_template_callback(widget_class, activate_cb);
  gtk_widget_class_bind_template_callback(widget_class, key_pressed_cb);
}
