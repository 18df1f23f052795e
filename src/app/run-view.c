#include "app/run-view.h"

#include "app/glue.h"
#include "app/speech.h"
#include "app/vertex-finder.h"
#include "narration/narration.h"
#include "scene/panels/footer.h"

#define MOST_REVEALED 24U

struct _MoatsRunView {
  GtkBox parent_instance;
  MoatsPlayer *player;
  MoatsLesson *lesson;
  MoatsPin *pin;
  MoatsPhase phase; /* that the footer shows */
  guint told_step;
  MoatsBeat told_beat;
  guint pointed_arc; /* by the keyboard, or MOATS_NONE */
  MoatsCanvas *canvas;
  MoatsSceneArea *footer;
  MoatsVertexFinder *finder;
};

G_DEFINE_FINAL_TYPE(MoatsRunView, moats_run_view, GTK_TYPE_BOX)

/* A question or the comment on its answer, or else the narration. */
static void
tell(MoatsRunView *self)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  if (moats_player_is_moving(self->player) || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
      (moment.step == self->told_step && moats_beat_of(&moment) == self->told_beat))
    return;
  g_autofree char *text = moats_lesson_get_prompt(self->lesson);
  if (text == NULL)
    text = moats_player_narrate(self->player);
  moats_speak(self->canvas, text);
  self->told_step = moment.step;
  self->told_beat = moats_beat_of(&moment);
}

/* A glow alone is easily missed among the moats, so the ends get rings. */
static void
highlight_pointed_arc(MoatsRunView *self, GArray *highlights)
{
  const MoatsTheme *theme = moats_current_theme();
  const MoatsArc *arc =
      moats_instance_arc(moats_player_get_run(self->player)->instance, self->pointed_arc);
  moats_highlights_add(highlights, MOATS_PART_ARC, self->pointed_arc, theme->ink);
  moats_highlights_add(highlights, MOATS_PART_VERTEX, arc->tail, theme->ink);
  moats_highlights_add(highlights, MOATS_PART_VERTEX, arc->head, theme->ink);
}

static void
show_highlights(MoatsRunView *self)
{
  g_autoptr(GArray) highlights = moats_highlights_new();
  MoatsPictureOptions options = { 0 };
  moats_lesson_annotate(self->lesson, &options, highlights, moats_current_theme());
  const MoatsReport *report = moats_pin_get_report(self->pin);
  if (report != NULL)
    g_array_append_vals(highlights, report->highlights->data, report->highlights->len);
  if (self->pointed_arc != MOATS_NONE)
    highlight_pointed_arc(self, highlights);
  moats_canvas_annotate(self->canvas, &options);
}

static void
stop_pointing(MoatsRunView *self)
{
  if (self->pointed_arc == MOATS_NONE)
    return;
  self->pointed_arc = self->told_step = MOATS_NONE;
  show_highlights(self);
}

static void
moved_cb(MoatsRunView *self)
{
  moats_canvas_show(self->canvas, moats_player_get_drawable(self->player),
                    moats_player_get_position(self->player));
  if (moats_player_get_moment(self->player).phase != self->phase)
    gtk_widget_queue_draw(GTK_WIDGET(self->footer));
  stop_pointing(self);
  tell(self);
}

static void
retell(MoatsRunView *self)
{
  self->told_step = MOATS_NONE;
  moved_cb(self);
}

static void
annotate(MoatsRunView *self)
{
  self->pointed_arc = MOATS_NONE;
  retell(self);
  show_highlights(self);
}

/* The canvas drops its marks along with the stage. */
static void
run_changed_cb(MoatsRunView *self)
{
  self->pointed_arc = self->told_step = MOATS_NONE;
  gtk_widget_queue_draw(GTK_WIDGET(self->footer));
}

static void
picked_cb(MoatsRunView *self, const MoatsSubject *subject)
{
  if (!moats_lesson_pick(self->lesson, *subject) && moats_pin_is_on(self->pin))
    moats_pin_set(self->pin, *subject);
}

/* Those of an open tie, or else those that can be clicked. Some come more than once. */
static GArray *
list_pointable_arcs(MoatsRunView *self)
{
  GArray *arcs = moats_list_new();
  g_autoptr(GArray) highlights = moats_highlights_new();
  if (!moats_lesson_is_asking(self->lesson))
    moats_lesson_annotate(self->lesson, &(MoatsPictureOptions){ 0 }, highlights,
                          moats_current_theme());
  for (guint i = 0; i < highlights->len; i++)
    moats_list_add(arcs, g_array_index(highlights, MoatsHighlight, i).subject.index);
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(self->canvas));
  guint n_arcs = moats_player_get_run(self->player)->instance->arcs->len;
  for (guint i = 0; highlights->len == 0 && scene != NULL && i < scene->shapes->len; i++) {
    MoatsSubject subject = moats_scene_shape(scene, i)->subject;
    if (subject.part == MOATS_PART_ARC && subject.index < n_arcs)
      moats_list_add(arcs, subject.index);
  }
  return arcs;
}

