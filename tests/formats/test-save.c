#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/error.h"
#include "formats/save.h"
#include "support/assertions.h"
#include "support/written-instance.h"

#define OLD "the old contents"
#define NEW "source,target,cost\nr,a,1\n"
#define NOBODY 65534

/* Each test runs in a new folder that holds old.csv, as a user whom permissions bind. */
typedef struct {
  char *folder;
  gboolean was_root;
  MoatsInstance *instance;
} Fixture;

static void
set_up(Fixture *self, gconstpointer data)
{
  self->instance = moats_test_instance("a", "r a 1");
  self->folder = g_dir_make_tmp("moats-save-XXXXXX", NULL);
  g_assert_no_errno(g_chdir(self->folder));
  self->was_root = geteuid() == 0 && chown(".", NOBODY, NOBODY) == 0 && seteuid(NOBODY) == 0;
  g_assert_true(g_file_set_contents("old.csv", OLD, -1, NULL));
}

/* The folder can be removed only if no temporary file was left in it. */
static void
tear_down(Fixture *self, gconstpointer data)
{
  g_assert_no_errno(g_chmod(".", 0700));
  g_assert_no_errno(g_unlink("old.csv"));
  if (self->was_root)
    g_assert_no_errno(seteuid(0));
  g_assert_no_errno(g_chdir("/"));
  g_assert_no_errno(g_rmdir(self->folder));
  g_free(self->folder);
  moats_instance_unref(self->instance);
}

static char *
read_file(const char *path)
{
  char *text = NULL;
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  return text;
}

static void
assert_failed(const GError *error, int cause)
{
  g_assert_nonnull(error);
  g_assert_true(g_str_has_suffix(error->message, g_strerror(cause)));
  moats_assert_text(read_file("old.csv"), OLD);
}

static void
test_links(Fixture *self, gconstpointer data)
{
  g_assert_no_errno(g_chmod("old.csv", 0640));
  g_assert_no_errno(symlink("old.csv", "link.csv"));
  g_assert_no_errno(symlink("new.csv", "ahead.csv"));
  g_assert_true(moats_save_file(self->instance, "link.csv", NULL));
  g_assert_true(moats_save_file(self->instance, "ahead.csv", NULL));
  moats_assert_text(read_file("old.csv"), NEW);
  moats_assert_text(read_file("new.csv"), NEW);

  GStatBuf status;
  g_assert_no_errno(g_stat("old.csv", &status));
  g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
  g_assert_no_errno(g_unlink("link.csv"));
  g_assert_no_errno(g_unlink("ahead.csv"));
  g_assert_no_errno(g_unlink("new.csv"));
}

static void
test_hard_link(Fixture *self, gconstpointer data)
{
  g_assert_true(g_file_set_contents("old.csv", NEW NEW, -1, NULL));
  g_assert_no_errno(link("old.csv", "twin.csv"));
  g_assert_true(moats_save_file(self->instance, "twin.csv", NULL));
  moats_assert_text(read_file("old.csv"), NEW);
  moats_assert_text(read_file("twin.csv"), NEW);
  g_assert_no_errno(g_unlink("twin.csv"));
}

static void
test_read_only(Fixture *self, gconstpointer path)
{
  if (geteuid() == 0) {
    g_test_skip("permissions do not bind root, and there is no other user");
    return;
  }
  g_autoptr(GError) error = NULL;
  g_assert_no_errno(g_chmod(path, 0500));
  g_assert_false(moats_save_file(self->instance, "old.csv", &error));
  assert_failed(error, EACCES);
}

/* A limit on the size of files stops a write part of the way, as a full disk does. */
static void
test_disk_full(Fixture *self, gconstpointer data)
{
  g_autoptr(GError) error = NULL;
  struct rlimit usual;
  g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
  g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
  g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 10, usual.rlim_max }));
  gboolean saved = moats_save_file(self->instance, "old.csv", &error);
  g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));
  g_assert_false(saved);
  assert_failed(error, EFBIG);
}

static void
test_disk_full_with_hard_link(Fixture *self, gconstpointer data)
{
  g_assert_no_errno(link("old.csv", "twin.csv"));
  test_disk_full(self, data);
  g_assert_no_errno(g_unlink("twin.csv"));
}

static void
test_bad_names(Fixture *self, gconstpointer data)
{
  g_autoptr(GError) missing = NULL, unknown = NULL;
  g_assert_false(moats_save_file(self->instance, "nowhere/old.csv", &missing));
  assert_failed(missing, ENOENT);
  g_assert_false(moats_save_file(self->instance, "old.csv.unknown", &unknown));
  g_assert_error(unknown, MOATS_ERROR, MOATS_ERROR_UNSUPPORTED);
  g_assert_nonnull(moats_format_for_saving("a.b/C.GraphML.gz"));
  g_assert_null(moats_format_for_saving("a.json/json"));
  g_assert_null(moats_format_for_saving("a.gz"));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add("/save/links", Fixture, NULL, set_up, test_links, tear_down);
  g_test_add("/save/read-only-file", Fixture, "old.csv", set_up, test_read_only, tear_down);
  g_test_add("/save/read-only-folder", Fixture, ".", set_up, test_read_only, tear_down);
  g_test_add("/save/disk-full", Fixture, NULL, set_up, test_disk_full, tear_down);
  g_test_add("/save/hard-link", Fixture, NULL, set_up, test_hard_link, tear_down);
  g_test_add("/save/disk-full-with-hard-link", Fixture, NULL, set_up, test_disk_full_with_hard_link,
             tear_down);
  g_test_add("/save/bad-names", Fixture, NULL, set_up, test_bad_names, tear_down);
  return g_test_run();
}
