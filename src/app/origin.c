#include "app/origin.h"

#include "formats/io/bytes.h"

#define GROUP "File"

static char *
digest_of(GBytes *bytes)
{
  return g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
}

MoatsOrigin *
moats_origin_new(GFile *file)
{
  MoatsOrigin *self = g_atomic_rc_box_new0(MoatsOrigin);
  g_autofree char *base_name = g_file_get_basename(file);
  self->file = g_object_ref(file);
  self->name = g_filename_display_name(base_name != NULL ? base_name : "");
  return self;
}

MoatsOrigin *
moats_origin_new_written(GFile *file, GBytes *bytes)
{
  MoatsOrigin *self = moats_origin_new(file);
  self->digest = digest_of(bytes);
  self->written_here = TRUE;
  return self;
}

MoatsOrigin *
moats_origin_with_cost(const MoatsOrigin *self, const char *key)
{
  MoatsOrigin *other = moats_origin_new(self->file);
  other->cost_key = g_strdup(key);
  other->unit_costs = key == NULL;
  return other;
}

MoatsOrigin *
moats_origin_ref(const MoatsOrigin *self)
{
  return g_atomic_rc_box_acquire((MoatsOrigin *)self);
}

static void
clear_origin(gpointer data)
{
  MoatsOrigin *self = data;
  g_object_unref(self->file);
  g_free(self->name);
  g_free(self->cost_key);
  g_free(self->digest);
}

void
moats_origin_unref(MoatsOrigin *self)
{
  g_atomic_rc_box_release_full(self, clear_origin);
}

void
moats_origin_set(MoatsOrigin **slot, const MoatsOrigin *origin)
{
  MoatsOrigin *old = *slot;
  *slot = origin != NULL ? moats_origin_ref(origin) : NULL;
  if (old != NULL)
    moats_origin_unref(old);
}

GBytes *
moats_origin_fetch(const MoatsOrigin *self, GCancellable *cancellable, GError **error)
{
  GBytes *bytes = moats_bytes_read(self->file, cancellable, error);
  if (bytes == NULL)
    g_prefix_error(error, "%s: ", self->name);
  return bytes;
}

gboolean
moats_origin_matches(const MoatsOrigin *self, GBytes *bytes)
{
  g_autofree char *digest = digest_of(bytes);
  return g_strcmp0(digest, self->digest) == 0;
}

void
moats_origin_store(const MoatsOrigin *self, GKeyFile *facts)
{
  g_autofree char *uri = g_file_get_uri(self->file);
  g_key_file_set_string(facts, GROUP, "Uri", uri);
  if (self->digest != NULL)
    g_key_file_set_string(facts, GROUP, "Digest", self->digest);
  if (self->cost_key != NULL)
    g_key_file_set_string(facts, GROUP, "CostKey", self->cost_key);
  g_key_file_set_boolean(facts, GROUP, "UnitCosts", self->unit_costs);
  g_key_file_set_boolean(facts, GROUP, "WrittenHere", self->written_here);
}

MoatsOrigin *
moats_origin_restore(GKeyFile *facts)
{
  g_autofree char *uri = g_key_file_get_string(facts, GROUP, "Uri", NULL);
  if (uri == NULL)
    return NULL;
  g_autoptr(GFile) file = g_file_new_for_uri(uri);
  MoatsOrigin *self = moats_origin_new(file);
  self->digest = g_key_file_get_string(facts, GROUP, "Digest", NULL);
  self->cost_key = g_key_file_get_string(facts, GROUP, "CostKey", NULL);
  self->unit_costs = g_key_file_get_boolean(facts, GROUP, "UnitCosts", NULL);
  self->written_here = g_key_file_get_boolean(facts, GROUP, "WrittenHere", NULL);
  return self;
}

gboolean
moats_contents_read(MoatsContents *self, const MoatsOrigin *origin, GBytes *bytes, GError **error)
{
  self->origin = moats_origin_new(origin->file);
  self->origin->cost_key = g_strdup(origin->cost_key);
  self->origin->unit_costs = origin->unit_costs;
  self->origin->digest = digest_of(bytes);
  self->notes = g_ptr_array_new_null_terminated(0, g_free, TRUE);
  self->cost_candidates = g_ptr_array_new_with_free_func(g_free);
  MoatsReadOptions options = { .cost_key = origin->cost_key,
                               .unit_costs = origin->unit_costs,
                               .cost_candidates = self->cost_candidates };
  self->instance = moats_load_bytes(bytes, origin->name, &options, self->notes, error);
  return self->instance != NULL;
}

char *
moats_contents_join_notes(const MoatsContents *self)
{
  return self->notes != NULL && self->notes->len > 0 ? g_strjoinv("\n", (char **)self->notes->pdata)
                                                     : NULL;
}

void
moats_contents_clear(MoatsContents *self)
{
  g_clear_pointer(&self->origin, moats_origin_unref);
  g_clear_pointer(&self->instance, moats_instance_unref);
  g_clear_pointer(&self->notes, g_ptr_array_unref);
  g_clear_pointer(&self->cost_candidates, g_ptr_array_unref);
}
