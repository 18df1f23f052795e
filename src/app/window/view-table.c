#include "app/window/view-table.h"

#include "app/views/compare/compare-view.h"
#include "app/views/edit/edit-view.h"
#include "app/views/proof/proof-view.h"
#include "app/views/run/run-view.h"

const MoatsViewInfo moats_views[] = {
  { "run", "Run", "One Algorithm, Step by Step", moats_run_view_get_type },
  { "compare", "Compare", "Both Algorithms Side by Side", moats_compare_view_get_type },
  { "proof", "Proof", "Why It Works, on This Run", moats_proof_view_get_type },
  { "edit", "Edit", "Change and Diagnose the Instance", moats_edit_view_get_type },
  { 0 },
};
