/* The large picture of each sheet, and of the change from one to the next. */
#pragma once

#include "scene/bound/bound-picture.h"
#include "scene/proof/proof-diagrams.h"

/* What is showing. */
typedef struct {
  const MoatsProofDiagrams *diagrams;
  double place;
  const MoatsBound *bound; /* may be NULL */
  MoatsOverlay overlay;
} MoatsProofOptions;

/* The picture is of the book's stage. */
void moats_draw_proof(MoatsScene *scene, MoatsPicture *picture, const MoatsProofOptions *options);

/* A strip as high as the footer. */
void moats_draw_proof_legend(MoatsScene *scene, MoatsBox box, double unit,
                             const MoatsProofOptions *options);
