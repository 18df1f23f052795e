#include "app/views/edit/edit-area.h"

#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "app/widgets/vertex-search.h"
#include "model/number-text.h"
#include "narration/selection-text.h"
#include "scene/picture/edit-aids.h"

#define LONGEST_CLICK 4.0
#define PIXELS_PER_NOTCH 14.0
#define VERTEX_REACH 18.0 /* pixels within which the pointer hits a vertex */
#define MOST_ARCS_DRAGGED_LIVE 30000

typedef enum {
  DRAG_NONE,
  DRAG_VERTICES,
  DRAG_COST,
  DRAG_ARC,
  DRAG_BOX
} Drag;

struct _MoatsEditArea {
  GtkBox parent_instance;
  MoatsSession *session;
  MoatsCanvas *canvas;
  MoatsVertexSearch *search;
  GtkGesture *click_gesture, *drag_gesture;
  gboolean drawing, snapping;
  MoatsInstance *drawn; /* the instance on the canvas */
  GArray *finding;      /* MoatsHighlight, indexed as in `drawn` */

  Drag drag;
  gboolean moved; /* further than a click does */
  MoatsPoint start, pointer;
  guint arc_tail; /* of the arc being drawn, by pointer or keyboard */
};

MOATS_DEFINE_WIDGET(MoatsEditArea, moats_edit_area, GTK_TYPE_BOX)

MoatsCanvas *
moats_edit_area_get_canvas(MoatsEditArea *self)
{
  return self->canvas;
}

static const MoatsInstance *
get_instance(MoatsEditArea *self)
{
  return moats_editor_get_instance(self->session->editor);
}

/* Until an addition or a removal is solved, the picture's indices differ from the editor's. */
static gboolean
is_picture_current(MoatsEditArea *self)
{
  const MoatsInstance *shown = moats_player_get_run(self->session->player)->instance;
  const MoatsInstance *edited = get_instance(self);
  return shown->vertices->len == edited->vertices->len && shown->arcs->len == edited->arcs->len;
}

static GArray *
highlight_selection(MoatsEditArea *self)
{
  GArray *highlights = moats_highlights_new();
  for (MoatsPart part = MOATS_PART_ARC; part <= MOATS_PART_VERTEX && is_picture_current(self);
       part++) {
    const GArray *selection = moats_editor_get_selection(self->session->editor, part);
    for (guint i = 0; i < selection->len; i++)
      moats_highlights_add(highlights, part, moats_list_get(selection, i),
                           moats_current_theme()->accent);
  }
  return highlights;
}

static void
show_run(MoatsEditArea *self)
{
  moats_canvas_show(self->canvas, moats_player_get_drawable(self->session->player),
                    moats_player_get_position(self->session->player));
}

static GArray *
highlight_all(MoatsEditArea *self)
{
  return g_array_prepend_vals(highlight_selection(self), self->finding->data, self->finding->len);
}

static void
annotate(MoatsEditArea *self)
{
  g_autoptr(GArray) highlights = highlight_all(self);
  if (self->arc_tail >= get_instance(self)->vertices->len || !is_picture_current(self))
    self->arc_tail = MOATS_NONE;
  show_run(self);
  moats_canvas_annotate(self->canvas,
                        &(MoatsPictureOptions){ .highlights = highlights,
                                                .no_reason = highlights->len > 0,
                                                .moats_only = TRUE,
                                                .spotlight = self->finding->len > 0 });
  g_autofree char *selection = moats_describe_selection(
      get_instance(self), moats_editor_get_selection(self->session->editor, MOATS_PART_VERTEX),
      moats_editor_get_selection(self->session->editor, MOATS_PART_ARC));
  moats_describe(self->canvas, selection);
}

/* The viewport stays the same through an edit, but a new layout may lie anywhere. */
static void
run_changed_cb(MoatsEditArea *self)
{
  g_autoptr(MoatsInstance) before = self->drawn;
  self->drawn = moats_instance_ref(moats_player_get_run(self->session->player)->instance);
  guint n_selected = moats_editor_get_selection(self->session->editor, MOATS_PART_VERTEX)->len;
  if (moats_edit_count_moved(before, self->drawn) > MAX(n_selected, before->vertices->len / 2))
    moats_canvas_set_camera(self->canvas, (MoatsCamera){ 0 });
  else if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    moats_canvas_keep_viewport(self->canvas, moats_player_get_drawable(self->session->player));
  g_array_set_size(self->finding, 0);
  annotate(self);
}

