#include "app/views/run/run-panel.h"

#include "app/views/run/inspector.h"
#include "app/views/run/list-area.h"
#include "app/widgets/accessibility.h"
#include "scene/panels/balance.h"
#include "scene/panels/close-up.h"
#include "scene/panels/linear-programs.h"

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
  MoatsCloseUp *close_up;
  guint narration_key;
  GtkLabel *title, *narration, *raise_line;
  GtkWidget *title_row, *close_up_card, *pages_card, *balance_card, *page_tabs, *pages, *pseudocode;
  AdwBin *sets_page, *arcs_page;
  MoatsSceneArea *close_up_area, *programs_area, *balance_area;
};

MOATS_DEFINE_WIDGET(MoatsRunPanel, moats_run_panel, ADW_TYPE_BIN)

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

static void
moved_cb(MoatsRunPanel *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  MoatsMoment moment = moats_player_get_moment(self->session->player);
  if (moats_narration_key(&moment) != self->narration_key)
    narrate(self);
  highlight_line(self, line_of(&moment));
  gtk_widget_queue_draw(GTK_WIDGET(self->close_up_area));
  gtk_widget_queue_draw(GTK_WIDGET(self->balance_area));
}

static void
narrate_again(MoatsRunPanel *self)
{
  self->narration_key = MOATS_NONE;
  moved_cb(self);
}

/* The inspector takes the place of the pages, and it or a tall page takes that of the balance. In a
 * presentation the caption bar has the words, which leaves space for all. */
static void
show_cards(MoatsRunPanel *self)
{
  gboolean solved = moats_player_get_run(self->session->player)->solved;
  gboolean inspecting = moats_inspected_item_get_report(self->session->inspected) != NULL;
  gboolean listing =
      g_str_equal(self->session->page, "sets") || g_str_equal(self->session->page, "arcs");
  gboolean presenting = self->session->presenting;
  gtk_widget_set_visible(self->title_row, !presenting);
  gtk_widget_set_visible(GTK_WIDGET(self->narration), !presenting);
  gtk_widget_set_visible(self->page_tabs, !presenting);
  gtk_widget_set_visible(self->close_up_card, solved);
  gtk_widget_set_visible(self->pages_card, solved && !inspecting);
  gtk_widget_set_visible(self->balance_card, solved && (presenting || (listing && !inspecting)));
}

/* The inspector is out of sight in other views. */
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
  g_clear_pointer(&self->close_up, moats_close_up_free);
  self->close_up = moats_close_up_new(moats_player_get_drawable(self->session->player));
  gtk_widget_queue_draw(GTK_WIDGET(self->programs_area));
  self->narration_key = MOATS_NONE;
  show_cards(self);
  gtk_label_set_text(self->raise_line, moats_algorithm_info(run->algorithm)->has_two_buckets
                                           ? "grow all moats until a paid bucket is full"
                                           : "grow all moats until an arc is paid for");
}

static void
describe_at_rest(MoatsRunPanel *self, MoatsSceneArea *area, const MoatsScene *scene)
{
  if (!moats_player_is_moving(self->session->player))
    moats_describe_scene(area, scene);
}

static void
compose_close_up_cb(MoatsRunPanel *self, MoatsScene *scene)
{
  MoatsPictureOptions options = moats_session_get_picture_options(self->session);
  moats_close_up_draw(self->close_up, scene, moats_scene_area_get_box(self->close_up_area),
                      moats_scene_area_get_unit(self->close_up_area), &options);
  describe_at_rest(self, self->close_up_area, scene);
}

static void
compose_programs_cb(MoatsRunPanel *self, MoatsScene *scene)
{
  MoatsPictureOptions options = moats_session_get_picture_options(self->session);
  moats_draw_linear_programs(scene, moats_scene_area_get_box(self->programs_area),
                             1.1 * moats_scene_area_get_unit(self->programs_area),
                             moats_player_get_run(self->session->player),
                             moats_picture_options_get_pointed(&options));
  describe_at_rest(self, self->programs_area, scene);
}

