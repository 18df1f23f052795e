/* How long the engine keeps the window waiting: for all that a step shows, and after a cancel. */
#include "engine/moment.h"
#include "engine/reasons.h"
#include "engine/solve.h"
#include "engine/state.h"
#include "families.h"
#include "formats/load.h"
#include "measure.h"

#define N_SEEKS 60
#define N_CANCELS 6
#define N_PAID_ROWS 40
#define MOST_CANCEL_MS 100
#define MOST_SEEK_MS_PER_VERTEX (5.0 / BENCH_SMALL)

static void
ask_about_growth(const MoatsMoment *moment)
{
  const MoatsRun *run = moment->run;
  guint before = moment->step - 1, arc = moats_moment_arc(moment), n_paid;
  g_autoptr(GArray) ties = moats_state_list_ties(run, moment->step);
  g_autoptr(GArray) paid = moats_state_list_paid(run, before, N_PAID_ROWS, &n_paid);
  g_auto(MoatsNumber) level = { 0 };
  for (guint i = 0; i < paid->len; i++)
    moats_state_get_level(run, before, moats_list_get(paid, i), &level);
  g_autoptr(GArray) payers = moats_state_list_payers(run, before, arc);
  guint payer = moats_list_get(payers, 0);
  g_autoptr(GArray) path =
      moats_trace_reason(run, before, arc, payer, moats_find_role(run, before, arc, payer));
}

static void
seek(const MoatsRun *run, double position)
{
  MoatsMoment moment = moats_moment_at(run, position);
  g_auto(MoatsNumber) dual = { 0 };
  moats_state_get_dual(run, moment.step, &dual);
  for (guint moat = 0; moat < run->moats->len; moat++)
    moats_state_members(run, moment.step, moat);
  if (moment.phase == MOATS_PHASE_GROWTH)
    ask_about_growth(&moment);
  else if (moment.phase == MOATS_PHASE_DELETE)
    moats_verdict_free(moats_verdict_new(run, moats_moment_iteration(&moment)));
}

static double
time_seek(const MoatsRun *run, double position)
{
  double least = INFINITY;
  for (int i = 0; i < 3; i++) {
    double start = bench_seconds();
    seek(run, position);
    least = fmin(least, bench_seconds() - start);
  }
  return 1000 * least;
}

static void
measure_seeks(const char *name, const MoatsInstance *instance)
{
  double start = bench_seconds();
  g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  double solving = 1000 * (bench_seconds() - start), slowest = 0;
  for (int i = 0; i < N_SEEKS; i++)
    slowest = fmax(slowest, time_seek(run, 1 + (double)i / N_SEEKS * moats_run_last_step(run)));
  g_autofree char *what = g_strdup_printf("slowest seek, %s, %u", name, instance->vertices->len);
  bench_report(what, slowest, MOST_SEEK_MS_PER_VERTEX * instance->vertices->len, "ms",
               "solving again: %.0f ms", solving);
}

static void
measure_family(const BenchFamily *family, guint n_vertices)
{
  g_autoptr(MoatsInstance) instance = family->make(n_vertices);
  measure_seeks(family->name, instance);
}

static void
measure_public_file(const char *name)
{
  g_autofree char *path = bench_find_public_file(name);
  if (path == NULL) {
    g_print("%s is absent: skipped\n", name);
    return;
  }
  g_autoptr(GError) error = NULL;
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  g_autoptr(MoatsInstance) instance = moats_load_file(file, name, NULL, NULL, NULL, &error);
  g_assert_no_error(error);
  measure_seeks(name, instance);
}

typedef struct {
  const MoatsInstance *instance;
  GCancellable *cancellable;
  double seconds; /* of the thread, when the solver returned; read after the join */
  gint done;
} Attempt;

static gpointer
attempt_run(gpointer data)
{
  Attempt *self = data;
  g_autoptr(MoatsRun) run =
      moats_run_new(self->instance, MOATS_ALGORITHM_BUCKETS, self->cancellable, NULL);
  self->seconds = bench_seconds();
  g_atomic_int_set(&self->done, TRUE);
  return NULL;
}

/* Cancels once the solver has worked for `delay`, and returns how much longer it works. */
static double
time_cancel(const MoatsInstance *instance, double delay)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  Attempt attempt = { .instance = instance, .cancellable = cancellable };
  double before = bench_seconds_of_others();
  GThread *thread = g_thread_new("solver", attempt_run, &attempt);
  while (bench_seconds_of_others() - before < delay && !g_atomic_int_get(&attempt.done))
    g_usleep(500);
  g_cancellable_cancel(cancellable);
  double worked = bench_seconds_of_others() - before;
  g_thread_join(thread);
  return attempt.seconds - worked;
}

static void
measure_cancels(guint n_vertices)
{
  g_autoptr(MoatsInstance) instance = bench_families->make(n_vertices);

  double start = bench_seconds();
  moats_run_unref(moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL));
  double whole = bench_seconds() - start, slowest = 0;
  for (int i = 0; i < N_CANCELS; i++)
    slowest = fmax(slowest, time_cancel(instance, whole * i / N_CANCELS));
  g_autofree char *what = g_strdup_printf("slowest cancel, random planar, %u", n_vertices);
  bench_report(what, 1000 * slowest, MOST_CANCEL_MS, "ms", "the whole run: %.0f ms", 1000 * whole);
}

int
main(void)
{
  for (const BenchFamily *family = bench_families; family->name != NULL; family++) {
    if (family->has_quadratic_history)
      continue;
    measure_family(family, BENCH_SMALL);
    measure_family(family, BENCH_LARGE);
  }
  measure_public_file("es10000fst01.stp");
  measure_public_file("pace-t3-instance199.gr");
  measure_cancels(BENCH_LARGE);
  measure_cancels(10 * BENCH_LARGE);
  return 0;
}
