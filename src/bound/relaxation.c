#include "bound/relaxation.h"

#include <glpk.h>
#include <setjmp.h>
#include <string.h>

#define CHECK_MILLISECONDS 10
#define TOLERANCE 1e-9
#define ROUNDING 1e-13 /* more than the costs and the sums below can lose */
#define MOST_IDLE_SOLVES 4
#define LONGEST_INFLOW_ROW 16
#define PERMANENT G_MININT

/* GLPK counts from 1: the column of an arc is arc + 1. */
struct MoatsRelaxation {
  MoatsSearch *search;
  glp_prob *problem;
  GArray *idle_solves; /* int, by row from 0: how long it has been slack, or PERMANENT */
  int *degree_rows;    /* by vertex */
  double removed_at;   /* the value when rows were last removed */
  MoatsLpSolution solution;
  MoatsLpOutcome outcome;
  jmp_buf escape; /* set during call_glpk() */
  gboolean solving;
  gboolean escaped; /* after which GLPK allows only glp_free_env() */
  /* This scratch space is kept here, since a longjmp would skip the clean-up of locals. */
  GArray *removed_rows, *new_rows; /* int */
  long double *dual_sums;          /* by arc */

  /* These hold one row on its way to or from GLPK. */
  int length, *columns;
  double *factors;
};

static void
bound_column(MoatsRelaxation *self, guint arc)
{
  gboolean banned = self->search->banned[arc];
  glp_set_col_bnds(self->problem, (int)arc + 1, banned ? GLP_FX : GLP_DB, 0, banned ? 0 : 1);
}

static void
escape_cb(void *data)
{
  MoatsRelaxation *self = data;
  self->escaped = TRUE;
  longjmp(self->escape, 1);
}

/* Keeps the first line of an error, which is its cause. GLPK cannot be asked to stop, and converges
 * badly if run in time slices. But it reports progress here, so a stop jumps out like an error. */
static int
output_cb(void *data, const char *text)
{
  MoatsRelaxation *self = data;
  char **failure = &self->search->found.failure;
  if (glp_at_error() && *failure == NULL)
    *failure = g_strndup(text, strcspn(text, "\n"));
  else if (!glp_at_error() && self->solving && !moats_search_may_continue(self->search))
    escape_cb(self);
  return TRUE; /* prints nothing */
}

/* Every use of GLPK passes through here, or an error in it would end the program. Returns whether
 * `work` ran to its end. */
static gboolean
call_glpk(MoatsRelaxation *self, void (*work)(MoatsRelaxation *, gconstpointer), gconstpointer data)
{
  if (self->escaped)
    return FALSE;
  if (setjmp(self->escape) != 0)
    return FALSE;
  work(self, data);
  return TRUE;
}

static void
create_problem(MoatsRelaxation *self, gconstpointer data)
{
  glp_term_hook(output_cb, self);
  glp_error_hook(escape_cb, self);
  self->problem = glp_create_prob();
  glp_add_cols(self->problem, (int)self->search->n_arcs);
  for (guint arc = 0; arc < self->search->n_arcs; arc++) {
    glp_set_obj_coef(self->problem, (int)arc + 1, self->search->costs[arc]);
    bound_column(self, arc);
  }
}

MoatsRelaxation *
moats_relaxation_new(MoatsSearch *search)
{
  MoatsRelaxation *self = g_new0(MoatsRelaxation, 1);
  self->search = search;
  self->idle_solves = g_array_new(FALSE, FALSE, sizeof(int));
  self->degree_rows = g_new0(int, search->n_vertices);
  self->solution.shares = g_new0(double, search->n_arcs);
  self->solution.reduced_costs = g_new0(double, search->n_arcs);
  self->columns = g_new(int, search->n_arcs + 1);
  self->factors = g_new(double, search->n_arcs + 1);

  self->removed_rows = g_array_new(FALSE, FALSE, sizeof(int));
  self->new_rows = g_array_new(FALSE, TRUE, sizeof(int));
  self->dual_sums = g_new(long double, search->n_arcs);
  call_glpk(self, create_problem, NULL);
  return self;
}

void
moats_relaxation_free(MoatsRelaxation *self)
{
  glp_free_env(); /* also frees the problem */
  g_array_unref(self->idle_solves);
  g_free(self->degree_rows);
  g_free(self->solution.shares);
  g_free(self->solution.reduced_costs);
  g_free(self->columns);
  g_free(self->factors);
  g_array_unref(self->removed_rows);
  g_array_unref(self->new_rows);
  g_free(self->dual_sums);
  g_free(self);
}

