#include "app/dialogs/reduction-window.h"

#include "app/common/action.h"
#include "app/common/task.h"
#include "app/widgets/helpers.h"
#include "app/widgets/width-class.h"
#include "scene/slides/reduction-slide.h"

#define SLIDE_MS 1300.0
#define LONGEST_MOVE_MS 1800.0
#define POLL_MS 100
#define FIRST_SECONDS 20.0
#define GRACE_SECONDS 0.5     /* for the search to end by itself */
#define TIME_LIMIT_FACTOR 3.0 /* on the time limit, each time that it runs out */

struct _MoatsReductionWindow {
  AdwApplicationWindow parent_instance;
  GCancellable *preparing;
  MoatsReductionGeometry *geometry; /* NULL until it is prepared */

  MoatsCoverSearch *search; /* NULL if there is no tree */
  MoatsCoverReport report;
  double seconds;
  gint64 search_start;
  guint poll_timer;

  MoatsReductionSlide slide;
  double position;
  AdwAnimation *animation;
  gboolean presenting;

  AdwWindowTitle *heading;
  MoatsSceneArea *area;
  GtkWidget *header_bar, *controls, *spinner, *slides, *search_bar;
  GtkProgressBar *progress;
  GtkLabel *search_label;
};

G_DEFINE_FINAL_TYPE(MoatsReductionWindow, moats_reduction_window, ADW_TYPE_APPLICATION_WINDOW)

static guint chosen_signal;

static int
last_slide(MoatsReductionWindow *self)
{
  return self->geometry != NULL ? (int)moats_reduction_last_slide(self->geometry->reduction) : 0;
}

static void
describe_slide(MoatsReductionWindow *self)
{
  g_autofree char *caption =
      moats_reduction_caption(self->geometry->reduction, self->slide, &self->report);
  g_autofree char *plain = moats_text_to_plain(caption);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->area), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 moats_reduction_title(self->slide, &self->report),
                                 GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, plain, -1);
}

static void
update(MoatsReductionWindow *self)
{
  gboolean searching = self->report.state == MOATS_COVER_SEARCHING;
  gboolean unfinished = self->search != NULL && self->report.state != MOATS_COVER_OPTIMAL;
  moats_enable_action(self, "previous", self->slide > 0);
  moats_enable_action(self, "next", (int)self->slide < last_slide(self));
  moats_enable_action(self, "open", last_slide(self) > 0);
  moats_enable_action(self, "stop", searching);
  moats_enable_action(self, "resume", unfinished && !searching);
  moats_set_action_state(self, "slide", g_variant_new_int32((int)self->slide));
  GtkWidget *button = gtk_widget_get_first_child(self->slides);
  for (int slide = 0; button != NULL; button = gtk_widget_get_next_sibling(button))
    gtk_widget_set_visible(button, slide++ <= last_slide(self));

  gtk_widget_set_visible(self->header_bar, !self->presenting);
  gtk_widget_set_visible(self->controls, !self->presenting || unfinished);
  gtk_widget_set_visible(self->spinner, self->geometry == NULL);
  gtk_widget_set_visible(self->search_bar, unfinished);
  gtk_widget_set_visible(GTK_WIDGET(self->progress), searching);
  if (self->geometry != NULL)
    describe_slide(self);
  gtk_widget_queue_draw(GTK_WIDGET(self->area));
}

static void
compose_cb(MoatsReductionWindow *self, MoatsScene *scene)
{
  if (self->geometry != NULL)
    moats_draw_reduction_slide(scene, self->geometry, &self->report, self->slide, self->position,
                               moats_scene_area_get_box(self->area));
}

static void
animate_cb(double position, gpointer data)
{
  MoatsReductionWindow *self = data;
  self->position = position;
  gtk_widget_queue_draw(GTK_WIDGET(self->area));
}

static void
go_to(MoatsReductionWindow *self, int slide)
{
  self->slide = (MoatsReductionSlide)CLAMP(slide, 0, last_slide(self));
  double duration = fmin(SLIDE_MS * fabs(self->slide - self->position), LONGEST_MOVE_MS);
  g_object_set(self->animation, "value-from", self->position, "value-to", (double)self->slide,
               "duration", (guint)duration, NULL);
  adw_animation_play(self->animation);
  update(self);
}

static double
seconds_spent(MoatsReductionWindow *self)
{
  return (double)(g_get_monotonic_time() - self->search_start) / G_TIME_SPAN_SECOND;
}

static void
show_progress(MoatsReductionWindow *self)
{
  double spent = fmin(seconds_spent(self), self->seconds);
  g_autofree char *searching = g_strdup_printf("Searching: %.0f of %.0f s", spent, self->seconds);
  gtk_progress_bar_set_fraction(self->progress, spent / self->seconds);
  gtk_label_set_text(self->search_label, self->report.state == MOATS_COVER_SEARCHING
                                             ? searching
                                             : "The search is unfinished");
}

static void
poll_cb(MoatsReductionWindow *self)
{
  if (seconds_spent(self) > self->seconds + GRACE_SECONDS)
    moats_cover_search_stop(self->search);
  if (moats_cover_search_poll(self->search, &self->report))
    update(self);
  show_progress(self);
  if (self->report.state == MOATS_COVER_SEARCHING)
    moats_timer_start(&self->poll_timer, POLL_MS, poll_cb, self);
}

