#include "app/views/proof/proof-panel.h"

#include "app/views/proof/bound-card.h"
#include "app/widgets/accessibility.h"
#include "scene/proof/gauges.h"
#include "scene/proof/pair-chart.h"
#include "scene/proof/proof-narration.h"

struct _MoatsProofPanel {
  AdwBin parent_instance;
  MoatsSession *session;
  GtkLabel *title, *narration, *caveat, *iteration;
  GtkWidget *gauge_card, *chart_card;
  MoatsSceneArea *gauges, *chart;
  MoatsBoundCard *bound_card;
};

MOATS_DEFINE_WIDGET(MoatsProofPanel, moats_proof_panel, ADW_TYPE_BIN)

static const char *
explain_missing_proof(const MoatsRun *run)
{
  if (run->too_long)
    return "This algorithm’s run is too long to show.";
  if (!run->solved)
    return "The root does not reach every terminal, so there is no run to analyse.";
  return run->iterations->len == 0 ? "With no terminal there is nothing to prove." : "";
}

static void
show_texts(MoatsProofPanel *self, const MoatsProofOptions *options)
{
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  g_autofree char *title = g_strdup_printf("%d. %s", stage + 1, moats_stage_title(stage));
  g_autofree char *narration = options->diagrams != NULL ? moats_narrate_stage(options) : NULL;
  g_autofree char *caveat = options->diagrams != NULL ? moats_narrate_caveat(options) : NULL;
  gtk_label_set_text(self->title, title);
  moats_show_text(self->narration,
                  narration != NULL
                      ? narration
                      : explain_missing_proof(moats_player_get_run(self->session->player)));
  moats_show_text(self->caveat, caveat != NULL ? caveat : "");
  gtk_widget_set_visible(GTK_WIDGET(self->caveat), caveat != NULL);
}

static void
show_counts(MoatsProofPanel *self, const MoatsProofDiagrams *diagrams, MoatsProofStage stage)
{
  g_autofree char *iteration = moats_narrate_proof_iteration(diagrams);
  g_autofree char *counts = moats_describe_gauges(diagrams, stage);
  gtk_label_set_text(self->iteration, iteration);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->gauges), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 counts, -1);
  gtk_widget_queue_draw(GTK_WIDGET(self->gauges));
  gtk_widget_queue_draw(GTK_WIDGET(self->chart));
}

static void
update(MoatsProofPanel *self)
{
  MoatsProofOptions options = moats_proof_player_get_options(self->session->proof);
  MoatsProofStage stage = moats_stage_at(options.stage_position);
  gboolean ready = options.diagrams != NULL;
  show_texts(self, &options);
  if (ready)
    show_counts(self, options.diagrams, stage);
  gtk_widget_set_visible(self->gauge_card, ready && stage < MOATS_STAGE_CHAIN);
  gtk_widget_set_visible(self->chart_card, ready && stage < MOATS_STAGE_OPTIMUM);
  gtk_widget_set_visible(GTK_WIDGET(self->bound_card), ready && stage == MOATS_STAGE_OPTIMUM);
  moats_set_css_class(self->chart_card, "aside",
                      stage != MOATS_STAGE_PAID && stage != MOATS_STAGE_CHAIN);
  moats_optimum_search_set_wanted(self->session->optimum, ready && stage >= MOATS_STAGE_CHAIN);
}

static void
compose_gauges_cb(MoatsProofPanel *self, MoatsScene *scene)
{
  MoatsProofOptions options = moats_proof_player_get_options(self->session->proof);
  moats_draw_gauges(scene, moats_scene_area_get_box(self->gauges),
                    moats_scene_area_get_unit(self->gauges), options.diagrams,
                    moats_stage_at(options.stage_position));
}

static void
compose_chart_cb(MoatsProofPanel *self, MoatsScene *scene)
{
  moats_draw_pair_chart(scene, moats_scene_area_get_box(self->chart),
                        moats_scene_area_get_unit(self->chart),
                        moats_proof_player_get_options(self->session->proof).diagrams);
  moats_describe_scene(self->chart, scene);
}

static void
chart_clicked_cb(MoatsProofPanel *self, int n_presses, double x)
{
  const MoatsProofDiagrams *diagrams =
      moats_proof_player_get_options(self->session->proof).diagrams;
  if (diagrams != NULL)
    moats_player_seek(self->session->player,
                      moats_pair_chart_pick(moats_scene_area_get_box(self->chart),
                                            moats_scene_area_get_unit(self->chart), diagrams, x));
}

static void
connect_session(MoatsProofPanel *self)
{
  self->bound_card = moats_insert_after(self->chart_card, MOATS_TYPE_BOUND_CARD, self->session);
  moats_connect(self->session->proof, "changed", update, self);
  moats_connect_style(update, self);
  update(self);
}

static void
moats_proof_panel_class_init(MoatsProofPanelClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/proof/proof-panel");
  moats_class_add_session(class, MoatsProofPanel, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, title);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, narration);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, caveat);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, iteration);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, gauge_card);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, chart_card);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, gauges);
  gtk_widget_class_bind_template_child(widget_class, MoatsProofPanel, chart);
  gtk_widget_class_bind_template_callback(widget_class, compose_gauges_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_chart_cb);
  gtk_widget_class_bind_template_callback(widget_class, chart_clicked_cb);
}
