#include "engine/twin.h"

static void
find_ancestors(const MoatsInstance *instance, const GArray *arcs, VertexSet *ancestors)
{
  for (guint v = 0; v < instance->vertices->len; v++)
    ancestors[v] = twin_only(v);
  for (gboolean changed = TRUE; changed;) {
    changed = FALSE;
    for (guint i = 0; i < arcs->len; i++) {
      const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
      changed |= (ancestors[arc->tail] & ~ancestors[arc->head]) != 0;
      ancestors[arc->head] |= ancestors[arc->tail];
    }
  }
}

/* A set that holds a terminal and that no arc enters holds that terminal's ancestors, so only
 * such sets can be minimal. Each moat is credited to its lowest terminal. */
static gboolean
leads_moat(const MoatsInstance *instance, const VertexSet *ancestors, guint vertex)
{
  VertexSet members = ancestors[vertex];
  if (!moats_instance_is_terminal(instance, vertex) || twin_has(members, instance->root))
    return FALSE;
  for (guint other = 0; other < instance->vertices->len; other++)
    if (moats_instance_is_terminal(instance, other) && twin_has(members, other) &&
        (ancestors[other] != members || other < vertex))
      return FALSE;
  return TRUE;
}

void
twin_find_shape(const MoatsInstance *instance, const GArray *arcs, TwinShape *shape)
{
  find_ancestors(instance, arcs, shape->ancestors);
  shape->n_moats = 0;
  for (guint terminal = 0; terminal < instance->vertices->len; terminal++) {
    if (!leads_moat(instance, shape->ancestors, terminal))
      continue;
    TwinMoat moat = { .members = shape->ancestors[terminal] };
    for (guint v = 0; v < instance->vertices->len; v++)
      if (twin_has(moat.members, v) && twin_has(shape->ancestors[v], terminal))
        moat.core |= twin_only(v);
    shape->moats[shape->n_moats++] = moat;
  }
}

GArray *
twin_list_unreached(const MoatsInstance *instance, const TwinShape *shape)
{
  GArray *unreached = moats_list_new();
  for (guint v = 0; v < instance->vertices->len; v++)
    if (moats_instance_is_terminal(instance, v) && !twin_has(shape->ancestors[v], instance->root))
      moats_list_add(unreached, v);
  return unreached;
}

const TwinStep *
twin_step(const Twin *self, guint step)
{
  return g_ptr_array_index(self->steps, MIN(step, self->n_iterations));
}

GArray *
twin_list_arcs(const Twin *self, guint step)
{
  guint n_bought = MIN(step, self->n_iterations);
  guint n_tested = MIN(step - n_bought, n_bought);
  GArray *arcs = moats_list_new();
  for (guint i = 1; i <= n_bought; i++)
    if (i <= n_bought - n_tested || twin_step(self, i)->kept)
      moats_list_add(arcs, twin_step(self, i)->arc);
  return arcs;
}

gboolean
twin_enters(const Twin *self, guint arc, const TwinMoat *moat)
{
  return twin_has(moat->members, moats_instance_arc(self->instance, arc)->head) &&
         !twin_has(moat->members, moats_instance_arc(self->instance, arc)->tail);
}

gboolean
twin_survives(const Twin *self, guint step, guint arc, const TwinMoat *moat)
{
  g_autoptr(GArray) arcs = twin_list_arcs(self, step);
  moats_list_add(arcs, arc);
  TwinShape after;
  twin_find_shape(self->instance, arcs, &after);
  for (guint i = 0; i < after.n_moats; i++)
    if ((moat->core & ~after.moats[i].members) == 0)
      return TRUE;
  return FALSE;
}

MoatsBucketKind
twin_paid_kind(const Twin *self, guint step, guint arc, const TwinMoat *moat)
{
  if (self->algorithm == MOATS_ALGORITHM_STANDARD)
    return MOATS_BUCKET_SINGLE;
  if (moats_instance_is_steiner(self->instance, moats_instance_arc(self->instance, arc)->tail) &&
      moats_instance_is_terminal(self->instance, moats_instance_arc(self->instance, arc)->head))
    return MOATS_BUCKET_ANTENNA;
  return twin_survives(self, step, arc, moat) ? MOATS_BUCKET_EXPANSION : MOATS_BUCKET_KILLER;
}

static guint
count_buckets(const Twin *self)
{
  return 2 * self->instance->arcs->len;
}

static TwinStep *
add_step(Twin *self)
{
  TwinStep *step = g_new0(TwinStep, 1);
  step->buckets = g_new0(TwinBucket, count_buckets(self) + 1);
  for (guint b = 0; b < count_buckets(self); b++)
    mpq_init(step->buckets[b].level);
  mpq_inits(step->dual, step->growth, NULL);
  step->ties = moats_list_new();
  self->n_iterations = self->steps->len;
  g_ptr_array_add(self->steps, step);
  return step;
}

