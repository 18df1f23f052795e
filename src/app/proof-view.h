/* The picture of the proof, under a tab for each sheet. */
#pragma once

#include "app/canvas.h"
#include "app/prover.h"

#define MOATS_TYPE_PROOF_VIEW (moats_proof_view_get_type())
G_DECLARE_FINAL_TYPE(MoatsProofView, moats_proof_view, MOATS, PROOF_VIEW, GtkBox)

void moats_proof_view_follow(MoatsProofView *self, MoatsPlayer *player, MoatsProver *prover);
void moats_proof_view_set_presenting(MoatsProofView *self, gboolean presenting);
MoatsCanvas *moats_proof_view_get_canvas(MoatsProofView *self);
