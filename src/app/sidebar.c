#include "app/sidebar.h"

#include "app/glue.h"
#include "app/inspector.h"
#include "app/scene-area.h"
#include "app/speech.h"
#include "narration/narration.h"
#include "scene/panels/bucket-list.h"
#include "scene/panels/dual-chart.h"

/* The lines of the pseudocode, as the template has them. */
typedef enum {
  LINE_WHILE,
  LINE_RAISE,
  LINE_BUY,
  LINE_UPDATE,
  LINE_FOR,
  LINE_DELETE,
  LINE_RETURN
} Line;

struct _MoatsSidebar {
  AdwBin parent_instance;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsPin *pin;
  MoatsBucketList *bucket_list;
  guint told_step;
  MoatsBeat told_beat;
  GtkLabel *title, *narration, *raise_line, *chart_title;
  GtkWidget *pseudocode, *cards;
  MoatsSceneArea *bucket_list_area, *chart_area;
  MoatsInspector *inspector;
};

G_DEFINE_FINAL_TYPE(MoatsSidebar, moats_sidebar, ADW_TYPE_BIN)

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
light_line(MoatsSidebar *self, Line lit)
{
  GtkWidget *label = gtk_widget_get_first_child(self->pseudocode);
  for (Line line = 0; label != NULL; line++, label = gtk_widget_get_next_sibling(label))
    moats_set_css_class(label, "lit", line == lit);
}

static void
tell(MoatsSidebar *self)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  g_autofree char *title = moats_narrate_title(moment.run, moment.step);
  g_autofree char *narration = moats_player_narrate(self->player);

  gtk_label_set_text(self->title, title);
  moats_show_text(self->narration, narration);
  self->told_step = moment.step;
  self->told_beat = moats_beat_of(&moment);
}

static MoatsChartMode
get_chart_mode(MoatsSidebar *self)
{
  return moats_lesson_is_asking(self->lesson) ? MOATS_CHART_SO_FAR : MOATS_CHART_ONE;
}

static void
moved_cb(MoatsSidebar *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  MoatsMoment moment = moats_player_get_moment(self->player);
  if (moment.step != self->told_step || moats_beat_of(&moment) != self->told_beat)
    tell(self);
  light_line(self, line_of(&moment));
  gtk_label_set_label(self->chart_title, moats_dual_chart_title(moment.run, get_chart_mode(self)));
  gtk_widget_queue_draw(GTK_WIDGET(self->bucket_list_area));
  gtk_widget_queue_draw(GTK_WIDGET(self->chart_area));
}

static void
retell(MoatsSidebar *self)
{
  self->told_step = MOATS_NONE;
  moved_cb(self);
}

static void
show_cards(MoatsSidebar *self)
{
  gtk_widget_set_visible(self->cards, moats_player_get_run(self->player)->solved &&
                                          moats_pin_get_report(self->pin) == NULL);
}

/* Other views and presenting leave no place for the inspector. */
static void
mapped_cb(MoatsSidebar *self)
{
  moats_pin_set_shown(self->pin, gtk_widget_get_mapped(GTK_WIDGET(self)));
  moved_cb(self);
}

static void
run_changed_cb(MoatsSidebar *self)
{
  const MoatsRun *run = moats_player_get_run(self->player);
  g_clear_pointer(&self->bucket_list, moats_bucket_list_free);
  self->bucket_list = moats_bucket_list_new(run);
  self->told_step = MOATS_NONE;
  show_cards(self);
  gtk_label_set_text(self->raise_line, !moats_algorithm_info(run->algorithm)->has_two_buckets
                                           ? "grow all moats until an arc is paid for"
                                           : "grow all moats until a paid bucket is full");
}

static void
compose_bucket_list_cb(MoatsSidebar *self, MoatsScene *scene)
{
  double unit = moats_scene_area_get_unit(self->bucket_list_area);
  MoatsBox box = moats_scene_area_get_box(self->bucket_list_area);
  if (moats_lesson_is_asking(self->lesson) &&
      moats_player_get_moment(self->player).phase <= MOATS_PHASE_GROWTH) {
    moats_scene_add_text(scene, "Hidden while the class is asked", (MoatsFont){ 14 * unit, 0 },
                         moats_box_centre(box), MOATS_ANCHOR_CENTRE, scene->theme->muted);
  } else {
    moats_bucket_list_draw(self->bucket_list, scene,
                           (MoatsBox){ box.x0 + 4 * unit, box.y0, box.x1 - 4 * unit, box.y1 }, unit,
                           moats_player_get_position(self->player));
  }
  if (!moats_player_is_moving(self->player))
    moats_speak_scene(self->bucket_list_area, scene);
}

static void
compose_chart_cb(MoatsSidebar *self, MoatsScene *scene)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  moats_draw_dual_chart(scene, moats_scene_area_get_box(self->chart_area),
                        moats_scene_area_get_unit(self->chart_area), &moment,
                        moats_player_get_other_run(self->player), get_chart_mode(self));
  if (!moats_player_is_moving(self->player))
    moats_speak_scene(self->chart_area, scene);
}

static void
bucket_list_motion_cb(MoatsSidebar *self, double x, double y)
{
  MoatsSubject subject = moats_scene_area_pick(self->bucket_list_area, (MoatsPoint){ x, y });
  g_signal_emit(self, pointed_signal, 0, &subject);
}

static void
bucket_list_leave_cb(MoatsSidebar *self)
{
  g_signal_emit(self, pointed_signal, 0, &MOATS_NO_SUBJECT);
}

void
moats_sidebar_follow(MoatsSidebar *self, MoatsPlayer *player, MoatsLesson *lesson, MoatsPin *pin)
{
  self->player = g_object_ref(player);
  self->lesson = g_object_ref(lesson);
  self->pin = g_object_ref(pin);
  moats_inspector_follow(self->inspector, pin);
  moats_follow(pin, "changed", show_cards, self);
  moats_follow(player, "run-changed", run_changed_cb, self);
  moats_follow(player, "moved", moved_cb, self);
  moats_follow(player, "bound-changed", retell, self);
  moats_follow(lesson, "changed", moved_cb, self);
  moats_follow(adw_style_manager_get_default(), "notify::dark", retell, self);
  run_changed_cb(self);
}

static void
moats_sidebar_finalize(GObject *object)
{
  MoatsSidebar *self = MOATS_SIDEBAR(object);
  g_clear_object(&self->player);
  g_clear_object(&self->lesson);
  g_clear_object(&self->pin);
  g_clear_pointer(&self->bucket_list, moats_bucket_list_free);
  G_OBJECT_CLASS(moats_sidebar_parent_class)->finalize(object);
}

static void
moats_sidebar_class_init(MoatsSidebarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = moats_sidebar_finalize;
  pointed_signal = moats_signal_new(class, "pointed", G_TYPE_POINTER);
  g_type_ensure(MOATS_TYPE_INSPECTOR);
  g_type_ensure(MOATS_TYPE_SCENE_AREA);
  gtk_widget_class_set_template_from_resource(widget_class, MOATS_RESOURCE_PATH "/sidebar.ui");
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, narration);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, cards);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, pseudocode);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, raise_line);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, bucket_list_area);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, chart_title);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, chart_area);
  gtk_widget_class_bind_template_child(widget_class, MoatsSidebar, inspector);
  gtk_widget_class_bind_template_callback(widget_class, mapped_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_bucket_list_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_chart_cb);
  gtk_widget_class_bind_template_callback(widget_class, bucket_list_motion_cb);
  gtk_widget_class_bind_template_callback(widget_class, bucket_list_leave_cb);
}

static void
moats_sidebar_init(MoatsSidebar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
