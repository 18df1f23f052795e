/* Writes an instance in the format that a file's name asks for. */
#pragma once

#include "formats/format-table.h"

/* Returns owned phrases such as "the positions", one for each part of this instance that the format
 * cannot hold. The format must be known. Unless it is lossless, this takes as long as writing. */
GPtrArray *moats_list_losses(const MoatsInstance *instance, const char *file_name);

/* Returns what the file would hold. The format must be known. */
GBytes *moats_save_bytes(const MoatsInstance *instance, const char *file_name);

/* Replaces the file as pending-file.h does, or leaves it as it was unless the error is
 * MOATS_ERROR_DAMAGED. The message gives the cause but not the file's name. */
gboolean moats_save_file(const MoatsInstance *instance, const char *path, GError **error);
