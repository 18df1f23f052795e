/* An encoder is a child process of ffmpeg that is sent the frames of a film. */
#pragma once

#include <cairo.h>
#include <gio/gio.h>

typedef struct MoatsEncoder MoatsEncoder;

/* Frames have the size and format of `image`. `options` are ffmpeg's output options, separated by
 * spaces. Cancelling stops the process at once. */
MoatsEncoder *moats_encoder_new(cairo_surface_t *image, guint frames_per_second,
                                const char *options, const char *path, GCancellable *cancellable,
                                GError **error);

/* Stops the process if it still runs, and waits for that. */
void moats_encoder_free(MoatsEncoder *self);

gboolean moats_encoder_add_frame(MoatsEncoder *self, cairo_surface_t *image, GError **error);

/* Waits until the file is complete. */
gboolean moats_encoder_finish(MoatsEncoder *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsEncoder, moats_encoder_free)
