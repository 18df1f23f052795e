#include "app/views/run/list-area.h"

#include "app/common/task.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"

#define ROWS_PER_NOTCH 3

struct _MoatsListArea {
  GtkBox parent_instance;
  MoatsSession *session;
  MoatsListKind kind;
  MoatsRunList *list;
  guint step;   /* whose row was last brought into sight */
  guint cursor; /* the keyboard's row, or MOATS_NONE */
  guint resize_timer;
  MoatsPoint pointer;
  MoatsSceneArea *area;
  GtkWidget *scrollbar;
  GtkAdjustment *rows;
};

MOATS_DEFINE_WIDGET(MoatsListArea, moats_list_area, GTK_TYPE_BOX)

static guint
get_first_row(MoatsListArea *self)
{
  return (guint)lround(gtk_adjustment_get_value(self->rows));
}

static void
update(MoatsListArea *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  MoatsPictureOptions options = moats_session_get_picture_options(self->session);
  moats_run_list_update(self->list, &options);
  guint n_rows = moats_run_list_count_rows(self->list);
  guint n_shown = moats_count_rows_in(moats_scene_area_get_box(self->area),
                                      moats_scene_area_get_unit(self->area));
  gboolean resized = n_shown != gtk_adjustment_get_page_size(self->rows);
  gtk_adjustment_configure(self->rows, gtk_adjustment_get_value(self->rows), 0,
                           MAX(n_rows, n_shown), 1, n_shown, n_shown);
  gtk_widget_set_opacity(self->scrollbar, n_rows > n_shown);
  guint step = moats_player_get_moment(self->session->player).step;
  if (step != self->step || resized) {
    gtk_adjustment_set_value(self->rows, moats_run_list_get_current_row(self->list) -
                                             floor((n_shown - 1) / 2.0));
    self->step = step;
    self->cursor = MOATS_NONE;
  }
  gtk_widget_queue_draw(GTK_WIDGET(self->area));
}

static void
show_current_row(MoatsListArea *self)
{
  self->step = MOATS_NONE;
  update(self);
}

/* The scrollbar must not change while GTK is laying it out. */
static void
resized_cb(MoatsListArea *self)
{
  moats_timer_start(&self->resize_timer, 0, update, self);
}

static void
run_changed_cb(MoatsListArea *self)
{
  g_clear_pointer(&self->list, moats_run_list_free);
  self->list = moats_run_list_new(moats_player_get_drawable(self->session->player), self->kind);
  self->step = self->cursor = MOATS_NONE;
}

static void
compose_cb(MoatsListArea *self, MoatsScene *scene)
{
  moats_run_list_draw(self->list, scene, moats_scene_area_get_box(self->area),
                      moats_scene_area_get_unit(self->area), get_first_row(self));
  if (!moats_player_is_moving(self->session->player))
    moats_describe_scene(self->area, scene);
}

static MoatsSubject
subject_at(MoatsListArea *self, double y)
{
  double place = floor(y / (MOATS_LIST_ROW_HEIGHT * moats_scene_area_get_unit(self->area))) - 1;
  double row = get_first_row(self) + place;
  if (place < 0 || place >= gtk_adjustment_get_page_size(self->rows) ||
      row >= moats_run_list_count_rows(self->list))
    return MOATS_NO_SUBJECT;
  return moats_run_list_get_subject(self->list, (guint)row);
}

/* GTK repeats the last motion when a frame changes under a resting pointer; that is no pointing. */
static void
motion_cb(MoatsListArea *self, double x, double y)
{
  if (x != self->pointer.x || y != self->pointer.y)
    moats_inspected_item_point(self->session->inspected, subject_at(self, y));
  self->pointer = (MoatsPoint){ x, y };
}

static void
leave_cb(MoatsListArea *self)
{
  self->cursor = MOATS_NONE;
  moats_inspected_item_point(self->session->inspected, MOATS_NO_SUBJECT);
}

