#include "bare-window.h"

#define N_IMAGES 2

G_DECLARE_FINAL_TYPE(BareImage, bare_image, BARE, IMAGE, GtkWidget)

struct _BareImage {
  GtkWidget parent_instance;
  MoatsRasterSize size;
  GBytes *pixels[N_IMAGES];
  guint n_frames;
};

G_DEFINE_FINAL_TYPE(BareImage, bare_image, GTK_TYPE_WIDGET)

static void
bare_image_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  BareImage *self = BARE_IMAGE(widget);
  MoatsRasterSize size = self->size;
  g_autoptr(GdkTexture) texture =
      gdk_memory_texture_new(size.width, size.height, GDK_MEMORY_DEFAULT,
                             self->pixels[self->n_frames++ % N_IMAGES], (gsize)4 * size.width);
  gtk_snapshot_scale(snapshot, (float)(1 / size.scale), (float)(1 / size.scale));
  gtk_snapshot_append_texture(snapshot, texture,
                              &GRAPHENE_RECT_INIT(0, 0, (float)size.width, (float)size.height));
}

static void
bare_image_finalize(GObject *object)
{
  for (guint i = 0; i < N_IMAGES; i++)
    g_bytes_unref(BARE_IMAGE(object)->pixels[i]);
  G_OBJECT_CLASS(bare_image_parent_class)->finalize(object);
}

static void
bare_image_class_init(BareImageClass *class)
{
  G_OBJECT_CLASS(class)->finalize = bare_image_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = bare_image_snapshot;
}

static gboolean
tick_cb(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  gtk_widget_queue_draw(widget);
  return G_SOURCE_CONTINUE;
}

static void
bare_image_init(BareImage *self)
{
  gtk_widget_add_tick_callback(GTK_WIDGET(self), tick_cb, NULL, NULL);
}

GtkWindow *
bare_window_new(MoatsRasterSize size)
{
  BareImage *image = g_object_new(bare_image_get_type(), NULL);
  image->size = size;
  gsize n_pixels = (gsize)size.width * size.height;
  for (guint i = 0; i < N_IMAGES; i++) {
    guint32 *pixels = g_new(guint32, n_pixels);
    for (gsize p = 0; p < n_pixels; p++)
      pixels[p] = 0xff000000 | (guint32)(p * (i + 1));
    image->pixels[i] = g_bytes_new_take(pixels, n_pixels * sizeof *pixels);
  }
  return g_object_new(GTK_TYPE_WINDOW, "decorated", FALSE, "child", image, NULL);
}
