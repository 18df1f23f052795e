/* Interrupts slow work at a chosen place, however fast the machine is.
 *
 * Slow work checks now and then whether it has been cancelled. A test that links `interruption_dep`
 * can count those checks, and act at one of them. */
#pragma once

#include <gio/gio.h>

typedef void (*MoatsTestInterruption)(GCancellable *cancellable);

/* Calls `interrupt` on the working thread, at the `n`th check from now. */
void moats_test_interrupt_at(int n, MoatsTestInterruption interrupt);

/* Returns the number of checks since moats_test_interrupt_at(). */
int moats_test_count_checks(void);

/* These interrupt like g_cancellable_cancel(). The second moves the monotonic clock on by a day. */
void moats_test_wait_for_cancel(GCancellable *cancellable);
void moats_test_run_out_of_time(GCancellable *cancellable);
