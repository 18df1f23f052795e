#include "app/proof-view.h"

#include "app/glue.h"
#include "app/room.h"
#include "app/speech.h"
#include "scene/proof/proof-narration.h"

struct _MoatsProofView {
  GtkBox parent_instance;
  MoatsPlayer *player;
  MoatsProver *prover;
  GtkWidget *tabs;
  GtkOrientable *tab_halves;
  MoatsCanvas *canvas;
  MoatsSceneArea *legend;
};

G_DEFINE_FINAL_TYPE(MoatsProofView, moats_proof_view, GTK_TYPE_BOX)

static void
draw_cb(MoatsScene *scene, MoatsPicture *picture, gpointer data)
{
  MoatsProofView *self = data;
  MoatsProofOptions options = moats_prover_get_options(self->prover);
  if (options.diagrams != NULL)
    moats_draw_proof(scene, picture, &options);
  else if (moats_player_get_run(self->player)->iterations->len == 0)
    moats_picture_draw(picture, scene, &(MoatsPictureOptions){ 0 });
}

static void
compose_legend_cb(MoatsProofView *self, MoatsScene *scene)
{
  MoatsProofOptions options = moats_prover_get_options(self->prover);
  if (options.diagrams != NULL)
    moats_draw_proof_legend(scene, moats_scene_area_get_box(self->legend),
                            moats_scene_area_get_unit(self->legend), &options);
  moats_speak_scene(self->legend, scene);
}

static void
changed_cb(MoatsProofView *self)
{
  MoatsProofOptions options = moats_prover_get_options(self->prover);
  const MoatsProofDiagrams *diagrams = options.diagrams;
  g_autofree char *narration = diagrams != NULL ? moats_narrate_stage(&options) : g_strdup("");
  moats_speak(self->canvas, narration);
  moats_canvas_show(self->canvas,
                    diagrams != NULL ? diagrams->drawable : moats_player_get_drawable(self->player),
                    0);
  gtk_widget_queue_draw(GTK_WIDGET(self->legend));
}

static void
arrange_tabs(MoatsProofView *self)
{
  gtk_orientable_set_orientation(self->tab_halves, moats_room_is(self, "cramped")
                                                       ? GTK_ORIENTATION_VERTICAL
                                                       : GTK_ORIENTATION_HORIZONTAL);
}

void
moats_proof_view_follow(MoatsProofView *self, MoatsPlayer *player, MoatsProver *prover)
{
  self->player = g_object_ref(player);
  self->prover = g_object_ref(prover);
  moats_canvas_set_artist(self->canvas, draw_cb, self);
  moats_follow(prover, "changed", changed_cb, self);
  moats_follow(prover, "moved", gtk_widget_queue_draw, self->canvas);
  moats_follow_room(self, G_CALLBACK(arrange_tabs));
  arrange_tabs(self);
  changed_cb(self);
}

void
moats_proof_view_set_presenting(MoatsProofView *self, gboolean presenting)
{
  gtk_widget_set_visible(self->tabs, !presenting);
}

MoatsCanvas *
moats_proof_view_get_canvas(MoatsProofView *self)
{
  return self->canvas;
}

static void
moats_proof_view_finalize(GObject *object)
{
  g_clear_object(&MOATS_PROOF_VIEW(object)->player);
  g_clear_object(&MOATS_PROOF_VIEW(object)->prover);
  G_OBJECT_CLASS(moats_proof_view_parent_class)->finalize(object);
}

static void
moats_proof_view_class_init(MoatsProofViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = moats_proof_view_finalize;
  g_type_ensure(MOATS_TYPE_CANVAS);
  gtk_widget_class_set_template_from_resource(widget_class, MOATS_RESOURCE_PATH "/proof-view.ui");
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
