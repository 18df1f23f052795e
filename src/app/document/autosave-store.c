#include "app/document/autosave-store.h"

#include <errno.h>

#include "app/common/task.h"
#include "app/document/document.h"
#include "base/error.h"
#include "base/system.h"
#include "formats/json/json-writer.h"

#define INSTANCE_FILE "instance.json"
#define METADATA_FILE "facts.ini"
#define WORK_GROUP "Work"

struct MoatsAutosaveStore {
  char *folder;
  int lock; /* a descriptor, or -1 */
};

static char *
get_stores_folder(void)
{
  return g_build_filename(g_get_user_state_dir(), "moats", "unsaved", NULL);
}

static MoatsAutosaveStore *
new_store_named(const char *name)
{
  g_autofree char *parent = get_stores_folder();
  MoatsAutosaveStore store = { g_build_filename(parent, name, NULL), -1 };
  return g_memdup2(&store, sizeof store);
}

MoatsAutosaveStore *
moats_autosave_store_new(void)
{
  g_autofree char *name = g_uuid_string_random();
  return new_store_named(name);
}

static void
unlock(MoatsAutosaveStore *self)
{
  if (self->lock >= 0)
    g_close(self->lock, NULL);
  self->lock = -1;
}

static gboolean
lock(MoatsAutosaveStore *self)
{
  unlock(self);
  self->lock = moats_system_lock_folder(self->folder);
  return self->lock >= 0;
}

void
moats_autosave_store_free(MoatsAutosaveStore *self)
{
  unlock(self);
  g_free(self->folder);
  g_free(self);
}

static char *
get_path(const MoatsAutosaveStore *self, const char *name)
{
  return g_build_filename(self->folder, name, NULL);
}

static gboolean
make_folder(MoatsAutosaveStore *self, GError **error)
{
  if (self->lock >= 0 && g_file_test(self->folder, G_FILE_TEST_IS_DIR))
    return TRUE;
  if (g_mkdir_with_parents(self->folder, 0700) == 0 && lock(self))
    return TRUE;
  int cause = errno;
  unlock(self);
  g_autofree char *parent = get_stores_folder();
  g_autofree char *place = g_filename_display_name(parent);
  g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause), "%s: %s", place, g_strerror(cause));
  return FALSE;
}

gboolean
moats_autosave_store_write(MoatsAutosaveStore *self, const MoatsInstance *instance,
                           const MoatsSourceFile *source, GError **error)
{
  g_autoptr(GKeyFile) metadata = g_key_file_new();
  g_key_file_set_int64(metadata, WORK_GROUP, "Time", g_get_real_time() / G_USEC_PER_SEC);
  g_key_file_set_boolean(metadata, WORK_GROUP, "Rootless", instance->root == MOATS_NONE);
  if (source != NULL)
    moats_source_file_store(source, metadata);
  g_autofree char *json = moats_write_json(instance);
  g_autofree char *metadata_path = get_path(self, METADATA_FILE);
  g_autofree char *instance_path = get_path(self, INSTANCE_FILE);
  return make_folder(self, error) && g_key_file_save_to_file(metadata, metadata_path, error) &&
         g_file_set_contents(instance_path, json, -1, error);
}

/* This deletes every file in the folder, since a crash may have left a temporary one. */
void
moats_autosave_store_empty(MoatsAutosaveStore *self)
{
  g_autoptr(GDir) folder = g_dir_open(self->folder, 0, NULL);
  for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
    g_autofree char *path = get_path(self, name);
    g_unlink(path);
  }
  unlock(self);
  g_rmdir(self->folder);
}

/* The reader makes the first terminal the root if there is none, and finds no positions in an empty
 * instance. Recovered work must come back exactly as it was. */
static void
undo_reader_defaults(MoatsInstance *instance, GKeyFile *metadata)
{
  instance->has_positions = TRUE;
  if (instance->root != MOATS_NONE &&
      g_key_file_get_boolean(metadata, WORK_GROUP, "Rootless", NULL)) {
    moats_instance_vertex(instance, instance->root)->terminal = TRUE;
    instance->root = MOATS_NONE;
  }
}

