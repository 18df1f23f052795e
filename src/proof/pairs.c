/* Finds which moat pays for which final arc, and charges each killer arc to a terminal. */
#include "engine/state.h"
#include "proof/proof-private.h"

typedef struct {
  MoatsProof *proof;
  const GArray *sources;
  guint *paid_into; /* by vertex: the final arc into it, if its bucket is being paid */
  guint *holder;    /* by vertex: the last moat seen to hold it */
} PairSearch;

/* Returns the terminal of the killed moat that has held the arc's head the longest. A moat that
 * ends by merging gives up its terminal too, but was not paying the killer bucket. */
static guint
find_killed_terminal(const MoatsRun *run, guint arc)
{
  guint head = moats_instance_arc(run->instance, arc)->head;
  MoatsSlice joins = moats_index_get(&run->joins_by_vertex, head);
  for (guint i = 0; i < joins.length; i++) {
    const MoatsMoat *moat = moats_run_moat(run, moats_run_join(run, joins.items[i])->moat);
    if (moat->end == run->bought_in[arc] && moat->merged_into == MOATS_NONE)
      return moat->terminal;
  }
  g_return_val_if_reached(MOATS_NONE);
}

static void
count_paid_arcs(MoatsProof *self, guint *paid_into)
{
  const MoatsRun *run = self->run;
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    guint bucket = moats_find_tree_bucket(run, arc);
    guint rate = bucket != MOATS_NONE ? moats_state_rate(run, moats_proof_step(self), bucket) : 0;
    if (rate == 0)
      continue;
    paid_into[moats_instance_arc(run->instance, arc)->head] = arc;
    moats_counts_change_rate(&self->counts, moats_run_bucket_kind(run, bucket), 0, rate);
    if (moats_bucket_slot(bucket) == MOATS_KILLER_SLOT) {
      MoatsCharge charge = { arc, find_killed_terminal(run, arc) };
      g_array_append_val(self->charges, charge);
    }
  }
}

/* The bucket must be paid, and the moat must hold the head of its arc. Where both buckets are paid,
 * the moats that would survive are those that reach the tail. */
static gboolean
pays(const PairSearch *self, guint moat, guint bucket)
{
  const MoatsProof *proof = self->proof;
  guint arc = moats_bucket_arc(bucket), tail = moats_instance_arc(proof->run->instance, arc)->tail;
  if (self->holder[tail] == moat)
    return FALSE;
  gboolean kills = moats_bucket_slot(bucket) == MOATS_KILLER_SLOT;
  guint other = moats_bucket_of(arc, kills ? 0 : MOATS_KILLER_SLOT);
  if (moats_state_rate(proof->run, moats_proof_step(proof), other) == 0)
    return TRUE;
  return moats_set_has(&g_array_index(self->sources, MoatsSet, proof->node_of[tail]), moat) !=
         kills;
}

static void
add_pairs_of_moat(PairSearch *self, guint moat)
{
  const MoatsRun *run = self->proof->run;
  MoatsSlice members = moats_state_members(run, moats_proof_step(self->proof), moat);
  g_autoptr(GArray) arcs = moats_list_new();
  for (guint i = 0; i < members.length; i++) {
    guint member = moats_run_join(run, members.items[i])->vertex;
    self->holder[member] = moat;
    if (self->paid_into[member] != MOATS_NONE)
      moats_list_add(arcs, self->paid_into[member]);
  }
  moats_list_sort(arcs);

  for (guint i = 0; i < arcs->len; i++) {
    guint bucket = moats_find_tree_bucket(run, moats_list_get(arcs, i));
    MoatsPair pair = { moat, moats_bucket_arc(bucket), moats_run_bucket_kind(run, bucket) };
    if (pays(self, moat, bucket))
      g_array_append_val(self->proof->pairs, pair);
  }
}

void
moats_proof_find_pairs(MoatsProof *self, const GArray *sources)
{
  const MoatsRun *run = self->run;
  g_autofree guint *paid_into = moats_new_unset(run->instance->vertices->len);
  g_autofree guint *holder = moats_new_unset(run->instance->vertices->len);
  count_paid_arcs(self, paid_into);

  PairSearch search = { self, sources, paid_into, holder };
  for (guint moat = 0; moat < run->moats->len; moat++) {
    if (moats_run_moat(run, moat)->end < self->iteration)
      continue;
    moats_list_add(self->alive, moats_run_moat(run, moat)->terminal);
    add_pairs_of_moat(&search, moat);
  }
  self->counts.moats = self->alive->len;
}
