#include "app/dialogs/thumbnail.h"

#include "app/common/task.h"
#include "engine/solve.h"
#include "playback/runs.h"
#include "scene/picture/picture.h"
#include "scene/reduction/reduction-picture.h"
#include "scene/reduction/slide-order.h"

/* The picture is drawn as for a frame this wide, and so has bolder lines than a shrunk window. */
#define DESIGN_WIDTH 520.0

struct _MoatsThumbnail {
  MoatsSceneArea parent_instance;
  MoatsRuns *runs;
  double step;
  double next_step; /* for the runs that are being computed */
  GCancellable *work;

  MoatsReductionGeometry *reduction; /* shown in place of runs */
  MoatsCover *cover;
};

G_DEFINE_FINAL_TYPE(MoatsThumbnail, moats_thumbnail, MOATS_TYPE_SCENE_AREA)

static void
solve_in_thread(GTask *task, gpointer object, gpointer instance, GCancellable *cancellable)
{
  GError *error = NULL;
  MoatsRuns *runs = moats_runs_new(instance, cancellable, &error);
  moats_task_return(task, runs, (GDestroyNotify)moats_runs_unref, error);
}

static void
solved_cb(gpointer owner, GTask *task)
{
  MoatsThumbnail *self = owner;
  g_clear_pointer(&self->runs, moats_runs_unref);
  self->runs = g_task_propagate_pointer(task, NULL);
  self->step = self->next_step;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
moats_thumbnail_show(MoatsThumbnail *self, const MoatsInstance *instance, double step)
{
  self->next_step = step;
  moats_task_start(&self->work, solve_in_thread, moats_instance_ref(instance),
                   (GDestroyNotify)moats_instance_unref, solved_cb, self);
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
remove_text(MoatsScene *scene)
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
      &(MoatsPictureOptions){ .position = moats_position_of_step(drawable->run, self->step),
                              .no_labels = TRUE });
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
  remove_text(scene);
}

static void
moats_thumbnail_finalize(GObject *object)
{
  MoatsThumbnail *self = MOATS_THUMBNAIL(object);
  moats_task_cancel(&self->work);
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
