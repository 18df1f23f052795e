#include "app/views/proof/proof-view.h"

#include "app/views/proof/proof-panel.h"
#include "app/widgets/accessibility.h"
#include "scene/proof/proof-narration.h"

struct _MoatsProofView {
  GtkBox parent_instance;
  MoatsSession *session;
  GtkWidget *tabs;
  GtkOrientable *tab_halves;
  MoatsCanvas *canvas;
  MoatsSceneArea *legend;
};

MOATS_DEFINE_VIEW(MoatsProofView, moats_proof_view, GTK_TYPE_BOX)

static void
draw_cb(MoatsScene *scene, MoatsPicture *picture, gpointer data)
{
  MoatsProofView *self = data;
  MoatsProofOptions options = moats_proof_player_get_options(self->session->proof);
  if (options.diagrams != NULL)
    moats_draw_proof(scene, picture, &options);
  else if (moats_player_get_run(self->session->player)->iterations->len == 0)
    moats_picture_draw(picture, scene, &(MoatsPictureOptions){ 0 });
}

static void
compose_legend_cb(MoatsProofView *self, MoatsScene *scene)
{
  MoatsProofOptions options = moats_proof_player_get_options(self->session->proof);
  if (options.diagrams != NULL)
    moats_draw_proof_legend(scene, moats_scene_area_get_box(self->legend),
                            moats_scene_area_get_unit(self->legend), &options);
  moats_describe_scene(self->legend, scene);
}

static void
changed_cb(MoatsProofView *self)
{
  MoatsProofOptions options = moats_proof_player_get_options(self->session->proof);
  const MoatsProofDiagrams *diagrams = options.diagrams;
  g_autofree char *narration = diagrams != NULL ? moats_narrate_stage(&options) : g_strdup("");
  moats_describe(self->canvas, narration);
  moats_canvas_show(
      self->canvas,
      diagrams != NULL ? diagrams->drawable : moats_player_get_drawable(self->session->player), 0);
  gtk_widget_queue_draw(GTK_WIDGET(self->legend));
}

static void
arrange_tabs(MoatsProofView *self)
{
  gtk_orientable_set_orientation(self->tab_halves, self->session->cramped
                                                       ? GTK_ORIENTATION_VERTICAL
                                                       : GTK_ORIENTATION_HORIZONTAL);
}

/* Nothing has happened at the start of a run, so the proof opens on a better iteration. */
static void
enter(MoatsView *view)
{
  MoatsSession *session = MOATS_PROOF_VIEW(view)->session;
  if (moats_lesson_is_asking(session->lesson))
    moats_lesson_set_asking(session->lesson, FALSE);
  if (moats_lesson_is_interactive(session->lesson))
    moats_lesson_set_stopping_at_ties(session->lesson, FALSE);
  if (moats_player_get_position(session->player) == 0)
    moats_player_seek(session->player,
                      moats_find_busiest_iteration(moats_player_get_run(session->player)));
  moats_proof_player_set_active(session->proof, TRUE);
}

static void
leave(MoatsView *view)
{
  moats_proof_player_set_active(MOATS_PROOF_VIEW(view)->session->proof, FALSE);
}

static void
step(MoatsView *view, int direction)
{
  MoatsPlayer *player = MOATS_PROOF_VIEW(view)->session->player;
  const MoatsRun *run = moats_player_get_run(player);
  double iteration = moats_proof_iteration_at(run, moats_player_get_destination(player));
  moats_player_seek(player, moats_proof_iteration_at(run, fmax(iteration + direction, 0)));
}

static void
advance(MoatsView *view, int direction)
{
  MoatsProofPlayer *proof = MOATS_PROOF_VIEW(view)->session->proof;
  int stage = (int)moats_proof_player_get_stage(proof) + direction;
  moats_proof_player_show_stage(proof, CLAMP(stage, 0, MOATS_N_STAGES - 1));
}

static void
describe_export(MoatsView *view, MoatsExportRequest *request)
{
  MoatsSession *session = MOATS_PROOF_VIEW(view)->session;
  if (moats_player_get_run(session->player)->iterations->len > 0)
    request->view = MOATS_SLIDE_PROOF;
  request->stage = moats_proof_player_get_stage(session->proof);
  request->overlay = moats_proof_player_get_options(session->proof).overlay;
}

static void
implement_view(MoatsViewInterface *view)
{
  view->presents_panel = TRUE;
  view->replaces_caption = TRUE;
  view->shortcuts_page = "look";
  view->panel_type = MOATS_TYPE_PROOF_PANEL;
  view->enter = enter;
  view->leave = leave;
  view->step = step;
  view->advance = advance;
  view->describe_export = describe_export;
}

static void
connect_session(MoatsProofView *self)
{
  moats_canvas_set_draw_func(self->canvas, draw_cb, self);
  moats_connect(self->session->proof, "changed", changed_cb, self);
  moats_connect(self->session->proof, "moved", gtk_widget_queue_draw, self->canvas);
  moats_connect(self->session, "notify::cramped", arrange_tabs, self);
  g_object_bind_property(self->session, "presenting", self->tabs, "visible",
                         G_BINDING_SYNC_CREATE | G_BINDING_INVERT_BOOLEAN);
  arrange_tabs(self);
  changed_cb(self);
}

static void
moats_proof_view_class_init(MoatsProofViewClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/proof/proof-view");
  moats_class_add_session(class, MoatsProofView, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, tabs);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, tab_halves);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, canvas);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, legend);
  gtk_widget_class_bind_template_callback(widget_class, compose_legend_cb);
}
