/* The Proof view shows the picture of the proof, under a tab for each stage. */
#pragma once

#include "app/views/view.h"

#define MOATS_TYPE_PROOF_VIEW (moats_proof_view_get_type())
G_DECLARE_FINAL_TYPE(MoatsProofView, moats_proof_view, MOATS, PROOF_VIEW, GtkBox)
