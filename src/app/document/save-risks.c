#include "app/document/save-risks.h"

#include "formats/common/decode.h"
#include "formats/common/json-tree.h"
#include "formats/io/file-name.h"
#include "formats/json/json-format.h"
#include "formats/save.h"

static gboolean
is_directed_json(GBytes *bytes)
{
  MoatsReading reading = { .name = "" };
  g_autoptr(GError) error = NULL;
  g_autofree char *text = moats_decode_take(&reading, g_bytes_ref(bytes), &error);
  g_auto(MoatsJsonTree) tree = { 0 };
  if (text == NULL || !moats_is_json(text) || !moats_json_tree_init(&tree, &reading, text, &error))
    return FALSE;
  const MoatsJson *directed = moats_json_find(tree.values, "directed");
  return directed != NULL ? g_strcmp0(directed->text, "true") == 0
                          : moats_json_find(tree.values, "moats") != NULL;
}

/* JSON keeps every attribute, so only what reading had to change or assume is at risk. A file of
 * another format is safe only if writing what was read gives the same bytes. */
static gboolean
is_foreign(const MoatsSourceFile *source, GBytes *bytes)
{
  g_auto(MoatsContents) contents = { 0 };
  g_autoptr(GError) error = NULL;
  if (!moats_contents_read(&contents, source, bytes, &error))
    return TRUE;
  g_auto(MoatsFileName) name = moats_file_name_split(source->name);
  if (g_str_equal(name.extension, "json"))
    return contents.notes->len > 0 || source->cost_key != NULL || !is_directed_json(bytes);
  g_autoptr(GBytes) rewritten = moats_save_bytes(contents.instance, source->name);
  return !g_bytes_equal(bytes, rewritten);
}

void
moats_save_risks_find(MoatsSaveRisks *self, const MoatsInstance *instance, GFile *target,
                      const MoatsSourceFile *source)
{
  *self = (MoatsSaveRisks){ .losses = moats_list_losses(instance, g_file_peek_path(target)) };
  if (source == NULL || !g_file_equal(source->file, target) ||
      g_file_query_file_type(target, G_FILE_QUERY_INFO_NONE, NULL) != G_FILE_TYPE_REGULAR)
    return;
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = moats_source_file_fetch(source, NULL, &error);
  self->changed = bytes == NULL || !moats_source_file_matches(source, bytes);
  self->foreign = !self->changed && !source->written_here && is_foreign(source, bytes);
}

void
moats_save_risks_clear(MoatsSaveRisks *self)
{
  g_clear_pointer(&self->losses, g_ptr_array_unref);
}

char *
moats_save_risks_describe(const MoatsSaveRisks *self, const char *name)
{
  GString *text = g_string_new(NULL);
  if (self->changed)
    g_string_append_printf(text,
                           "Another program has changed “%s” since Moats read it. Saving "
                           "replaces those changes.\n\n",
                           name);
  if (self->foreign)
    g_string_append_printf(text,
                           "“%s” was not written by Moats. Saving rewrites all of it: comments and "
                           "styling may go, and an undirected edge becomes two arcs.\n\n",
                           name);
  for (guint i = 0; i < self->losses->len; i++)
    g_string_append_printf(text, "%s%s",
                           i == 0                      ? "This format cannot hold "
                           : i + 1 < self->losses->len ? ", "
                                                       : " or ",
                           (const char *)g_ptr_array_index(self->losses, i));
  if (self->losses->len > 0)
    g_string_append(text, ". A JSON file holds everything.");
  return g_strchomp(g_string_free(text, FALSE));
}
