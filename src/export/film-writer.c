/* Writes a film by painting each frame and sending it to a child process of ffmpeg. */
#include <string.h>

#include "base/error.h"
#include "base/system.h"
#include "export/exporter.h"
#include "export/frame-list.h"
#include "export/raster.h"

#define PIXEL_FORMAT (G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb")
#define LONGEST_MESSAGE 300

typedef struct {
  const MoatsExporter *exporter;
  const MoatsExportFormatInfo *format;
  cairo_surface_t *image; /* the current frame */
  GSubprocess *ffmpeg;
  GThread *listener; /* fills `log` */
  char log[LONGEST_MESSAGE + 1];
} Film;

/* A build of ffmpeg may lack libx264, whose licence is the GPL. Returns the options of the first
 * encoder that it has, or NULL. If it cannot say, the export itself will show why. */
static const char *
choose_encoder(const Film *self, const char *program)
{
  const MoatsEncoder *encoder = self->format->encoders;
  if (encoder == NULL)
    return "";
  g_autoptr(GSubprocess) process =
      g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL,
                       program, "-encoders", NULL);
  g_autofree char *list = NULL;
  if (process == NULL ||
      !g_subprocess_communicate_utf8(process, NULL, self->exporter->cancellable, &list, NULL,
                                     NULL) ||
      !g_subprocess_get_successful(process))
    return encoder->options;
  while (encoder->name != NULL && strstr(list, encoder->name) == NULL)
    encoder++;
  return encoder->options;
}

/* "file:" keeps ffmpeg from reading the path as an option or a protocol. */
static GStrv
list_arguments(const Film *self, const char *program, const char *encoder_options)
{
  g_autofree char *size = g_strdup_printf("%dx%d", cairo_image_surface_get_width(self->image),
                                          cairo_image_surface_get_height(self->image));
  g_autofree char *rate = g_strdup_printf("%u", self->format->frames_per_second);
  g_autofree char *output =
      g_strconcat("file:", moats_pending_file_get_path(self->exporter->file), NULL);
  g_autofree char *options = g_strconcat(encoder_options, self->format->ffmpeg_options, NULL);
  g_auto(GStrv) words = g_strsplit(options, " ", -1);
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_strv_builder_add_many(builder, program, "-loglevel", "error", "-xerror", "-f", "rawvideo",
                          "-pixel_format", PIXEL_FORMAT, "-video_size", size, "-framerate", rate,
                          "-i", "pipe:0", NULL);
  g_strv_builder_addv(builder, (const char **)words);
  g_strv_builder_add_many(builder, "-y", output, NULL);
  return g_strv_builder_end(builder);
}

/* Keeps the start of ffmpeg's messages, and reads the rest so that a full pipe never blocks it. */
static gpointer
listen_in_thread(gpointer data)
{
  Film *self = data;
  GInputStream *messages = g_subprocess_get_stderr_pipe(self->ffmpeg);
  GCancellable *cancellable = self->exporter->cancellable;
  g_input_stream_read_all(messages, self->log, LONGEST_MESSAGE, NULL, cancellable, NULL);
  while (g_input_stream_skip(messages, LONGEST_MESSAGE, cancellable, NULL) > 0)
    continue;
  return NULL;
}

static gboolean
launch(Film *self, GError **error)
{
  g_autofree char *program = g_find_program_in_path("ffmpeg");
  if (program == NULL)
    return moats_fail(
        error, MOATS_ERROR_TOOL,
        "GIF and MP4 need the program ffmpeg, which was not found; install the package "
        "ffmpeg and try again");
  const char *encoder_options = choose_encoder(self, program);
  if (encoder_options == NULL)
    return moats_fail(error, MOATS_ERROR_TOOL,
                      "this ffmpeg has no encoder for H.264; install one with libx264 or "
                      "libopenh264, or export a GIF");

  /* If ffmpeg dies, writing to it must fail and not end this program too. */
  moats_system_ignore_broken_pipes();
  g_auto(GStrv) arguments = list_arguments(self, program, encoder_options);
  self->ffmpeg =
      g_subprocess_newv((const char *const *)arguments,
                        G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE |
                            G_SUBPROCESS_FLAGS_STDERR_PIPE,
                        error);
  if (self->ffmpeg != NULL)
    self->listener = g_thread_new("ffmpeg-messages", listen_in_thread, self);
  return self->ffmpeg != NULL;
}

