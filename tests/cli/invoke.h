/* Running the commands as a user does: in a process of their own. */
#pragma once

#include <glib.h>

typedef struct {
  int status;
  char *out, *err;
} Outcome;

/* Runs a line of shell in the folder of cases, where `moats` is the program under test. */
Outcome invoke(const char *script);
void outcome_clear(Outcome *self);

void expect(const char *script, int status, const char *out, const char *err);

/* Succeeds quietly, with `part` somewhere in the output. */
void expect_part(const char *script, const char *part);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outcome, outcome_clear)
