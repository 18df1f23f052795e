/* The standard streams. Text goes out as UTF-8, where g_print() would convert it for the locale. */
#pragma once

#include <glib.h>

/* Fails if the text does not all arrive, as on a full disk or a closed pipe. */
gboolean moats_print_result(const GString *text, GError **error);

/* One line on standard error. */
void moats_print_message(const char *format, ...) G_GNUC_PRINTF(1, 2);
