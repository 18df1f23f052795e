#include "app/compare-panel.h"

#include "app/glue.h"
#include "app/scene-area.h"
#include "app/speech.h"
#include "narration/comparison.h"
#include "narration/narration.h"
#include "scene/panels/dual-chart.h"
#include "scene/panels/ratio-chart.h"

struct _MoatsComparePanel {
  AdwBin parent_instance;
  MoatsPlayer *player;
  guint k;
  MoatsRatioCurves *curves;
  GCancellable *work;
  GtkLabel *title, *difference;
  GtkWidget *ratio_card;
  MoatsSceneArea *dual_area, *ratio_area;
};

G_DEFINE_FINAL_TYPE(MoatsComparePanel, moats_compare_panel, ADW_TYPE_BIN)

static void
compute_in_thread(GTask *task, gpointer source, gpointer instance, GCancellable *cancellable)
{
  g_task_return_pointer(task, moats_ratio_curves_new(&((MoatsInstance *)instance)->epsilon),
                        g_free);
}

static void
computed_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsRatioCurves *curves = g_task_propagate_pointer(G_TASK(result), NULL);
  if (curves == NULL)
    return;
  MoatsComparePanel *self = data;
  g_free(self->curves);
  self->curves = curves;
  gtk_widget_queue_draw(GTK_WIDGET(self->ratio_area));
}

static void
stop_work(MoatsComparePanel *self)
{
  g_cancellable_cancel(self->work);
  g_clear_object(&self->work);
}

static void
run_changed_cb(MoatsComparePanel *self)
{
  if (!moats_player_is_comparing(self->player))
    return;
  const MoatsRuns *runs = moats_player_get_runs(self->player);
  g_autofree char *difference =
      moats_player_get_run(self->player)->solved ? moats_narrate_difference(runs) : g_strdup("");
  moats_show_text(self->difference, difference);

  self->k = moats_recognize_bad_example(runs->instance);
  gtk_widget_set_visible(self->ratio_card, self->k > 0 && self->k <= MOATS_BAD_EXAMPLE_MAX_SHOWN_K);
  stop_work(self);
  if (!gtk_widget_get_visible(self->ratio_card))
    return;
  self->work = g_cancellable_new();
  g_autoptr(GTask) task = g_task_new(NULL, self->work, computed_cb, self);
  g_task_set_task_data(task, moats_instance_ref(runs->instance),
                       (GDestroyNotify)moats_instance_unref);
  g_task_run_in_thread(task, compute_in_thread);
}

static void
moved_cb(MoatsComparePanel *self)
{
  if (!moats_player_is_comparing(self->player))
    return;
  MoatsMoment moment = moats_player_get_moment(self->player);
  g_autofree char *title = moats_narrate_title(moment.run, moment.step);
  moats_show_text(self->title, title);
  gtk_widget_queue_draw(GTK_WIDGET(self->dual_area));
}

static void
compose_duals_cb(MoatsComparePanel *self, MoatsScene *scene)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  moats_draw_dual_chart(scene, moats_scene_area_get_box(self->dual_area),
                        moats_scene_area_get_unit(self->dual_area), &moment,
                        moats_player_get_other_run(self->player), MOATS_CHART_BOTH);
  moats_speak_scene(self->dual_area, scene);
}

static void
compose_ratios_cb(MoatsComparePanel *self, MoatsScene *scene)
{
  if (self->curves != NULL)
    moats_draw_ratio_chart(scene, moats_scene_area_get_box(self->ratio_area),
                           moats_scene_area_get_unit(self->ratio_area), self->curves, self->k);
  moats_speak_scene(self->ratio_area, scene);
}

void
moats_compare_panel_follow(MoatsComparePanel *self, MoatsPlayer *player)
{
  self->player = g_object_ref(player);
  moats_follow(player, "run-changed", run_changed_cb, self);
  moats_follow(player, "moved", moved_cb, self);
}

static void
moats_compare_panel_dispose(GObject *object)
{
  MoatsComparePanel *self = MOATS_COMPARE_PANEL(object);
  stop_work(self);
  g_clear_pointer(&self->curves, g_free);
  g_clear_object(&self->player);
  G_OBJECT_CLASS(moats_compare_panel_parent_class)->dispose(object);
}

static void
moats_compare_panel_class_init(MoatsComparePanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = moats_compare_panel_dispose;
  g_type_ensure(MOATS_TYPE_SCENE_AREA);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              MOATS_RESOURCE_PATH "/compare-panel.ui");
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, difference);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, ratio_card);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, dual_area);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, ratio_area);
  gtk_widget_class_bind_template_callback(widget_class, compose_duals_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_ratios_cb);
}

static void
moats_compare_panel_init(MoatsComparePanel *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
