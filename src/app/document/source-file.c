#include "app/document/source-file.h"

#include "formats/io/bytes.h"

#define GROUP "File"

static char *
digest_of(GBytes *bytes)
{
  return g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
}

MoatsSourceFile *
moats_source_file_new(GFile *file)
{
  MoatsSourceFile *self = g_atomic_rc_box_new0(MoatsSourceFile);
  g_autofree char *base_name = g_file_get_basename(file);
  self->file = g_object_ref(file);
  self->name = g_filename_display_name(base_name != NULL ? base_name : "");
  return self;
}

MoatsSourceFile *
moats_source_file_new_written(GFile *file, GBytes *bytes)
{
  MoatsSourceFile *self = moats_source_file_new(file);
  self->digest = digest_of(bytes);
  self->written_here = TRUE;
  return self;
}

MoatsSourceFile *
moats_source_file_new_with_cost(GFile *file, const char *key)
{
  MoatsSourceFile *self = moats_source_file_new(file);
  self->cost_key = g_strdup(key);
  self->unit_costs = key == NULL;
  return self;
}

MoatsSourceFile *
moats_source_file_ref(const MoatsSourceFile *self)
{
  return g_atomic_rc_box_acquire((MoatsSourceFile *)self);
}

static void
clear_source(gpointer data)
{
  MoatsSourceFile *self = data;
  g_object_unref(self->file);
  g_free(self->name);
  g_free(self->cost_key);
  g_free(self->digest);
}

void
moats_source_file_unref(MoatsSourceFile *self)
{
  g_atomic_rc_box_release_full(self, clear_source);
}

void
moats_source_file_set(MoatsSourceFile **slot, const MoatsSourceFile *source)
{
  MoatsSourceFile *old = *slot;
  *slot = source != NULL ? moats_source_file_ref(source) : NULL;
  if (old != NULL)
    moats_source_file_unref(old);
}

GBytes *
moats_source_file_fetch(const MoatsSourceFile *self, GCancellable *cancellable, GError **error)
{
  GBytes *bytes = moats_bytes_read(self->file, cancellable, error);
  if (bytes == NULL)
    g_prefix_error(error, "%s: ", self->name);
  return bytes;
}

gboolean
moats_source_file_matches(const MoatsSourceFile *self, GBytes *bytes)
{
  g_autofree char *digest = digest_of(bytes);
  return g_strcmp0(digest, self->digest) == 0;
}

void
moats_source_file_store(const MoatsSourceFile *self, GKeyFile *metadata)
{
  g_autofree char *uri = g_file_get_uri(self->file);
  g_key_file_set_string(metadata, GROUP, "Uri", uri);
  if (self->digest != NULL)
    g_key_file_set_string(metadata, GROUP, "Digest", self->digest);
  if (self->cost_key != NULL)
    g_key_file_set_string(metadata, GROUP, "CostKey", self->cost_key);
  g_key_file_set_boolean(metadata, GROUP, "UnitCosts", self->unit_costs);
  g_key_file_set_boolean(metadata, GROUP, "WrittenHere", self->written_here);
}

MoatsSourceFile *
moats_source_file_restore(GKeyFile *metadata)
{
  g_autofree char *uri = g_key_file_get_string(metadata, GROUP, "Uri", NULL);
  if (uri == NULL)
    return NULL;
  g_autoptr(GFile) file = g_file_new_for_uri(uri);
  MoatsSourceFile *self = moats_source_file_new(file);
  self->digest = g_key_file_get_string(metadata, GROUP, "Digest", NULL);
  self->cost_key = g_key_file_get_string(metadata, GROUP, "CostKey", NULL);
  self->unit_costs = g_key_file_get_boolean(metadata, GROUP, "UnitCosts", NULL);
  self->written_here = g_key_file_get_boolean(metadata, GROUP, "WrittenHere", NULL);
  return self;
}

gboolean
moats_contents_read(MoatsContents *self, const MoatsSourceFile *source, GBytes *bytes,
                    GError **error)
{
  self->source = moats_source_file_new(source->file);
  self->source->cost_key = g_strdup(source->cost_key);
  self->source->unit_costs = source->unit_costs;
  self->source->digest = digest_of(bytes);
  self->notes = g_ptr_array_new_null_terminated(0, g_free, TRUE);
  self->cost_candidates = g_ptr_array_new_with_free_func(g_free);
  MoatsReadOptions options = { .cost_key = source->cost_key,
                               .unit_costs = source->unit_costs,
                               .cost_candidates = self->cost_candidates };
  self->instance = moats_load_bytes(bytes, source->name, &options, self->notes, error);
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
  g_clear_pointer(&self->source, moats_source_file_unref);
  g_clear_pointer(&self->instance, moats_instance_unref);
  g_clear_pointer(&self->notes, g_ptr_array_unref);
  g_clear_pointer(&self->cost_candidates, g_ptr_array_unref);
}
