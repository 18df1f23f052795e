#include "scene/proof/proof-picture.h"

#include "scene/easing.h"
#include "scene/graph-layer.h"
#include "scene/proof/chain.h"
#include "scene/proof/diagram-layers.h"
#include "scene/proof/signs.h"

#define IDLE_STRENGTH 0.4
#define SURGERY_SHARE 0.4 /* of the change to the pasted tree, before anything moves */
#define PURSE_SHARE 0.25  /* of the change to the tokens, before any is handed out */

/* The moats, and the arcs that the proof has no use for. */
static void
draw_ground(MoatsScene *scene, MoatsPicture *picture, const MoatsProof *proof, double strength)
{
  const MoatsProjection *projection = moats_picture_get_projection(picture);
  const MoatsTheme *theme = scene->theme;
  moats_picture_draw_moats(picture, scene, proof->iteration - 1);
  MoatsPen pen =
      moats_stroke(moats_colour_fade(theme->idle_arc, IDLE_STRENGTH), projection->sizes.thin_line);
  for (guint i = 0; !moats_projection_is_coarse(projection) && i < projection->arcs->len; i++) {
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
start_morph(MoatsMorph *morph, const MoatsProjection *ground, const MoatsProofBook *book,
            MoatsSheet sheet, double progress)
{
  const MoatsDiagram *to = book->diagrams[sheet],
                     *from = sheet > 0 ? book->diagrams[sheet - 1] : to;
  if (sheet == MOATS_SHEET_PASTE && book->proof->pastes->len == 0)
    moats_morph_init(morph, ground, to, to, 1);
  else if (sheet == MOATS_SHEET_PASTE && progress < SURGERY_SHARE)
    moats_morph_init(morph, ground, from, book->surgery,
                     moats_ease(progress, 0, SURGERY_SHARE / 3));
  else if (sheet == MOATS_SHEET_PASTE)
    moats_morph_init(morph, ground, book->surgery, to, moats_ease(progress, SURGERY_SHARE, 1));
  else
    moats_morph_init(morph, ground, from, to,
                     moats_ease(progress, 0, sheet == MOATS_SHEET_TOKENS ? PURSE_SHARE : 1));
}

static void
draw_diagram(MoatsScene *scene, MoatsPicture *picture, const MoatsProofBook *book, MoatsSheet sheet,
             double progress)
{
  g_auto(MoatsMorph) morph = { 0 };
  start_morph(&morph, moats_picture_get_projection(picture), book, sheet, progress);
  double ground = sheet < MOATS_SHEET_CONTRACTED    ? 1
                  : sheet == MOATS_SHEET_CONTRACTED ? 1 - moats_ease(morph.share, 0, 0.3)
                                                    : 0;
  if (ground > 0)
    draw_ground(scene, picture, book->proof, ground);
  moats_draw_diagram_bands(scene, &morph);
  moats_draw_diagram_strands(scene, &morph);
  moats_draw_diagram_spots(scene, &morph);
  moats_draw_diagram_notes(scene, &morph, (progress - PURSE_SHARE) / (1 - PURSE_SHARE));
}

void
moats_draw_proof(MoatsScene *scene, MoatsPicture *picture, const MoatsProofCue *cue)
{
  MoatsSheet sheet = moats_sheet_at(cue->place);
  double progress = 1 - (sheet - cue->place);
  const MoatsViewport *viewport = &moats_picture_get_projection(picture)->viewport;
  if (sheet == MOATS_SHEET_OPTIMUM)
    moats_draw_bound_picture(scene, picture, cue->book->stage->run, cue->bound, cue->overlay);
  else if (sheet == MOATS_SHEET_CHAIN)
    moats_draw_chain(scene, viewport->frame, cue->book, cue->bound, progress);
  else
    draw_diagram(scene, picture, cue->book, sheet, progress);
  scene->subject = MOATS_NO_SUBJECT;
}

void
moats_draw_proof_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsProofCue *cue)
{
  MoatsSheet sheet = moats_sheet_at(cue->place);
  if (sheet == MOATS_SHEET_OPTIMUM)
    moats_draw_bound_legend(scene, box, unit, cue->book->stage->run, cue->bound, cue->overlay);
  else if (sheet < MOATS_N_DIAGRAMS)
    moats_draw_diagram_legend(scene, box, unit, cue->book->diagrams[sheet]);
}
