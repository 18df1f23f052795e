#include "support/interruption.h"

static int n_checks, due, n_days_skipped; /* atomic */
static MoatsTestInterruption pending;

/* The linker's --wrap sends Moats's calls to the second of each pair. */
gboolean __real_g_cancellable_is_cancelled(GCancellable *cancellable);
gboolean __wrap_g_cancellable_is_cancelled(GCancellable *cancellable);
gint64 __real_g_get_monotonic_time(void);
gint64 __wrap_g_get_monotonic_time(void);

/* A check in a callback of the main loop is not one of slow work. */
gboolean
__wrap_g_cancellable_is_cancelled(GCancellable *cancellable)
{
  if (cancellable != NULL && g_main_depth() == 0 &&
      g_atomic_int_add(&n_checks, 1) + 1 == g_atomic_int_get(&due))
    pending(cancellable);
  return __real_g_cancellable_is_cancelled(cancellable);
}

gint64
__wrap_g_get_monotonic_time(void)
{
  return __real_g_get_monotonic_time() + g_atomic_int_get(&n_days_skipped) * G_TIME_SPAN_DAY;
}

void
moats_test_interrupt_at(int n, MoatsTestInterruption interrupt)
{
  g_atomic_int_set(&due, 0);
  pending = interrupt;
  g_atomic_int_set(&n_checks, 0);
  g_atomic_int_set(&due, n);
}

int
moats_test_count_checks(void)
{
  return g_atomic_int_get(&n_checks);
}

void
moats_test_wait_for_cancel(GCancellable *cancellable)
{
  while (!__real_g_cancellable_is_cancelled(cancellable))
    g_usleep(1000);
}

void
moats_test_run_out_of_time(GCancellable *cancellable)
{
  g_atomic_int_inc(&n_days_skipped);
}
