#include "app/views/run/run-view.h"

#include "app/views/run/run-panel.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/vertex-search.h"
#include "scene/panels/footer.h"

#define MOST_REVEALED 24U

struct _MoatsRunView {
  GtkBox parent_instance;
  MoatsSession *session;
  MoatsPhase phase; /* that the footer shows */
  guint narration_key;
  guint pointed_arc; /* by the keyboard, or MOATS_NONE */
  MoatsCanvas *canvas;
  MoatsSceneArea *footer;
  MoatsVertexSearch *search;
};

MOATS_DEFINE_VIEW(MoatsRunView, moats_run_view, GTK_TYPE_BOX)

/* A screen reader hears the lesson's text if there is one, and otherwise the narration. */
static void
narrate(MoatsRunView *self)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  if (moats_player_is_moving(self->session->player) || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
      moats_narration_key(&moment) == self->narration_key)
    return;
  g_autofree char *text = moats_lesson_get_text(self->session->lesson);
  if (text == NULL)
    text = moats_player_narrate(self->session->player);
  moats_describe(self->canvas, text);
  self->narration_key = moats_narration_key(&moment);
}

/* A highlighted arc is easily missed among the moats, so its ends are highlighted too. */
static void
highlight_pointed_arc(MoatsRunView *self, GArray *highlights)
{
  const MoatsTheme *theme = moats_current_theme();
  const MoatsArc *arc =
      moats_instance_arc(moats_player_get_run(self->session->player)->instance, self->pointed_arc);
  moats_highlights_add(highlights, MOATS_PART_ARC, self->pointed_arc, theme->ink);
  moats_highlights_add(highlights, MOATS_PART_VERTEX, arc->tail, theme->ink);
  moats_highlights_add(highlights, MOATS_PART_VERTEX, arc->head, theme->ink);
}

static void
show_run(MoatsRunView *self)
{
  MoatsPlayer *player = self->session->player;
  moats_canvas_show(
      self->canvas,
      moats_drawable_run_fold(moats_player_get_drawable(player), !self->session->unfolded),
      moats_player_get_position(player));
}

static void
show_highlights(MoatsRunView *self)
{
  show_run(self);
  g_autoptr(GArray) highlights = moats_highlights_new();
  MoatsPictureOptions options = moats_session_get_picture_options(self->session);
  options.highlights = highlights;
  moats_lesson_highlight(self->session->lesson, highlights, moats_current_theme());
  const MoatsReport *report = moats_inspected_item_get_report(self->session->inspected);
  if (report != NULL)
    g_array_append_vals(highlights, report->highlights->data, report->highlights->len);
  if (self->pointed_arc != MOATS_NONE)
    highlight_pointed_arc(self, highlights);
  moats_canvas_annotate(self->canvas, &options);
  moats_canvas_set_hover(self->canvas, options.hover);
}

static void
stop_pointing(MoatsRunView *self)
{
  if (self->pointed_arc == MOATS_NONE)
    return;
  self->pointed_arc = self->narration_key = MOATS_NONE;
  show_highlights(self);
}

static void
moved_cb(MoatsRunView *self)
{
  show_run(self);
  if (moats_player_get_moment(self->session->player).phase != self->phase)
    gtk_widget_queue_draw(GTK_WIDGET(self->footer));
  stop_pointing(self);
  narrate(self);
}

static void
narrate_again(MoatsRunView *self)
{
  self->narration_key = MOATS_NONE;
  moved_cb(self);
}

static void
annotate(MoatsRunView *self)
{
  self->pointed_arc = MOATS_NONE;
  narrate_again(self);
  show_highlights(self);
}

/* The canvas drops its highlights by itself when it gets another run. */
static void
run_changed_cb(MoatsRunView *self)
{
  self->pointed_arc = self->narration_key = MOATS_NONE;
  gtk_widget_queue_draw(GTK_WIDGET(self->footer));
}

static void
hovered_cb(MoatsRunView *self, const MoatsSubject *subject)
{
  moats_inspected_item_point(self->session->inspected, *subject);
}

static void
picked_cb(MoatsRunView *self, const MoatsSubject *subject)
{
  if (!moats_lesson_pick(self->session->lesson, *subject) &&
      moats_inspected_item_is_active(self->session->inspected))
    moats_inspected_item_set(self->session->inspected, *subject);
}

/* Returns the arcs of an open tie, or else those on screen. Some may come more than once. */
static GArray *
list_pointable_arcs(MoatsRunView *self)
{
  GArray *arcs = moats_list_new();
  g_autoptr(GArray) highlights = moats_highlights_new();
  if (!moats_lesson_is_asking(self->session->lesson))
    moats_lesson_highlight(self->session->lesson, highlights, moats_current_theme());
  for (guint i = 0; i < highlights->len; i++)
    moats_list_add(arcs, g_array_index(highlights, MoatsHighlight, i).subject.index);
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(self->canvas));
  guint n_arcs = moats_player_get_run(self->session->player)->instance->arcs->len;
  for (guint i = 0; highlights->len == 0 && scene != NULL && i < scene->shapes->len; i++) {
    MoatsSubject subject = moats_scene_shape(scene, i)->subject;
    if (subject.part == MOATS_PART_ARC && subject.index < n_arcs)
      moats_list_add(arcs, subject.index);
  }
  return arcs;
}

/* The arcs are cycled through in the order of the file, from the arc of the current step. */
static guint
find_next_arc(MoatsRunView *self, gboolean forward)
{
  g_autoptr(GArray) arcs = list_pointable_arcs(self);
  MoatsMoment moment = moats_player_get_moment(self->session->player);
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
  moats_inspected_item_point(self->session->inspected, (MoatsSubject){ MOATS_PART_ARC, arc });
  show_highlights(self);
  g_autofree char *name =
      moats_text_of_arc(moats_player_get_run(self->session->player)->instance, arc);
  moats_describe(self->canvas, name);
}

