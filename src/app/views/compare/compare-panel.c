#include "app/views/compare/compare-panel.h"

#include "app/common/task.h"
#include "app/widgets/accessibility.h"
#include "narration/comparison.h"
#include "scene/panels/dual-chart.h"
#include "scene/panels/ratio-chart.h"

struct _MoatsComparePanel {
  AdwBin parent_instance;
  MoatsSession *session;
  guint k;
  MoatsRatioCurves *curves;
  GCancellable *work;
  GtkLabel *title, *difference;
  GtkWidget *difference_button, *ratio_card;
  MoatsSceneArea *dual_area, *ratio_area;
};

MOATS_DEFINE_WIDGET(MoatsComparePanel, moats_compare_panel, ADW_TYPE_BIN)

static void
compute_in_thread(GTask *task, gpointer object, gpointer instance, GCancellable *cancellable)
{
  g_task_return_pointer(task, moats_ratio_curves_new(&((MoatsInstance *)instance)->epsilon),
                        g_free);
}

static void
computed_cb(gpointer owner, GTask *task)
{
  MoatsComparePanel *self = owner;
  g_free(self->curves);
  self->curves = g_task_propagate_pointer(task, NULL);
  gtk_widget_queue_draw(GTK_WIDGET(self->ratio_area));
}

static void
run_changed_cb(MoatsComparePanel *self)
{
  if (!moats_player_is_comparing(self->session->player))
    return;
  const MoatsRuns *runs = moats_player_get_runs(self->session->player);
  g_autofree char *difference = moats_player_get_run(self->session->player)->solved
                                    ? moats_narrate_difference(runs)
                                    : g_strdup("");
  moats_show_text(self->difference, difference);

  self->k = moats_recognize_bad_example(runs->instance);
  gtk_widget_set_visible(self->ratio_card, self->k > 0 && self->k <= MOATS_BAD_EXAMPLE_MAX_SHOWN_K);
  moats_task_cancel(&self->work);
  if (gtk_widget_get_visible(self->ratio_card))
    moats_task_start(&self->work, compute_in_thread, moats_instance_ref(runs->instance),
                     (GDestroyNotify)moats_instance_unref, computed_cb, self);
}

static void
moved_cb(MoatsComparePanel *self)
{
  if (!moats_player_is_comparing(self->session->player))
    return;
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  g_autofree char *title = moats_narrate_title(moment.run, moment.step);
  moats_show_text(self->title, title);
  gtk_widget_queue_draw(GTK_WIDGET(self->dual_area));
}

static void
compose_duals_cb(MoatsComparePanel *self, MoatsScene *scene)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  moats_draw_dual_chart(scene, moats_scene_area_get_box(self->dual_area),
                        moats_scene_area_get_unit(self->dual_area), &moment,
                        moats_player_get_other_run(self->session->player));
  moats_describe_scene(self->dual_area, scene);
}

static void
compose_ratios_cb(MoatsComparePanel *self, MoatsScene *scene)
{
  if (self->curves != NULL)
    moats_draw_ratio_chart(scene, moats_scene_area_get_box(self->ratio_area),
                           moats_scene_area_get_unit(self->ratio_area), self->curves, self->k);
  moats_describe_scene(self->ratio_area, scene);
}

static void
connect_session(MoatsComparePanel *self)
{
  moats_connect(self->session->player, "run-changed", run_changed_cb, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  g_object_bind_property(self->session, "presenting", self->difference_button, "visible",
                         G_BINDING_SYNC_CREATE | G_BINDING_INVERT_BOOLEAN);
}

static void
moats_compare_panel_dispose(GObject *object)
{
  MoatsComparePanel *self = MOATS_COMPARE_PANEL(object);
  moats_task_cancel(&self->work);
  g_clear_pointer(&self->curves, g_free);
  G_OBJECT_CLASS(moats_compare_panel_parent_class)->dispose(object);
}

static void
moats_compare_panel_class_init(MoatsComparePanelClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/compare/compare-panel");
  G_OBJECT_CLASS(class)->dispose = moats_compare_panel_dispose;
  moats_class_add_session(class, MoatsComparePanel, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, difference);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, difference_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, ratio_card);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, dual_area);
  gtk_widget_class_bind_template_child(widget_class, MoatsComparePanel, ratio_area);
  gtk_widget_class_bind_template_callback(widget_class, compose_duals_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_ratios_cb);
}
