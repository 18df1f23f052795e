#include "formats/expect.h"

#include <string.h>

#include "model/number-text.h"

static void
append_vertex(GString *text, const MoatsInstance *instance, guint number)
{
  const MoatsVertex *vertex = moats_instance_vertex(instance, number);
  g_string_append_printf(text, "%s%s%s", vertex->id, number == instance->root ? "!" : "",
                         vertex->terminal ? "*" : "");
  if (instance->has_positions)
    g_string_append_printf(text, "@%g,%g", vertex->position.x, vertex->position.y);
  if (vertex->extra != NULL)
    g_string_append_printf(text, "{%s}", vertex->extra);
}

static void
append_arc(GString *text, const MoatsInstance *instance, const MoatsArc *arc)
{
  g_autofree char *cost = moats_number_to_string(&arc->cost, &instance->epsilon);
  g_string_append_printf(text, "%s>%s %s", moats_instance_vertex(instance, arc->tail)->id,
                         moats_instance_vertex(instance, arc->head)->id, cost);
  if (arc->extra != NULL)
    g_string_append_printf(text, "{%s}", arc->extra);
}

char *
describe_instance(const MoatsInstance *instance)
{
  GString *text = g_string_new(NULL);
  for (guint v = 0; v < instance->vertices->len; v++) {
    append_vertex(text, instance, v);
    g_string_append_c(text, ' ');
  }
  g_string_append_c(text, '|');
  for (guint a = 0; a < instance->arcs->len; a++)
    append_arc(g_string_append(text, a > 0 ? ", " : " "), instance,
               moats_instance_arc(instance, a));
  return g_strdelimit(g_string_free(text, FALSE), "\"", '\'');
}

char *
describe_loading(GBytes *bytes, const MoatsReadOptions *options)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(0, g_free, TRUE);
  g_autoptr(MoatsInstance) instance = moats_load_bytes(bytes, "f", options, lines, &error);
  g_assert_true((instance == NULL) == (error != NULL));
  if (error != NULL)
    return g_strdelimit(g_strdup(error->message), "\"", '\'');
  g_ptr_array_insert(lines, 0, describe_instance(instance));
  return g_strjoinv("\n", (char **)lines->pdata);
}

void
expect_outcome(const char *text, const MoatsReadOptions *options, const char *outcome)
{
  g_autoptr(GBytes) bytes = g_bytes_new_take(g_strdelimit(g_strdup(text), "'", '"'), strlen(text));
  g_autofree char *actual = describe_loading(bytes, options);
  g_assert_cmpstr(actual, ==, outcome);
}

static void
test_examples(gconstpointer data)
{
  for (const Example *example = data; example->text != NULL; example++)
    expect_outcome(example->text, NULL, example->outcome);
}

void
add_examples(const char *path, const Example *examples)
{
  g_test_add_data_func(path, examples, test_examples);
}

MoatsInstance *
load_text(const char *text, const char *name)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
  MoatsInstance *instance = moats_load_bytes(bytes, name, NULL, NULL, &error);
  g_assert_no_error(error);
  return instance;
}

char *
filter_text(const char *const *argv, const char *text)
{
  g_autofree char *program = g_find_program_in_path(argv[0]);
  if (program == NULL) {
    g_test_skip_printf("%s is not installed", argv[0]);
    return NULL;
  }
  g_autoptr(GError) error = NULL;
  g_autoptr(GSubprocess) process = g_subprocess_newv(
      argv, G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error);
  g_assert_no_error(error);
  char *output = NULL;
  g_subprocess_communicate_utf8(process, text, NULL, &output, NULL, &error);
  g_assert_no_error(error);
  g_assert_true(g_subprocess_get_successful(process));
  return output;
}
