#include "cli/invoke.h"

#include <string.h>
#include <sys/wait.h>

Outcome
invoke(const char *script)
{
  g_test_message("%s", script);
  g_autofree char *whole = g_strconcat("moats() { \"$0\" \"$@\"; }; ", script, NULL);
  const char *argv[] = { "/bin/sh", "-c", whole, MOATS_DRIVER, NULL };
  g_autoptr(GError) error = NULL;
  Outcome outcome = { 0 };
  int wait_status = 0;
  g_spawn_sync(g_test_get_filename(G_TEST_DIST, "cases", NULL), (char **)argv, NULL,
               G_SPAWN_DEFAULT, NULL, NULL, &outcome.out, &outcome.err, &wait_status, &error);
  g_assert_no_error(error);
  g_assert_true(WIFEXITED(wait_status));
  outcome.status = WEXITSTATUS(wait_status);
  return outcome;
}

void
outcome_clear(Outcome *self)
{
  g_free(self->out);
  g_free(self->err);
}

void
expect(const char *script, int status, const char *out, const char *err)
{
  g_auto(Outcome) outcome = invoke(script);
  g_assert_cmpstr(outcome.err, ==, err);
  g_assert_cmpstr(outcome.out, ==, out);
  g_assert_cmpint(outcome.status, ==, status);
}

void
expect_part(const char *script, const char *part)
{
  g_auto(Outcome) outcome = invoke(script);
  g_assert_cmpstr(outcome.err, ==, "");
  g_assert_cmpint(outcome.status, ==, 0);
  if (strstr(outcome.out, part) == NULL)
    g_test_fail_printf("“%s” is not in:\n%s", part, outcome.out);
}
