#include "engine/agreement.h"
#include "engine/preview.h"
#include "engine/reasons.h"
#include "engine/state.h"
#include "support/assertions.h"

static VertexSet
gather_terminals(const MoatsInstance *instance)
{
  VertexSet terminals = 0;
  for (guint v = 0; v < instance->vertices->len; v++)
    if (moats_instance_is_terminal(instance, v))
      terminals |= twin_only(v);
  return terminals;
}

static MoatsRoleCause
expected_cause(const Twin *twin, VertexSet tail_ancestors, gboolean survives)
{
  if (twin_has(tail_ancestors, twin->instance->root))
    return MOATS_ROLE_ROOT_TAIL;
  if ((tail_ancestors & gather_terminals(twin->instance)) == 0)
    return MOATS_ROLE_FREE_TAIL;
  return survives ? MOATS_ROLE_OWN_TAIL : MOATS_ROLE_RIVAL_TAIL;
}

/* The reason runs from a source over the arc to the moat's terminal, and is bought but for the arc.
 */
static void
assert_reason_is_a_path(const MoatsRun *run, guint step, guint arc, guint payer, MoatsRole role)
{
  g_autoptr(GArray) reason = moats_trace_reason(run, step, arc, payer, role);
  g_assert_cmpint(moats_list_has(reason, arc), ==, role.cause != MOATS_ROLE_FREE_TAIL);
  guint terminal = moats_run_moat(run, payer)->terminal;
  guint at = role.cause == MOATS_ROLE_ROOT_TAIL    ? run->instance->root
             : role.cause == MOATS_ROLE_RIVAL_TAIL ? moats_run_moat(run, role.rival)->terminal
                                                   : terminal;
  for (guint i = 0; i < reason->len; i++) {
    guint next = moats_list_get(reason, i);
    g_assert_true(next == arc || run->bought_in[next] <= step);
    g_assert_cmpuint(moats_instance_arc(run->instance, next)->tail, ==, at);
    at = moats_instance_arc(run->instance, next)->head;
  }
  g_assert_cmpuint(at, ==, terminal);
}

/* The twin buys the arc, and finds all moats anew. */
static void
assert_preview_agrees(const MoatsRun *run, const Twin *twin, guint step, guint arc)
{
  g_autoptr(GArray) bought = twin_list_arcs(twin, step);
  moats_list_add(bought, arc);
  TwinShape after;
  twin_find_shape(run->instance, bought, &after);
  g_autoptr(MoatsPreview) preview = moats_preview_new(run, step, arc);
  guint n_moats = 0;
  for (guint moat = 0; moat < run->moats->len; moat++) {
    if (moats_run_moat(run, moat)->end <= step || moats_list_has(preview->ending, moat) ||
        moats_list_has(preview->merging, moat))
      continue;
    VertexSet members = 0;
    for (guint v = 0; v < run->instance->vertices->len; v++)
      if (moats_state_holds(run, step, moat, v) || moats_preview_gains(preview, moat, v))
        members |= twin_only(v);
    guint n_equal = 0;
    for (guint i = 0; i < after.n_moats; i++)
      n_equal += after.moats[i].members == members;
    g_assert_cmpuint(n_equal, ==, 1);
    n_moats++;
  }
  g_assert_cmpuint(n_moats, ==, after.n_moats);
}

static void
assert_role_agrees(const MoatsRun *run, const Twin *twin, guint step, guint arc, guint payer)
{
  const TwinMoat *moat = expected_moat(run, twin, step, payer);
  guint tail = moats_instance_arc(run->instance, arc)->tail;
  VertexSet ancestors = twin_step(twin, step)->shape.ancestors[tail];
  gboolean survives = twin_survives(twin, step, arc, moat);

  MoatsRole role = moats_find_role(run, step, arc, payer);
  g_assert_cmpint(moats_role_kills(role), ==, !survives);
  g_assert_cmpint(role.cause, ==, expected_cause(twin, ancestors, survives));
  if (role.cause == MOATS_ROLE_RIVAL_TAIL) {
    const TwinMoat *rival =
        role.rival < run->moats->len ? expected_moat(run, twin, step, role.rival) : NULL;
    g_assert_true(rival != NULL && rival != moat && (rival->core & ancestors) != 0);
  }
  assert_reason_is_a_path(run, step, arc, payer, role);
  guint bucket = moats_find_paid_bucket(run, step, arc, payer);
  g_assert_cmpuint(moats_bucket_arc(bucket), ==, arc);
  g_assert_cmpint(moats_run_bucket_kind(run, bucket), ==, twin_paid_kind(twin, step, arc, moat));
}

