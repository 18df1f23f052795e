/* Work that ends later on the main thread: tasks that run in a thread, and timers. */
#pragma once

#include <gio/gio.h>

/* Takes the result, or the input, out of `task`. */
typedef void (*MoatsTaskDoneFunc)(gpointer owner, GTask *task);

/* Runs `work` with `input` as its task data, and then `done` unless that is NULL. `*running` holds
 * the task's cancellable until just before `done`; a task that was there already is cancelled.
 * A cancelled task never calls `done`, so an owner need only cancel its tasks before it goes.
 * The task does not hold the owner, because a worker must never be the one to free a widget.
 * `running` is NULL for work that cannot be cancelled. */
void moats_task_start(GCancellable **running, GTaskThreadFunc work, gpointer input,
                      GDestroyNotify free_input, MoatsTaskDoneFunc done, gpointer owner);

/* Does nothing if no task is running. */
void moats_task_cancel(GCancellable **running);

/* Ends the work with `error` if there is one, and otherwise with `result`, which may be NULL. */
void moats_task_return(GTask *task, gpointer result, GDestroyNotify free_result, GError *error);

/* Calls `func(owner)` once, in place of any call that `*id` still waits for. `*id` is the timer's
 * source until just before the call, and 0 from then on. */
#define moats_timer_start(id, milliseconds, func, owner)                                           \
  moats_timer_start_full(id, milliseconds, (GSourceOnceFunc)(func), owner)

void moats_timer_start_full(guint *id, guint milliseconds, GSourceOnceFunc func, gpointer owner);
