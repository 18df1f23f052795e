/* Turns a file's bytes into the one kind of text that readers see. */
#pragma once

#include "formats/common/reading.h"

/* Returns valid UTF-8 with no byte-order mark and no NUL, whose lines end in "\n" alone. It undoes
 * gzip, UTF-16 and UTF-32, and takes other text that is not UTF-8 for Windows-1252, with a note.
 * It takes over `bytes`, so that a large file is not in memory twice. */
char *moats_decode_take(MoatsReading *reading, GBytes *bytes, GError **error);
