/* The proof player knows which stage of the proof is showing, for the player's iteration. While it
 * is active, it makes that iteration's diagrams in the background.
 *
 * Signals: "changed" (the diagrams, the stage or the bound) and "moved" (also after "changed"). */
#pragma once

#include "app/state/player.h"
#include "scene/proof/proof-picture.h"

#define MOATS_TYPE_PROOF_PLAYER (moats_proof_player_get_type())
G_DECLARE_FINAL_TYPE(MoatsProofPlayer, moats_proof_player, MOATS, PROOF_PLAYER, GObject)

/* Time comes from the frame clock of `widget`. */
MoatsProofPlayer *moats_proof_player_new(GtkWidget *widget, MoatsPlayer *player);

void moats_proof_player_set_active(MoatsProofPlayer *self, gboolean active);

/* Animates to a neighbouring stage, and jumps to any other. */
void moats_proof_player_show_stage(MoatsProofPlayer *self, MoatsProofStage stage);
MoatsProofStage moats_proof_player_get_stage(MoatsProofPlayer *self);

void moats_proof_player_set_overlay(MoatsProofPlayer *self, MoatsOverlay overlay);

/* The diagrams are NULL until the first are made, and for a run with no iteration. */
MoatsProofOptions moats_proof_player_get_options(MoatsProofPlayer *self);
