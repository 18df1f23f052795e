/* Builds H_aux, which adds a link to the tail of each expansion link from each core reaching it. */
#include "engine/state.h"
#include "proof/proof-private.h"

/* The region holds the nodes whose sources are wanted, and their ancestors along bought links. Each
 * source holds the head of a final arc, so searching only here keeps the work nearly linear. */
typedef struct {
  const MoatsProof *proof;
  guint8 *has;
} Region;

static gboolean
is_paid_as_expansion(const MoatsProof *self, const MoatsProofLink *link)
{
  guint bucket = moats_bucket_of(link->arc, 0);
  return link->kind != MOATS_LINK_BOUGHT &&
         moats_run_bucket_kind(self->run, bucket) == MOATS_BUCKET_EXPANSION &&
         moats_state_rate(self->run, moats_proof_step(self), bucket) > 0;
}

static guint
head_if_bought(gconstpointer proof, guint number)
{
  const MoatsProofLink *link = moats_proof_link(proof, number);
  return link->kind == MOATS_LINK_BOUGHT ? link->head : MOATS_NONE;
}

static guint
tail_if_in_region(gconstpointer data, guint number)
{
  const Region *region = data;
  const MoatsProofLink *link = moats_proof_link(region->proof, number);
  return link->kind == MOATS_LINK_BOUGHT && region->has[link->head] ? link->tail : MOATS_NONE;
}

static guint8 *
find_region(const MoatsProof *self)
{
  g_autoptr(GArray) queue = moats_list_new();
  for (guint i = 0; i < self->links->len; i++)
    if (is_paid_as_expansion(self, moats_proof_link(self, i)))
      moats_list_add(queue, moats_proof_link(self, i)->tail);

  g_auto(MoatsIndex) entering = { 0 };
  moats_index_init(&entering, self->nodes->len, self->links->len, head_if_bought, self);
  guint8 *has = g_new0(guint8, self->nodes->len);
  for (guint i = 0; i < queue->len; i++) {
    guint node = moats_list_get(queue, i);
    if (has[node])
      continue;
    has[node] = TRUE;
    MoatsSlice links = moats_index_get(&entering, node);
    for (guint j = 0; j < links.length; j++)
      moats_list_add(queue, moats_proof_link(self, links.items[j])->tail);
  }
  return has;
}

static void
spread_source(const MoatsProof *self, const MoatsIndex *leaving, guint core, GArray *sources)
{
  guint moat = moats_proof_node(self, core)->moat;
  g_autoptr(GArray) queue = moats_list_new();
  moats_list_add(queue, core);
  for (guint i = 0; i < queue->len; i++) {
    MoatsSlice links = moats_index_get(leaving, moats_list_get(queue, i));
    for (guint j = 0; j < links.length; j++) {
      guint head = moats_proof_link(self, links.items[j])->head;
      if (moats_set_add(&g_array_index(sources, MoatsSet, head), moat))
        moats_list_add(queue, head);
    }
  }
}

GArray *
moats_proof_find_sources(const MoatsProof *self)
{
  g_autofree guint8 *has = find_region(self);
  g_auto(MoatsIndex) leaving = { 0 };
  moats_index_init(&leaving, self->nodes->len, self->links->len, tail_if_in_region,
                   &(Region){ self, has });

  GArray *sources = g_array_new(FALSE, TRUE, sizeof(MoatsSet));
  g_array_set_clear_func(sources, (GDestroyNotify)moats_set_clear);
  g_array_set_size(sources, self->nodes->len);
  for (guint node = 0; node < self->nodes->len; node++)
    if (has[node] && moats_proof_node(self, node)->kind == MOATS_NODE_ACTIVE)
      spread_source(self, &leaving, node, sources);
  return sources;
}

void
moats_proof_add_auxiliary_links(MoatsProof *self, const GArray *sources)
{
  g_autofree guint8 *served = g_new0(guint8, self->nodes->len);
  for (guint i = 0, n_links = self->links->len; i < n_links; i++) {
    guint tail = moats_proof_link(self, i)->tail;
    if (moats_proof_link(self, i)->kind != MOATS_LINK_EXPANSION || served[tail])
      continue;
    served[tail] = TRUE;
    const MoatsSet *moats = &g_array_index(sources, MoatsSet, tail);
    for (guint j = 0; j < moats->length; j++) {
      const MoatsMoat *moat = moats_run_moat(self->run, moats_set_items(moats)[j]);
      MoatsProofLink link = { .kind = MOATS_LINK_AUXILIARY,
                              .tail = self->node_of[moat->terminal],
                              .head = tail,
                              .arc = MOATS_NONE };
      g_array_append_val(self->links, link);
    }
  }
}
