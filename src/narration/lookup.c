#include "narration/lookup.h"

#include <string.h>

#include "engine/dual.h"

typedef enum {
  MATCH_EXACT,
  MATCH_START, /* shortest first, so the whole name in another case leads */
  MATCH_INSIDE,
} Closeness;

typedef struct {
  guint vertex;
  Closeness closeness;
  gsize length;
} Match;

static char *
fold(const char *text)
{
  return g_str_is_ascii(text) ? g_ascii_strdown(text, -1) : g_utf8_casefold(text, -1);
}

static void
keep_if_good(GArray *best, Match match, guint limit)
{
  guint place = best->len;
  for (; place > 0; place--) {
    const Match *other = &g_array_index(best, Match, place - 1);
    if (other->closeness != match.closeness ? other->closeness < match.closeness
                                            : other->length <= match.length)
      break;
  }
  g_array_insert_val(best, place, match);
  g_array_set_size(best, MIN(best->len, limit));
}

GArray *
moats_search_vertices(const MoatsInstance *instance, const char *text, guint limit, guint *n_found)
{
  g_autoptr(GArray) best = g_array_new(FALSE, FALSE, sizeof(Match));
  g_autofree char *wanted = g_strstrip(fold(text));
  *n_found = 0;
  for (guint v = 0; *wanted != '\0' && v < instance->vertices->len; v++) {
    const char *id = moats_instance_vertex(instance, v)->id;
    g_autofree char *name = fold(id);
    const char *at = strstr(name, wanted);
    if (at == NULL)
      continue;
    Closeness closeness = at == name ? MATCH_START : MATCH_INSIDE;
    keep_if_good(best, (Match){ v, g_str_equal(id, text) ? MATCH_EXACT : closeness, strlen(id) },
                 limit);
    (*n_found)++;
  }
  GArray *vertices = moats_list_new();
  for (guint i = 0; i < best->len; i++)
    moats_list_add(vertices, g_array_index(best, Match, i).vertex);
  return vertices;
}

static guint
find_vertex(const MoatsRun *from, guint vertex, const MoatsRun *to)
{
  return moats_instance_find_vertex(to->instance,
                                    moats_instance_vertex(from->instance, vertex)->id);
}

/* Among parallel arcs, the one with the same number is preferred. */
static guint
find_arc(const MoatsRun *from, guint number, const MoatsRun *to)
{
  const MoatsArc *arc = moats_instance_arc(from->instance, number);
  guint tail = find_vertex(from, arc->tail, to), head = find_vertex(from, arc->head, to);
  guint found = MOATS_NONE;
  if (tail == MOATS_NONE)
    return MOATS_NONE;
  MoatsSlice arcs = moats_index_get(&to->leaving, tail);
  for (guint i = 0; i < arcs.length; i++)
    if (moats_instance_arc(to->instance, arcs.items[i])->head == head &&
        (found == MOATS_NONE || arcs.items[i] == number))
      found = arcs.items[i];
  return found;
}

static guint
find_moat(const MoatsRun *from, guint moat, const MoatsRun *to)
{
  guint terminal = find_vertex(from, moats_run_moat(from, moat)->terminal, to);
  for (guint i = 0; i < to->moats->len; i++)
    if (moats_run_moat(to, i)->terminal == terminal)
      return i;
  return MOATS_NONE;
}

/* A set matches the set of the same terminal that has as many vertices. */
static guint
find_set(const MoatsRun *from, guint number, const MoatsRun *to)
{
  const MoatsDualSet *set = moats_run_set(from, number);
  guint moat = find_moat(from, set->moat, to), size = moats_dual_set_members(set, from).length;
  for (guint i = 0; i < to->sets->len; i++)
    if (moats_run_set(to, i)->moat == moat &&
        moats_dual_set_members(moats_run_set(to, i), to).length == size)
      return i;
  return MOATS_NONE;
}

MoatsSubject
moats_find_matching_subject(const MoatsRun *from, MoatsSubject subject, const MoatsRun *to)
{
  if (subject.part == MOATS_PART_ARC)
    subject.index = find_arc(from, subject.index, to);
  else if (subject.part == MOATS_PART_MOAT)
    subject.index = find_moat(from, subject.index, to);
  else if (subject.part == MOATS_PART_SET)
    subject.index = find_set(from, subject.index, to);
  else
    subject.index = find_vertex(from, subject.index, to);
  return subject.index != MOATS_NONE ? subject : MOATS_NO_SUBJECT;
}
