#include "bound/bound.h"

double
moats_bound_get_gap(const MoatsBound *self)
{
  double optimum = moats_number_to_double(&self->cost);
  return self->lp < optimum ? optimum / self->lp : 1;
}

MoatsBound *
moats_bound_ref(const MoatsBound *self)
{
  return g_atomic_rc_box_acquire((MoatsBound *)self);
}

static void
clear_bound(gpointer data)
{
  MoatsBound *self = data;
  moats_instance_unref(self->instance);
  g_free(self->fractional);
  g_free(self->failure);
  g_array_unref(self->tree);
  moats_number_clear(&self->cost);
}

void
moats_bound_unref(MoatsBound *self)
{
  g_atomic_rc_box_release_full(self, clear_bound);
}