void
moats_edit_area_show_finding(MoatsEditArea *self, const GArray *highlights)
{
  g_array_set_size(self->finding, 0);
  if (highlights != NULL)
    g_array_append_vals(self->finding, highlights->data, highlights->len);
  annotate(self);
  /* A finding that changes with an edit must not move the picture from under the pointer. */
  if (!gtk_widget_has_focus(GTK_WIDGET(self->canvas)))
    moats_canvas_reveal(self->canvas, self->finding);
}

void
moats_edit_area_reveal_selection(MoatsEditArea *self)
{
  g_autoptr(GArray) highlights = highlight_selection(self);
  moats_canvas_reveal(self->canvas, highlights);
}

void
moats_edit_area_visit(MoatsEditArea *self, MoatsSubject subject)
{
  gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
  if (!is_picture_current(self))
    return;
  moats_editor_select(self->session->editor, subject);
  moats_edit_area_reveal_selection(self);
}

void
moats_edit_area_open_search(MoatsEditArea *self)
{
  moats_vertex_search_open(self->search);
}

static double
get_grid(MoatsEditArea *self)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  return moats_grid_step(&viewport, self->snapping);
}

static MoatsPoint
to_geometry(MoatsEditArea *self, MoatsPoint pixel)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  return moats_viewport_from_pixels(&viewport, pixel);
}

static MoatsPoint
pixel_of(MoatsEditArea *self, guint vertex)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  return moats_viewport_to_pixels(&viewport,
                                  moats_instance_vertex(get_instance(self), vertex)->position);
}

static guint
find_vertex_at(MoatsEditArea *self, MoatsPoint pixel)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  return moats_find_vertex_near(get_instance(self), &viewport, pixel, VERTEX_REACH);
}

static MoatsSubject
pick(MoatsEditArea *self, MoatsPoint pixel)
{
  MoatsSubject shown = is_picture_current(self)
                           ? moats_scene_area_pick(MOATS_SCENE_AREA(self->canvas), pixel)
                           : MOATS_NO_SUBJECT;
  const MoatsInstance *instance = get_instance(self);
  MoatsSubject owner = moats_subject_owner(shown);
  guint vertex = find_vertex_at(self, pixel);
  if (vertex != MOATS_NONE && shown.part < MOATS_PART_BUCKET)
    return (MoatsSubject){ MOATS_PART_VERTEX, vertex };
  guint count = owner.part == MOATS_PART_ARC      ? instance->arcs->len
                : owner.part == MOATS_PART_VERTEX ? instance->vertices->len
                                                  : 0;
  return owner.index < count ? shown : MOATS_NO_SUBJECT;
}

static void
compose_aids_cb(MoatsEditArea *self, MoatsScene *scene)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  guint selected = moats_editor_get_last_selected(self->session->editor, MOATS_PART_VERTEX);
  g_autoptr(GArray) highlights = highlight_all(self);
  moats_emphasize_highlights(scene, self->drawn, highlights, self->finding->len > 0);
  if (self->snapping)
    moats_draw_grid(scene, &viewport);
  if (get_instance(self)->vertices->len == 0)
    moats_draw_first_vertex_prompt(scene, &viewport);
  if (self->drag == DRAG_BOX)
    moats_draw_selection_box(scene, moats_box_spanning(self->start, self->pointer));
  if (self->arc_tail != MOATS_NONE && (self->drag == DRAG_ARC || selected != MOATS_NONE))
    moats_draw_new_arc(scene, &viewport, pixel_of(self, self->arc_tail),
                       self->drag == DRAG_ARC ? self->pointer : pixel_of(self, selected));
  if (self->arc_tail != MOATS_NONE && self->drag != DRAG_ARC)
    moats_draw_arc_prompt(scene, &viewport);
}

static Drag
choose_drag(MoatsEditArea *self, MoatsSubject subject)
{
  MoatsSubject owner = moats_subject_owner(subject);
  if (owner.part == MOATS_PART_NONE)
    return self->drawing ? DRAG_NONE : DRAG_BOX;
  if (self->drawing ||
      !moats_list_has(moats_editor_get_selection(self->session->editor, owner.part), owner.index))
    moats_editor_select(self->session->editor, owner);
  if (owner.part == MOATS_PART_VERTEX)
    return self->drawing ? DRAG_ARC : DRAG_VERTICES;
  return subject.part == MOATS_PART_ARC ? DRAG_NONE : DRAG_COST;
}

