#include "engine/agreement.h"
#include "engine/dual.h"
#include "engine/moment.h"
#include "support/assertions.h"

static VertexSet
members_of(const MoatsRun *run, guint set)
{
  g_autoptr(GArray) vertices = moats_dual_set_list_vertices(moats_run_set(run, set), run);
  VertexSet members = 0;
  for (guint i = 0; i < vertices->len; i++)
    members |= twin_only(moats_list_get(vertices, i));
  return members;
}

/* Adds up the growth of every iteration in which these vertices were a moat. */
static void
sum_growth(const Twin *twin, guint step, VertexSet members, mpq_t y)
{
  mpq_set_ui(y, 0, 1);
  for (guint i = 1; i <= MIN(step, twin->n_iterations); i++) {
    const TwinShape *shape = &twin_step(twin, i - 1)->shape;
    for (guint j = 0; j < shape->n_moats; j++)
      if (shape->moats[j].members == members)
        mpq_add(y, y, twin_step(twin, i)->growth);
  }
}

/* No set comes twice, and its parent is the first later one that contains it. */
static void
assert_nesting_agrees(const MoatsRun *run, const VertexSet *members, guint n_sets, guint set)
{
  guint parent = MOATS_NONE;
  for (guint later = n_sets; later-- > set + 1;) {
    g_assert_cmpuint(members[later], !=, members[set]);
    parent = (members[set] & ~members[later]) == 0 ? later : parent;
  }
  guint actual = moats_run_set(run, set)->parent;
  g_assert_cmpuint(actual < n_sets ? actual : MOATS_NONE, ==, parent);
}

/* The load must be both the sum of the twin's buckets and that of the sets that the arc enters. */
static void
assert_load_agrees(const MoatsMoment *moment, const Twin *twin, const VertexSet *members,
                   guint n_sets, guint arc)
{
  g_autoptr(GArray) paying = moats_list_new();
  g_auto(MoatsNumber) sum = { 0 };
  g_auto(MoatsNumber) value = { 0 };
  for (guint i = 0; i < n_sets; i++) {
    const MoatsDualSet *set = moats_run_set(moment->run, i);
    if (!twin_enters(twin, arc, &(TwinMoat){ .members = members[i] }))
      continue;
    moats_list_add(paying, i);
    moats_moment_get_growth(moment, set->from, set->until, &value);
    moats_number_add(&sum, &sum, &value);
  }
  g_autoptr(GArray) listed = moats_dual_list_paying_sets(moment->run, moment->step, arc, G_MAXUINT);
  moats_assert_list(listed, paying);

  const TwinBucket *buckets = twin_step(twin, moment->step)->buckets;
  mpq_t load;
  mpq_init(load);
  mpq_add(load, buckets[moats_bucket_of(arc, 0)].level, buckets[moats_bucket_of(arc, 1)].level);
  moats_moment_get_load(moment, arc, &value);
  moats_assert_rational(&value.value, load);
  moats_assert_rational(&sum.value, load);
  mpq_clear(load);
}

/* Distinct sets with the twin's values, which add up to its whole dual, are all of its sets. */
void
assert_dual_agrees(const MoatsRun *run, const Twin *twin, guint step)
{
  MoatsMoment moment = moats_moment_at(run, step);
  guint n_sets = moats_dual_count_sets(run, step);
  g_autofree VertexSet *members = g_new0(VertexSet, n_sets + 1);
  g_auto(MoatsNumber) y = { 0 };
  g_auto(MoatsNumber) sum = { 0 };
  mpq_t expected;
  mpq_init(expected);
  for (guint i = 0; i < n_sets; i++) {
    members[i] = members_of(run, i);
    moats_moment_get_growth(&moment, moats_run_set(run, i)->from, moats_run_set(run, i)->until, &y);
    sum_growth(twin, step, members[i], expected);
    moats_assert_rational(&y.value, expected);
    g_assert_false(moats_number_is_zero(&y));
    moats_number_add(&sum, &sum, &y);
  }
  mpq_clear(expected);
  moats_assert_rational(&sum.value, twin_step(twin, step)->dual);
  for (guint i = 0; i < n_sets; i++)
    assert_nesting_agrees(run, members, n_sets, i);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++)
    assert_load_agrees(&moment, twin, members, n_sets, arc);
}
