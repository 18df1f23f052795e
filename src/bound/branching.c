/* The search for the optimal tree, by branch and cut.
 * It considers only trees whose leaves are terminals, since one of those is optimal. */
#include "bound/bound-private.h"

#define FRACTIONAL 1e-5

/* A branch holds those trees of its parent that use a vertex or an arc, or those that do not. */
typedef struct {
  guint parent;
  guint vertex, arc; /* one is MOATS_NONE; in the first branch, both are */
  gboolean used;
  double bound;
} Branch;

typedef enum {
  BRANCH_CLOSED,
  BRANCH_OPEN,
  BRANCH_STOPPED,
} Outcome;

typedef struct {
  MoatsSearch *search;
  MoatsRelaxation *relaxation;
  const MoatsLpSolution *solution;
  GArray *branches;
  GSequence *waiting; /* their numbers, lowest bound first */
  double *arc_bounds; /* by arc: no tree that uses it costs less */
} Brancher;

static Branch *
get_branch(const Brancher *self, guint number)
{
  return &g_array_index(self->branches, Branch, number);
}

static void
ban_entering(MoatsSearch *search, guint vertex, guint spared_arc)
{
  MoatsSlice entering = moats_index_get(&search->run->entering, vertex);
  for (guint i = 0; i < entering.length; i++)
    search->banned[entering.items[i]] |= entering.items[i] != spared_arc;
}

static void
apply(MoatsSearch *search, const Branch *branch)
{
  if (branch->vertex != MOATS_NONE && branch->used) {
    search->required[branch->vertex] = TRUE;
  } else if (branch->vertex != MOATS_NONE) {
    ban_entering(search, branch->vertex, MOATS_NONE);
    MoatsSlice leaving = moats_index_get(&search->run->leaving, branch->vertex);
    for (guint i = 0; i < leaving.length; i++)
      search->banned[leaving.items[i]] = TRUE;
  } else if (branch->used) {
    guint head = moats_instance_arc(search->instance, branch->arc)->head;
    search->required[head] = TRUE;
    ban_entering(search, head, branch->arc);
  } else {
    search->banned[branch->arc] = TRUE;
  }
}

static void
raise_arc_bounds(Brancher *self)
{
  for (guint arc = 0; arc < self->search->n_arcs; arc++)
    self->arc_bounds[arc] = self->search->banned[arc]
                                ? INFINITY
                                : fmax(self->arc_bounds[arc],
                                       self->solution->bound + self->solution->reduced_costs[arc]);
}

static void
enter(Brancher *self, guint number)
{
  MoatsSearch *search = self->search;
  for (guint arc = 0; arc < search->n_arcs; arc++)
    search->banned[arc] = moats_search_rules_out(search, self->arc_bounds[arc]);
  for (guint vertex = 0; vertex < search->n_vertices; vertex++)
    search->required[vertex] = moats_instance_is_terminal(search->instance, vertex);
  for (; number != 0; number = get_branch(self, number)->parent)
    apply(search, get_branch(self, number));
  moats_relaxation_enter_branch(self->relaxation);
}

/* Where costs differ too little for floating point, exact dual ascent may still close a branch. */
static gboolean
is_closed(MoatsSearch *search, double bound)
{
  g_auto(MoatsRational) dual = { 0 };
  return moats_search_rules_out(search, bound) ||
         (moats_search_is_near_best(search, bound) && moats_ascend(search, &dual, NULL));
}

static double
share_of_vertex(const Brancher *self, guint vertex)
{
  MoatsSlice entering = moats_index_get(&self->search->run->entering, vertex);
  double share = 0;
  for (guint i = 0; i < entering.length; i++)
    share += self->solution->shares[entering.items[i]];
  return share;
}

/* Returns the vertex that is most fractional in the solution, or MOATS_NONE. */
static guint
choose_vertex(const Brancher *self)
{
  guint chosen = MOATS_NONE;
  double most_fractional = FRACTIONAL;
  for (guint vertex = 0; vertex < self->search->n_vertices; vertex++) {
    double share = share_of_vertex(self, vertex), fractionality = fmin(share, 1 - share);
    if (fractionality > most_fractional && !self->search->required[vertex]) {
      most_fractional = fractionality;
      chosen = vertex;
    }
  }
  return chosen;
}

/* Returns whether every tree of the current branch uses the arc. */
static gboolean
is_forced(const MoatsSearch *search, guint arc)
{
  guint head = moats_instance_arc(search->instance, arc)->head;
  MoatsSlice entering = moats_index_get(&search->run->entering, head);
  for (guint i = 0; i < entering.length; i++)
    if (entering.items[i] != arc && !search->banned[entering.items[i]])
      return FALSE;
  return search->required[head];
}

