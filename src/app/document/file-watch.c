#include "app/document/file-watch.h"

#include "app/common/task.h"
#include "base/system.h"

#define QUIET_MS 200

struct MoatsFileWatch {
  GSourceOnceFunc settled;
  gpointer owner;
  GFile *file;
  GPtrArray *monitors;
  gboolean being_written;
  guint timer;
};

void
moats_file_watch_repeat(MoatsFileWatch *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  if (self->file != NULL && !self->being_written)
    moats_timer_start(&self->timer, QUIET_MS, self->settled, self->owner);
}

/* GIO sends another event after the last write, once the file is closed or has been left alone. */
static void
changed_cb(MoatsFileWatch *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event == G_FILE_MONITOR_EVENT_ATTRIBUTE_CHANGED)
    return;
  self->being_written = event == G_FILE_MONITOR_EVENT_CHANGED;
  moats_file_watch_repeat(self);
}

static void
add_monitor(MoatsFileWatch *self, GFile *file)
{
  GFileMonitor *monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (monitor == NULL)
    return;
  g_file_monitor_set_rate_limit(monitor, QUIET_MS / 4);
  g_signal_connect_swapped(monitor, "changed", G_CALLBACK(changed_cb), self);
  g_ptr_array_add(self->monitors, monitor);
}

/* Writing through a symbolic link does not touch the link. */
static void
add_link_target(MoatsFileWatch *self)
{
  const char *path = g_file_peek_path(self->file);
  g_autofree char *real_path = path != NULL ? moats_system_resolve_links(path) : NULL;
  if (real_path == NULL || g_str_equal(path, real_path))
    return;
  g_autoptr(GFile) target = g_file_new_for_path(real_path);
  add_monitor(self, target);
}

void
moats_file_watch_set_file(MoatsFileWatch *self, GFile *file)
{
  if (!g_set_object(&self->file, file))
    return;
  g_ptr_array_set_size(self->monitors, 0);
  self->being_written = FALSE;
  if (file != NULL) {
    add_monitor(self, file);
    add_link_target(self);
  }
  moats_file_watch_repeat(self);
}

gboolean
moats_file_watch_is_unsettled(MoatsFileWatch *self)
{
  return self->being_written || self->timer != 0;
}

static void
drop_monitor(gpointer monitor)
{
  g_signal_handlers_disconnect_matched(monitor, G_SIGNAL_MATCH_FUNC, 0, 0, NULL, changed_cb, NULL);
  g_file_monitor_cancel(monitor);
  g_object_unref(monitor);
}

MoatsFileWatch *
moats_file_watch_new(GSourceOnceFunc settled, gpointer owner)
{
  MoatsFileWatch watch = { settled, owner,
                           .monitors = g_ptr_array_new_with_free_func(drop_monitor) };
  return g_memdup2(&watch, sizeof watch);
}

void
moats_file_watch_free(MoatsFileWatch *self)
{
  moats_file_watch_set_file(self, NULL);
  g_ptr_array_unref(self->monitors);
  g_free(self);
}
