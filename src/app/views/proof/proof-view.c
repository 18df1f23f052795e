#include "app/views/proof/proof-view.h"

#include "app/views/proof/proof-panel.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "scene/proof/proof-narration.h"

struct _MoatsProofView {
  GtkBox parent_instance;
  MoatsSession *session;
  GtkWidget *tabs;
  GtkOrientable *tab_halves;
  MoatsCanvas *canvas;
  MoatsSceneArea *legend;
};

static void implement_view(MoatsViewInterface *view);

G_DEFINE_FINAL_TYPE_WITH_CODE(MoatsProofView, moats_proof_view, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(MOATS_TYPE_VIEW, implement_view))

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

static MoatsCanvas *
get_canvas(MoatsView *view)
{
  return MOATS_PROOF_VIEW(view)->canvas;
}

static GtkWidget *
new_panel(MoatsView *view)
{
  return g_object_new(MOATS_TYPE_PROOF_PANEL, "session", MOATS_PROOF_VIEW(view)->session, NULL);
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
  view->has_own_words = TRUE;
  view->keys_section = "look";
  view->get_canvas = get_canvas;
  view->new_panel = new_panel;
  view->enter = enter;
  view->leave = leave;
  view->step = step;
  view->advance = advance;
  view->describe_export = describe_export;
}

static void
moats_proof_view_constructed(GObject *object)
{
  MoatsProofView *self = MOATS_PROOF_VIEW(object);
  G_OBJECT_CLASS(moats_proof_view_parent_class)->constructed(object);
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
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->constructed = moats_proof_view_constructed;
  g_type_ensure(MOATS_TYPE_CANVAS);
  moats_class_add_session(class, MoatsProofView);
  moats_class_set_template(widget_class, "views/proof/proof-view");
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, tabs);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, tab_halves);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, canvas);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofView, legend);
  gtk_widget_class_bind_template_callback(widget_class, compose_legend_cb);
}

static void
moats_proof_view_init(MoatsProofView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
