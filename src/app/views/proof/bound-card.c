#include "app/views/proof/bound-card.h"

#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "scene/bound/bound-narration.h"
#include "scene/bound/bound-scale.h"

/* These are in the order of the list in the template. */
static const double time_limits[] = { 10, MOATS_BOUND_DEFAULT_SECONDS, 600, 3600 };

struct _MoatsBoundCard {
  GtkBox parent_instance;
  MoatsSession *session;
  MoatsSceneArea *scale;
  GtkWidget *controls, *status, *progress;
  GtkButton *search_button;
  GtkToggleButton *fractional_button;
};

MOATS_DEFINE_WIDGET(MoatsBoundCard, moats_bound_card, GTK_TYPE_BOX)

static void
show_bound(MoatsBoundCard *self)
{
  MoatsPlayer *player = self->session->player;
  g_autofree char *narration =
      moats_narrate_bound(moats_player_get_run(player), moats_player_get_bound(player),
                          moats_proof_player_get_options(self->session->proof).overlay);
  moats_describe(self->scale, narration);
  gtk_widget_queue_draw(GTK_WIDGET(self->scale));
}

static void
overlay_toggled_cb(MoatsBoundCard *self)
{
  moats_proof_player_set_overlay(self->session->proof,
                                 gtk_toggle_button_get_active(self->fractional_button)
                                     ? MOATS_OVERLAY_FRACTIONAL
                                     : MOATS_OVERLAY_OPTIMUM);
  show_bound(self);
}

static void
search_or_stop_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  moats_optimum_search_start_or_stop(MOATS_BOUND_CARD(widget)->session->optimum);
}

static void
time_limit_changed_cb(MoatsBoundCard *self, GParamSpec *property, GtkDropDown *list)
{
  moats_optimum_search_set_time_limit(self->session->optimum,
                                      time_limits[gtk_drop_down_get_selected(list)]);
}

static void
compose_cb(MoatsBoundCard *self, MoatsScene *scene)
{
  MoatsPlayer *player = self->session->player;
  MoatsBox box = moats_scene_area_get_box(self->scale);
  double unit = fmin(moats_scene_area_get_unit(self->scale),
                     moats_box_width(box) / MOATS_BOUND_SCALE_LEAST_WIDTH);
  moats_draw_bound_scale(scene, box, fmin(unit, moats_box_height(box) / MOATS_BOUND_SCALE_HEIGHT),
                         moats_player_get_run(player), moats_player_get_bound(player));
}

/* GTK 4.8 would move the focus a frame later, and can leak the card if it is left to do so. */
static void
hide_cb(GtkWidget *self)
{
  if (gtk_widget_is_focus(self) || gtk_widget_get_focus_child(self) != NULL)
    gtk_widget_child_focus(GTK_WIDGET(gtk_widget_get_root(self)), GTK_DIR_TAB_BACKWARD);
}

static void
connect_session(MoatsBoundCard *self)
{
  moats_bind(self->session->optimum, "status", self->status, "label");
  moats_bind(self->session->optimum, "unfinished", self->controls, "visible");
  moats_bind(self->session->optimum, "searching", self->progress, "visible");
  moats_bind(self->session->optimum, "fraction", self->progress, "fraction");
  moats_bind(self->session->optimum, "button-label", self->search_button, "label");
  moats_connect(self->fractional_button, "toggled", overlay_toggled_cb, self);
  moats_connect(self->session->player, "run-changed", show_bound, self);
  moats_connect(self->session->player, "bound-changed", show_bound, self);
  moats_connect(self, "hide", hide_cb, self);
  show_bound(self);
}

static void
moats_bound_card_class_init(MoatsBoundCardClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/proof/bound-card");
  gtk_widget_class_install_action(widget_class, "bound.search-or-stop", NULL, search_or_stop_cb);
  moats_class_add_session(class, MoatsBoundCard, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, scale);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, controls);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, status);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, progress);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, search_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, fractional_button);
  gtk_widget_class_bind_template_callback(widget_class, compose_cb);
  gtk_widget_class_bind_template_callback(widget_class, time_limit_changed_cb);
}