static void
find_moats_and_rates(const Twin *self, TwinStep *latest)
{
  g_autoptr(GArray) arcs = twin_list_arcs(self, self->n_iterations);
  twin_find_shape(self->instance, arcs, &latest->shape);
  for (guint i = 0; i < latest->shape.n_moats; i++) {
    for (guint arc = 0; arc < self->instance->arcs->len; arc++) {
      if (!twin_enters(self, arc, &latest->shape.moats[i]))
        continue;
      MoatsBucketKind kind = twin_paid_kind(self, self->n_iterations, arc, &latest->shape.moats[i]);
      TwinBucket *bucket = &latest->buckets[2 * arc + (kind == MOATS_BUCKET_KILLER ? 1 : 0)];
      bucket->kind = kind;
      bucket->rate++;
    }
  }
}

static void
find_growth_and_ties(const Twin *self, const TwinStep *before, TwinStep *after)
{
  mpq_t wait, rate;
  mpq_inits(wait, rate, NULL);
  for (guint b = 0; b < count_buckets(self); b++) {
    if (before->buckets[b].rate == 0)
      continue;
    moats_rational_get_mpq(&moats_instance_arc(self->instance, b / 2)->cost.value, wait);
    mpq_sub(wait, wait, before->buckets[b].level);
    mpq_set_ui(rate, before->buckets[b].rate, 1);
    mpq_div(wait, wait, rate);
    if (after->ties->len == 0 || mpq_cmp(wait, after->growth) < 0) {
      mpq_set(after->growth, wait);
      g_array_set_size(after->ties, 0);
    }
    if (mpq_equal(wait, after->growth))
      moats_list_add(after->ties, b);
  }
  mpq_clears(wait, rate, NULL);
}

static void
set_raised(mpq_ptr after, mpq_srcptr before, guint rate, mpq_srcptr growth)
{
  mpq_set_ui(after, rate, 1);
  mpq_mul(after, after, growth);
  mpq_add(after, after, before);
}

static guint
break_tie(Twin *self, const TwinStep *before, const GArray *ties)
{
  for (guint i = 0; i < self->instance->choices->len; i++) {
    const MoatsChoice *choice = &g_array_index(self->instance->choices, MoatsChoice, i);
    if (choice->algorithm != self->algorithm || choice->iteration != self->n_iterations)
      continue;
    for (guint j = 0; j < ties->len; j++) {
      guint bucket = moats_list_get(ties, j);
      if (bucket / 2 == choice->arc && before->buckets[bucket].kind == choice->bucket) {
        self->n_applied_choices++;
        return bucket;
      }
    }
  }
  return moats_list_get(ties, 0);
}

static void
iterate(Twin *self)
{
  const TwinStep *before = twin_step(self, self->n_iterations);
  TwinStep *after = add_step(self);
  find_growth_and_ties(self, before, after);
  for (guint b = 0; b < count_buckets(self); b++)
    set_raised(after->buckets[b].level, before->buckets[b].level, before->buckets[b].rate,
               after->growth);
  set_raised(after->dual, before->dual, before->shape.n_moats, after->growth);
  guint bucket = break_tie(self, before, after->ties);
  after->arc = bucket / 2;
  after->kind = before->buckets[bucket].kind;
  find_moats_and_rates(self, after);
}

static void
reverse_delete(Twin *self)
{
  g_autoptr(GArray) arcs = twin_list_arcs(self, self->n_iterations);
  for (guint i = self->n_iterations; i > 0; i--) {
    TwinStep *step = g_ptr_array_index(self->steps, i);
    g_array_remove_index(arcs, i - 1);
    TwinShape without;
    twin_find_shape(self->instance, arcs, &without);
    g_autoptr(GArray) unreached = twin_list_unreached(self->instance, &without);
    step->kept = unreached->len > 0;
    if (step->kept)
      moats_list_add(arcs, step->arc);
  }
}

Twin *
twin_new(const MoatsInstance *instance, MoatsAlgorithm algorithm)
{
  g_assert(instance->vertices->len <= TWIN_MAX_VERTICES);
  Twin *self = g_new0(Twin, 1);
  *self = (Twin){ .instance = instance, .algorithm = algorithm, .steps = g_ptr_array_new() };
  find_moats_and_rates(self, add_step(self));
  while (twin_step(self, self->n_iterations)->shape.n_moats > 0)
    iterate(self);
  reverse_delete(self);
  return self;
}

void
twin_free(Twin *self)
{
  for (guint i = 0; i < self->steps->len; i++) {
    TwinStep *step = g_ptr_array_index(self->steps, i);
    for (guint b = 0; b < count_buckets(self); b++)
      mpq_clear(step->buckets[b].level);
    mpq_clears(step->dual, step->growth, NULL);
    g_array_unref(step->ties);
    g_free(step->buckets);
    g_free(step);
  }
  g_ptr_array_unref(self->steps);
  g_free(self);
}