static void
pick_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  MoatsRunView *self = MOATS_RUN_VIEW(widget);
  if (self->pointed_arc != MOATS_NONE)
    moats_session_visit(self->session, (MoatsSubject){ MOATS_PART_ARC, self->pointed_arc });
}

static void
unfold_if_hidden(MoatsRunView *self, MoatsSubject subject)
{
  const MoatsGeometry *geometry = moats_canvas_get_geometry(self->canvas);
  if ((subject.part == MOATS_PART_VERTEX && moats_geometry_hides_vertex(geometry, subject.index)) ||
      (subject.part == MOATS_PART_ARC && moats_geometry_hides_arc(geometry, subject.index)))
    g_object_set(self->session, "unfolded", TRUE, NULL);
}

/* A question or a tie may offer any arc, so none may be folded away. */
static void
lesson_changed_cb(MoatsRunView *self)
{
  const MoatsDrawableRun *drawable = moats_player_get_drawable(self->session->player);
  g_autoptr(GPtrArray) options = moats_lesson_list_options(self->session->lesson);
  if (options->len > 0 && moats_drawable_run_fold(drawable, TRUE) != drawable)
    g_object_set(self->session, "unfolded", TRUE, NULL);
  annotate(self);
}

/* Showing all of a long route would make the arc too small. Its highlight is the first. */
static void
visited_cb(MoatsRunView *self)
{
  g_autoptr(GArray) highlights =
      g_array_copy(moats_inspected_item_get_report(self->session->inspected)->highlights);
  if (moats_inspected_item_get_subject(self->session->inspected).part == MOATS_PART_ARC &&
      highlights->len > MOST_REVEALED)
    g_array_set_size(highlights, 1);
  unfold_if_hidden(self, moats_inspected_item_get_subject(self->session->inspected));
  moats_canvas_reveal(self->canvas, highlights);
}

static gboolean
query_tooltip_cb(MoatsRunView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const MoatsRun *run = moats_player_get_run(self->session->player);
  if (by_keyboard || !moats_inspected_item_is_active(self->session->inspected) ||
      moats_player_is_moving(self->session->player))
    return FALSE;
  MoatsSubject subject = moats_subject_owner(
      moats_scene_area_pick(MOATS_SCENE_AREA(self->canvas), (MoatsPoint){ x, y }));
  if (subject.part != MOATS_PART_VERTEX || !moats_can_inspect(run, subject) ||
      moats_subject_equal(subject, moats_inspected_item_get_subject(self->session->inspected)))
    return FALSE;
  g_autofree char *text =
      moats_inspect_briefly(run, moats_player_get_position(self->session->player), subject.index);
  g_autofree char *markup = moats_text_to_markup(text, moats_current_theme());
  gtk_tooltip_set_markup(tooltip, markup);
  return TRUE;
}

static void
compose_footer_cb(MoatsRunView *self, MoatsScene *scene)
{
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  MoatsBestKnown best = moats_player_get_best_known(self->session->player);
  self->phase = moment.phase;
  moats_draw_footer(scene, moats_scene_area_get_box(self->footer),
                    moats_scene_area_get_unit(self->footer), &moment, &best);
  moats_describe_scene(self->footer, scene);
}

static void
find(MoatsView *view)
{
  MoatsRunView *self = MOATS_RUN_VIEW(view);
  if (moats_lesson_is_asking(self->session->lesson))
    moats_messenger_tell(self->session->messenger,
                         "Nothing can be inspected while the class is asked");
  else
    moats_vertex_search_open(self->search);
}

static void
implement_view(MoatsViewInterface *view)
{
  view->teaches = TRUE;
  view->follows = TRUE;
  view->panel_type = MOATS_TYPE_RUN_PANEL;
  view->presents_panel = TRUE;
  view->find = find;
}

static void
connect_session(MoatsRunView *self)
{
  self->pointed_arc = MOATS_NONE;
  self->search = moats_vertex_search_new(self->session, self->canvas);
  moats_connect(self->canvas, "map", narrate_again, self);
  moats_connect(self->session->player, "run-changed", run_changed_cb, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  moats_connect(self->session->player, "bound-changed", gtk_widget_queue_draw, self->footer);
  moats_connect(self->session->lesson, "changed", lesson_changed_cb, self);
  moats_connect(self->session->inspected, "changed", annotate, self);
  moats_connect(self->session->inspected, "pointed", show_highlights, self);
  moats_connect(self->session, "notify::moats-only", show_highlights, self);
  moats_connect(self->session, "notify::previewing", show_highlights, self);
  moats_connect(self->session, "notify::unfolded", show_highlights, self);
  moats_connect(self->session->inspected, "visited", visited_cb, self);
  moved_cb(self);
}

static void
moats_run_view_class_init(MoatsRunViewClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/run/run-view");
  gtk_widget_class_install_action(widget_class, "picture.point", "i", point_cb);
  gtk_widget_class_install_action(widget_class, "picture.pick", NULL, pick_cb);
  moats_class_add_session(class, MoatsRunView, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunView, canvas);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunView, footer);
  gtk_widget_class_bind_template_callback(widget_class, compose_footer_cb);
  gtk_widget_class_bind_template_callback(widget_class, hovered_cb);
  gtk_widget_class_bind_template_callback(widget_class, picked_cb);
  gtk_widget_class_bind_template_callback(widget_class, query_tooltip_cb);
}