const MoatsLpSolution *
moats_relaxation_get_solution(const MoatsRelaxation *self)
{
  return &self->solution;
}

/* Loops are left out, so that no arc is in a row twice. */
static void
add_terms(MoatsRelaxation *self, MoatsSlice arcs, double factor)
{
  for (guint i = 0; i < arcs.length; i++) {
    const MoatsArc *arc = moats_instance_arc(self->search->instance, arcs.items[i]);
    if (arc->tail == arc->head)
      continue;
    self->columns[++self->length] = (int)arcs.items[i] + 1;
    self->factors[self->length] = factor;
  }
}

/* Adds the row which says that the terms collected so far sum to at least `least`. */
static int
add_row(MoatsRelaxation *self, double least, int idle_solves)
{
  int row = glp_add_rows(self->problem, 1);
  glp_set_mat_row(self->problem, row, self->length, self->columns, self->factors);
  glp_set_row_bnds(self->problem, row, GLP_LO, least, 0);
  g_array_append_val(self->idle_solves, idle_solves);
  self->length = 0;
  return row;
}

/* Removes the cuts that have long been slack, but only if the value has changed. Otherwise the same
 * cuts could come and go for ever. */
static void
remove_idle_cuts(MoatsRelaxation *self)
{
  if (fabs(self->solution.value - self->removed_at) <= TOLERANCE * MOATS_SCALED_TREE)
    return;
  self->removed_at = self->solution.value;
  int *idle_solves = (int *)(gpointer)self->idle_solves->data;
  int n_rows = (int)self->idle_solves->len, n_removed = 0;
  int *removed = (int *)(gpointer)g_array_set_size(self->removed_rows, n_rows + 1)->data;
  int *new_rows = (int *)(gpointer)g_array_set_size(self->new_rows, n_rows + 1)->data;
  for (int row = 1; row <= n_rows; row++) {
    if (idle_solves[row - 1] > MOST_IDLE_SOLVES) {
      removed[++n_removed] = row;
      new_rows[row] = 0;
      continue;
    }
    new_rows[row] = row - n_removed;
    idle_solves[new_rows[row] - 1] = idle_solves[row - 1];
  }
  if (n_removed == 0)
    return;
  glp_del_rows(self->problem, n_removed, removed);
  g_array_set_size(self->idle_solves, n_rows - n_removed);
  for (guint vertex = 0; vertex < self->search->n_vertices; vertex++)
    self->degree_rows[vertex] = new_rows[self->degree_rows[vertex]];
}

static void
add_cuts(MoatsRelaxation *self, gconstpointer data)
{
  const GPtrArray *cuts = data;
  remove_idle_cuts(self);
  for (guint i = 0; i < cuts->len && moats_search_may_continue(self->search); i++) {
    const GArray *cut = g_ptr_array_index(cuts, i);
    add_terms(self, (MoatsSlice){ (const guint *)(gpointer)cut->data, cut->len }, 1);
    add_row(self, 1, 0);
    self->search->found.n_cuts++;
  }
}

void
moats_relaxation_add_cuts(MoatsRelaxation *self, const GPtrArray *cuts)
{
  call_glpk(self, add_cuts, cuts);
}

/* An arc is taken only if its tail is entered, from somewhere other than its head. */
static void
add_inflow_row(MoatsRelaxation *self, guint arc, MoatsSlice entering)
{
  const MoatsInstance *instance = self->search->instance;
  add_terms(self, (MoatsSlice){ &arc, 1 }, -1);
  for (guint i = 0; i < entering.length; i++)
    if (moats_instance_arc(instance, entering.items[i])->tail !=
        moats_instance_arc(instance, arc)->head)
      add_terms(self, (MoatsSlice){ &entering.items[i], 1 }, 1);
  add_row(self, 0, PERMANENT);
}

static void
add_steiner_rows(MoatsRelaxation *self, MoatsSlice entering, MoatsSlice leaving)
{
  add_terms(self, leaving, 1);
  add_terms(self, entering, -1);
  add_row(self, 0, PERMANENT);
  for (guint i = 0; i < leaving.length && entering.length <= LONGEST_INFLOW_ROW; i++)
    if (!self->search->banned[leaving.items[i]])
      add_inflow_row(self, leaving.items[i], entering);
}

static void
add_vertex_rows(MoatsRelaxation *self, gconstpointer data)
{
  const MoatsSearch *search = self->search;
  guint vertex = *(const guint *)data;
  MoatsSlice entering = moats_index_get(&search->run->entering, vertex);
  add_terms(self, entering, 1);
  self->degree_rows[vertex] = add_row(self, 0, PERMANENT);
  if (moats_instance_is_steiner(search->instance, vertex))
    add_steiner_rows(self, entering, moats_index_get(&search->run->leaving, vertex));
}