static void
start_search(MoatsReductionWindow *self)
{
  if (self->report.state == MOATS_COVER_UNPROVED)
    self->seconds *= TIME_LIMIT_FACTOR;
  self->search_start = g_get_monotonic_time();
  moats_cover_search_start(self->search, self->seconds);
  poll_cb(self);
}

static void
prepare_in_thread(GTask *task, gpointer object, gpointer graph, GCancellable *cancellable)
{
  g_task_return_pointer(task, moats_reduction_geometry_new(graph),
                        (GDestroyNotify)moats_reduction_geometry_free);
}

static void
prepared_cb(gpointer owner, GTask *task)
{
  MoatsReductionWindow *self = owner;
  MoatsReductionGeometry *geometry = g_task_propagate_pointer(task, NULL);
  self->geometry = geometry;
  if (moats_reduction_has_tree(geometry->reduction)) {
    self->search = moats_cover_search_new(geometry->reduction);
    start_search(self);
  }
  update(self);
}

static void
set_presenting(MoatsReductionWindow *self, gboolean presenting)
{
  if (presenting == self->presenting)
    return;
  self->presenting = presenting;
  if (presenting)
    gtk_window_fullscreen(GTK_WINDOW(self));
  else
    gtk_window_unfullscreen(GTK_WINDOW(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->area));
  update(self);
}

/* The desktop has its own ways in and out of full screen. */
static void
fullscreen_changed_cb(MoatsReductionWindow *self)
{
  set_presenting(self, gtk_window_is_fullscreen(GTK_WINDOW(self)));
}

static void
advance_cb(MoatsReductionWindow *self, int direction)
{
  go_to(self, (int)self->slide + direction);
}

static void
stop_cb(MoatsReductionWindow *self)
{
  moats_cover_search_stop(self->search);
}

static void
present_cb(MoatsReductionWindow *self)
{
  set_presenting(self, !self->presenting);
}

static void
leave_cb(MoatsReductionWindow *self)
{
  if (self->presenting)
    set_presenting(self, FALSE);
  else
    gtk_window_close(GTK_WINDOW(self));
}

static void
open_cb(MoatsReductionWindow *self)
{
  set_presenting(self, FALSE);
  g_signal_emit(self, chosen_signal, 0, self->geometry->reduction->instance);
}

static void
moats_reduction_window_dispose(GObject *object)
{
  MoatsReductionWindow *self = MOATS_REDUCTION_WINDOW(object);
  moats_task_cancel(&self->preparing);
  g_clear_handle_id(&self->poll_timer, g_source_remove);
  g_clear_pointer(&self->search, moats_cover_search_free);
  g_clear_object(&self->animation);
  G_OBJECT_CLASS(moats_reduction_window_parent_class)->dispose(object);
  g_clear_pointer(&self->geometry, moats_reduction_geometry_free);
  moats_cover_report_clear(&self->report);
}

static void
moats_reduction_window_class_init(MoatsReductionWindowClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "dialogs/reduction-window");
  G_OBJECT_CLASS(class)->dispose = moats_reduction_window_dispose;
  chosen_signal = moats_signal_new(class, "chosen", G_TYPE_POINTER);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, heading);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, area);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, header_bar);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, controls);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, spinner);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, slides);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, search_bar);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, progress);
  gtk_widget_class_bind_template_child(widget_class, MoatsReductionWindow, search_label);
  gtk_widget_class_bind_template_callback(widget_class, compose_cb);
  gtk_widget_class_bind_template_callback(widget_class, fullscreen_changed_cb);
}

static void
moats_reduction_window_init(MoatsReductionWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  moats_add_action_with_state(self, "slide", "i", "0", go_to, self);
  moats_add_action_with_constant(self, "next", advance_cb, self, 1);
  moats_add_action_with_constant(self, "previous", advance_cb, self, -1);
  moats_add_action(self, "stop", stop_cb, self);
  moats_add_action(self, "resume", start_search, self);
  moats_add_action(self, "present", present_cb, self);
  moats_add_action(self, "leave", leave_cb, self);
  moats_add_action(self, "open", open_cb, self);
  self->seconds = FIRST_SECONDS;
  self->animation = adw_timed_animation_new(
      GTK_WIDGET(self->area), 0, 0, 0, adw_callback_animation_target_new(animate_cb, self, NULL));
  adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation), ADW_LINEAR);
  moats_track_style_classes(self);
  moats_track_width_class(GTK_WINDOW(self));
  update(self);
  gtk_widget_grab_focus(GTK_WIDGET(self->area));
}

MoatsReductionWindow *
moats_reduction_window_new(GtkApplication *application, const MoatsInstance *graph)
{
  MoatsReductionWindow *self =
      g_object_new(MOATS_TYPE_REDUCTION_WINDOW, "application", application, NULL);
  adw_window_title_set_subtitle(self->heading, graph->name);
  moats_task_start(&self->preparing, prepare_in_thread, moats_instance_ref(graph),
                   (GDestroyNotify)moats_instance_unref, prepared_cb, self);
  return self;
}
