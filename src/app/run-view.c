#include "app/run-view.h"

#include "app/glue.h"
#include "scene/footer.h"

struct _MoatsRunView {
  GtkBox parent_instance;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsPhase phase; /* that the footer shows */
  MoatsCanvas *canvas;
  MoatsSceneArea *footer;
};

G_DEFINE_FINAL_TYPE(MoatsRunView, moats_run_view, GTK_TYPE_BOX)

static void
moved_cb(MoatsRunView *self)
{
  moats_canvas_show(self->canvas, moats_player_get_stage(self->player),
                    moats_player_get_position(self->player));
  if (moats_player_get_moment(self->player).phase != self->phase)
    gtk_widget_queue_draw(GTK_WIDGET(self->footer));
}

static void
lesson_changed_cb(MoatsRunView *self)
{
  g_autoptr(GArray) marks = moats_marks_new();
  MoatsCue cue = { 0 };
  moved_cb(self);
  moats_lesson_annotate(self->lesson, &cue, marks, moats_current_theme());
  moats_canvas_annotate(self->canvas, &cue);
}

static void
picked_cb(MoatsRunView *self, const MoatsSubject *subject)
{
  moats_lesson_pick(self->lesson, *subject);
}

static void
compose_footer_cb(MoatsRunView *self, MoatsScene *scene)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  self->phase = moment.phase;
  moats_draw_footer(scene, moats_scene_area_get_box(self->footer),
                    moats_scene_area_get_unit(self->footer), &moment);
}

void
moats_run_view_follow(MoatsRunView *self, MoatsPlayer *player, MoatsLesson *lesson)
{
  self->player = g_object_ref(player);
  self->lesson = g_object_ref(lesson);
  moats_follow(player, "moved", moved_cb, self);
  moats_follow(lesson, "changed", lesson_changed_cb, self);
  moats_follow(player, "run-changed", gtk_widget_queue_draw, self->footer);
  moved_cb(self);
}

MoatsCanvas *
moats_run_view_get_canvas(MoatsRunView *self)
{
  return self->canvas;
}

static void
moats_run_view_finalize(GObject *object)
{
  g_clear_object(&MOATS_RUN_VIEW(object)->player);
  g_clear_object(&MOATS_RUN_VIEW(object)->lesson);
  G_OBJECT_CLASS(moats_run_view_parent_class)->finalize(object);
}

static void
moats_run_view_class_init(MoatsRunViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = moats_run_view_finalize;
  g_type_ensure(MOATS_TYPE_CANVAS);
  gtk_widget_class_set_template_from_resource(widget_class, MOATS_RESOURCE_PATH "/run-view.ui");
  gtk_widget_class_bind_template_child(widget_class, MoatsRunView, canvas);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunView, footer);
  gtk_widget_class_bind_template_callback(widget_class, compose_footer_cb);
  gtk_widget_class_bind_template_callback(widget_class, picked_cb);
}

static void
moats_run_view_init(MoatsRunView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
