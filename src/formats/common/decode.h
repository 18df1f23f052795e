/* From bytes as they were saved to the one kind of text that readers see. */
#pragma once

#include "formats/common/reading.h"

/* Valid UTF-8 with no byte-order mark and no NUL, whose lines end in "\n" alone. Undoes gzip,
 * UTF-16 and UTF-32. Other text that is not UTF-8 is taken for Windows-1252, with a note. */
char *moats_decode(MoatsReading *reading, GBytes *bytes, GError **error);

/* The same, but it takes over `bytes`, so that a large file is not in memory twice. */
char *moats_decode_take(MoatsReading *reading, GBytes *bytes, GError **error);
