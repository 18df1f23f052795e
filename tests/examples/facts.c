#include "examples/facts.h"

#include <stdlib.h>

#include "engine/state.h"
#include "model/number-text.h"

static const Question *
find_question(const char *name)
{
  const Question *tables[] = { run_questions, instance_questions };
  for (guint i = 0; i < G_N_ELEMENTS(tables); i++)
    for (const Question *question = tables[i]; question->name != NULL; question++)
      if (g_str_equal(question->name, name))
        return question;
  g_error("there is no question “%s”", name);
}

void
check_fact(const MoatsRun *run, guint step, const char *fact)
{
  g_auto(GStrv) sides = g_strsplit(fact, ":", 2);
  g_auto(GStrv) words = g_strsplit(sides[0], " ", 2);
  g_autoptr(GString) answer = g_string_new(NULL);
  Query query = { run, run->instance, step, words[1], answer };
  if (words[1] != NULL && words[1][0] == '@')
    query.step = (guint)strtoul(words[1] + 1, NULL, 10);
  find_question(words[0])->answer(&query);
  if (!g_str_equal(answer->str, g_strstrip(sides[1])))
    g_test_fail_printf("at step %u, “%s” is false: the answer is “%s”", step, fact, answer->str);
}

static guint
find_vertex(const MoatsInstance *instance, const char *id)
{
  guint vertex = moats_instance_find_vertex(instance, id);
  g_assert_cmpuint(vertex, !=, MOATS_NONE);
  return vertex;
}

static guint
find_arc(const MoatsInstance *instance, const char *name)
{
  g_auto(GStrv) ends = g_strsplit(name, ">", 2);
  guint tail = find_vertex(instance, ends[0]), head = find_vertex(instance, ends[1]);
  for (guint a = 0; a < instance->arcs->len; a++)
    if (moats_instance_arc(instance, a)->tail == tail &&
        moats_instance_arc(instance, a)->head == head)
      return a;
  g_error("there is no arc %s", name);
}

static GArray *
find_each(const Query *query, guint (*find)(const MoatsInstance *, const char *))
{
  GArray *found = moats_list_new();
  g_auto(GStrv) names = g_strsplit(query->subject, ",", 0);
  for (char **name = names; *name != NULL; name++)
    moats_list_add(found, find(query->instance, *name));
  return found;
}

guint
subject_vertex(const Query *query)
{
  return find_vertex(query->instance, query->subject);
}

guint
subject_arc(const Query *query)
{
  return find_arc(query->instance, query->subject);
}

GArray *
subject_vertices(const Query *query)
{
  return find_each(query, find_vertex);
}

GArray *
subject_arcs(const Query *query)
{
  return find_each(query, find_arc);
}

void
say_next(Query *query, const char *separator)
{
  if (query->answer->len > 0)
    g_string_append(query->answer, separator);
}

void
say(Query *query, const char *word)
{
  say_next(query, " ");
  g_string_append(query->answer, word);
}

void
say_count(Query *query, guint count)
{
  g_autofree char *text = g_strdup_printf("%u", count);
  say(query, text);
}

void
say_number(Query *query, const MoatsNumber *number)
{
  g_autofree char *text = moats_number_has_epsilon(number)
                              ? moats_number_to_string(number, &query->instance->epsilon)
                              : moats_rational_to_string(&number->value);
  say(query, text);
}

void
say_vertex(Query *query, guint vertex)
{
  say(query, moats_instance_vertex(query->instance, vertex)->id);
}

void
say_arc(Query *query, guint arc)
{
  const MoatsArc *ends = moats_instance_arc(query->instance, arc);
  say_vertex(query, ends->tail);
  g_string_append_printf(query->answer, ">%s",
                         moats_instance_vertex(query->instance, ends->head)->id);
}

void
say_vertices(Query *query, const GArray *vertices)
{
  for (guint i = 0; i < vertices->len; i++)
    say_vertex(query, moats_list_get(vertices, i));
}

void
say_arcs(Query *query, const GArray *arcs)
{
  for (guint i = 0; i < arcs->len; i++)
    say_arc(query, moats_list_get(arcs, i));
}

void
say_price(Query *query, const GArray *arcs)
{
  g_auto(MoatsNumber) sum = { 0 };
  for (guint i = 0; i < arcs->len; i++)
    moats_number_add(&sum, &sum,
                     &moats_instance_arc(query->instance, moats_list_get(arcs, i))->cost);
  say_number(query, &sum);
}

GArray *
list_held(const MoatsRun *run, guint step)
{
  GArray *held = moats_list_new();
  for (guint a = 0; a < run->instance->arcs->len; a++)
    if (moats_state_has_arc(run, step, a))
      moats_list_add(held, a);
  return held;
}
