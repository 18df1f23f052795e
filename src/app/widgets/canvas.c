#include "app/widgets/canvas.h"

#include "app/common/task.h"
#include "app/widgets/helpers.h"
#include "narration/inspection.h"

#define DOUBLINGS_PER_NOTCH 0.3
#define TOUCHPAD_PIXELS_PER_NOTCH 30.0
#define LONGEST_CLICK 4.0 /* pixels of movement */
#define REDRAW_MILLISECONDS 150

struct _MoatsCanvas {
  MoatsSceneArea parent_instance;
  MoatsDrawableRun *drawable;
  MoatsCamera camera;
  MoatsPictureOptions options;
  GArray *highlights;    /* borrowed by `options` */
  MoatsPicture *picture; /* of the run, in the viewport last drawn */
  MoatsDrawFunc draw;
  gpointer draw_data;
  guint redraw_timer; /* redraws a frame that left out detail to be quick */
  MoatsPoint pointer;
  MoatsPoint dragged; /* so far in this drag */
  double pinched;     /* the scale so far in this pinch */
};

G_DEFINE_FINAL_TYPE(MoatsCanvas, moats_canvas, MOATS_TYPE_SCENE_AREA)

static guint camera_moved_signal, hovered_signal, picked_signal;

void
moats_canvas_show(MoatsCanvas *self, const MoatsDrawableRun *drawable, double position)
{
  if (drawable != self->drawable) {
    g_clear_pointer(&self->picture, moats_picture_free);
    g_clear_pointer(&self->drawable, moats_drawable_run_unref);
    self->drawable = moats_drawable_run_ref(drawable);
    self->options = (MoatsPictureOptions){ .moats_only = self->options.moats_only };
  } else if (position == self->options.position) {
    return;
  }
  self->options.position = position;
  self->options.hover = MOATS_NO_SUBJECT;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
moats_canvas_set_draw_func(MoatsCanvas *self, MoatsDrawFunc draw, gpointer data)
{
  self->draw = draw;
  self->draw_data = data;
}

void
moats_canvas_annotate(MoatsCanvas *self, const MoatsPictureOptions *options)
{
  g_array_set_size(self->highlights, 0);
  if (options->highlights != NULL)
    g_array_append_vals(self->highlights, options->highlights->data, options->highlights->len);
  MoatsPictureOptions before = self->options;
  self->options = *options;
  self->options.highlights = self->highlights;
  self->options.position = before.position;
  self->options.hover = before.hover;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
moats_canvas_set_hover(MoatsCanvas *self, MoatsSubject subject)
{
  subject = moats_subject_owner(subject);
  /* The subject may come from a scene that was drawn before the run changed. */
  if (!moats_can_inspect(self->drawable->run, subject))
    subject = MOATS_NO_SUBJECT;
  if (moats_subject_equal(subject, self->options.hover))
    return;
  self->options.hover = subject;
  g_signal_emit(self, hovered_signal, 0, &subject);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

MoatsCamera
moats_canvas_get_camera(MoatsCanvas *self)
{
  return self->camera;
}

void
moats_canvas_set_camera(MoatsCanvas *self, MoatsCamera camera)
{
  if (camera.doublings == self->camera.doublings &&
      moats_point_distance(camera.shift, self->camera.shift) == 0)
    return;
  self->camera = camera;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  g_signal_emit(self, camera_moved_signal, 0);
}

const MoatsGeometry *
moats_canvas_get_geometry(MoatsCanvas *self)
{
  return self->drawable->geometry;
}

MoatsViewport
moats_canvas_get_viewport(MoatsCanvas *self)
{
  MoatsBox frame = moats_scene_area_get_box(MOATS_SCENE_AREA(self));
  return moats_viewport_new(self->drawable->geometry, self->camera, frame,
                            moats_unit_for_frame(frame) *
                                moats_scene_area_get_unit(MOATS_SCENE_AREA(self)));
}

static void
zoom_about(MoatsCanvas *self, double doublings, MoatsPoint fixed)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self);
  moats_canvas_set_camera(
      self, moats_camera_zoom(self->camera, self->drawable->geometry, &viewport, doublings, fixed));
}

void
moats_canvas_zoom(MoatsCanvas *self, double doublings)
{
  zoom_about(self, doublings, moats_box_centre(moats_scene_area_get_box(MOATS_SCENE_AREA(self))));
}

void
moats_canvas_pan(MoatsCanvas *self, MoatsPoint pixels)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self);
  moats_canvas_set_camera(
      self, moats_camera_pan(self->camera, self->drawable->geometry, &viewport, pixels));
}

void
moats_canvas_reveal(MoatsCanvas *self, const GArray *highlights)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self);
  MoatsBox area = moats_highlights_get_bounds(highlights, self->drawable->geometry);
  if (area.x0 <= area.x1)
    moats_canvas_set_camera(
        self, moats_camera_reveal(self->camera, self->drawable->geometry, &viewport, area));
}

void
moats_canvas_keep_viewport(MoatsCanvas *self, const MoatsDrawableRun *next)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self);
  self->camera = moats_camera_matching(next->geometry, &viewport);
}

