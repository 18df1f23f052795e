/* The large picture of each sheet, and of the change from one to the next. */
#pragma once

#include "scene/bound/bound-picture.h"
#include "scene/proof/book.h"

/* What is showing. */
typedef struct {
  const MoatsProofBook *book;
  double place;
  const MoatsBound *bound; /* may be NULL */
  MoatsOverlay overlay;
} MoatsProofCue;

/* The picture is of the book's stage. */
void moats_draw_proof(MoatsScene *scene, MoatsPicture *picture, const MoatsProofCue *cue);

/* A strip as high as the footer. */
void moats_draw_proof_legend(MoatsScene *scene, MoatsBox box, double unit,
                             const MoatsProofCue *cue);
