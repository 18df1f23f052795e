#include "app/dialogs/export-texture.h"

#include "export/raster.h"

static void
paint_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  const MoatsExportJob *job = data;
  MoatsSlide slide = moats_export_job_get_slide(job);
  g_autoptr(MoatsSlideMaker) maker = moats_export_job_new_slide_maker(job);
  g_autoptr(MoatsRaster) image = moats_raster_new(job, maker);
  if (cairo_surface_status(image) != CAIRO_STATUS_SUCCESS) {
    g_task_return_pointer(task, NULL, NULL);
    return;
  }
  moats_raster_paint(image, maker, &slide);
  g_autoptr(GBytes) pixels = moats_raster_get_bytes(image);
  GdkTexture *texture = gdk_memory_texture_new(
      cairo_image_surface_get_width(image), cairo_image_surface_get_height(image),
      GDK_MEMORY_DEFAULT, pixels, (gsize)cairo_image_surface_get_stride(image));
  g_task_return_pointer(task, texture, g_object_unref);
}

void
moats_paint_texture(GCancellable **running, const MoatsExportJob *job, MoatsTaskDoneFunc done,
                    gpointer owner)
{
  moats_task_start(running, paint_in_thread, moats_export_job_copy(job),
                   (GDestroyNotify)moats_export_job_free, done, owner);
}
