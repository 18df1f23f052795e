/* Draws the large picture of each stage of the proof, and the change from one to the next. */
#pragma once

#include "scene/bound/bound-picture.h"
#include "scene/proof/proof-diagrams.h"

typedef struct {
  const MoatsProofDiagrams *diagrams;
  double stage_position;
  const MoatsBound *bound; /* may be NULL */
  MoatsOverlay overlay;
} MoatsProofOptions;

/* `picture` must be of the same drawable run as the diagrams. */
void moats_draw_proof(MoatsScene *scene, MoatsPicture *picture, const MoatsProofOptions *options);

/* The legend takes a strip as high as the footer. */
void moats_draw_proof_legend(MoatsScene *scene, MoatsBox box, double unit,
                             const MoatsProofOptions *options);