static void
compose_balance_cb(MoatsRunPanel *self, MoatsScene *scene)
{
  MoatsPictureOptions options = moats_session_get_picture_options(self->session);
  moats_draw_balance(scene, moats_scene_area_get_box(self->balance_area),
                     moats_scene_area_get_unit(self->balance_area),
                     moats_player_get_drawable(self->session->player), NULL, &options);
  describe_at_rest(self, self->balance_area, scene);
}

static void
balance_motion_cb(MoatsRunPanel *self, double x, double y)
{
  if (!moats_player_is_moving(self->session->player))
    moats_inspected_item_point(self->session->inspected,
                               moats_scene_area_pick(self->balance_area, (MoatsPoint){ x, y }));
}

static void
balance_leave_cb(MoatsRunPanel *self)
{
  moats_inspected_item_point(self->session->inspected, MOATS_NO_SUBJECT);
}

static void
balance_released_cb(MoatsRunPanel *self, int n_presses, double x, double y)
{
  moats_session_visit(self->session,
                      moats_scene_area_pick(self->balance_area, (MoatsPoint){ x, y }));
}

static void
connect_session(MoatsRunPanel *self)
{
  moats_insert_after(self->close_up_card, MOATS_TYPE_INSPECTOR, self->session);
  adw_bin_set_child(self->sets_page, moats_list_area_new(self->session, MOATS_LIST_SETS));
  adw_bin_set_child(self->arcs_page, moats_list_area_new(self->session, MOATS_LIST_ARCS));
  g_object_bind_property(self->session, "page", self->pages, "visible-child-name",
                         G_BINDING_SYNC_CREATE | G_BINDING_BIDIRECTIONAL);
  for (GtkWidget *tab = gtk_widget_get_first_child(self->page_tabs); tab != NULL;
       tab = gtk_widget_get_next_sibling(tab))
    gtk_widget_set_focus_on_click(tab, FALSE);
  moats_connect(self->session, "notify::presenting", show_cards, self);
  moats_connect(self->session, "notify::page", show_cards, self);
  moats_connect(self->session->inspected, "changed", show_cards, self);
  moats_connect(self->session->player, "run-changed", run_changed_cb, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  moats_connect(self->session->player, "bound-changed", narrate_again, self);
  moats_session_connect_options(self->session, G_CALLBACK(moved_cb), self);
  moats_session_connect_options(self->session, G_CALLBACK(gtk_widget_queue_draw),
                                self->programs_area);
  moats_connect_style(narrate_again, self);
  run_changed_cb(self);
}

static void
moats_run_panel_finalize(GObject *object)
{
  MoatsRunPanel *self = MOATS_RUN_PANEL(object);
  g_clear_pointer(&self->close_up, moats_close_up_free);
  G_OBJECT_CLASS(moats_run_panel_parent_class)->finalize(object);
}

static void
moats_run_panel_class_init(MoatsRunPanelClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/run/run-panel");
  G_OBJECT_CLASS(class)->finalize = moats_run_panel_finalize;
  moats_class_add_session(class, MoatsRunPanel, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, title_row);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, narration);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, close_up_card);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, close_up_area);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, pages_card);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, page_tabs);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, pages);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, sets_page);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, arcs_page);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, programs_area);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, pseudocode);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, raise_line);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, balance_card);
  gtk_widget_class_bind_template_child(widget_class, MoatsRunPanel, balance_area);
  gtk_widget_class_bind_template_callback(widget_class, mapped_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_close_up_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_programs_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_balance_cb);
  gtk_widget_class_bind_template_callback(widget_class, balance_motion_cb);
  gtk_widget_class_bind_template_callback(widget_class, balance_leave_cb);
  gtk_widget_class_bind_template_callback(widget_class, balance_released_cb);
}
