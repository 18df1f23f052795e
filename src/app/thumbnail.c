#include "app/thumbnail.h"

#include "app/glue.h"
#include "playback/runs.h"
#include "scene/picture/picture.h"
#include "scene/reduction/reduction-picture.h"
#include "scene/reduction/reduction-slide.h"

/* The picture is drawn as for a frame this wide, and so has bolder marks than a shrunk window. */
#define DESIGN_WIDTH 520.0

struct _MoatsThumbnail {
  MoatsSceneArea parent_instance;
  MoatsRuns *runs;
  double step;
  double next_step; /* for the solution that is being worked out */
  GCancellable *work;

  MoatsReductionGeometry *reduction; /* in place of a solution */
  MoatsCover *cover;
};

G_DEFINE_FINAL_TYPE(MoatsThumbnail, moats_thumbnail, MOATS_TYPE_SCENE_AREA)

static void
solve_in_thread(GTask *task, gpointer source, gpointer instance, GCancellable *cancellable)
{
  GError *error = NULL;
  MoatsRuns *runs = moats_runs_new(instance, cancellable, &error);
  if (runs != NULL)
    g_task_return_pointer(task, runs, (GDestroyNotify)moats_runs_unref);
  else
    g_task_return_error(task, error);
}

static void
solved_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsRuns *runs = g_task_propagate_pointer(G_TASK(result), NULL);
  if (runs == NULL)
    return;
  MoatsThumbnail *self = data;
  g_clear_pointer(&self->runs, moats_runs_unref);
  self->runs = runs;
  self->step = self->next_step;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
cancel_work(MoatsThumbnail *self)
{
  g_cancellable_cancel(self->work);
  g_clear_object(&self->work);
}

/* The task does not hold the widget, which a worker must never be the last to release. */
void
moats_thumbnail_show(MoatsThumbnail *self, const MoatsInstance *instance, double step)
{
  cancel_work(self);
  self->work = g_cancellable_new();
  self->next_step = step;
  g_autoptr(GTask) task = g_task_new(NULL, self->work, solved_cb, self);
  g_task_set_task_data(task, moats_instance_ref(instance), (GDestroyNotify)moats_instance_unref);
  g_task_run_in_thread(task, solve_in_thread);
}

/* The algorithm's tree will do for a picture, and on a small graph it takes no time. */
void
moats_thumbnail_show_reduction(MoatsThumbnail *self, const MoatsInstance *graph)
{
  g_return_if_fail(self->reduction == NULL);
  self->reduction = moats_reduction_geometry_new(graph);
  const MoatsReduction *reduction = self->reduction->reduction;
  g_autoptr(MoatsRun) run = moats_run_new(reduction->instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  self->cover = moats_cover_new_for_run(reduction, run);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
remove_lettering(MoatsScene *scene)
{
  for (guint i = scene->shapes->len; i-- > 0;) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    if (shape->kind == MOATS_SHAPE_TEXT || shape->subject.part == MOATS_PART_NAME ||
        shape->subject.part == MOATS_PART_COST)
      g_array_remove_index(scene->shapes, i);
  }
}

static void
draw_run(MoatsThumbnail *self, MoatsScene *scene, MoatsBox frame, double unit)
{
  const MoatsDrawableRun *drawable = self->runs->drawables[MOATS_ALGORITHM_BUCKETS];
  MoatsViewport viewport = moats_viewport_new(drawable->geometry, (MoatsCamera){ 0 }, frame, unit);
  g_autoptr(MoatsPicture) picture = moats_picture_new(drawable, &viewport);
  moats_picture_draw(
      picture, scene,
      &(MoatsPictureOptions){ .position = moats_position_of_step(drawable->run, self->step) });
}

static void
compose_cb(MoatsThumbnail *self, MoatsScene *scene)
{
  MoatsBox frame = moats_scene_area_get_box(MOATS_SCENE_AREA(self));
  double unit = moats_box_width(frame) / DESIGN_WIDTH;
  if (self->runs != NULL)
    draw_run(self, scene, frame, unit);
  else if (self->reduction != NULL)
    moats_draw_reduction(scene, self->reduction, self->cover, MOATS_REDUCTION_COUNT, frame, unit);
  remove_lettering(scene);
}

static void
moats_thumbnail_finalize(GObject *object)
{
  MoatsThumbnail *self = MOATS_THUMBNAIL(object);
  cancel_work(self);
  g_clear_pointer(&self->runs, moats_runs_unref);
  g_clear_pointer(&self->reduction, moats_reduction_geometry_free);
  g_clear_pointer(&self->cover, moats_cover_unref);
  G_OBJECT_CLASS(moats_thumbnail_parent_class)->finalize(object);
}

static void
moats_thumbnail_class_init(MoatsThumbnailClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_thumbnail_finalize;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "thumbnail");
}

static void
moats_thumbnail_init(MoatsThumbnail *self)
{
  g_signal_connect(self, "compose", G_CALLBACK(compose_cb), NULL);
}
