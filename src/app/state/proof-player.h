/* Which sheet of the proof is showing, for the iteration that the player is on. The sheets are made
 * in the background, and only while the prover is active.
 *
 * Signals: "changed" (the book, the sheet or the bound) and "moved" (also after "changed"). */
#pragma once

#include "app/state/player.h"
#include "scene/proof/proof-picture.h"

#define MOATS_TYPE_PROOF_PLAYER (moats_proof_player_get_type())
G_DECLARE_FINAL_TYPE(MoatsProofPlayer, moats_proof_player, MOATS, PROOF_PLAYER, GObject)

/* Time comes from the frame clock of `widget`. */
MoatsProofPlayer *moats_proof_player_new(GtkWidget *widget, MoatsPlayer *player);

void moats_proof_player_set_active(MoatsProofPlayer *self, gboolean active);

/* Animates to a neighbouring sheet, and jumps to any other. */
void moats_proof_player_show_stage(MoatsProofPlayer *self, MoatsProofStage stage);
MoatsProofStage moats_proof_player_get_stage(MoatsProofPlayer *self);

void moats_proof_player_set_overlay(MoatsProofPlayer *self, MoatsOverlay overlay);

/* Its book is NULL until the first is made, and for a run with no iteration. */
MoatsProofOptions moats_proof_player_get_options(MoatsProofPlayer *self);
