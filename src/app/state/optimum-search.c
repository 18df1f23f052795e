#include "app/state/optimum-search.h"

#include "app/common/object.h"
#include "app/common/task.h"
#include "bound/solve.h"
#include "model/number-text.h"

#define POLL_MILLISECONDS 125

/* A job is one search. Its thread leaves each report here, and a timer collects it. */
typedef struct {
  MoatsRun *run;
  double seconds;
  MoatsBound *report; /* exchanged atomically */
} Job;

struct _MoatsOptimumSearch {
  GObject parent_instance;
  MoatsPlayer *player;
  gboolean wanted;
  double time_limit;
  MoatsInstance *instance;
  gboolean searched, stopped; /* for that instance */

  GCancellable *work;
  Job *job; /* valid while there is work */
  gint64 start_time;
  guint poll;

  /* These properties are derived from the fields above. */
  gboolean searching, unfinished;
  double fraction;
  char *status, *button_label;
};

G_DEFINE_FINAL_TYPE(MoatsOptimumSearch, moats_optimum_search, G_TYPE_OBJECT)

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
search_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  moats_task_return(task,
                    moats_bound_search(job->run, job->seconds, report_cb, job, cancellable, NULL),
                    (GDestroyNotify)moats_bound_unref, NULL);
}

static char *
describe_work(const char *what, guint count, const char *unit)
{
  g_autofree char *digits = moats_count_to_display(count);
  return count > 1 ? g_strdup_printf("%s: %s %s", what, digits, unit)
                   : g_strconcat(what, "…", NULL);
}

static char *
describe_status(MoatsOptimumSearch *self)
{
  const MoatsBound *bound = moats_player_get_bound(self->player);
  const MoatsRun *run = moats_player_get_run(self->player);
  if (self->work != NULL && bound != NULL && bound->lp_solved)
    return describe_work("Branching", bound->n_branches, "branches");
  if (self->work != NULL)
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
update_properties(MoatsOptimumSearch *self)
{
  const MoatsBound *bound = moats_player_get_bound(self->player);
  gboolean searching = self->work != NULL;
  gboolean unfinished = moats_player_get_run(self->player)->solved &&
                        (searching || bound == NULL || !bound->proved_optimal);
  double elapsed = (double)(g_get_monotonic_time() - self->start_time) / G_USEC_PER_SEC;
  g_autofree char *status = describe_status(self);
  g_object_set(self, "searching", searching, "unfinished", unfinished, "status", status,
               "button-label", searching ? "Stop" : "Search", "fraction",
               searching ? fmin(elapsed / self->time_limit, 1) : 0.0, NULL);
}

static void
poll_cb(MoatsOptimumSearch *self)
{
  moats_timer_start(&self->poll, POLL_MILLISECONDS, poll_cb, self);
  g_autoptr(MoatsBound) report = g_atomic_pointer_exchange(&self->job->report, NULL);
  if (report != NULL)
    moats_player_set_bound(self->player, report);
  else
    update_properties(self);
}

static void
stop(MoatsOptimumSearch *self)
{
  moats_task_cancel(&self->work);
  g_clear_handle_id(&self->poll, g_source_remove);
}

static void
searched_cb(gpointer owner, GTask *task)
{
  MoatsOptimumSearch *self = owner;
  g_autoptr(MoatsBound) bound = g_task_propagate_pointer(task, NULL);
  stop(self);
  if (bound != NULL)
    moats_player_set_bound(self->player, bound);
}

static void
start(MoatsOptimumSearch *self)
{
  const MoatsRun *run = moats_player_get_run(self->player);
  if (!run->solved)
    return;
  stop(self);
  self->job =
      g_memdup2(&(Job){ .run = moats_run_ref(run), .seconds = self->time_limit }, sizeof(Job));
  moats_task_start(&self->work, search_in_thread, self->job, free_job, searched_cb, self);
  self->searched = TRUE;
  self->stopped = FALSE;
  self->start_time = g_get_monotonic_time();
  moats_timer_start(&self->poll, POLL_MILLISECONDS, poll_cb, self);
  update_properties(self);
}

void
moats_optimum_search_set_wanted(MoatsOptimumSearch *self, gboolean wanted)
{
  self->wanted = wanted;
  if (wanted && !self->searched)
    start(self);
}

void
moats_optimum_search_set_time_limit(MoatsOptimumSearch *self, double seconds)
{
  self->time_limit = seconds;
  if (self->work != NULL)
    start(self);
}

void
moats_optimum_search_start_or_stop(MoatsOptimumSearch *self)
{
  if (self->work == NULL) {
    start(self);
    return;
  }
  stop(self);
  self->stopped = TRUE;
  update_properties(self);
}

static void
run_changed_cb(MoatsOptimumSearch *self)
{
  const MoatsInstance *instance = moats_player_get_run(self->player)->instance;
  if (instance != self->instance) {
    stop(self);
    g_clear_pointer(&self->instance, moats_instance_unref);
    self->instance = moats_instance_ref(instance);
    self->searched = self->stopped = FALSE;
    if (self->wanted)
      start(self);
  }
  update_properties(self);
}

static void
moats_optimum_search_finalize(GObject *object)
{
  MoatsOptimumSearch *self = MOATS_OPTIMUM_SEARCH(object);
  stop(self);
  moats_instance_unref(self->instance);
  G_OBJECT_CLASS(moats_optimum_search_parent_class)->finalize(object);
}

static void
moats_optimum_search_class_init(MoatsOptimumSearchClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_optimum_search_finalize;
  moats_class_add_property(class, MoatsOptimumSearch, searching, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsOptimumSearch, unfinished, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsOptimumSearch, fraction, G_TYPE_DOUBLE);
  moats_class_add_property(class, MoatsOptimumSearch, status, G_TYPE_STRING);
  moats_class_add_property(class, MoatsOptimumSearch, button_label, G_TYPE_STRING);
}

static void
moats_optimum_search_init(MoatsOptimumSearch *self)
{
  self->time_limit = MOATS_BOUND_DEFAULT_SECONDS;
}

MoatsOptimumSearch *
moats_optimum_search_new(MoatsPlayer *player)
{
  MoatsOptimumSearch *self = g_object_new(MOATS_TYPE_OPTIMUM_SEARCH, NULL);
  self->player = player;
  moats_connect(player, "run-changed", run_changed_cb, self);
  moats_connect(player, "bound-changed", update_properties, self);
  run_changed_cb(self);
  return self;
}
