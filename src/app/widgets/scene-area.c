#include "app/widgets/scene-area.h"

#include "app/state/style.h"
#include "app/widgets/tile-nodes.h"

#define DESIGN_FONT_PIXELS (11 * 96 / 72.0)
#define PICK_SLACK 4.0

typedef struct {
  MoatsScene *scene;
  MoatsTileNodes *tiles;
  MoatsPixelGrid grid; /* of the tiles */
} MoatsSceneAreaPrivate;

G_DEFINE_TYPE_WITH_PRIVATE(MoatsSceneArea, moats_scene_area, GTK_TYPE_WIDGET)

static guint compose_signal, resized_signal;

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
moats_scene_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  MoatsSceneAreaPrivate *state = moats_scene_area_get_instance_private(MOATS_SCENE_AREA(widget));
  if (gtk_widget_get_width(widget) <= 0 || gtk_widget_get_height(widget) <= 0)
    return;
  if (state->scene == NULL)
    state->scene = moats_scene_new(moats_current_theme());
  moats_scene_start_frame(state->scene, moats_current_theme());
  g_signal_emit(widget, compose_signal, 0, state->scene);

  if (state->tiles == NULL)
    state->tiles = moats_tile_nodes_new(gtk_native_get_renderer(gtk_widget_get_native(widget)),
                                        MOATS_SCENE_AREA_GET_CLASS(widget)->opaque);
  state->grid = moats_pixel_grid_of(widget);
  moats_tile_nodes_snapshot(state->tiles, snapshot, state->scene, state->grid);
}

static void
moats_scene_area_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  g_signal_emit(widget, resized_signal, 0);
}

/* GTK redraws no widget that has only moved, or whose surface has gone from one fractional scale to
 * another. Its tiles would then miss the screen's pixels, and blur. */
static void
check_grid(GtkWidget *widget)
{
  MoatsSceneAreaPrivate *state = moats_scene_area_get_instance_private(MOATS_SCENE_AREA(widget));
  if (state->tiles == NULL)
    return;
  MoatsPixelGrid grid = moats_pixel_grid_of(widget);
  if (!moats_pixel_grid_equal(grid, state->grid))
    gtk_widget_queue_draw(widget);
  state->grid = grid;
}

static void
moats_scene_area_map(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(moats_scene_area_parent_class)->map(widget);
  moats_connect(gtk_widget_get_frame_clock(widget), "after-paint", check_grid, widget);
}

/* The images are large, and a hidden area does not need them. */
static void
moats_scene_area_unmap(GtkWidget *widget)
{
  MoatsSceneAreaPrivate *state = moats_scene_area_get_instance_private(MOATS_SCENE_AREA(widget));
  g_signal_handlers_disconnect_by_func(gtk_widget_get_frame_clock(widget), check_grid, widget);
  g_clear_pointer(&state->tiles, moats_tile_nodes_free);
  GTK_WIDGET_CLASS(moats_scene_area_parent_class)->unmap(widget);
}

/* GTK's :focus-visible holds during any key press, so the picture's ring would flash at each step
 * of a lecture. This ring comes with Tab, and stays as long as the focus does. */
static gboolean
moats_scene_area_focus(GtkWidget *widget, GtkDirectionType direction)
{
  gboolean taken = GTK_WIDGET_CLASS(moats_scene_area_parent_class)->focus(widget, direction);
  if (taken)
    gtk_widget_add_css_class(widget, "tabbed-to");
  return taken;
}

static gboolean
moats_scene_area_grab_focus(GtkWidget *widget)
{
  gtk_widget_remove_css_class(widget, "tabbed-to");
  return GTK_WIDGET_CLASS(moats_scene_area_parent_class)->grab_focus(widget);
}

static void
moats_scene_area_state_flags_changed(GtkWidget *widget, GtkStateFlags before)
{
  if (!gtk_widget_is_focus(widget))
    gtk_widget_remove_css_class(widget, "tabbed-to");
  GTK_WIDGET_CLASS(moats_scene_area_parent_class)->state_flags_changed(widget, before);
}

static void
moats_scene_area_finalize(GObject *object)
{
  MoatsSceneAreaPrivate *state = moats_scene_area_get_instance_private(MOATS_SCENE_AREA(object));
  g_clear_pointer(&state->scene, moats_scene_free);
  G_OBJECT_CLASS(moats_scene_area_parent_class)->finalize(object);
}

static void
moats_scene_area_class_init(MoatsSceneAreaClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_scene_area_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = moats_scene_area_snapshot;
  GTK_WIDGET_CLASS(class)->size_allocate = moats_scene_area_size_allocate;
  GTK_WIDGET_CLASS(class)->map = moats_scene_area_map;
  GTK_WIDGET_CLASS(class)->unmap = moats_scene_area_unmap;
  GTK_WIDGET_CLASS(class)->focus = moats_scene_area_focus;
  GTK_WIDGET_CLASS(class)->grab_focus = moats_scene_area_grab_focus;
  GTK_WIDGET_CLASS(class)->state_flags_changed = moats_scene_area_state_flags_changed;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  resized_signal = moats_signal_new(class, "resized", G_TYPE_NONE);
  compose_signal = moats_signal_new(class, "compose", G_TYPE_POINTER);
}

static void
moats_scene_area_init(MoatsSceneArea *self)
{
  moats_connect_style(gtk_widget_queue_draw, self);
}
