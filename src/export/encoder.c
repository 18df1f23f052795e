#include "export/encoder.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "base/error.h"
#include "export/raster.h"

#define PIXEL_FORMAT (G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb")
#define LONGEST_MESSAGE 300

struct MoatsEncoder {
  GSubprocess *process;
  int log; /* a nameless file with its standard error, which unlike a pipe never blocks it */
  GCancellable *cancellable;
  gulong cancel_handler;
};

/* "file:" keeps ffmpeg from reading the path as an option or a protocol. */
static GStrv
list_arguments(const char *program, cairo_surface_t *image, guint frames_per_second,
               const char *options, const char *path)
{
  g_autofree char *size = g_strdup_printf("%dx%d", cairo_image_surface_get_width(image),
                                          cairo_image_surface_get_height(image));
  g_autofree char *rate = g_strdup_printf("%u", frames_per_second);
  g_autofree char *output = g_strconcat("file:", path, NULL);
  g_auto(GStrv) words = g_strsplit(options, " ", -1);
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_strv_builder_add_many(builder, program, "-loglevel", "error", "-xerror", "-f", "rawvideo",
                          "-pixel_format", PIXEL_FORMAT, "-video_size", size, "-framerate", rate,
                          "-i", "pipe:0", NULL);
  g_strv_builder_addv(builder, (const char **)words);
  g_strv_builder_add_many(builder, "-y", output, NULL);
  return g_strv_builder_end(builder);
}

static gboolean
launch(MoatsEncoder *self, GStrv arguments, GError **error)
{
  g_autofree char *log_path = NULL;
  self->log = g_file_open_tmp("moats-XXXXXX", &log_path, error);
  if (self->log < 0)
    return FALSE;
  g_unlink(log_path);

  /* If ffmpeg dies, writing to it must fail and not end this program too. */
  (void)signal(SIGPIPE, SIG_IGN);
  g_autoptr(GSubprocessLauncher) launcher =
      g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
  g_subprocess_launcher_take_stderr_fd(launcher, dup(self->log));
  self->process = g_subprocess_launcher_spawnv(launcher, (const char *const *)arguments, error);
  return self->process != NULL;
}

static void
cancelled_cb(GCancellable *cancellable, GSubprocess *process)
{
  g_subprocess_force_exit(process);
}

MoatsEncoder *
moats_encoder_new(cairo_surface_t *image, guint frames_per_second, const char *options,
                  const char *path, GCancellable *cancellable, GError **error)
{
  g_autofree char *program = g_find_program_in_path("ffmpeg");
  if (program == NULL) {
    moats_fail(error, MOATS_ERROR_TOOL,
               "GIF and MP4 need the program ffmpeg, which was not found; install the package "
               "ffmpeg and try again");
    return NULL;
  }
  g_autoptr(MoatsEncoder) self = g_new0(MoatsEncoder, 1);
  g_auto(GStrv) arguments = list_arguments(program, image, frames_per_second, options, path);
  if (!launch(self, arguments, error))
    return NULL;
  if (cancellable != NULL) {
    self->cancellable = g_object_ref(cancellable);
    self->cancel_handler =
        g_cancellable_connect(cancellable, G_CALLBACK(cancelled_cb), self->process, NULL);
  }
  return g_steal_pointer(&self);
}

void
moats_encoder_free(MoatsEncoder *self)
{
  g_cancellable_disconnect(self->cancellable, self->cancel_handler);
  g_clear_object(&self->cancellable);
  if (self->process != NULL) {
    g_subprocess_force_exit(self->process);
    g_subprocess_wait(self->process, NULL, NULL);
    g_object_unref(self->process);
  }
  if (self->log >= 0)
    close(self->log);
  g_free(self);
}

/* Ends ffmpeg's input, and returns whether it then exits with success. */
static gboolean
wait_for_exit(MoatsEncoder *self)
{
  g_output_stream_close(g_subprocess_get_stdin_pipe(self->process), NULL, NULL);
  return g_subprocess_wait_check(self->process, NULL, NULL);
}

/* ffmpeg's first message names the cause; the later ones only follow from it. */
static gboolean
explain_failure(MoatsEncoder *self, GError **error)
{
  if (g_cancellable_set_error_if_cancelled(self->cancellable, error))
    return FALSE;
  char log[LONGEST_MESSAGE + 1] = "";
  if (pread(self->log, log, LONGEST_MESSAGE, 0) <= 0)
    return moats_fail(error, MOATS_ERROR_TOOL, "ffmpeg stopped early and gave no reason");
  g_autofree char *message = g_utf8_make_valid(log, (gssize)strcspn(log, "\r\n"));
  return moats_fail(error, MOATS_ERROR_TOOL, "ffmpeg failed: %s", message);
}

gboolean
moats_encoder_add_frame(MoatsEncoder *self, cairo_surface_t *image, GError **error)
{
  g_autoptr(GBytes) pixels = moats_raster_get_bytes(image);
  if (g_output_stream_write_all(g_subprocess_get_stdin_pipe(self->process),
                                g_bytes_get_data(pixels, NULL), g_bytes_get_size(pixels), NULL,
                                NULL, NULL))
    return TRUE;
  wait_for_exit(self);
  return explain_failure(self, error);
}

gboolean
moats_encoder_finish(MoatsEncoder *self, GError **error)
{
  return wait_for_exit(self) || explain_failure(self, error);
}
