#include "harness.h"

#include <string.h>

#include "formats/common/decode.h"
#include "formats/json/json-writer.h"
#include "formats/load.h"

#define NAME "f"

const char *
get_format_name(const MoatsFormat *format)
{
  return format->read_extensions[0];
}

const MoatsFormat *
find_format(const char *name)
{
  for (const MoatsFormat *const *format = moats_formats; *format != NULL; format++)
    if (g_strcmp0(get_format_name(*format), name) == 0)
      return *format;
  g_error("there is no format “%s”", name != NULL ? name : "");
}

/* The input's size chooses the options, so that an input stays a plain file that Moats can open. */
static MoatsReadOptions
choose_options(gsize size)
{
  return (MoatsReadOptions){
    .undirected = size % 16 == 1,
    .unit_costs = size % 16 == 2,
    .cost_key = size % 16 == 3 ? "km" : NULL,
  };
}

/* A message is one line of UTF-8: "f: cause", or "f:7: cause" with a line that the file has. */
static void
check_message(const char *message, guint64 most_lines)
{
  g_assert_true(g_utf8_validate(message, -1, NULL));
  g_assert_cmpstr(strpbrk(message, "\n\r"), ==, NULL);
  g_assert_true(g_str_has_prefix(message, NAME ":"));
  char *cause;
  g_assert_cmpuint(g_ascii_strtoull(message + strlen(NAME ":"), &cause, 10), <=, most_lines);
  g_assert_cmpuint(strlen(cause), >, strlen(": x"));
}

static void
check_soundness(const MoatsInstance *instance)
{
  guint n_vertices = instance->vertices->len;
  g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < n_vertices; v++) {
    const MoatsVertex *vertex = moats_instance_vertex(instance, v);
    g_assert_true(g_utf8_validate(vertex->id, -1, NULL) && g_hash_table_add(ids, vertex->id));
    g_assert_true(isfinite(vertex->position.x) && isfinite(vertex->position.y));
    g_assert_true(!vertex->terminal || (instance->root < n_vertices && instance->root != v));
  }
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    g_assert_true(arc->tail < n_vertices && arc->head < n_vertices);
    g_assert_cmpint(moats_rational_sign(&arc->cost.value), >=, 0);
  }
}

static void
check_round_trip(const MoatsInstance *instance)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *saved = moats_write_json(instance);
  g_autoptr(GBytes) bytes = g_bytes_new_static(saved, strlen(saved));
  g_autoptr(MoatsInstance) back = moats_load_bytes(bytes, NAME, NULL, NULL, &error);
  g_assert_no_error(error);
  g_autofree char *saved_again = moats_write_json(back);
  g_assert_cmpstr(saved_again, ==, saved);
  for (guint a = 0; a < instance->arcs->len; a++)
    g_assert_cmpint(moats_number_compare(&moats_instance_arc(instance, a)->cost,
                                         &moats_instance_arc(back, a)->cost),
                    ==, 0);
}

/* Reads as the loader does, but the reader gets the text even if it does not recognise it. */
static MoatsInstance *
read_text(const MoatsFormat *format, MoatsReading *reading, const char *text, GError **error)
{
  g_auto(MoatsBuilder) builder;
  moats_builder_init(&builder, reading);
  if (format->recognise != NULL)
    format->recognise(text);
  return format->read(&builder, text, error) ? moats_builder_finish(&builder, error) : NULL;
}

static guint64
count_lines(const char *text)
{
  guint64 count = 1;
  for (; *text != '\0'; text++)
    count += *text == '\n';
  return count;
}

gboolean
fuzz_reader(const MoatsFormat *format, const guint8 *data, gsize size)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
  MoatsReading reading = { .name = NAME, .options = choose_options(size), .notes = notes };
  g_autofree char *text = moats_decode_take(&reading, g_bytes_new(data, size), &error);
  if (text != NULL && text[strspn(text, " \t\n")] == '\0')
    return FALSE; /* no reader is given an empty file */
  g_assert_true(text == NULL || g_utf8_validate(text, -1, NULL));

  g_autoptr(MoatsInstance) instance =
      text != NULL ? read_text(format, &reading, text, &error) : NULL;
  guint64 most_lines = text != NULL ? count_lines(text) : G_MAXUINT;
  for (guint i = 0; i < notes->len; i++)
    check_message(g_ptr_array_index(notes, i), most_lines);
  g_assert_true((instance == NULL) == (error != NULL));
  if (instance == NULL) {
    moats_reading_prefix_error(&reading, &error);
    check_message(error->message, most_lines);
    return FALSE;
  }
  check_soundness(instance);
  check_round_trip(instance);
  return TRUE;
}
