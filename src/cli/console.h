/* Prints to the standard streams in UTF-8, where g_print() would convert for the locale. */
#pragma once

#include <glib.h>

/* Sets `error` if the text does not all arrive, as on a full disk or a closed pipe. */
void moats_print_result(const GString *text, GError **error);

/* Prints one line on standard error. */
void moats_print_message(const char *format, ...) G_GNUC_PRINTF(1, 2);
