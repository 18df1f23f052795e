/* The row for one kind of finding, whose button runs "diagnosis.repair". It is hidden while there
 * is no such finding, and otherwise changes in place, so that it keeps the focus. */
#pragma once

#include <adwaita.h>

#include "diagnosis/diagnosis.h"

#define MOATS_TYPE_FINDING_ROW (moats_finding_row_get_type())
G_DECLARE_FINAL_TYPE(MoatsFindingRow, moats_finding_row, MOATS, FINDING_ROW, GtkListBoxRow)

MoatsFindingRow *moats_finding_row_new(MoatsFindingKind kind);
void moats_finding_row_show(MoatsFindingRow *self, const MoatsFinding *finding);

/* A busy row shows a spinner while its repair is under way. */
void moats_finding_row_set_busy(MoatsFindingRow *self, gboolean busy);
