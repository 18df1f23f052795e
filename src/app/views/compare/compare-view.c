#include "app/views/compare/compare-view.h"

#include "app/views/compare/compare-panel.h"
#include "app/widgets/accessibility.h"
#include "playback/pace.h"
#include "scene/panels/balance.h"

#define NARRATION_SIZE 14.5

typedef struct {
  MoatsCanvas *canvas;
  MoatsSceneArea *balance, *narration;
  char *words; /* of the narration */
  double position;
  guint narration_key;
} Side;

struct _MoatsCompareView {
  GtkBox parent_instance;
  MoatsSession *session;
  Side sides[MOATS_N_ALGORITHMS];
};

MOATS_DEFINE_VIEW(MoatsCompareView, moats_compare_view, GTK_TYPE_BOX)

static const MoatsDrawableRun *
get_drawable(MoatsCompareView *self, MoatsAlgorithm algorithm)
{
  return moats_drawable_run_fold(moats_player_get_runs(self->session->player)->drawables[algorithm],
                                 !self->session->unfolded);
}

static void
show_side(Side *side, const Side *other, const MoatsDrawableRun *drawable, double position,
          const MoatsBestKnown *best)
{
  MoatsMoment moment = moats_moment_at(drawable->run, position);
  moats_canvas_show(side->canvas, drawable, position);
  side->position = position;
  gtk_widget_queue_draw(GTK_WIDGET(side->balance));
  if (moats_narration_key(&moment) == side->narration_key)
    return;
  g_free(side->words);
  side->words = moats_narrate_moment(&moment, best);
  moats_describe(side->canvas, side->words);
  side->narration_key = moats_narration_key(&moment);
  gtk_widget_queue_draw(GTK_WIDGET(side->narration));
  gtk_widget_queue_draw(GTK_WIDGET(other->narration)); /* which shares its size */
}

static void
moved_cb(MoatsCompareView *self)
{
  if (!moats_player_is_comparing(self->session->player))
    return;
  MoatsBestKnown best = moats_player_get_best_known(self->session->player);
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    const MoatsDrawableRun *drawable = get_drawable(self, algorithm);
    double position =
        moats_matching_position(moats_player_get_run(self->session->player),
                                moats_player_get_position(self->session->player), drawable->run);
    show_side(&self->sides[algorithm], &self->sides[moats_other_algorithm(algorithm)], drawable,
              position, &best);
  }
}

static void
narrate_again(MoatsCompareView *self)
{
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    self->sides[algorithm].narration_key = MOATS_NONE;
    /* Even a hidden canvas is updated, so that it releases the previous run. */
    moats_canvas_show(self->sides[algorithm].canvas, get_drawable(self, algorithm), 0);
    moats_canvas_annotate(self->sides[algorithm].canvas,
                          &(MoatsPictureOptions){ .moats_only = self->session->moats_only });
  }
  moved_cb(self);
}

static void
compose_balance_cb(MoatsCompareView *self, MoatsScene *scene, MoatsSceneArea *area)
{
  MoatsAlgorithm algorithm = area == self->sides[0].balance ? 0 : 1;
  moats_draw_balance(scene, moats_scene_area_get_box(area), moats_scene_area_get_unit(area),
                     get_drawable(self, algorithm),
                     get_drawable(self, moats_other_algorithm(algorithm))->run,
                     &(MoatsPictureOptions){ .position = self->sides[algorithm].position });
  if (!moats_player_is_moving(self->session->player))
    moats_describe_scene(area, scene);
}

/* Both narrations shrink until the longer fits, so that the pictures keep their size. */
static void
compose_narration_cb(MoatsCompareView *self, MoatsScene *scene, MoatsSceneArea *area)
{
  MoatsAlgorithm algorithm = area == self->sides[0].narration ? 0 : 1;
  const char *words = self->sides[algorithm].words;
  if (words == NULL)
    return;
  MoatsBox box = moats_scene_area_get_box(area);
  double size = moats_fit_paragraph(box, NARRATION_SIZE * moats_scene_area_get_unit(area),
                                    self->sides[moats_other_algorithm(algorithm)].words);
  moats_scene_add_paragraph(scene, box, size, words, scene->theme->ink);
}

static void
camera_moved_cb(MoatsCompareView *self, MoatsCanvas *moved)
{
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    moats_canvas_set_camera(self->sides[algorithm].canvas, moats_canvas_get_camera(moved));
}

/* The canvases share one camera, so either can stand for both. */
static MoatsCanvas *
get_canvas(MoatsView *view)
{
  return MOATS_COMPARE_VIEW(view)->sides[MOATS_DEFAULT_ALGORITHM].canvas;
}

static void
describe_export(MoatsView *view, MoatsExportRequest *request)
{
  request->view = MOATS_SLIDE_COMPARE;
}

static void
implement_view(MoatsViewInterface *view)
{
  view->follows = TRUE;
  view->compares = TRUE;
  view->presents_panel = TRUE;
  view->get_canvas = get_canvas;
  view->panel_type = MOATS_TYPE_COMPARE_PANEL;
  view->describe_export = describe_export;
}

static void
connect_session(MoatsCompareView *self)
{
  moats_connect(self->session->player, "run-changed", narrate_again, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  moats_connect(self->session->player, "bound-changed", narrate_again, self);
  moats_connect(self->session, "notify::moats-only", narrate_again, self);
  moats_connect(self->session, "notify::unfolded", narrate_again, self);
  moats_connect_style(narrate_again, self);
}

/* The template calls each part by its algorithm, as in "standard_canvas". */
static void
bind_sides(GtkWidgetClass *widget_class, const char *part, gsize offset)
{
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    g_autofree char *id = g_strjoin("_", moats_algorithm_name(algorithm), part, NULL);
    gtk_widget_class_bind_template_child_full(
        widget_class, id, FALSE,
        (gssize)(offsetof(MoatsCompareView, sides) + algorithm * sizeof(Side) + offset));
  }
}

static void
moats_compare_view_finalize(GObject *object)
{
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    g_free(MOATS_COMPARE_VIEW(object)->sides[algorithm].words);
  G_OBJECT_CLASS(moats_compare_view_parent_class)->finalize(object);
}

static void
moats_compare_view_class_init(MoatsCompareViewClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/compare/compare-view");
  moats_class_add_session(class, MoatsCompareView, connect_session);
  G_OBJECT_CLASS(class)->finalize = moats_compare_view_finalize;
  bind_sides(widget_class, "canvas", offsetof(Side, canvas));
  bind_sides(widget_class, "balance", offsetof(Side, balance));
  bind_sides(widget_class, "narration", offsetof(Side, narration));
  gtk_widget_class_bind_template_callback(widget_class, compose_balance_cb);
  gtk_widget_class_bind_template_callback(widget_class, compose_narration_cb);
  gtk_widget_class_bind_template_callback(widget_class, camera_moved_cb);
}