/* A drag that is not claimed here pans the canvas. */
static void
drag_begin_cb(MoatsEditArea *self, double x, double y)
{
  GdkModifierType keys =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(self->drag_gesture));
  gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
  self->start = self->pointer = (MoatsPoint){ x, y };
  self->moved = (keys & (GDK_SHIFT_MASK | MOATS_PRIMARY_MASK)) != 0;
  MoatsSubject subject = pick(self, self->start);
  if (self->moved)
    moats_editor_toggle(self->session->editor, moats_subject_owner(subject));
  self->drag = self->moved ? DRAG_NONE : choose_drag(self, subject);
  self->arc_tail = self->drag == DRAG_ARC ? subject.index : MOATS_NONE;
  moats_editor_begin_group(self->session->editor);
  if (self->drag != DRAG_NONE)
    gtk_gesture_set_state(self->drag_gesture, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
apply_drag(MoatsEditArea *self)
{
  MoatsPoint pixels = moats_point_step(self->pointer, self->start, -1);
  if (self->drag == DRAG_VERTICES)
    moats_editor_move(
        self->session->editor,
        moats_point_step(to_geometry(self, self->pointer), to_geometry(self, self->start), -1),
        get_grid(self));
  else if (self->drag == DRAG_COST)
    moats_editor_nudge_costs(self->session->editor,
                             lround((pixels.x - pixels.y) / PIXELS_PER_NOTCH));
}

static void
drag_update_cb(MoatsEditArea *self, double dx, double dy)
{
  self->pointer = (MoatsPoint){ self->start.x + dx, self->start.y + dy };
  self->moved |= hypot(dx, dy) > LONGEST_CLICK;
  if (self->moved && get_instance(self)->arcs->len <= MOST_ARCS_DRAGGED_LIVE)
    apply_drag(self);
  gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void
add_vertex_at(MoatsEditArea *self, MoatsPoint pixel, guint tail)
{
  moats_editor_add_vertex(self->session->editor,
                          moats_snap(to_geometry(self, pixel), get_grid(self)), tail);
}

static void
finish_drag(MoatsEditArea *self, Drag drag, guint tail)
{
  guint head = find_vertex_at(self, self->pointer);
  if (drag == DRAG_BOX)
    moats_editor_select_area(
        self->session->editor,
        moats_box_spanning(to_geometry(self, self->start), to_geometry(self, self->pointer)));
  else if (tail != MOATS_NONE && head == MOATS_NONE)
    add_vertex_at(self, self->pointer, tail);
  else if (tail != MOATS_NONE && head != tail)
    moats_editor_add_arc(self->session->editor, tail, head);
}

static void
drag_end_cb(MoatsEditArea *self)
{
  Drag drag = self->drag;
  guint tail = self->arc_tail;
  MoatsSubject clicked =
      self->moved ? MOATS_NO_SUBJECT : moats_subject_owner(pick(self, self->start));
  if (self->moved)
    apply_drag(self);
  self->drag = DRAG_NONE;
  self->arc_tail = MOATS_NONE;
  if (self->moved)
    finish_drag(self, drag, tail);
  else if (self->drawing && clicked.part == MOATS_PART_NONE)
    add_vertex_at(self, self->start, MOATS_NONE);
  else
    moats_editor_select(self->session->editor, clicked);
  gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

/* A double click adds a vertex on the background, and elsewhere starts typing a name or a cost. */
static void
released_cb(MoatsEditArea *self, int n_presses, double x, double y)
{
  if (n_presses != 2 || self->moved)
    return;
  gtk_gesture_set_state(self->click_gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  if (pick(self, (MoatsPoint){ x, y }).part != MOATS_PART_NONE)
    gtk_widget_activate_action(GTK_WIDGET(self), "edit.type", NULL);
  else if (!self->drawing)
    add_vertex_at(self, (MoatsPoint){ x, y }, MOATS_NONE);
}

/* A decimal comma starts a cost too, which is then refused: ",5" must not become 5. */
static gboolean
key_pressed_cb(MoatsEditArea *self, guint key, guint code, GdkModifierType modifiers)
{
  char typed[8] = "";
  g_unichar_to_utf8(gdk_keyval_to_unicode(key), typed);
  if ((modifiers & (GDK_CONTROL_MASK | GDK_META_MASK | GDK_ALT_MASK)) != 0 ||
      moats_editor_get_selection(self->session->editor, MOATS_PART_ARC)->len == 0 ||
      !(moats_number_can_start_with(typed) || g_str_equal(typed, ",")))
    return GDK_EVENT_PROPAGATE;
  gtk_widget_activate_action(GTK_WIDGET(self), "edit.type-cost", "s", typed);
  return GDK_EVENT_STOP;
}

void
moats_edit_area_add_vertex(MoatsEditArea *self)
{
  guint selected = moats_editor_get_last_selected(self->session->editor, MOATS_PART_VERTEX);
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  MoatsPoint place = moats_find_free_place(
      get_instance(self), &viewport,
      selected != MOATS_NONE ? pixel_of(self, selected) : moats_box_centre(viewport.frame));
  guint tail = self->arc_tail;
  self->arc_tail = MOATS_NONE;
  add_vertex_at(self, place, tail);
}

void
moats_edit_area_draw_arc(MoatsEditArea *self)
{
  guint selected = moats_editor_get_last_selected(self->session->editor, MOATS_PART_VERTEX),
        tail = self->arc_tail;
  self->arc_tail = tail == MOATS_NONE ? selected : MOATS_NONE;
  if (tail != MOATS_NONE && selected != MOATS_NONE)
    moats_editor_add_arc(self->session->editor, tail, selected);
  gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

void
moats_edit_area_move_by_step(MoatsEditArea *self, MoatsPoint direction)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self->canvas);
  moats_editor_begin_group(self->session->editor);
  moats_editor_move(
      self->session->editor,
      moats_point_step((MoatsPoint){ 0, 0 }, direction, moats_grid_step(&viewport, TRUE)),
      get_grid(self));
}

void
moats_edit_area_escape(MoatsEditArea *self)
{
  gboolean was_drawing_arc = self->arc_tail != MOATS_NONE;
  self->arc_tail = MOATS_NONE;
  if (!was_drawing_arc)
    moats_editor_select(self->session->editor, MOATS_NO_SUBJECT);
  gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

void
moats_edit_area_set_drawing(MoatsEditArea *self, gboolean drawing)
{
  self->drawing = drawing;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self->canvas), drawing ? "crosshair" : NULL);
}

static void
connect_session(MoatsEditArea *self)
{
  self->finding = moats_highlights_new();
  self->arc_tail = MOATS_NONE;
  gtk_gesture_group(self->click_gesture, self->drag_gesture);
  self->search = moats_vertex_search_new(self->session, self->canvas);
  self->drawn = moats_instance_ref(moats_player_get_run(self->session->player)->instance);
  moats_connect(self->session->player, "run-changed", run_changed_cb, self);
  moats_connect(self->session->player, "moved", show_run, self);
  moats_connect(self->session->editor, "changed", annotate, self);
  moats_connect(self, "notify::snapping", gtk_widget_queue_draw, self->canvas);
  moats_connect_style(annotate, self);
  show_run(self);
}

static void
moats_edit_area_finalize(GObject *object)
{
  MoatsEditArea *self = MOATS_EDIT_AREA(object);

  g_array_unref(self->finding);
  g_clear_pointer(&self->drawn, moats_instance_unref);
  G_OBJECT_CLASS(moats_edit_area_parent_class)->finalize(object);
}

static void
moats_edit_area_class_init(MoatsEditAreaClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/edit/edit-area");
  G_OBJECT_CLASS(class)->finalize = moats_edit_area_finalize;
  g_type_ensure(MOATS_TYPE_CANVAS);
  moats_class_add_property(class, MoatsEditArea, snapping, G_TYPE_BOOLEAN);
  moats_class_add_session(class, MoatsEditArea, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditArea, canvas);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditArea, click_gesture);
  gtk_widget_class_bind_template_child(widget_class, MoatsEditArea, drag_gesture);
  gtk_widget_class_bind_template_callback(widget_class, compose_aids_cb);
  gtk_widget_class_bind_template_callback(widget_class, drag_begin_cb);
  gtk_widget_class_bind_template_callback(widget_class, drag_update_cb);
  gtk_widget_class_bind_template_callback(widget_class, drag_end_cb);
  gtk_widget_class_bind_template_callback(widget_class, released_cb);
  gtk_widget_class_bind_template_callback(widget_class, key_pressed_cb);
}
