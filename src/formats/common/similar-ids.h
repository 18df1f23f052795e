/* In a format where naming a vertex creates it, a name typed in two ways makes two vertices. */
#pragma once

#include "formats/common/builder.h"

/* Notes the first two ids that differ only in spaces, letter case or how letters are encoded. */
void moats_note_similar_ids(MoatsBuilder *builder);
