#include "support/written-instance.h"

#include "model/number-text.h"

MoatsNumber
moats_test_number(const char *text, const MoatsRational *epsilon)
{
  MoatsNumber number = { 0 };
  g_autoptr(GError) error = NULL;
  moats_number_parse(&number, text, epsilon, &error);
  g_assert_no_error(error);
  return number;
}

static guint
find_or_add(MoatsInstance *instance, const char *id)
{
  guint vertex = moats_instance_find_vertex(instance, id);
  return vertex != MOATS_NONE ? vertex : moats_instance_add_vertex(instance, id, FALSE);
}

static void
add_written_arc(MoatsInstance *instance, const char *text)
{
  g_auto(GStrv) words = g_strsplit(text, " ", 3);
  g_assert_cmpuint(g_strv_length(words), ==, 3);
  guint tail = find_or_add(instance, words[0]);
  guint head = find_or_add(instance, words[1]);
  g_auto(MoatsNumber) cost = moats_test_number(words[2], &instance->epsilon);
  moats_instance_add_arc(instance, tail, head, &cost);
}

MoatsInstance *
moats_test_instance(const char *terminals, const char *arcs)
{
  MoatsInstance *instance = moats_test_bare_instance(1);
  g_auto(GStrv) ids = g_strsplit(terminals, " ", -1);
  for (guint i = 0; ids[i] != NULL; i++)
    moats_instance_add_vertex(instance, ids[i], TRUE);
  g_auto(GStrv) written_arcs = g_strsplit(arcs, ", ", -1);
  for (guint i = 0; written_arcs[i] != NULL; i++)
    add_written_arc(instance, written_arcs[i]);
  return instance;
}

MoatsInstance *
moats_test_bare_instance(guint n_vertices)
{
  MoatsInstance *instance = moats_instance_new();
  moats_instance_set_root(instance, moats_instance_add_vertex(instance, "r", FALSE));
  for (guint v = 1; v < n_vertices; v++) {
    g_autofree char *id = g_strdup_printf("v%u", v);
    moats_instance_add_vertex(instance, id, FALSE);
  }
  return instance;
}

void
moats_test_join(MoatsInstance *instance, guint tail, guint head)
{
  MoatsNumber one = moats_number_whole(1);
  moats_instance_add_arc(instance, tail, head, &one);
}
