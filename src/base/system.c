#include "base/system.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>

#ifdef G_OS_WIN32
#include <io.h>
#include <share.h>
#else
#include <glib-unix.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#define HUGE_PAGE ((gsize)2 << 20)
#define LONGEST_PATH 4096

static GCancellable *interrupted;
static int caught_signal;

gboolean
moats_system_has_gpu(void)
{
#ifdef __linux__
  g_autoptr(GDir) devices = g_dir_open("/dev/dri", 0, NULL);
  for (const char *name; devices != NULL && (name = g_dir_read_name(devices)) != NULL;) {
    g_autofree char *path = g_build_filename("/dev/dri", name, NULL);
    if (g_str_has_prefix(name, "renderD") && moats_system_can_write(path))
      return TRUE;
  }
  /* NVIDIA's own driver and WSL may have no render node. */
  return moats_system_can_write("/dev/nvidiactl") || moats_system_can_write("/dev/dxg");
#else
  return TRUE;
#endif
}

char *
moats_system_find_program(void)
{
#if defined(G_OS_WIN32)
  g_autofree char *prefix = g_win32_get_package_installation_directory_of_module(NULL);
  return prefix != NULL ? g_build_filename(prefix, "bin", "moats.exe", NULL) : NULL;
#elif defined(__APPLE__)
  char path[LONGEST_PATH];
  uint32_t size = sizeof path;
  return _NSGetExecutablePath(path, &size) == 0 ? g_strdup(path) : NULL;
#else
  return g_file_read_link("/proc/self/exe", NULL);
#endif
}

void
moats_system_advise_huge_pages(gpointer data, gsize size)
{
#ifdef MADV_HUGEPAGE
  gsize skipped = -(guintptr)data % HUGE_PAGE;
  if (size >= skipped + HUGE_PAGE)
    madvise((char *)data + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
}

gboolean
moats_system_is_terminal(FILE *stream)
{
  return isatty(fileno(stream));
}

static gboolean
interrupt_cb(gpointer number)
{
  caught_signal = GPOINTER_TO_INT(number);
  g_cancellable_cancel(interrupted);
  return G_SOURCE_CONTINUE;
}

#ifdef G_OS_WIN32

void
moats_system_use_binary_streams(void)
{
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
}

void
moats_system_ignore_broken_pipes(void)
{
}

/* Windows runs the handler in a thread of its own, so it may take locks. */
static void
handle_signal(int number)
{
  interrupt_cb(GINT_TO_POINTER(number));
}

void
moats_system_hold_interrupts(GCancellable *cancellable)
{
  interrupted = cancellable;
  (void)signal(SIGINT, handle_signal);
}

void
moats_system_release_interrupts(void)
{
  (void)signal(SIGINT, SIG_DFL);
  if (caught_signal != 0)
    (void)raise(caught_signal);
}

int
moats_system_lock_folder(const char *path)
{
  g_autofree char *lock = g_build_filename(path, "lock", NULL);
  g_autofree gunichar2 *wide = g_utf8_to_utf16(lock, -1, NULL, NULL, NULL);
  return _wsopen(wide, _O_CREAT | _O_RDWR | _O_TEMPORARY | _O_NOINHERIT, _SH_DENYRW, _S_IWRITE);
}

char *
moats_system_resolve_links(const char *path)
{
  return NULL;
}

gboolean
moats_system_can_write(const char *path)
{
  return g_access(path, W_OK) == 0;
}

int
moats_system_create_file(char *path, const GStatBuf *model)
{
  return g_mkstemp_full(path, _O_WRONLY | _O_BINARY | _O_NOINHERIT, 0666);
}

gboolean
moats_system_truncate(FILE *stream, gsize length)
{
  return _chsize_s(_fileno(stream), (gint64)length) == 0;
}

#else

static const int interrupts[] = { SIGINT, SIGTERM, SIGHUP };
static guint interrupt_sources[G_N_ELEMENTS(interrupts)];

void
moats_system_use_binary_streams(void)
{
}

void
moats_system_ignore_broken_pipes(void)
{
  (void)signal(SIGPIPE, SIG_IGN);
}

void
moats_system_hold_interrupts(GCancellable *cancellable)
{
  interrupted = cancellable;
  for (guint i = 0; i < G_N_ELEMENTS(interrupts); i++) {
    /* A signal that is ignored, as under nohup, stays ignored. */
    struct sigaction action;
    if (sigaction(interrupts[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
      interrupt_sources[i] =
          g_unix_signal_add(interrupts[i], interrupt_cb, GINT_TO_POINTER(interrupts[i]));
  }
}

void
moats_system_release_interrupts(void)
{
  for (guint i = 0; i < G_N_ELEMENTS(interrupts); i++)
    g_clear_handle_id(&interrupt_sources[i], g_source_remove);
  if (caught_signal != 0)
    (void)raise(caught_signal);
}

int
moats_system_lock_folder(const char *path)
{
  int folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0 || flock(folder, LOCK_EX | LOCK_NB) == 0)
    return folder;
  int cause = errno;
  close(folder);
  errno = cause;
  return -1;
}

char *
moats_system_resolve_links(const char *path)
{
  return realpath(path, NULL);
}

gboolean
moats_system_can_write(const char *path)
{
  return faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) == 0;
}

/* Only root can give a file away, and some file systems have no permissions. */
int
moats_system_create_file(char *path, const GStatBuf *model)
{
  int file = g_mkstemp_full(path, O_WRONLY | O_CLOEXEC, 0666);
  if (file < 0 || model == NULL)
    return file;
  if (fchown(file, model->st_uid, model->st_gid) != 0 &&
      fchown(file, (uid_t)-1, model->st_gid) != 0)
    g_debug("the new file cannot have the group of the old one");
  (void)fchmod(file, model->st_mode & 0777);
  return file;
}

gboolean
moats_system_truncate(FILE *stream, gsize length)
{
  return ftruncate(fileno(stream), (off_t)length) == 0;
}

#endif
