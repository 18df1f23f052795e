/* Warns of a name typed in two ways, which makes two vertices where naming a vertex creates it. */
#pragma once

#include "formats/common/builder.h"

/* Notes the first two ids that differ only in spaces, letter case or how letters are encoded. */
void moats_note_similar_ids(MoatsBuilder *builder);
