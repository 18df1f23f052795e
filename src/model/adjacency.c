#include "model/adjacency.h"

guint
moats_key_head(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->head;
}

guint
moats_key_tail(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->tail;
}

void
moats_index_init_entering(MoatsIndex *self, const MoatsInstance *instance)
{
  moats_index_init(self, instance->vertices->len, instance->arcs->len, moats_key_head, instance);
}

void
moats_index_init_leaving(MoatsIndex *self, const MoatsInstance *instance)
{
  moats_index_init(self, instance->vertices->len, instance->arcs->len, moats_key_tail, instance);
}
