#include "app/stash.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "formats/json/json-writer.h"

#define INSTANCE_FILE "instance.json"
#define FACTS_FILE "facts.ini"
#define WORK_GROUP "Work"

struct MoatsStash {
  char *folder;
  int lock; /* the open folder, or -1 */
};

static char *
get_home(void)
{
  return g_build_filename(g_get_user_state_dir(), "moats", "unsaved", NULL);
}

static MoatsStash *
stash_named(const char *name)
{
  g_autofree char *home = get_home();
  MoatsStash stash = { g_build_filename(home, name, NULL), -1 };
  return g_memdup2(&stash, sizeof stash);
}

MoatsStash *
moats_stash_new(void)
{
  g_autofree char *name = g_uuid_string_random();
  return stash_named(name);
}

static void
unlock(MoatsStash *self)
{
  if (self->lock >= 0)
    close(self->lock);
  self->lock = -1;
}

/* A child such as ffmpeg must not inherit the lock. */
static gboolean
lock(MoatsStash *self)
{
  unlock(self);
  self->lock = open(self->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  return self->lock >= 0 && flock(self->lock, LOCK_EX | LOCK_NB) == 0;
}

void
moats_stash_free(MoatsStash *self)
{
  unlock(self);
  g_free(self->folder);
  g_free(self);
}

static char *
get_path(const MoatsStash *self, const char *name)
{
  return g_build_filename(self->folder, name, NULL);
}

static gboolean
make_folder(MoatsStash *self, GError **error)
{
  if (self->lock >= 0 && g_file_test(self->folder, G_FILE_TEST_IS_DIR))
    return TRUE;
  if (g_mkdir_with_parents(self->folder, 0700) == 0 && lock(self))
    return TRUE;
  int cause = errno;
  unlock(self);
  g_autofree char *home = get_home();
  g_autofree char *place = g_filename_display_name(home);
  g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause), "%s: %s", place, g_strerror(cause));
  return FALSE;
}

gboolean
moats_stash_write(MoatsStash *self, const MoatsInstance *instance, const MoatsOrigin *origin,
                  GError **error)
{
  g_autoptr(GKeyFile) facts = g_key_file_new();
  g_key_file_set_int64(facts, WORK_GROUP, "Time", g_get_real_time() / G_USEC_PER_SEC);
  g_key_file_set_boolean(facts, WORK_GROUP, "Rootless", instance->root == MOATS_NONE);
  if (origin != NULL)
    moats_origin_store(origin, facts);
  g_autofree char *json = moats_write_json(instance);
  g_autofree char *facts_path = get_path(self, FACTS_FILE);
  g_autofree char *instance_path = get_path(self, INSTANCE_FILE);
  return make_folder(self, error) && g_key_file_save_to_file(facts, facts_path, error) &&
         g_file_set_contents(instance_path, json, -1, error);
}

/* A crash may have left a temporary file beside the two. */
void
moats_stash_empty(MoatsStash *self)
{
  g_autoptr(GDir) folder = g_dir_open(self->folder, 0, NULL);
  for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
    g_autofree char *path = get_path(self, name);
    g_unlink(path);
  }
  g_rmdir(self->folder);
  unlock(self);
}

/* Reading makes the first terminal the root if there is none, and sees no positions in an empty
 * instance. */
static void
undo_guesses(MoatsInstance *instance, GKeyFile *facts)
{
  instance->has_positions = TRUE;
  if (instance->root != MOATS_NONE && g_key_file_get_boolean(facts, WORK_GROUP, "Rootless", NULL)) {
    moats_instance_vertex(instance, instance->root)->terminal = TRUE;
    instance->root = MOATS_NONE;
  }
}

/* A folder is locked before it gets an instance, so one without is not tried. */
static MoatsAbandoned *
claim(const char *name)
{
  g_autoptr(MoatsAbandoned) self = g_atomic_rc_box_new0(MoatsAbandoned);
  self->stash = stash_named(name);
  g_autofree char *instance_path = get_path(self->stash, INSTANCE_FILE);
  if (!g_file_test(instance_path, G_FILE_TEST_IS_REGULAR) || !lock(self->stash))
    return NULL;
  g_autoptr(GFile) file = g_file_new_for_path(instance_path);
  self->instance = moats_load_file(file, "Untitled", NULL, NULL, NULL, NULL);
  if (self->instance == NULL)
    return NULL;

  g_autoptr(GKeyFile) facts = g_key_file_new();
  g_autofree char *facts_path = get_path(self->stash, FACTS_FILE);
  g_key_file_load_from_file(facts, facts_path, G_KEY_FILE_NONE, NULL);
  self->time = g_key_file_get_int64(facts, WORK_GROUP, "Time", NULL);
  self->origin = moats_origin_restore(facts);
  undo_guesses(self->instance, facts);
  return g_steal_pointer(&self);
}

static int
compare_times(gconstpointer a, gconstpointer b)
{
  gint64 first = (*(MoatsAbandoned *const *)a)->time, second = (*(MoatsAbandoned *const *)b)->time;
  return (first > second) - (first < second);
}

GPtrArray *
moats_find_abandoned(void)
{
  GPtrArray *found = g_ptr_array_new_with_free_func((GDestroyNotify)moats_abandoned_unref);
  g_autofree char *path = get_home();
  g_autoptr(GDir) home = g_dir_open(path, 0, NULL);
  for (const char *name; home != NULL && (name = g_dir_read_name(home)) != NULL;) {
    MoatsAbandoned *work = claim(name);
    if (work != NULL)
      g_ptr_array_add(found, work);
  }
  g_ptr_array_sort(found, compare_times);
  return found;
}

MoatsAbandoned *
moats_abandoned_ref(MoatsAbandoned *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void
clear_abandoned(gpointer data)
{
  MoatsAbandoned *self = data;
  moats_stash_free(self->stash);
  g_clear_pointer(&self->instance, moats_instance_unref);
  moats_origin_set(&self->origin, NULL);
}

void
moats_abandoned_unref(MoatsAbandoned *self)
{
  g_atomic_rc_box_release_full(self, clear_abandoned);
}
