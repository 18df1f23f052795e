/* The one table of file formats, and the lookups and lists that come from it. */
#pragma once

#include "formats/common/format.h"

/* The table ends with NULL. Its order is the one that users see. */
extern const MoatsFormat *const moats_formats[];

/* These return NULL if no format fits. Letter case and a final ".gz" in the name are ignored. */
const MoatsFormat *moats_format_for_reading(const char *text, const char *file_name);
const MoatsFormat *moats_format_for_saving(const char *file_name);

/* These return lists for a sentence, such as "JSON, DOT or CSV" and ".json, .dot or .gv". */
char *moats_formats_list_names(gboolean use_full_names, const char *last_separator);
char *moats_formats_list_write_extensions(void);

/* Calls `add` for each filter of a file chooser but "All Files", and lends it the strings. */
typedef void (*MoatsFilterFunc)(const char *label, const char *const *extensions, gpointer data);
void moats_formats_foreach_open_filter(MoatsFilterFunc add, gpointer data);
void moats_formats_foreach_save_filter(MoatsFilterFunc add, gpointer data);
