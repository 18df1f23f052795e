/* Which sheet of the proof is showing, for the iteration that the player is on. The sheets are made
 * in the background, and only while the prover is active.
 *
 * Signals: "changed" (the book, the sheet or the bound) and "moved" (also after "changed"). */
#pragma once

#include "app/player.h"
#include "scene/proof/proof-picture.h"

#define MOATS_TYPE_PROVER (moats_prover_get_type())
G_DECLARE_FINAL_TYPE(MoatsProver, moats_prover, MOATS, PROVER, GObject)

/* Time comes from the frame clock of `widget`. */
MoatsProver *moats_prover_new(GtkWidget *widget, MoatsPlayer *player);

void moats_prover_set_active(MoatsProver *self, gboolean active);
gboolean moats_prover_is_active(MoatsProver *self);

/* Animates to a neighbouring sheet, and jumps to any other. */
void moats_prover_turn_to(MoatsProver *self, MoatsProofStage stage);
MoatsProofStage moats_prover_get_stage(MoatsProver *self);

void moats_prover_set_overlay(MoatsProver *self, MoatsOverlay overlay);

/* Its book is NULL until the first is made, and for a run with no iteration. */
MoatsProofOptions moats_prover_get_options(MoatsProver *self);
