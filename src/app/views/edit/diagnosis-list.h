/* The list of what is wrong with the instance, with a row and a repair button for each finding.
 *
 * It emits "pointed" (const GArray * of MoatsHighlight, or NULL) when a row is activated, and again
 * when that finding changes or goes. The indices are those of the document's runs. It emits "left"
 * when the last row goes while it has the focus. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_DIAGNOSIS_LIST (moats_diagnosis_list_get_type())
G_DECLARE_FINAL_TYPE(MoatsDiagnosisList, moats_diagnosis_list, MOATS, DIAGNOSIS_LIST, GtkBox)

void moats_diagnosis_list_unselect(MoatsDiagnosisList *self);
