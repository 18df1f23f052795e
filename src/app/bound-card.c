#include "app/bound-card.h"

#include "app/glue.h"
#include "app/scene-area.h"
#include "model/number-text.h"

#define POLL_MILLISECONDS 125

/* In the order of the list in the template. */
static const double time_limits[] = { 10, MOATS_BOUND_DEFAULT_SECONDS, 600, 3600 };

/* One search. Its thread leaves each report here, and the card comes for it. */
typedef struct {
  MoatsRun *run;
  double seconds;
  MoatsBound *report; /* exchanged atomically */
} Job;

struct _MoatsBoundCard {
  GtkBox parent_instance;
  MoatsPlayer *player;
  gboolean wanted;

  MoatsInstance *instance;
  gboolean searched, stopped; /* of that instance */
  GTask *search;              /* while it runs */
  gint64 start_time;
  guint poll;

  MoatsSceneArea *scale;
  GtkWidget *controls;
  GtkLabel *status;
  GtkProgressBar *progress;
  GtkDropDown *time_limit;
  GtkButton *search_button;
  GtkToggleButton *fractional_button;
};

G_DEFINE_FINAL_TYPE(MoatsBoundCard, moats_bound_card, GTK_TYPE_BOX)

static guint changed_signal;

static void
free_job(gpointer data)
{
  Job *job = data;
  moats_run_unref(job->run);
  g_clear_pointer(&job->report, moats_bound_unref);
  g_free(job);
}

static void
report_cb(const MoatsBound *so_far, gpointer data)
{
  Job *job = data;
  MoatsBound *unread = g_atomic_pointer_exchange(&job->report, moats_bound_ref(so_far));
  g_clear_pointer(&unread, moats_bound_unref);
}

static void
search_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  g_task_return_pointer(
      task, moats_bound_search(job->run, job->seconds, report_cb, job, cancellable, NULL),
      (GDestroyNotify)moats_bound_unref);
}

static char *
describe_work(const char *what, guint count, const char *unit)
{
  g_autofree char *digits = moats_count_to_display(count);
  return count > 1 ? g_strdup_printf("%s: %s %s", what, digits, unit)
                   : g_strconcat(what, "…", NULL);
}

static char *
describe_status(MoatsBoundCard *self)
{
  const MoatsBound *bound = moats_player_get_bound(self->player);
  const MoatsRun *run = moats_player_get_run(self->player);
  if (self->search != NULL && bound != NULL && bound->lp_solved)
    return describe_work("Branching", bound->n_branches, "branches");
  if (self->search != NULL)
    return describe_work("Solving the LP", bound != NULL ? bound->n_cuts : 0, "cuts");
  if (!run->solved)
    return g_strdup(run->too_long ? "The run is too long to show." : "There is no tree.");
  if (self->stopped)
    return g_strdup("Stopped. The optimum is open.");
  if (bound == NULL)
    return g_strdup("No search yet.");
  if (bound->proved_optimal)
    return g_strdup("The search is complete.");
  if (bound->failure != NULL)
    return g_strdup_printf("GLPK failed (%s). The optimum is open.", bound->failure);
  return g_strdup(bound->timed_out ? "Out of time. The optimum is open."
                                   : "GLPK gave up. The optimum is open.");
}

static void
show_status(MoatsBoundCard *self)
{
  const MoatsBound *bound = moats_player_get_bound(self->player);
  gboolean searching = self->search != NULL;
  gboolean open = moats_player_get_run(self->player)->solved &&
                  (searching || bound == NULL || !bound->proved_optimal);
  g_autofree char *status = describe_status(self);
  gtk_label_set_text(self->status, status);
  gtk_button_set_label(self->search_button, searching ? "Stop" : "Search");
  gtk_widget_set_visible(self->controls, open);
  gtk_widget_set_visible(GTK_WIDGET(self->progress), searching);
  if (searching) {
    const Job *job = g_task_get_task_data(self->search);
    double elapsed = (double)(g_get_monotonic_time() - self->start_time) / G_USEC_PER_SEC;
    gtk_progress_bar_set_fraction(self->progress, fmin(elapsed / job->seconds, 1));
  }
}

static void
show_bound(MoatsBoundCard *self)
{
  g_autofree char *story =
      moats_narrate_bound(moats_player_get_run(self->player), moats_player_get_bound(self->player),
                          moats_bound_card_get_overlay(self));
  g_autofree char *plain = moats_text_to_plain(story);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->scale), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 plain, -1);
  gtk_widget_queue_draw(GTK_WIDGET(self->scale));
  show_status(self);
  g_signal_emit(self, changed_signal, 0);
}

static gboolean
poll_cb(gpointer data)
{
  MoatsBoundCard *self = data;
  Job *job = g_task_get_task_data(self->search);
  g_autoptr(MoatsBound) report = g_atomic_pointer_exchange(&job->report, NULL);
  if (report != NULL)
    moats_player_set_bound(self->player, report);
  else
    show_status(self);
  return G_SOURCE_CONTINUE;
}

/* The thread ends by itself, and touches only its job. */
static void
let_search_go(MoatsBoundCard *self)
{
  if (self->search != NULL)
    g_cancellable_cancel(g_task_get_cancellable(self->search));
  g_clear_object(&self->search);
  g_clear_handle_id(&self->poll, g_source_remove);
}