static gboolean
scroll_cb(MoatsListArea *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  if (gtk_adjustment_get_upper(self->rows) <= gtk_adjustment_get_page_size(self->rows))
    return GDK_EVENT_PROPAGATE;
  double rows = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                    ? dy * ROWS_PER_NOTCH
                    : dy / MOATS_LIST_ROW_HEIGHT;
  gtk_adjustment_set_value(self->rows, gtk_adjustment_get_value(self->rows) + rows);
  moats_inspected_item_point(self->session->inspected, subject_at(self, self->pointer.y));
  return GDK_EVENT_STOP;
}

static void
released_cb(MoatsListArea *self, int n_presses, double x, double y)
{
  moats_session_visit(self->session, subject_at(self, y));
}

static void
move_cursor_cb(GtkWidget *widget, const char *action, GVariant *direction)
{
  MoatsListArea *self = MOATS_LIST_AREA(widget);
  int n_rows = (int)moats_run_list_count_rows(self->list);
  if (n_rows == 0)
    return;
  int row = self->cursor == MOATS_NONE ? (int)moats_run_list_get_current_row(self->list)
                                       : (int)self->cursor + g_variant_get_int32(direction);
  self->cursor = (guint)CLAMP(row, 0, n_rows - 1);
  gtk_adjustment_clamp_page(self->rows, self->cursor, self->cursor + 1);
  moats_inspected_item_point(self->session->inspected,
                             moats_run_list_get_subject(self->list, self->cursor));
}

static void
pick_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  MoatsListArea *self = MOATS_LIST_AREA(widget);
  if (self->cursor < moats_run_list_count_rows(self->list))
    moats_session_visit(self->session, moats_run_list_get_subject(self->list, self->cursor));
}

static void
moats_list_area_finalize(GObject *object)
{
  MoatsListArea *self = MOATS_LIST_AREA(object);
  g_clear_handle_id(&self->resize_timer, g_source_remove);
  g_clear_pointer(&self->list, moats_run_list_free);
  G_OBJECT_CLASS(moats_list_area_parent_class)->finalize(object);
}

static void
moats_list_area_class_init(MoatsListAreaClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/run/list-area");
  G_OBJECT_CLASS(class)->finalize = moats_list_area_finalize;
  moats_class_add_session(class, MoatsListArea, NULL);
  gtk_widget_class_install_action(widget_class, "list.move-cursor", "i", move_cursor_cb);
  gtk_widget_class_install_action(widget_class, "list.pick", NULL, pick_cb);
  gtk_widget_class_bind_template_child(widget_class, MoatsListArea, area);
  gtk_widget_class_bind_template_child(widget_class, MoatsListArea, scrollbar);
  gtk_widget_class_bind_template_child(widget_class, MoatsListArea, rows);
  gtk_widget_class_bind_template_callback(widget_class, show_current_row);
  gtk_widget_class_bind_template_callback(widget_class, resized_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_cb);
  gtk_widget_class_bind_template_callback(widget_class, motion_cb);
  gtk_widget_class_bind_template_callback(widget_class, leave_cb);
  gtk_widget_class_bind_template_callback(widget_class, scroll_cb);
  gtk_widget_class_bind_template_callback(widget_class, released_cb);
}

GtkWidget *
moats_list_area_new(MoatsSession *session, MoatsListKind kind)
{
  MoatsListArea *self = g_object_new(MOATS_TYPE_LIST_AREA, "session", session, NULL);
  self->kind = kind;
  gtk_accessible_update_property(
      GTK_ACCESSIBLE(self->area), GTK_ACCESSIBLE_PROPERTY_LABEL,
      kind == MOATS_LIST_SETS ? "Sets of the dual" : "Buckets being paid", -1);
  moats_connect(self->rows, "value-changed", gtk_widget_queue_draw, self->area);
  moats_connect(session->player, "run-changed", run_changed_cb, self);
  moats_connect(session->player, "moved", update, self);
  moats_session_connect_options(session, G_CALLBACK(update), self);
  run_changed_cb(self);
  return GTK_WIDGET(self);
}
