/* What is wrong with the document's instance: a row to a finding, with its repair as a button.
 *
 * Signals: "pointed" (const GArray * of MoatsHighlight, or NULL) when a row is activated, and again
 * when that finding changes or goes. The marks are numbered as in the document's solution. "left"
 * when the last row has gone while it had the keyboard. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_DIAGNOSIS_LIST (moats_diagnosis_list_get_type())
G_DECLARE_FINAL_TYPE(MoatsDiagnosisList, moats_diagnosis_list, MOATS, DIAGNOSIS_LIST, GtkBox)

void moats_diagnosis_list_stop_pointing(MoatsDiagnosisList *self);
