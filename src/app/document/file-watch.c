#include "app/document/file-watch.h"

#include <stdlib.h>

#include "app/common/object.h"

#define QUIET_MS 200

struct _MoatsFileWatch {
  GObject parent_instance;
  GFile *file;
  GPtrArray *monitors;
  gboolean being_written;
  guint timer;
};

G_DEFINE_FINAL_TYPE(MoatsFileWatch, moats_file_watch, G_TYPE_OBJECT)

static guint settled_signal;

static void
quiet_cb(gpointer data)
{
  MoatsFileWatch *self = data;
  self->timer = 0;
  g_signal_emit(self, settled_signal, 0);
}

void
moats_file_watch_repeat(MoatsFileWatch *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  if (self->file != NULL && !self->being_written)
    self->timer = g_timeout_add_once(QUIET_MS, quiet_cb, self);
}

/* GIO follows writes with a hint once the file is closed, or has been left alone for a while. */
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
  moats_connect(monitor, "changed", changed_cb, self);
  g_ptr_array_add(self->monitors, monitor);
}

/* Writing through a symbolic link does not touch the link. */
static void
add_link_target(MoatsFileWatch *self)
{
  const char *path = g_file_peek_path(self->file);
  g_autofree char *real_path = path != NULL ? realpath(path, NULL) : NULL;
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
  g_file_monitor_cancel(monitor);
  g_object_unref(monitor);
}

static void
moats_file_watch_finalize(GObject *object)
{
  MoatsFileWatch *self = MOATS_FILE_WATCH(object);
  moats_file_watch_set_file(self, NULL);
  g_ptr_array_unref(self->monitors);
  G_OBJECT_CLASS(moats_file_watch_parent_class)->finalize(object);
}

static void
moats_file_watch_class_init(MoatsFileWatchClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_file_watch_finalize;
  settled_signal = moats_signal_new(class, "settled", G_TYPE_NONE);
}

static void
moats_file_watch_init(MoatsFileWatch *self)
{
  self->monitors = g_ptr_array_new_with_free_func(drop_monitor);
}

MoatsFileWatch *
moats_file_watch_new(void)
{
  return g_object_new(MOATS_TYPE_FILE_WATCH, NULL);
}
