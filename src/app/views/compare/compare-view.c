#include "app/views/compare/compare-view.h"

#include "app/views/compare/compare-panel.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "narration/narration.h"
#include "narration/summary.h"
#include "playback/pace.h"

typedef struct {
  MoatsCanvas *canvas;
  GtkLabel *tally, *narration;
  guint narrated_step;
  MoatsSubstep narrated_substep;
} Side;

struct _MoatsCompareView {
  GtkBox parent_instance;
  MoatsSession *session;
  Side sides[MOATS_N_ALGORITHMS];
};

static void implement_view(MoatsViewInterface *view);

G_DEFINE_FINAL_TYPE_WITH_CODE(MoatsCompareView, moats_compare_view, GTK_TYPE_BOX,
                              G_IMPLEMENT_INTERFACE(MOATS_TYPE_VIEW, implement_view))

static void
show_side(Side *side, const MoatsDrawableRun *drawable, double position, const MoatsBestKnown *best)
{
  MoatsMoment moment = moats_moment_at(drawable->run, position);
  moats_canvas_show(side->canvas, drawable, position);
  g_autofree char *tally = moment.phase == MOATS_PHASE_TREE
                               ? moats_summarize_result(drawable->run, &(MoatsBestKnown){ 0 })
                               : moats_summarize_lower_bound(&moment);
  moats_show_text(side->tally, tally);
  if (moment.step == side->narrated_step && moats_substep_of(&moment) == side->narrated_substep)
    return;
  g_autofree char *narration = moats_narrate_moment(&moment, best);
  moats_show_text(side->narration, narration);
  moats_describe(side->canvas, narration);
  side->narrated_step = moment.step;
  side->narrated_substep = moats_substep_of(&moment);
}

static void
moved_cb(MoatsCompareView *self)
{
  if (!moats_player_is_comparing(self->session->player))
    return;
  MoatsBestKnown best = moats_player_get_best_known(self->session->player);
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    const MoatsDrawableRun *drawable =
        moats_player_get_runs(self->session->player)->drawables[algorithm];
    show_side(&self->sides[algorithm], drawable,
              moats_matching_position(moats_player_get_run(self->session->player),
                                      moats_player_get_position(self->session->player),
                                      drawable->run),
              &best);
  }
}

static void
narrate_again(MoatsCompareView *self)
{
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    self->sides[algorithm].narrated_step = MOATS_NONE;
    /* Even when hidden, so that the canvas lets go of the run before. */
    moats_canvas_show(self->sides[algorithm].canvas,
                      moats_player_get_runs(self->session->player)->drawables[algorithm], 0);
  }
  moved_cb(self);
}

static void
camera_moved_cb(MoatsCompareView *self, MoatsCanvas *moved)
{
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    moats_canvas_set_camera(self->sides[algorithm].canvas, moats_canvas_get_camera(moved));
}

/* The canvases share one camera, so either can stand for both. */
static MoatsCanvas *
get_canvas(MoatsView *view)
{
  return MOATS_COMPARE_VIEW(view)->sides[MOATS_DEFAULT_ALGORITHM].canvas;
}

static GtkWidget *
new_panel(MoatsView *view)
{
  return g_object_new(MOATS_TYPE_COMPARE_PANEL, "session", MOATS_COMPARE_VIEW(view)->session, NULL);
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
  view->get_canvas = get_canvas;
  view->new_panel = new_panel;
  view->describe_export = describe_export;
}

static void
moats_compare_view_constructed(GObject *object)
{
  MoatsCompareView *self = MOATS_COMPARE_VIEW(object);
  G_OBJECT_CLASS(moats_compare_view_parent_class)->constructed(object);
  moats_connect(self->session->player, "run-changed", narrate_again, self);
  moats_connect(self->session->player, "moved", moved_cb, self);
  moats_connect(self->session->player, "bound-changed", narrate_again, self);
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
moats_compare_view_class_init(MoatsCompareViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->constructed = moats_compare_view_constructed;
  g_type_ensure(MOATS_TYPE_CANVAS);
  moats_class_add_session(class, MoatsCompareView);
  moats_class_set_template(widget_class, "views/compare/compare-view");
  bind_sides(widget_class, "canvas", offsetof(Side, canvas));
  bind_sides(widget_class, "tally", offsetof(Side, tally));
  bind_sides(widget_class, "narration", offsetof(Side, narration));
  gtk_widget_class_bind_template_callback(widget_class, camera_moved_cb);
}

static void
moats_compare_view_init(MoatsCompareView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
