#include "app/scene-area.h"

#include "app/glue.h"
#include "scene/cairo-painter.h"
#include "scene/raster/raster-painter.h"

#define DESIGN_FONT_PIXELS (11 * 96 / 72.0)
#define PICK_SLACK 4.0

typedef struct {
  MoatsScene *scene;
  MoatsRasterPainter *painter;
} MoatsSceneAreaPrivate;

G_DEFINE_TYPE_WITH_PRIVATE(MoatsSceneArea, moats_scene_area, GTK_TYPE_WIDGET)

static guint compose_signal;

const MoatsTheme *
moats_current_theme(void)
{
  return moats_theme_get(adw_style_manager_get_dark(adw_style_manager_get_default()));
}

MoatsBox
moats_scene_area_get_box(MoatsSceneArea *self)
{
  return (MoatsBox){ 0, 0, gtk_widget_get_width(GTK_WIDGET(self)),
                     gtk_widget_get_height(GTK_WIDGET(self)) };
}

double
moats_scene_area_get_unit(MoatsSceneArea *self)
{
  const PangoFontDescription *font =
      pango_context_get_font_description(gtk_widget_get_pango_context(GTK_WIDGET(self)));
  double size = (double)pango_font_description_get_size(font) / PANGO_SCALE;
  return (pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72) /
         DESIGN_FONT_PIXELS;
}

const MoatsScene *
moats_scene_area_get_scene(MoatsSceneArea *self)
{
  return ((MoatsSceneAreaPrivate *)moats_scene_area_get_instance_private(self))->scene;
}

MoatsSubject
moats_scene_area_pick(MoatsSceneArea *self, MoatsPoint point)
{
  const MoatsScene *scene = moats_scene_area_get_scene(self);
  return scene != NULL ? moats_scene_pick(scene, point, PICK_SLACK) : MOATS_NO_SUBJECT;
}

static void
append_strokes(GtkSnapshot *snapshot, const MoatsScene *scene, const graphene_rect_t *bounds)
{
  cairo_t *cr = gtk_snapshot_append_cairo(snapshot, bounds);
  moats_paint_scene(cr, scene);
  cairo_destroy(cr);
}

/* Takes the image, which GTK then holds for as long as it may show it. */
static void
append_image(GtkSnapshot *snapshot, cairo_surface_t *image, const graphene_rect_t *bounds)
{
  int height = cairo_image_surface_get_height(image);
  gsize stride = (gsize)cairo_image_surface_get_stride(image);
  g_autoptr(GBytes) bytes =
      g_bytes_new_with_free_func(cairo_image_surface_get_data(image), stride * height,
                                 (GDestroyNotify)cairo_surface_destroy, image);
  g_autoptr(GdkTexture) texture = gdk_memory_texture_new(cairo_image_surface_get_width(image),
                                                         height, GDK_MEMORY_DEFAULT, bytes, stride);
  gtk_snapshot_append_texture(snapshot, texture, bounds);
}

static void
moats_scene_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  MoatsSceneAreaPrivate *private = moats_scene_area_get_instance_private(MOATS_SCENE_AREA(widget));
  int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  if (width <= 0 || height <= 0)
    return;
  if (private->scene == NULL)
  private->scene = moats_scene_new(moats_current_theme());
  moats_scene_start_frame(private->scene, moats_current_theme());
  g_signal_emit(widget, compose_signal, 0, private->scene);

  graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height);
  if (!MOATS_SCENE_AREA_GET_CLASS(widget)->rasterizes) {
    append_strokes(snapshot, private->scene, &bounds);
    return;
  }
  if (private->painter == NULL)
  private->painter = moats_raster_painter_new();
  append_image(snapshot,
               moats_raster_painter_paint(private->painter, private->scene, width, height,
                                          gtk_widget_get_scale_factor(widget)),
               &bounds);
}

/* A page that is not shown needs no images. */
static void
moats_scene_area_unmap(GtkWidget *widget)
{
  MoatsSceneAreaPrivate *private = moats_scene_area_get_instance_private(MOATS_SCENE_AREA(widget));
  g_clear_pointer(&private->painter, moats_raster_painter_free);
  GTK_WIDGET_CLASS(moats_scene_area_parent_class)->unmap(widget);
}

static void
moats_scene_area_finalize(GObject *object)
{
  MoatsSceneAreaPrivate *private = moats_scene_area_get_instance_private(MOATS_SCENE_AREA(object));
  g_clear_pointer(&private->scene, moats_scene_free);
  g_clear_pointer(&private->painter, moats_raster_painter_free);
  G_OBJECT_CLASS(moats_scene_area_parent_class)->finalize(object);
}

static void
moats_scene_area_class_init(MoatsSceneAreaClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_scene_area_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = moats_scene_area_snapshot;
  GTK_WIDGET_CLASS(class)->unmap = moats_scene_area_unmap;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  compose_signal = moats_signal_new(class, "compose", G_TYPE_POINTER);
}

static void
moats_scene_area_init(MoatsSceneArea *self)
{
  moats_follow(adw_style_manager_get_default(), "notify::dark", gtk_widget_queue_draw, self);
}
