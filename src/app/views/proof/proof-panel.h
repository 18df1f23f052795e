/* The Proof view's panel, with the stage's text, its counts, and the search for the optimum. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/helpers.h"

#define MOATS_TYPE_PROOF_PANEL (moats_proof_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsProofPanel, moats_proof_panel, MOATS, PROOF_PANEL, AdwBin)
