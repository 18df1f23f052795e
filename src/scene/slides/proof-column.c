#include "scene/slides/proof-column.h"

#include "scene/bound/bound-scale.h"
#include "scene/proof/gauges.h"
#include "scene/proof/pair-chart.h"
#include "scene/proof/proof-narration.h"

#define UNIT 1.12
#define TITLE_FONT 25.0
#define NARRATION_FONT 25.0
#define SMALL_FONT 17.0
#define CHART_HEIGHT 84.0
#define CAVEAT_HEIGHT 72.0
#define GAP 8.0

static void
draw_heading(MoatsScene *scene, MoatsBox *box, const char *plain)
{
  g_autofree char *text = moats_text_new(MOATS_TEXT_STRONG, plain);
  moats_scene_add_paragraph(scene, moats_box_take_bottom(box, 1.5 * SMALL_FONT), SMALL_FONT, text,
                            scene->theme->ink);
  box->y1 -= GAP;
}

static void
draw_charts(MoatsScene *scene, MoatsBox *box, const MoatsProofOptions *options)
{
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  if (stage == MOATS_STAGE_OPTIMUM) {
    moats_scene_add_paragraph(scene, moats_box_take_bottom(box, 1.5 * SMALL_FONT), SMALL_FONT,
                              "The LP is solved in floating point.", scene->theme->muted);
    moats_draw_bound_scale(scene, moats_box_take_bottom(box, MOATS_BOUND_SCALE_HEIGHT * UNIT), UNIT,
                           options->diagrams->drawable->run, options->bound);
    return;
  }
  if (stage == MOATS_STAGE_PAID || stage == MOATS_STAGE_CHAIN) {
    moats_draw_pair_chart(scene, moats_box_grow(moats_box_take_bottom(box, CHART_HEIGHT), 4), UNIT,
                          options->diagrams);
    draw_heading(scene, box, "Pairs per moat, over the run");
  }
  if (stage != MOATS_STAGE_CHAIN) {
    g_autofree char *iteration = moats_narrate_proof_iteration(options->diagrams);
    MoatsBox gauges = moats_box_take_bottom(box, MOATS_GAUGES_HEIGHT * UNIT);
    moats_draw_gauges(
        scene, (MoatsBox){ gauges.x0 - 5 * UNIT, gauges.y0, gauges.x1 + 5 * UNIT, gauges.y1 }, UNIT,
        options->diagrams, stage);
    draw_heading(scene, box, iteration);
  }
}

void
moats_draw_proof_column(MoatsScene *scene, MoatsBox box, const MoatsProofOptions *options)
{
  draw_charts(scene, &box, options);
  g_autofree char *caveat = moats_narrate_caveat(options);
  if (caveat != NULL)
    moats_scene_add_paragraph(scene, moats_box_take_bottom(&box, CAVEAT_HEIGHT), SMALL_FONT, caveat,
                              scene->theme->bucket_words[MOATS_BUCKET_KILLER]);

  g_autofree char *title =
      moats_text_new(MOATS_TEXT_STRONG, moats_stage_title(moats_stage_at(options->stage_position)));
  g_autofree char *narration = moats_narrate_stage(options);
  MoatsBox words = moats_box_take_bottom(&box, moats_box_height(box) - 1.6 * TITLE_FONT);
  moats_scene_add_paragraph(scene, box, TITLE_FONT, title, scene->theme->accent);
  moats_scene_add_paragraph(scene, words, NARRATION_FONT, narration, scene->theme->ink);
}