gboolean
moats_relaxation_tighten(MoatsRelaxation *self)
{
  for (guint vertex = 0; vertex < self->search->n_vertices; vertex++)
    if (!moats_search_may_continue(self->search) || !call_glpk(self, add_vertex_rows, &vertex))
      return FALSE;
  return TRUE;
}

static void
bound_branch(MoatsRelaxation *self, gconstpointer data)
{
  for (guint arc = 0; arc < self->search->n_arcs; arc++)
    bound_column(self, arc);
  for (guint vertex = 0; vertex < self->search->n_vertices; vertex++) {
    gboolean required = self->search->required[vertex];
    glp_set_row_bnds(self->problem, self->degree_rows[vertex], required ? GLP_FX : GLP_DB,
                     required ? 1 : 0, 1);
  }
}

void
moats_relaxation_enter_branch(MoatsRelaxation *self)
{
  call_glpk(self, bound_branch, NULL);
}

/* Any multipliers of the right signs give a bound. Each row adds its multiple of the active side,
 * and each arc with a negative reduced cost subtracts that amount. */
static void
find_bound(MoatsRelaxation *self)
{
  const MoatsSearch *search = self->search;
  long double *dual_sums = memset(self->dual_sums, 0, search->n_arcs * sizeof *dual_sums);
  long double bound = 0;
  for (int row = 1; row <= (int)self->idle_solves->len; row++) {
    long double dual = glp_get_row_dual(self->problem, row), error = ROUNDING * fabsl(dual);
    if (dual == 0 || (dual < 0 && glp_get_row_type(self->problem, row) == GLP_LO))
      continue;
    bound += dual * (dual > 0 ? glp_get_row_lb : glp_get_row_ub)(self->problem, row) - error;
    for (int i = glp_get_mat_row(self->problem, row, self->columns, self->factors); i > 0; i--)
      dual_sums[self->columns[i] - 1] += dual * self->factors[i] + error;
  }
  for (guint arc = 0; arc < search->n_arcs; arc++) {
    long double rest =
        search->banned[arc] ? 0 : search->costs[arc] * (1 - ROUNDING) - dual_sums[arc];
    self->solution.reduced_costs[arc] = (double)fmaxl(rest, 0);
    bound += fminl(rest, 0);
  }
  self->solution.bound = (double)bound;
}

static void
read_solution(MoatsRelaxation *self)
{
  self->solution.value = glp_get_obj_val(self->problem);
  for (guint arc = 0; arc < self->search->n_arcs; arc++)
    self->solution.shares[arc] = fmin(fmax(glp_get_col_prim(self->problem, (int)arc + 1), 0), 1);
  for (int row = 1; row <= (int)self->idle_solves->len; row++) {
    int *idle_solves = &g_array_index(self->idle_solves, int, row - 1);
    if (*idle_solves != PERMANENT)
      *idle_solves = glp_get_row_stat(self->problem, row) == GLP_BS ? *idle_solves + 1 : 0;
  }
  find_bound(self);
}

static MoatsLpOutcome
run_simplex(MoatsRelaxation *self)
{
  glp_smcp options;
  glp_init_smcp(&options);
  options.msg_lev = GLP_MSG_ON;
  options.out_frq = CHECK_MILLISECONDS;
  options.meth = GLP_DUALP;
  options.tol_bnd = options.tol_dj = TOLERANCE;
  if (glp_simplex(self->problem, &options) != 0) {
    glp_std_basis(self->problem);
    if (glp_simplex(self->problem, &options) != 0)
      return MOATS_LP_STOPPED;
  }
  int status = glp_get_status(self->problem);
  if (status == GLP_OPT)
    return MOATS_LP_SOLVED;
  return status == GLP_NOFEAS ? MOATS_LP_INFEASIBLE : MOATS_LP_STOPPED;
}

static void
solve(MoatsRelaxation *self, gconstpointer data)
{
  self->solving = TRUE;
  self->outcome = run_simplex(self);
  self->solving = FALSE;
  if (self->outcome == MOATS_LP_SOLVED)
    read_solution(self);
}

MoatsLpOutcome
moats_relaxation_solve(MoatsRelaxation *self)
{
  return moats_search_may_continue(self->search) && call_glpk(self, solve, NULL) ? self->outcome
                                                                                 : MOATS_LP_STOPPED;
}
