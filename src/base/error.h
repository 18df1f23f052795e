/* The error domain of Moats, and helpers for error messages. */
#pragma once

#include <glib.h>

#define MOATS_ERROR (moats_error_quark())

typedef enum {
  MOATS_ERROR_INVALID,     /* the input is wrong, or past a limit */
  MOATS_ERROR_UNSUPPORTED, /* the input is another problem, or in another format */
  MOATS_ERROR_AMBIGUOUS,   /* it is unclear which attribute is the cost */
  MOATS_ERROR_INFEASIBLE,
  MOATS_ERROR_TOOL,    /* an outside program is missing or failed */
  MOATS_ERROR_DAMAGED, /* writing failed after it had changed the file */
} MoatsError;

GQuark moats_error_quark(void);

/* Sets `error` and returns FALSE, so that a check is one statement. */
gboolean moats_fail(GError **error, MoatsError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Returns the start of a user's text, short enough to quote in a message. */
char *moats_excerpt(const char *text);