static void
assert_route_leads_to_end(const MoatsInstance *instance, const MoatsVerdict *verdict,
                          const GArray *usable)
{
  guint at = instance->root;
  for (guint i = 0; i < verdict->route->len; i++) {
    guint arc = moats_list_get(verdict->route, i);
    g_assert_true(moats_list_has(usable, arc));
    g_assert_cmpuint(moats_instance_arc(instance, arc)->tail, ==, at);
    at = moats_instance_arc(instance, arc)->head;
  }
  g_assert_cmpuint(at, ==, verdict->route_end != MOATS_NONE ? verdict->route_end : instance->root);
}

static void
assert_route_ends_rightly(const MoatsInstance *instance, const MoatsVerdict *verdict,
                          const TwinShape *without)
{
  guint head = moats_instance_arc(instance, verdict->arc)->head;
  VertexSet terminals_beyond = 0;
  for (guint v = 0; v < instance->vertices->len; v++)
    if (moats_instance_is_terminal(instance, v) && twin_has(without->ancestors[v], head))
      terminals_beyond |= twin_only(v);

  if (twin_has(without->ancestors[head], instance->root))
    g_assert_cmpuint(verdict->route_end, ==, head);
  else
    g_assert_true(verdict->route_end != MOATS_NONE &&
                  twin_has(terminals_beyond, verdict->route_end));
}

static void
assert_verdict_agrees(const MoatsRun *run, const Twin *twin, guint step)
{
  guint iteration = 2 * twin->n_iterations + 1 - step;
  g_autoptr(GArray) others = twin_list_arcs(twin, step - 1);
  g_array_remove_index(others, iteration - 1);
  TwinShape without;
  twin_find_shape(run->instance, others, &without);
  g_autoptr(GArray) cut_off = twin_list_unreached(run->instance, &without);

  g_autoptr(MoatsVerdict) verdict = moats_verdict_new(run, iteration);
  g_assert_cmpuint(verdict->arc, ==, twin_step(twin, iteration)->arc);
  g_assert_cmpint(verdict->kept, ==, cut_off->len > 0);
  moats_assert_list(verdict->cut_off, cut_off);
  assert_route_leads_to_end(run->instance, verdict, others);
  if (!verdict->kept)
    assert_route_ends_rightly(run->instance, verdict, &without);
}

void
assert_reasons_agree(const MoatsRun *run, const Twin *twin, guint step)
{
  for (guint number = 0; number < run->moats->len; number++) {
    const TwinMoat *moat = expected_moat(run, twin, step, number);
    for (guint arc = 0; moat != NULL && arc < run->instance->arcs->len; arc++)
      if (twin_enters(twin, arc, moat))
        assert_role_agrees(run, twin, step, arc, number);
  }
  if (step < twin->n_iterations) {
    /* The twin is slow, so each step previews the next purchase and one other arc. */
    guint next = twin_step(twin, step + 1)->arc;
    assert_preview_agrees(run, twin, step, next);
    assert_preview_agrees(run, twin, step, (next + 1 + step) % run->instance->arcs->len);
    g_assert_cmpuint(moats_find_paid_bucket(run, step, next, moats_find_buyer(run, step + 1)), ==,
                     moats_run_buying_bucket(run, step + 1));
  }
  if (step > twin->n_iterations && step <= 2 * twin->n_iterations)
    assert_verdict_agrees(run, twin, step);
}
