#include "app/common/task.h"

typedef struct {
  GCancellable **running;
  MoatsTaskDoneFunc done;
  gpointer owner;
} Callback;

static void
finished_cb(GObject *object, GAsyncResult *result, gpointer data)
{
  g_autofree Callback *callback = data;
  if (g_cancellable_is_cancelled(g_task_get_cancellable(G_TASK(result))))
    return;
  if (callback->running != NULL)
    g_clear_object(callback->running);
  if (callback->done != NULL)
    callback->done(callback->owner, G_TASK(result));
}

void
moats_task_start(GCancellable **running, GTaskThreadFunc work, gpointer input,
                 GDestroyNotify free_input, MoatsTaskDoneFunc done, gpointer owner)
{
  if (running != NULL) {
    moats_task_cancel(running);
    *running = g_cancellable_new();
  }
  Callback callback = { running, done, owner };
  g_autoptr(GTask) task = g_task_new(NULL, running != NULL ? *running : NULL, finished_cb,
                                     g_memdup2(&callback, sizeof callback));
  g_task_set_task_data(task, input, free_input);
  g_task_run_in_thread(task, work);
}

void
moats_task_cancel(GCancellable **running)
{
  g_cancellable_cancel(*running);
  g_clear_object(running);
}

void
moats_task_return(GTask *task, gpointer result, GDestroyNotify free_result, GError *error)
{
  if (error != NULL)
    g_task_return_error(task, error);
  else
    g_task_return_pointer(task, result, result != NULL ? free_result : NULL);
}

typedef struct {
  guint *id;
  GSourceOnceFunc func;
  gpointer owner;
} Timer;

static gboolean
timeout_cb(gpointer data)
{
  const Timer *timer = data;
  *timer->id = 0;
  timer->func(timer->owner);
  return G_SOURCE_REMOVE;
}

void
moats_timer_start_full(guint *id, guint milliseconds, GSourceOnceFunc func, gpointer owner)
{
  g_clear_handle_id(id, g_source_remove);
  *id = g_timeout_add_full(G_PRIORITY_DEFAULT, milliseconds, timeout_cb,
                           g_memdup2(&(Timer){ id, func, owner }, sizeof(Timer)), g_free);
}
