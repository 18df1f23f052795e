#include "bound/search-state.h"

#include "model/checks.h"

#define REPORT_INTERVAL (G_USEC_PER_SEC / 4)
#define LONGEST_SECONDS 1e9
#define LEAST_COST_GCD (1e-13 * MOATS_SCALED_TREE)
#define COST_ROUNDING 1e-14 /* more than a cost loses on its way to a double */
#define NEAR 1e-9

double
moats_search_scale(const MoatsSearch *self, const MoatsRational *cost)
{
  if (moats_number_is_zero(&self->run->cost))
    return 0;
  g_auto(MoatsRational) share = { 0 };
  moats_rational_divide(&share, cost, &self->run->cost.value);
  return MOATS_SCALED_TREE * moats_rational_to_double(&share);
}

/* An arc that costs more than a whole tree is of no use to the LP either: the same share of that
 * tree would serve in its place. Without such arcs, huge costs never reach GLPK. */
static gboolean
is_useless(const MoatsRun *run, const MoatsArc *arc)
{
  return arc->tail == arc->head || arc->head == run->instance->root ||
         moats_number_compare(&arc->cost, &run->cost) > 0;
}

/* Returns the greatest common divisor of the costs, scaled. */
static double
find_cost_gcd(const MoatsSearch *self)
{
  mpq_t divisor, cost;
  mpq_inits(divisor, cost, NULL);
  g_auto(MoatsRational) exact = { 0 };
  double cost_gcd = INFINITY;
  for (guint arc = 0; arc < self->n_arcs && cost_gcd >= LEAST_COST_GCD; arc++) {
    const MoatsNumber *number = &moats_instance_arc(self->instance, arc)->cost;
    if (self->banned[arc] || moats_number_is_zero(number))
      continue;
    moats_rational_get_mpq(&number->value, cost);
    if (mpz_divisible_p(mpq_numref(cost), mpq_numref(divisor)) &&
        mpz_divisible_p(mpq_denref(divisor), mpq_denref(cost)))
      continue;
    mpz_gcd(mpq_numref(divisor), mpq_numref(divisor), mpq_numref(cost));
    mpz_lcm(mpq_denref(divisor), mpq_denref(divisor), mpq_denref(cost));
    moats_rational_set_mpq(&exact, divisor);
    cost_gcd = moats_search_scale(self, &exact);
  }
  mpq_clears(divisor, cost, NULL);
  return isfinite(cost_gcd) && cost_gcd >= LEAST_COST_GCD ? cost_gcd : 0;
}

void
moats_search_init(MoatsSearch *self, const MoatsRun *run, double seconds)
{
  const MoatsInstance *instance = run->instance;
  *self = (MoatsSearch){
    .run = run,
    .instance = instance,
    .n_vertices = instance->vertices->len,
    .n_arcs = instance->arcs->len,
    .costs = g_new0(double, instance->arcs->len),
    .banned = g_new(gboolean, instance->arcs->len),
    .required = g_new(gboolean, instance->vertices->len),
    .deadline = g_get_monotonic_time() + (gint64)(fmin(seconds, LONGEST_SECONDS) * G_USEC_PER_SEC),
    .found.tree = moats_run_list_tree(run),
  };
  for (guint vertex = 0; vertex < self->n_vertices; vertex++)
    self->required[vertex] = moats_instance_is_terminal(instance, vertex);
  for (guint arc = 0; arc < self->n_arcs; arc++) {
    self->banned[arc] = is_useless(run, moats_instance_arc(instance, arc));
    if (!self->banned[arc])
      self->costs[arc] = moats_search_scale(self, &moats_instance_arc(instance, arc)->cost.value);
  }
  self->cost_gcd = find_cost_gcd(self);
  moats_number_set(&self->found.cost, &run->cost);
  self->best = moats_search_scale(self, &run->cost.value);
  self->lp = self->least = moats_search_scale(self, &run->lower_bound.value);
}

void
moats_search_clear(MoatsSearch *self)
{
  g_free(self->costs);
  g_free(self->banned);
  g_free(self->required);
  g_free(self->found.fractional);
  g_free(self->found.failure);
  g_array_unref(self->found.tree);
  moats_number_clear(&self->found.cost);
}

gboolean
moats_search_may_continue(MoatsSearch *self)
{
  gint64 now = g_get_monotonic_time();
  self->found.timed_out = now >= self->deadline;
  if (self->found.timed_out || g_cancellable_is_cancelled(self->cancellable))
    return FALSE;
  if (self->progress != NULL && now >= self->next_report) {
    g_autoptr(MoatsBound) so_far = moats_search_get_result(self);
    self->progress(so_far, self->progress_data);
    self->next_report = now + REPORT_INTERVAL;
  }
  return TRUE;
}

/* Drops the last digits, which are noise, to give 8.75 and not 8.749999999999998. */
static double
unscale(const MoatsSearch *self, double value)
{
  double cost = moats_number_to_double(&self->found.cost);
  if (moats_search_is_near_best(self, value))
    return cost;
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd(text, sizeof text, "%.12g",
                  value / MOATS_SCALED_TREE * moats_number_to_double(&self->run->cost));
  return fmax(g_ascii_strtod(text, NULL), moats_number_to_double(&self->run->lower_bound));
}

MoatsBound *
moats_search_get_result(const MoatsSearch *self)
{
  const MoatsBound *found = &self->found;
  MoatsBound *result = g_atomic_rc_box_new(MoatsBound);
  *result = *found;
  result->instance = moats_instance_ref(self->instance);
  result->lp = unscale(self, self->lp);
  result->least = unscale(self, found->proved_optimal ? self->best : fmax(self->least, self->lp));
  result->fractional = g_memdup2(found->fractional, self->n_arcs * sizeof(double));
  result->failure = g_strdup(found->failure);
  result->tree = g_array_ref(found->tree);
  result->cost = (MoatsNumber){ 0 };
  moats_number_set(&result->cost, &found->cost);
  return result;
}

void
moats_search_offer(MoatsSearch *self, GArray *tree)
{
  g_auto(MoatsNumber) cost = { 0 };
  for (guint i = 0; i < tree->len; i++)
    moats_number_add(&cost, &cost,
                     &moats_instance_arc(self->instance, moats_list_get(tree, i))->cost);
  if (moats_number_compare(&cost, &self->found.cost) >= 0)
    return;
  if (!moats_is_steiner_tree(self->instance, tree))
    g_return_if_reached();
  g_array_unref(self->found.tree);
  self->found.tree = g_array_ref(tree);
  moats_number_set(&self->found.cost, &cost);
  self->best = moats_search_scale(self, &cost.value);
}

gboolean
moats_search_rules_out(const MoatsSearch *self, double bound)
{
  return bound > self->best * (1 + COST_ROUNDING) - self->cost_gcd;
}

gboolean
moats_search_is_near_best(const MoatsSearch *self, double bound)
{
  return bound >= self->best * (1 - NEAR);
}
