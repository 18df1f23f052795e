#include "app/views/run/run-panel.h"

#include "app/views/run/inspector.h"
#include "app/widgets/accessibility.h"
#include "scene/panels/bucket-list.h"
#include "scene/panels/dual-chart.h"

/* These are the lines of the pseudocode, in the order of the template. */
typedef enum {
  LINE_WHILE,
  LINE_RAISE,
  LINE_BUY,
  LINE_UPDATE,
  LINE_FOR,
  LINE_DELETE,
  LINE_RETURN
} Line;

struct _MoatsRunPanel {
  AdwBin parent_instance;
  MoatsSession *session;
  MoatsBucketList *bucket_list;
  guint narration_key;
  GtkLabel *title, *narration, *raise_line, *chart_title;
  GtkWidget *pseudocode, *cards;
  MoatsSceneArea *bucket_list_area, *chart_area;
};

MOATS_DEFINE_WIDGET(MoatsRunPanel, moats_run_panel, ADW_TYPE_BIN)

static guint pointed_signal;

static Line
line_of(const MoatsMoment *moment)
{
  switch (moment->phase) {
  case MOATS_PHASE_START:
    return LINE_WHILE;
  case MOATS_PHASE_GROWTH:
    return moment->purchase == 0 ? LINE_RAISE : moment->purchase < 0.5 ? LINE_BUY : LINE_UPDATE;
  case MOATS_PHASE_DELETE:
    return moment->progress < 0.25 ? LINE_FOR : LINE_DELETE;
  default:
    return LINE_RETURN;
  }
}

static void
highlight_line(MoatsRunPanel *self, Line current)
{
  GtkWidget *label = gtk_widget_get_first_child(self->pseudocode);
  for (Line line = 0; label != NULL; line++, label = gtk_widget_get_next_sibling(label))
    moats_set_css_class(label, "current", line == current);
}

static void
narrate(MoatsRunPanel *self)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  g_autofree char *title = moats_narrate_title(moment.run, moment.step);
  g_autofree char *narration = moats_player_narrate(self->session->player);

  gtk_label_set_text(self->title, title);
  moats_show_text(self->narration, narration);
  self->narration_key = moats_narration_key(&moment);
}

static MoatsChartMode
get_chart_mode(MoatsRunPanel *self)
{
  return moats_lesson_is_asking(self->session->lesson) ? MOATS_CHART_SO_FAR : MOATS_CHART_ONE;
}

static void
moved_cb(MoatsRunPanel *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  if (moats_narration_key(&moment) != self->narration_key)
    narrate(self);
  highlight_line(self, line_of(&moment));
  gtk_label_set_label(self->chart_title, moats_dual_chart_title(moment.run, get_chart_mode(self)));
  gtk_widget_queue_draw(GTK_WIDGET(self->bucket_list_area));
  gtk_widget_queue_draw(GTK_WIDGET(self->chart_area));
}

static void
narrate_again(MoatsRunPanel *self)
{
  self->narration_key = MOATS_NONE;
  moved_cb(self);
}

static void
show_cards(MoatsRunPanel *self)
{
  gtk_widget_set_visible(self->cards,
                         moats_player_get_run(self->session->player)->solved &&
                             moats_inspected_item_get_report(self->session->inspected) == NULL);
}

/* The inspector is out of sight in other views and in a presentation. */
static void
mapped_cb(MoatsRunPanel *self)
{
  moats_inspected_item_set_shown(self->session->inspected, gtk_widget_get_mapped(GTK_WIDGET(self)));
  moved_cb(self);
}

static void
run_changed_cb(MoatsRunPanel *self)
{
  const MoatsRun *run = moats_player_get_run(self->session->player);
  g_clear_pointer(&self->bucket_list, moats_bucket_list_free);
  self->bucket_list = moats_bucket_list_new(run);
  self->narration_key = MOATS_NONE;
  show_cards(self);
  gtk_label_set_text(self->raise_line, moats_algorithm_info(run->algorithm)->has_two_buckets
                                           ? "grow all moats until a paid bucket is full"
                                           : "grow all moats until an arc is paid for");
}

static void
compose_bucket_list_cb(MoatsRunPanel *self, MoatsScene *scene)
{
  double unit = moats_scene_area_get_unit(self->bucket_list_area);
  MoatsBox box = moats_scene_area_get_box(self->bucket_list_area);
  if (moats_lesson_is_asking(self->session->lesson) &&
      moats_player_get_moment(self->session->player).phase <= MOATS_PHASE_GROWTH) {
    moats_scene_add_text(scene, "Hidden while the class is asked", (MoatsFont){ 14 * unit, 0 },
                         moats_box_centre(box), MOATS_ANCHOR_CENTRE, scene->theme->muted);
  } else {
    moats_bucket_list_draw(self->bucket_list, scene,
                           (MoatsBox){ box.x0 + 4 * unit, box.y0, box.x1 - 4 * unit, box.y1 }, unit,
                           moats_player_get_position(self->session->player));
  }
  if (!moats_player_is_moving(self->session->player))
    moats_describe_scene(self->bucket_list_area, scene);
}

static void
compose_chart_cb(MoatsRunPanel *self, MoatsScene *scene)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  moats_draw_dual_chart(scene, moats_scene_area_get_box(self->chart_area),
                        moats_scene_area_get_unit(self->chart_area), &moment,
                        moats_player_get_other_run(self->session->player), get_chart_mode(self));
  if (!moats_player_is_moving(self->session->player))
    moats_describe_scene(self->chart_area, scene);
}

static void
bucket_list_motion_cb(MoatsRunPanel *self, double x, double y)
{
  MoatsSubject subject = moats_scene_area_pick(self->bucket_list_area, (MoatsPoint){ x, y });
  g_signal_emit(self, pointed_signal, 0, &subject);
}

static void
bucket_list_leave_cb(MoatsRunPanel *self)
{
  g_signal_emit(self, pointed_signal, 0, &MOATS_NO_SUBJECT);
}

static void
connect_session(MoatsRunPanel *self)
{
  moats_insert_after(self->narration, MOATS_TYPE_INSPECTOR, self->session);
  moats_connect(self->session->inspected, "changed", show_cards, self);
  moats_connect(self->session->player, "run-changed", run_changed_cb, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  moats_connect(self->session->player, "bound-changed", narrate_again, self);
  moats_connect(self->session->lesson, "changed", moved_cb, self);
  moats_connect_style(narrate_again, self);
  run_changed_cb(self);
}

static void
moats_run_panel_finalize(GObject *object)
{
  MoatsRunPanel *self = MOATS_RUN_PANEL(object);
  g_clear_pointer(&self->bucket_list, moats_bucket_list_free);
  G_OBJECT_CLASS(moats_run_panel_parent_class)->finalize(object);
}

static void
moats_run_panel_class_init(MoatsRunPanelClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/run/run-panel");
  G_OBJECT_CLASS(class)->finalize = moats_run_panel_finalize;
  pointed_signal = moats_signal_new(class, "pointed", G_TYPE_POINTER);
  moats_class_add_session(class, MoatsRunPanel, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, narration);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, cards);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, pseudocode);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, raise_line);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, bucket_list_area);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, chart_title);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, chart_area);
  gtk_widget_class_bind_template_callback(widget_class, mapped_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_bucket_list_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_chart_cb);
  gtk_widget_class_bind_template_callback(widget_class, bucket_list_motion_cb);
  gtk_widget_class_bind_template_callback(widget_class, bucket_list_leave_cb);
}
