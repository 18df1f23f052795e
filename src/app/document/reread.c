#include "app/document/reread.h"

#include <string.h>

#include "base/error.h"
#include "formats/common/decode.h"
#include "formats/stp/stp-format.h"
#include "layout/layout.h"

static gboolean
ends_with_word(const char *text, const char *word)
{
  gsize length = strlen(text), wanted = strlen(word);
  return length >= wanted && g_ascii_strcasecmp(text + length - wanted, word) == 0;
}

/* The STP reader does not need the final "EOF", so it takes half a file for a smaller graph. */
static gboolean
is_cut_short(GBytes *bytes, const MoatsInstance *instance)
{
  MoatsReading reading = { .name = "" };
  g_autoptr(GError) error = NULL;
  g_autofree char *text = moats_decode_take(&reading, g_bytes_ref(bytes), &error);
  if (text == NULL || !moats_is_stp(text))
    return FALSE;
  g_strchomp(text);
  return !ends_with_word(text, "EOF") &&
         (!ends_with_word(text, "END") || instance->root == MOATS_NONE);
}

static GHashTable *
index_vertices(const MoatsInstance *instance)
{
  GHashTable *vertices = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < instance->vertices->len; v++)
    g_hash_table_insert(vertices, moats_instance_vertex(instance, v)->id,
                        moats_instance_vertex(instance, v));
  return vertices;
}

static gboolean
copy_positions(MoatsInstance *instance, const MoatsInstance *previous)
{
  g_autoptr(GHashTable) vertices = index_vertices(previous);
  for (guint v = 0; v < instance->vertices->len; v++) {
    MoatsVertex *vertex = moats_instance_vertex(instance, v);
    const MoatsVertex *match = g_hash_table_lookup(vertices, vertex->id);
    if (match == NULL)
      return FALSE;
    vertex->position = match->position;
  }
  instance->has_positions = TRUE;
  return TRUE;
}

static gboolean
has_kinds(const MoatsInstance *instance)
{
  return instance->root != MOATS_NONE || moats_instance_count_terminals(instance) > 0;
}

static gboolean
copy_kinds(MoatsInstance *instance, const MoatsInstance *previous)
{
  g_autoptr(GHashTable) vertices = index_vertices(previous);
  for (guint v = 0; v < instance->vertices->len; v++) {
    MoatsVertex *vertex = moats_instance_vertex(instance, v);
    const MoatsVertex *match = g_hash_table_lookup(vertices, vertex->id);
    vertex->terminal = match != NULL && match->terminal;
  }
  if (previous->root != MOATS_NONE)
    instance->root =
        moats_instance_find_vertex(instance, moats_instance_vertex(previous, previous->root)->id);
  return has_kinds(instance);
}

gboolean
moats_reread(MoatsReread *self, const MoatsSourceFile *source, const MoatsInstance *shown,
             gboolean keep_kinds, GCancellable *cancellable, GError **error)
{
  /* A pipe can be read only once. */
  if (g_file_query_file_type(source->file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_SPECIAL)
    return TRUE;
  g_autoptr(GBytes) bytes = moats_source_file_fetch(source, cancellable, error);
  if (bytes == NULL)
    return FALSE;
  if (moats_source_file_matches(source, bytes))
    return TRUE;
  if (!moats_contents_read(&self->contents, source, bytes, error))
    return FALSE;
  MoatsInstance *instance = self->contents.instance;
  if (is_cut_short(bytes, instance))
    return moats_fail(error, MOATS_ERROR_INVALID, "%s: the file ends before its “EOF”",
                      source->name);
  self->kept_kinds = keep_kinds && !has_kinds(instance) && copy_kinds(instance, shown);
  self->laid_out = !instance->has_positions && !copy_positions(instance, shown);
  return !self->laid_out || moats_lay_out(instance, cancellable, error);
}
