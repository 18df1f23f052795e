/* The title and the sentence of a finding. */
#pragma once

#include "diagnosis/diagnosis.h"

/* The finding's lists and repair must be set. `count` is the number of stale choices or of crossing
 * pairs, where any number above MOATS_MOST_CROSSINGS_COUNTED means too many to count. */
void moats_describe_finding(MoatsFinding *finding, MoatsFindingKind kind,
                            const MoatsInstance *instance, guint count);