/* Round and round in the order of the file, starting with the arc of the current step. */
static guint
find_next_arc(MoatsRunView *self, gboolean forward)
{
  g_autoptr(GArray) arcs = list_pointable_arcs(self);
  MoatsMoment moment = moats_player_get_moment(self->player);
  guint first = self->pointed_arc == MOATS_NONE ? moats_moment_arc(&moment)
                : forward                       ? self->pointed_arc + 1
                                                : self->pointed_arc - 1;
  guint next = MOATS_NONE;
  for (guint i = 0; i < arcs->len; i++) {
    guint arc = moats_list_get(arcs, i);
    /* Unsigned differences wrap, which puts the arcs behind `first` last. */
    if (next == MOATS_NONE || (forward ? arc - first < next - first : first - arc < first - next))
      next = arc;
  }
  return next;
}

static void
point_cb(GtkWidget *widget, const char *action, GVariant *direction)
{
  MoatsRunView *self = MOATS_RUN_VIEW(widget);
  guint arc = find_next_arc(self, g_variant_get_int32(direction) > 0);
  if (arc == MOATS_NONE)
    return;
  self->pointed_arc = arc;
  show_highlights(self);
  g_autofree char *name = moats_text_of_arc(moats_player_get_run(self->player)->instance, arc);
  moats_speak(self->canvas, name);
}

static void
pick_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  MoatsRunView *self = MOATS_RUN_VIEW(widget);
  MoatsSubject subject = { MOATS_PART_ARC, self->pointed_arc };
  if (subject.index != MOATS_NONE && !moats_lesson_pick(self->lesson, subject) &&
      moats_pin_is_on(self->pin))
    moats_pin_visit(self->pin, subject);
}

/* To show all of a long route would be to lose sight of the arc, whose mark is the first. */
static void
visited_cb(MoatsRunView *self)
{
  g_autoptr(GArray) highlights = g_array_copy(moats_pin_get_report(self->pin)->highlights);
  if (moats_pin_get_subject(self->pin).part == MOATS_PART_ARC && highlights->len > MOST_REVEALED)
    g_array_set_size(highlights, 1);
  moats_canvas_reveal(self->canvas, highlights);
}

static gboolean
query_tooltip_cb(MoatsRunView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const MoatsRun *run = moats_player_get_run(self->player);
  if (by_keyboard || !moats_pin_is_on(self->pin) || moats_player_is_moving(self->player))
    return FALSE;
  MoatsSubject subject = moats_subject_owner(
      moats_scene_area_pick(MOATS_SCENE_AREA(self->canvas), (MoatsPoint){ x, y }));
  if (!moats_can_inspect(run, subject) ||
      moats_subject_equal(subject, moats_pin_get_subject(self->pin)))
    return FALSE;
  g_autofree char *text =
      moats_inspect_briefly(run, moats_player_get_position(self->player), subject);
  g_autofree char *markup = moats_text_to_markup(text, moats_current_theme());
  gtk_tooltip_set_markup(tooltip, markup);
  return TRUE;
}

static void
finder_dismissed_cb(MoatsRunView *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

void
moats_run_view_open_finder(MoatsRunView *self)
{
  moats_vertex_finder_open(self->finder);
}

static void
compose_footer_cb(MoatsRunView *self, MoatsScene *scene)
{
  MoatsMoment moment = moats_player_get_moment(self->player);
  MoatsBestKnown best = moats_player_get_best_known(self->player);
  self->phase = moment.phase;
  moats_draw_footer(scene, moats_scene_area_get_box(self->footer),
                    moats_scene_area_get_unit(self->footer), &moment, &best);
  moats_speak_scene(self->footer, scene);
}

void
moats_run_view_follow(MoatsRunView *self, MoatsPlayer *player, MoatsLesson *lesson, MoatsPin *pin)
{
  self->player = g_object_ref(player);
  self->lesson = g_object_ref(lesson);
  self->pin = g_object_ref(pin);
  moats_vertex_finder_follow(self->finder, player);
  moats_follow(self->canvas, "map", retell, self);
  moats_follow(player, "run-changed", run_changed_cb, self);
  moats_follow(player, "moved", moved_cb, self);
  moats_follow(player, "bound-changed", gtk_widget_queue_draw, self->footer);
  moats_follow(lesson, "changed", annotate, self);
  moats_follow(pin, "changed", annotate, self);
  moats_follow(pin, "visited", visited_cb, self);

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
  g_clear_object(&MOATS_RUN_VIEW(object)->pin);
  G_OBJECT_CLASS(moats_run_view_parent_class)->finalize(object);
}

static void
moats_run_view_class_init(MoatsRunViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = moats_run_view_finalize;
  g_type_ensure(MOATS_TYPE_CANVAS);
  g_type_ensure(MOATS_TYPE_VERTEX_FINDER);
  gtk_widget_class_install_action(widget_class, "picture.point", "i", point_cb);
  gtk_widget_class_install_action(widget_class, "picture.pick", NULL, pick_cb);
  gtk_widget_class_set_template_from_resource(widget_class, MOATS_RESOURCE_PATH "/run-view.ui");
  gtk_widget_class_bind_template_child(widget_class, MoatsRunView, canvas);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunView, footer);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunView, finder);
  gtk_widget_class_bind_template_callback(widget_class, compose_footer_cb);
  gtk_widget_class_bind_template_callback(widget_class, picked_cb);
  gtk_widget_class_bind_template_callback(widget_class, query_tooltip_cb);
  gtk_widget_class_bind_template_callback(widget_class, finder_dismissed_cb);
}

static void
moats_run_view_init(MoatsRunView *self)
{
  self->pointed_arc = MOATS_NONE;
  gtk_widget_init_template(GTK_WIDGET(self));
}
