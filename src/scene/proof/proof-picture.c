#include "scene/proof/proof-picture.h"

#include "scene/picture/graph-layer.h"
#include "scene/proof/chain.h"
#include "scene/proof/diagram-glyphs.h"
#include "scene/proof/diagram-graph.h"
#include "scene/proof/diagram-notes.h"

#define IDLE_STRENGTH 0.4
#define CUT_SHARE 0.4      /* of the change to the pasted tree, before anything moves */
#define HOLDING_SHARE 0.25 /* of the change to the tokens, before any is handed out */

/* Draws the moats, and the arcs that the proof has no use for. */
static void
draw_background(MoatsScene *scene, MoatsPicture *picture, const MoatsProof *proof, double strength)
{
  const MoatsProjection *projection = moats_picture_get_projection(picture);
  const MoatsTheme *theme = scene->theme;
  moats_picture_draw_moats(picture, scene, proof->iteration - 1);
  MoatsPen pen =
      moats_stroke(moats_colour_fade(theme->idle_arc, IDLE_STRENGTH), projection->sizes.thin_line);
  for (guint i = 0; !projection->coarse && i < projection->arcs->len; i++) {
    guint arc = moats_list_get(projection->arcs, i), bought = proof->run->bought_in[arc];
    if (bought == MOATS_NONE ||
        (bought >= proof->iteration && !moats_run_iteration(proof->run, bought)->kept))
      moats_draw_arc(scene, projection, arc, pen, FALSE);
  }
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_box(scene, projection->viewport.frame, 0,
                      moats_fill(moats_colour_fade(theme->paper, 1 - strength)));
}

static void
start_morph(MoatsMorph *morph, const MoatsProjection *base, const MoatsProofDiagrams *diagrams,
            MoatsProofStage stage, double progress)
{
  const MoatsDiagram *to = diagrams->by_stage[stage],
                     *from = stage > 0 ? diagrams->by_stage[stage - 1] : to;
  if (stage == MOATS_STAGE_PASTE && diagrams->proof->pastes->len == 0)
    moats_morph_init(morph, base, to, to, 1);
  else if (stage == MOATS_STAGE_PASTE && progress < CUT_SHARE)
    moats_morph_init(morph, base, from, diagrams->cut, moats_ease(progress, 0, CUT_SHARE / 3));
  else if (stage == MOATS_STAGE_PASTE)
    moats_morph_init(morph, base, diagrams->cut, to, moats_ease(progress, CUT_SHARE, 1));
  else
    moats_morph_init(morph, base, from, to,
                     moats_ease(progress, 0, stage == MOATS_STAGE_TOKENS ? HOLDING_SHARE : 1));
}

static void
draw_diagram(MoatsScene *scene, MoatsPicture *picture, const MoatsProofDiagrams *diagrams,
             MoatsProofStage stage, double progress)
{
  g_auto(MoatsMorph) morph = { 0 };
  start_morph(&morph, moats_picture_get_projection(picture), diagrams, stage, progress);
  double background = stage < MOATS_STAGE_CONTRACTED    ? 1
                      : stage == MOATS_STAGE_CONTRACTED ? 1 - moats_ease(morph.progress, 0, 0.3)
                                                        : 0;
  if (background > 0)
    draw_background(scene, picture, diagrams->proof, background);
  moats_draw_diagram_graph(scene, &morph);
  moats_draw_diagram_notes(scene, &morph, (progress - HOLDING_SHARE) / (1 - HOLDING_SHARE));
}

void
moats_draw_proof(MoatsScene *scene, MoatsPicture *picture, const MoatsProofOptions *options)
{
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  double progress = 1 - (stage - options->stage_position);
  const MoatsViewport *viewport = &moats_picture_get_projection(picture)->viewport;
  if (stage == MOATS_STAGE_OPTIMUM)
    moats_draw_bound_picture(scene, picture, options->diagrams->drawable->run, options->bound,
                             options->overlay);
  else if (stage == MOATS_STAGE_CHAIN)
    moats_draw_chain(scene, viewport->frame, options->diagrams, options->bound, progress);
  else
    draw_diagram(scene, picture, options->diagrams, stage, progress);
  scene->subject = MOATS_NO_SUBJECT;
}

void
moats_draw_proof_legend(MoatsScene *scene, MoatsBox box, double unit,
                        const MoatsProofOptions *options)
{
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  if (stage == MOATS_STAGE_OPTIMUM)
    moats_draw_bound_legend(scene, box, unit, options->diagrams->drawable->run, options->bound,
                            options->overlay);
  else if (stage < MOATS_N_DIAGRAMS)
    moats_draw_diagram_legend(scene, box, unit, options->diagrams->by_stage[stage]);
}