/* Even an integral solution is split while its bound falls short, so that a slightly cheaper tree
 * is not missed. Returns MOATS_NONE if every tree of the branch contains the solution. */
static guint
choose_arc(const Brancher *self)
{
  guint chosen = MOATS_NONE;
  double most_fractional = -1;
  for (guint arc = 0; arc < self->search->n_arcs; arc++) {
    double share = self->solution->shares[arc], fractionality = fmin(share, 1 - share);
    if (share > MOATS_SHARE_NOISE && fractionality > most_fractional &&
        !self->search->banned[arc] && !is_forced(self->search, arc)) {
      most_fractional = fractionality;
      chosen = arc;
    }
  }
  return chosen;
}

static Outcome
explore(Brancher *self, guint number)
{
  MoatsSearch *search = self->search;
  Branch *branch = get_branch(self, number);
  if (moats_search_rules_out(search, branch->bound))
    return BRANCH_CLOSED;
  enter(self, number);
  for (guint round = 0;; round++) {
    MoatsLpOutcome outcome = moats_relaxation_solve(self->relaxation);
    if (outcome != MOATS_LP_SOLVED)
      return outcome == MOATS_LP_INFEASIBLE ? BRANCH_CLOSED : BRANCH_STOPPED;
    branch->bound = fmax(branch->bound, self->solution->bound);
    if (moats_search_rules_out(search, branch->bound))
      return BRANCH_CLOSED;
    /* Below the first branch, a split gains more than further cuts would. */
    if (number != 0 && round > 0 && choose_vertex(self) != MOATS_NONE)
      break;
    g_autoptr(GPtrArray) cuts = moats_find_cuts(search, self->solution->shares);
    if (cuts->len == 0)
      break;
    moats_relaxation_add_cuts(self->relaxation, cuts);
  }
  if (number == 0)
    raise_arc_bounds(self);
  moats_try_rounding(search, self->solution->shares);
  if (is_closed(search, branch->bound))
    return BRANCH_CLOSED;
  return moats_search_may_continue(search) ? BRANCH_OPEN : BRANCH_STOPPED;
}

static int
compare_bounds(gconstpointer a, gconstpointer b, gpointer self)
{
  double first = get_branch(self, GPOINTER_TO_UINT(a))->bound;
  double second = get_branch(self, GPOINTER_TO_UINT(b))->bound;
  return (first > second) - (first < second);
}

/* Leaves one half waiting and returns the other, for which GLPK's basis is nearly right. */
static guint
split(Brancher *self, guint number)
{
  Branch half = { number, choose_vertex(self), MOATS_NONE, FALSE, get_branch(self, number)->bound };
  if (half.vertex == MOATS_NONE)
    half.arc = choose_arc(self);
  if (half.vertex == MOATS_NONE && half.arc == MOATS_NONE)
    return MOATS_NONE;
  g_array_append_val(self->branches, half);
  g_sequence_insert_sorted(self->waiting, GUINT_TO_POINTER(self->branches->len - 1), compare_bounds,
                           self);
  half.used = TRUE;
  g_array_append_val(self->branches, half);
  self->search->found.n_branches += 2;
  return self->branches->len - 1;
}

static guint
take_lowest(Brancher *self)
{
  if (g_sequence_is_empty(self->waiting))
    return MOATS_NONE;
  GSequenceIter *first = g_sequence_get_begin_iter(self->waiting);
  guint number = GPOINTER_TO_UINT(g_sequence_get(first));
  g_sequence_remove(first);
  self->search->least = fmax(self->search->least, get_branch(self, number)->bound);
  return number;
}

gboolean
moats_branch_and_cut(MoatsSearch *search, MoatsRelaxation *relaxation)
{
  if (moats_search_rules_out(search, moats_relaxation_get_solution(relaxation)->bound))
    return TRUE;
  g_autoptr(GArray) branches = g_array_new(FALSE, FALSE, sizeof(Branch));
  g_autoptr(GSequence) waiting = g_sequence_new(NULL);
  g_autofree double *arc_bounds = g_new0(double, search->n_arcs);
  Brancher self = { search,   relaxation, moats_relaxation_get_solution(relaxation),
                    branches, waiting,    arc_bounds };
  Branch whole = { MOATS_NONE, MOATS_NONE, MOATS_NONE, FALSE, self.solution->bound };
  g_array_append_val(branches, whole);
  raise_arc_bounds(&self);
  if (!moats_relaxation_tighten(relaxation))
    return FALSE;

  for (guint number = 0; number != MOATS_NONE;) {
    Outcome outcome = explore(&self, number);
    if (outcome == BRANCH_STOPPED)
      return FALSE;
    number = outcome == BRANCH_OPEN ? split(&self, number) : MOATS_NONE;
    if (number == MOATS_NONE)
      number = take_lowest(&self);
  }
  return TRUE;
}