static void
compose_cb(MoatsCanvas *self, MoatsScene *scene)
{
  MoatsViewport viewport = moats_canvas_get_viewport(self);
  g_clear_handle_id(&self->redraw_timer, g_source_remove);
  moats_picture_renew(&self->picture, self->drawable, &viewport);
  if (self->draw != NULL)
    self->draw(scene, self->picture, self->draw_data);
  else if (!moats_picture_draw_frame(self->picture, scene, &self->options))
    moats_timer_start(&self->redraw_timer, REDRAW_MILLISECONDS, gtk_widget_queue_draw, self);
}

/* GTK repeats the last motion when a frame changes under a resting pointer; that is no hover. */
static void
motion_cb(MoatsCanvas *self, double x, double y)
{
  if (x == self->pointer.x && y == self->pointer.y)
    return;
  self->pointer = (MoatsPoint){ x, y };
  moats_canvas_set_hover(self, moats_scene_area_pick(MOATS_SCENE_AREA(self), self->pointer));
}

static void
enter_cb(MoatsCanvas *self, double x, double y)
{
  self->pointer = (MoatsPoint){ x, y };
}

static void
leave_cb(MoatsCanvas *self)
{
  moats_canvas_set_hover(self, MOATS_NO_SUBJECT);
}

/* A wheel zooms. Two fingers on a touchpad pan, or zoom with Control. */
static gboolean
scroll_cb(MoatsCanvas *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  GdkModifierType keys =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
  if (gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL) {
    moats_canvas_pan(self, (MoatsPoint){ -dx * TOUCHPAD_PIXELS_PER_NOTCH, 0 });
    zoom_about(self, -dy * DOUBLINGS_PER_NOTCH, self->pointer);
  } else if (keys & MOATS_PRIMARY_MASK) {
    zoom_about(self, -dy / TOUCHPAD_PIXELS_PER_NOTCH * DOUBLINGS_PER_NOTCH, self->pointer);
  } else {
    moats_canvas_pan(self, (MoatsPoint){ -dx, -dy });
  }
  return GDK_EVENT_STOP;
}

static void
drag_begin_cb(MoatsCanvas *self)
{
  self->dragged = (MoatsPoint){ 0, 0 };
  gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void
drag_update_cb(MoatsCanvas *self, double x, double y)
{
  moats_canvas_pan(self, (MoatsPoint){ x - self->dragged.x, y - self->dragged.y });
  self->dragged = (MoatsPoint){ x, y };
}

static void
pinch_begin_cb(MoatsCanvas *self)
{
  self->pinched = 1;
}

static void
pinch_cb(MoatsCanvas *self, double scale, GtkGesture *gesture)
{
  MoatsPoint centre = self->pointer;
  gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
  if (scale <= 0)
    return;
  zoom_about(self, log2(scale / self->pinched), centre);
  self->pinched = scale;
}

static void
released_cb(MoatsCanvas *self, int n_presses, double x, double y)
{
  MoatsSubject subject = moats_scene_area_pick(MOATS_SCENE_AREA(self), (MoatsPoint){ x, y });
  if (hypot(self->dragged.x, self->dragged.y) > LONGEST_CLICK)
    return;
  if (n_presses == 2 && subject.part <= MOATS_PART_MOAT)
    moats_canvas_set_camera(self, (MoatsCamera){ 0 });
  else
    g_signal_emit(self, picked_signal, 0, &subject);
}

static void
moats_canvas_finalize(GObject *object)
{
  MoatsCanvas *self = MOATS_CANVAS(object);
  g_clear_handle_id(&self->redraw_timer, g_source_remove);
  g_clear_pointer(&self->picture, moats_picture_free);
  g_clear_pointer(&self->drawable, moats_drawable_run_unref);
  g_array_unref(self->highlights);
  G_OBJECT_CLASS(moats_canvas_parent_class)->finalize(object);
}

static void
moats_canvas_class_init(MoatsCanvasClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "widgets/canvas");
  G_OBJECT_CLASS(class)->finalize = moats_canvas_finalize;
  MOATS_SCENE_AREA_CLASS(class)->opaque = TRUE;
  camera_moved_signal = moats_signal_new(class, "camera-moved", G_TYPE_NONE);
  hovered_signal = moats_signal_new(class, "hovered", G_TYPE_POINTER);
  picked_signal = moats_signal_new(class, "picked", G_TYPE_POINTER);
  gtk_widget_class_set_css_name(widget_class, "canvas");
  gtk_widget_class_bind_template_callback(widget_class, compose_cb);
  gtk_widget_class_bind_template_callback(widget_class, enter_cb);
  gtk_widget_class_bind_template_callback(widget_class, motion_cb);
  gtk_widget_class_bind_template_callback(widget_class, leave_cb);
  gtk_widget_class_bind_template_callback(widget_class, scroll_cb);
  gtk_widget_class_bind_template_callback(widget_class, drag_begin_cb);
  gtk_widget_class_bind_template_callback(widget_class, drag_update_cb);
  gtk_widget_class_bind_template_callback(widget_class, pinch_begin_cb);
  gtk_widget_class_bind_template_callback(widget_class, pinch_cb);
  gtk_widget_class_bind_template_callback(widget_class, released_cb);
}

static void
moats_canvas_init(MoatsCanvas *self)
{
  self->highlights = moats_highlights_new();
  gtk_widget_init_template(GTK_WIDGET(self));
}
