/* Writing an instance in the format that a file's name asks for. */
#pragma once

#include "formats/format-table.h"

/* Owned phrases such as "the positions", one for each thing of this instance that the format cannot
 * hold. The format must be known. For any but JSON this takes as long as writing does. */
GPtrArray *moats_list_losses(const MoatsInstance *instance, const char *file_name);

/* What the file would hold. The format must be known. */
GBytes *moats_save_bytes(const MoatsInstance *instance, const char *file_name);

/* Replaces the file, or leaves it as it was unless the error is MOATS_ERROR_DAMAGED. Follows
 * symbolic links, and keeps hard links and permissions. The message gives the cause but not the
 * file's name. */
gboolean moats_save_file(const MoatsInstance *instance, const char *path, GError **error);