/* A search that was let go has no result, and its card may be gone. */
static void
searched_cb(GObject *source, GAsyncResult *result, gpointer self)
{
  g_autoptr(MoatsBound) bound = g_task_propagate_pointer(G_TASK(result), NULL);
  if (bound == NULL)
    return;
  let_search_go(self);
  moats_player_set_bound(MOATS_BOUND_CARD(self)->player, bound);
}

static void
start_search(MoatsBoundCard *self)
{
  Job *job = g_new0(Job, 1);
  job->run = moats_run_ref(moats_player_get_run(self->player));
  job->seconds = time_limits[gtk_drop_down_get_selected(self->time_limit)];
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  self->search = g_task_new(NULL, cancellable, searched_cb, self);
  g_task_set_task_data(self->search, job, free_job);
  g_task_run_in_thread(self->search, search_in_thread);

  self->searched = TRUE;
  self->stopped = FALSE;
  self->start_time = g_get_monotonic_time();
  self->poll = g_timeout_add(POLL_MILLISECONDS, poll_cb, self);
  show_status(self);
}

static void
start_if_wanted(MoatsBoundCard *self)
{
  if (self->wanted && !self->searched && self->player != NULL &&
      moats_player_get_run(self->player)->solved)
    start_search(self);
}

static void
search_or_stop_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  MoatsBoundCard *self = MOATS_BOUND_CARD(widget);
  if (self->search != NULL) {
    let_search_go(self);
    self->stopped = TRUE;
    show_status(self);
  } else if (moats_player_get_run(self->player)->solved) {
    start_search(self);
  }
}

/* A new limit applies to the search under way, by starting it again. */
static void
time_limit_changed_cb(MoatsBoundCard *self)
{
  if (self->search == NULL)
    return;
  let_search_go(self);
  start_search(self);
}

static void
run_changed_cb(MoatsBoundCard *self)
{
  const MoatsInstance *instance = moats_player_get_run(self->player)->instance;
  if (instance != self->instance) {
    let_search_go(self);
    g_clear_pointer(&self->instance, moats_instance_unref);
    self->instance = moats_instance_ref(instance);
    self->searched = self->stopped = FALSE;
    start_if_wanted(self);
  }
  show_bound(self);
}

static void
compose_cb(MoatsBoundCard *self, MoatsScene *scene)
{
  if (self->player == NULL)
    return;
  MoatsBox box = moats_scene_area_get_box(self->scale);
  double unit = fmin(moats_scene_area_get_unit(self->scale),
                     moats_box_width(box) / MOATS_BOUND_SCALE_LEAST_WIDTH);
  moats_draw_bound_scale(scene, box, fmin(unit, moats_box_height(box) / MOATS_BOUND_SCALE_HEIGHT),
                         moats_player_get_run(self->player), moats_player_get_bound(self->player));
}

void
moats_bound_card_follow(MoatsBoundCard *self, MoatsPlayer *player)
{
  self->player = g_object_ref(player);
  moats_follow(player, "run-changed", run_changed_cb, self);
  moats_follow(player, "bound-changed", show_bound, self);
  moats_follow(self->fractional_button, "toggled", show_bound, self);
  run_changed_cb(self);
}

void
moats_bound_card_set_wanted(MoatsBoundCard *self, gboolean wanted)
{
  self->wanted = wanted;
  start_if_wanted(self);
}

MoatsOverlay
moats_bound_card_get_overlay(MoatsBoundCard *self)
{
  return gtk_toggle_button_get_active(self->fractional_button) ? MOATS_OVERLAY_FRACTIONAL
                                                               : MOATS_OVERLAY_OPTIMUM;
}

/* GTK 4.8 would move the keyboard a frame later, and can leak the card if it is left to do so. */
static void
hide_cb(GtkWidget *self)
{
  if (gtk_widget_is_focus(self) || gtk_widget_get_focus_child(self) != NULL)
    gtk_widget_child_focus(GTK_WIDGET(gtk_widget_get_root(self)), GTK_DIR_TAB_BACKWARD);
}

static void
moats_bound_card_dispose(GObject *object)
{
  MoatsBoundCard *self = MOATS_BOUND_CARD(object);
  let_search_go(self);
  g_clear_pointer(&self->instance, moats_instance_unref);
  g_clear_object(&self->player);
  G_OBJECT_CLASS(moats_bound_card_parent_class)->dispose(object);
}

static void
moats_bound_card_class_init(MoatsBoundCardClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = moats_bound_card_dispose;
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
  gtk_widget_class_install_action(widget_class, "bound.search-or-stop", NULL, search_or_stop_cb);
  g_type_ensure(MOATS_TYPE_SCENE_AREA);
  gtk_widget_class_set_template_from_resource(widget_class, MOATS_RESOURCE_PATH "/bound-card.ui");
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, scale);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, controls);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, status);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, progress);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, time_limit);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, search_button);
  gtk_widget_class_bind_template_child(widget_class, MoatsBoundCard, fractional_button);
  gtk_widget_class_bind_template_callback(widget_class, compose_cb);
  gtk_widget_class_bind_template_callback(widget_class, time_limit_changed_cb);
}

static void
moats_bound_card_init(MoatsBoundCard *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect(self, "hide", G_CALLBACK(hide_cb), NULL);
}
