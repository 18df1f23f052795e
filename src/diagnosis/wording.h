/* The title and the sentence of a finding. */
#pragma once

#include "diagnosis/diagnosis.h"

/* For a finding whose lists and repair are set. `count` is the number of crossing pairs (any more
 * than MOATS_MOST_CROSSINGS_TOLD for too many to count) or of stale choices. */
void moats_word_finding(MoatsFinding *finding, MoatsFindingKind kind, const MoatsInstance *instance,
                        guint count);
