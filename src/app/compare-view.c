#include "app/compare-view.h"

#include "app/glue.h"
#include "app/speech.h"
#include "narration/narration.h"
#include "narration/tally.h"
#include "playback/pace.h"

typedef struct {
  MoatsCanvas *canvas;
  GtkLabel *tally, *narration;
  guint told_step;
  MoatsBeat told_beat;
} Side;

struct _MoatsCompareView {
  GtkBox parent_instance;
  MoatsPlayer *player;
  Side sides[MOATS_N_ALGORITHMS];
};

G_DEFINE_FINAL_TYPE(MoatsCompareView, moats_compare_view, GTK_TYPE_BOX)

static void
show_side(Side *side, const MoatsDrawableRun *drawable, double position, const MoatsBestKnown *best)
{
  MoatsMoment moment = moats_moment_at(drawable->run, position);
  moats_canvas_show(side->canvas, drawable, position);
  g_autofree char *tally = moment.phase == MOATS_PHASE_TREE
                               ? moats_tally_result(drawable->run, &(MoatsBestKnown){ 0 })
                               : moats_tally_lower_bound(&moment);
  moats_show_text(side->tally, tally);
  if (moment.step == side->told_step && moats_beat_of(&moment) == side->told_beat)
    return;
  g_autofree char *narration = moats_narrate_moment(&moment, best);
  moats_show_text(side->narration, narration);
  moats_speak(side->canvas, narration);
  side->told_step = moment.step;
  side->told_beat = moats_beat_of(&moment);
}

static void
moved_cb(MoatsCompareView *self)
{
  if (!moats_player_is_comparing(self->player))
    return;
  MoatsBestKnown best = moats_player_get_best_known(self->player);
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    const MoatsDrawableRun *drawable = moats_player_get_runs(self->player)->drawables[algorithm];
    show_side(&self->sides[algorithm], drawable,
              moats_like_position(moats_player_get_run(self->player),
                                  moats_player_get_position(self->player), drawable->run),
              &best);
  }
}

static void
retell(MoatsCompareView *self)
{
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    self->sides[algorithm].told_step = MOATS_NONE;
    /* Even when hidden, so that the canvas lets go of the run before. */
    moats_canvas_show(self->sides[algorithm].canvas,
                      moats_player_get_runs(self->player)->drawables[algorithm], 0);
  }
  moved_cb(self);
}

static void
camera_moved_cb(MoatsCompareView *self, MoatsCanvas *moved)
{
  for (int algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    moats_canvas_set_camera(self->sides[algorithm].canvas, moats_canvas_get_camera(moved));
}

void
moats_compare_view_follow(MoatsCompareView *self, MoatsPlayer *player)
{
  self->player = g_object_ref(player);
  moats_follow(player, "run-changed", retell, self);
  moats_follow(player, "moved", moved_cb, self);
  moats_follow(player, "bound-changed", retell, self);
  moats_follow(adw_style_manager_get_default(), "notify::dark", retell, self);
}

MoatsCanvas *
moats_compare_view_get_canvas(MoatsCompareView *self, MoatsAlgorithm algorithm)
{
  return self->sides[algorithm].canvas;
}

static void
moats_compare_view_finalize(GObject *object)
{
  g_clear_object(&MOATS_COMPARE_VIEW(object)->player);
  G_OBJECT_CLASS(moats_compare_view_parent_class)->finalize(object);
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
  G_OBJECT_CLASS(class)->finalize = moats_compare_view_finalize;
  g_type_ensure(MOATS_TYPE_CANVAS);
  gtk_widget_class_set_template_from_resource(widget_class, MOATS_RESOURCE_PATH "/compare-view.ui");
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