/* Returns the work in a store that nobody has locked, or NULL. A folder without an instance is left
 * alone, since its owner may be about to lock it. */
static MoatsRecoveredWork *
claim(const char *name)
{
  g_autoptr(MoatsRecoveredWork) self = g_atomic_rc_box_new0(MoatsRecoveredWork);
  self->store = new_store_named(name);
  g_autofree char *instance_path = get_path(self->store, INSTANCE_FILE);
  if (!g_file_test(instance_path, G_FILE_TEST_IS_REGULAR) || !lock(self->store))
    return NULL;
  g_autoptr(GFile) file = g_file_new_for_path(instance_path);
  self->instance = moats_load_file(file, MOATS_UNTITLED, NULL, NULL, NULL, NULL);
  if (self->instance == NULL)
    return NULL;

  g_autoptr(GKeyFile) metadata = g_key_file_new();
  g_autofree char *metadata_path = get_path(self->store, METADATA_FILE);
  g_key_file_load_from_file(metadata, metadata_path, G_KEY_FILE_NONE, NULL);
  self->time = g_key_file_get_int64(metadata, WORK_GROUP, "Time", NULL);
  self->source = moats_source_file_restore(metadata);
  undo_reader_defaults(self->instance, metadata);
  return g_steal_pointer(&self);
}

static int
compare_times(gconstpointer a, gconstpointer b)
{
  gint64 first = (*(MoatsRecoveredWork *const *)a)->time,
         second = (*(MoatsRecoveredWork *const *)b)->time;
  return (first > second) - (first < second);
}

GPtrArray *
moats_find_recovered_work(void)
{
  GPtrArray *found = g_ptr_array_new_with_free_func((GDestroyNotify)moats_recovered_work_unref);
  g_autofree char *path = get_stores_folder();
  g_autoptr(GDir) parent = g_dir_open(path, 0, NULL);
  for (const char *name; parent != NULL && (name = g_dir_read_name(parent)) != NULL;) {
    MoatsRecoveredWork *work = claim(name);
    if (work != NULL)
      g_ptr_array_add(found, work);
  }
  g_ptr_array_sort(found, compare_times);
  return found;
}

MoatsRecoveredWork *
moats_recovered_work_ref(MoatsRecoveredWork *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void
clear_recovered_work(gpointer data)
{
  MoatsRecoveredWork *self = data;
  moats_autosave_store_free(self->store);
  g_clear_pointer(&self->instance, moats_instance_unref);
  moats_source_file_set(&self->source, NULL);
}

void
moats_recovered_work_unref(MoatsRecoveredWork *self)
{
  g_atomic_rc_box_release_full(self, clear_recovered_work);
}

char *
moats_recovered_work_describe(const MoatsRecoveredWork *self)
{
  g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(self->time);
  g_autofree char *when = time != NULL ? g_date_time_format(time, " on %F at %R") : g_strdup("");
  g_autofree char *name = moats_excerpt(self->instance->name);
  g_autofree char *path = self->source != NULL ? g_file_get_parse_name(self->source->file) : NULL;
  return g_strdup_printf("“%s” was changed%s, and Moats ended before it was saved.%s%s", name, when,
                         path != NULL ? "\n\nIts file is " : "", path != NULL ? path : "");
}

static void
discard_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  moats_autosave_store_empty(((MoatsRecoveredWork *)data)->store);
  g_task_return_boolean(task, TRUE);
}

void
moats_recovered_work_discard(MoatsRecoveredWork *self)
{
  g_application_hold(g_application_get_default());
  moats_task_start(NULL, discard_in_thread, moats_recovered_work_ref(self),
                   (GDestroyNotify)moats_recovered_work_unref,
                   (MoatsTaskDoneFunc)G_CALLBACK(g_application_release),
                   g_application_get_default());
}