/* Ends ffmpeg's input, and returns whether it then exits with success. */
static gboolean
wait_for_exit(Film *self)
{
  g_output_stream_close(g_subprocess_get_stdin_pipe(self->ffmpeg), NULL, NULL);
  return g_subprocess_wait_check(self->ffmpeg, NULL, NULL);
}

/* ffmpeg's first message names the cause; the later ones only follow from it. */
static gboolean
explain_failure(Film *self, GError **error)
{
  if (g_cancellable_set_error_if_cancelled(self->exporter->cancellable, error))
    return FALSE;
  g_clear_pointer(&self->listener, g_thread_join);
  if (self->log[0] == '\0')
    return moats_fail(error, MOATS_ERROR_TOOL, "ffmpeg stopped early and gave no reason");
  g_autofree char *message = g_utf8_make_valid(self->log, (gssize)strcspn(self->log, "\r\n"));
  return moats_fail(error, MOATS_ERROR_TOOL, "ffmpeg failed: %s", message);
}

static GArray *
list_samples_and_frames(const MoatsExportJob *job, const MoatsExportFormatInfo *format)
{
  g_autoptr(GArray) frames = moats_list_frames(job, format->frames_per_second);
  GArray *slides = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  for (guint64 i = 0; i < format->n_samples; i++)
    g_array_append_val(slides,
                       g_array_index(frames, MoatsSlide, i * frames->len / format->n_samples));
  return g_array_append_vals(slides, frames->data, frames->len);
}

static gboolean
send_frames(Film *self, GError **error)
{
  g_autoptr(GArray) slides = list_samples_and_frames(self->exporter->job, self->format);
  for (guint i = 0; i < slides->len; i++) {
    const MoatsSlide *frame = &g_array_index(slides, MoatsSlide, i);
    if (i == 0 || frame->position != frame[-1].position ||
        frame->stage_position != frame[-1].stage_position || frame->hurried != frame[-1].hurried)
      moats_raster_paint(self->image, self->exporter->maker, frame);
    g_autoptr(GBytes) pixels = moats_raster_get_bytes(self->image);
    if (!g_output_stream_write_all(g_subprocess_get_stdin_pipe(self->ffmpeg),
                                   g_bytes_get_data(pixels, NULL), g_bytes_get_size(pixels), NULL,
                                   NULL, NULL)) {
      wait_for_exit(self);
      return explain_failure(self, error);
    }
    if (!moats_exporter_advance(self->exporter, (double)i / slides->len, error))
      return FALSE;
  }
  return wait_for_exit(self) || explain_failure(self, error);
}

static void
cancelled_cb(GCancellable *cancellable, GSubprocess *ffmpeg)
{
  g_subprocess_force_exit(ffmpeg);
}

gboolean
moats_write_film(const MoatsExporter *exporter, GError **error)
{
  g_autoptr(MoatsRaster) image = moats_raster_new(exporter->job, exporter->maker);
  Film self = { exporter, moats_export_format_info(exporter->job->format), image, .ffmpeg = NULL };
  gboolean ok =
      moats_exporter_check(exporter, cairo_surface_status(image), error) && launch(&self, error);
  if (ok) {
    GCancellable *cancellable = exporter->cancellable;
    gulong handler =
        cancellable != NULL
            ? g_cancellable_connect(cancellable, G_CALLBACK(cancelled_cb), self.ffmpeg, NULL)
            : 0;
    ok = send_frames(&self, error);
    g_cancellable_disconnect(cancellable, handler);
    g_subprocess_force_exit(self.ffmpeg);
    g_subprocess_wait(self.ffmpeg, NULL, NULL);
    g_clear_pointer(&self.listener, g_thread_join);
    g_object_unref(self.ffmpeg);
  }
  return ok;
}
