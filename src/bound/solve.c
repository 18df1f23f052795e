#include "bound/solve.h"

#include "bound/bound-private.h"

/* A tree that costs no more than a bound on the LP is itself a solution of the LP. */
static void
solve_lp_by_tree(MoatsSearch *search)
{
  MoatsBound *found = &search->found;
  found->fractional = g_new0(double, search->n_arcs + 1);
  for (guint i = 0; i < found->tree->len; i++)
    found->fractional[moats_list_get(found->tree, i)] = 1;
  found->lp_solved = TRUE;
  search->lp = search->best;
}

static void
solve_lp_by_shares(MoatsSearch *search, const MoatsLpSolution *solution)
{
  MoatsBound *found = &search->found;
  found->fractional = g_new(double, search->n_arcs);
  for (guint arc = 0; arc < search->n_arcs; arc++) {
    double share = solution->shares[arc];
    found->fractional[arc] = fabs(share - round(share)) < MOATS_SHARE_NOISE ? round(share) : share;
  }
  found->lp_solved = TRUE;
  search->lp = solution->value;
}

static void
solve_lp(MoatsSearch *search, MoatsRelaxation *relaxation)
{
  const MoatsLpSolution *solution = moats_relaxation_get_solution(relaxation);
  while (!search->found.lp_solved && moats_relaxation_solve(relaxation) == MOATS_LP_SOLVED) {
    search->lp = fmax(search->lp, solution->bound);
    moats_try_rounding(search, solution->shares);
    if (moats_search_is_near_best(search, search->lp)) {
      solve_lp_by_tree(search);
      break;
    }
    g_autoptr(GPtrArray) cuts = moats_find_cuts(search, solution->shares);
    if (cuts->len > 0)
      moats_relaxation_add_cuts(relaxation, cuts);
    else if (moats_search_may_continue(search))
      solve_lp_by_shares(search, solution);
  }
}

/* Returns whether the best tree is optimal. */
static gboolean
solve(MoatsSearch *search)
{
  g_autoptr(GPtrArray) cuts = moats_cuts_new();
  g_auto(MoatsRational) dual = { 0 };
  if (moats_number_compare(&search->run->lower_bound, &search->run->cost) == 0 ||
      moats_ascend(search, &dual, cuts)) {
    solve_lp_by_tree(search);
    return TRUE;
  }
  search->lp = fmax(search->lp, moats_search_scale(search, &dual));
  if (!moats_search_may_continue(search))
    return FALSE;

  g_autoptr(MoatsRelaxation) relaxation = moats_relaxation_new(search);
  moats_relaxation_add_cuts(relaxation, cuts);
  solve_lp(search, relaxation);
  return search->found.lp_solved && moats_branch_and_cut(search, relaxation);
}

MoatsBound *
moats_bound_search(const MoatsRun *run, double seconds, MoatsBoundFunc progress, gpointer data,
                   GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail(run->solved, NULL);
  g_auto(MoatsSearch) search;
  moats_search_init(&search, run, seconds);
  search.progress = progress;
  search.progress_data = data;
  search.cancellable = cancellable;

  search.found.proved_optimal = solve(&search);
  search.found.timed_out &= !search.found.proved_optimal;
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return NULL;
  return moats_search_get_result(&search);
}
