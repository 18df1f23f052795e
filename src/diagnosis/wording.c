#include "diagnosis/wording.h"

#include "base/error.h"
#include "model/number-text.h"

#define MOST_VERTICES_NAMED 6
#define MOST_ARCS_NAMED 3

/* `phrases` owns every phrase made, so that calls can be nested without freeing each result. */
typedef struct {
  const MoatsInstance *instance;
  const MoatsFinding *finding;
  GPtrArray *phrases;
} Wording;

typedef struct {
  const char *title, *sentence;
} Words;

static const char *
keep(Wording *self, char *text)
{
  g_ptr_array_add(self->phrases, text);
  return text;
}

#define phrase(self, ...) keep(self, g_strdup_printf(__VA_ARGS__))

static const char *
by_count(guint count, const char *one, const char *many)
{
  return count == 1 ? one : many;
}

/* Returns a phrase such as "1 loop" or "1,200 loops". */
static const char *
count_of(Wording *self, guint count, const char *one, const char *many)
{
  return phrase(self, "%s %s", keep(self, moats_count_to_display(count)),
                by_count(count, one, many));
}

static const char *
name_vertex(Wording *self, guint vertex)
{
  return keep(self, moats_excerpt(moats_instance_vertex(self->instance, vertex)->id));
}

static const char *
name_arc(Wording *self, guint index)
{
  const MoatsArc *arc = moats_instance_arc(self->instance, index);
  return phrase(self, "%s\u00a0→\u00a0%s", name_vertex(self, arc->tail),
                name_vertex(self, arc->head));
}

/* Returns a phrase such as "a", "a and b" or "a, b, c and 4 more". */
static const char *
name_all(Wording *self, const GArray *items, guint most, const char *(*name)(Wording *, guint))
{
  guint n_named = items->len <= most ? items->len : most - 1;
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < n_named; i++) {
    if (i > 0)
      g_string_append(text, i + 1 == items->len ? " and " : ", ");
    g_string_append(text, name(self, moats_list_get(items, i)));
  }
  if (n_named < items->len)
    g_string_append_printf(text, " and %s", count_of(self, items->len - n_named, "more", "more"));
  return keep(self, g_string_free(text, FALSE));
}

static const char *
name_vertices(Wording *self)
{
  return name_all(self, self->finding->vertices, MOST_VERTICES_NAMED, name_vertex);
}

static const char *
name_arcs(Wording *self)
{
  return name_all(self, self->finding->arcs, MOST_ARCS_NAMED, name_arc);
}

static Words
describe_unreachable(Wording *self)
{
  return (Words){
    count_of(self, self->finding->vertices->len, "unreachable terminal", "unreachable terminals"),
    phrase(self, "No path leads from the root %s to %s.%s", name_vertex(self, self->instance->root),
           name_vertices(self),
           self->finding->repair == MOATS_REPAIR_REVERSE
               ? " But every terminal reaches the root: the arcs may be written backwards."
               : ""),
  };
}

static const char *
describe_obstruction(Wording *self)
{
  const GArray *branches = self->finding->vertices, *far_side = self->finding->far_side;
  if (far_side == NULL)
    return phrase(self, "every two of %s: a subdivided K5", name_vertices(self));
  g_autoptr(GArray) near_side = moats_list_new();
  for (guint i = 0; i < branches->len; i++)
    if (!moats_list_has(far_side, moats_list_get(branches, i)))
      moats_list_add(near_side, moats_list_get(branches, i));
  return phrase(self, "each of %s to each of %s: a subdivided K3,3",
                name_all(self, near_side, MOST_VERTICES_NAMED, name_vertex),
                name_all(self, far_side, MOST_VERTICES_NAMED, name_vertex));
}

static Words
describe_crossings(Wording *self, guint n_pairs)
{
  const char *title =
      count_of(self, MIN(n_pairs, MOATS_MOST_CROSSINGS_COUNTED), "crossing", "crossings");
  if (n_pairs > MOATS_MOST_CROSSINGS_COUNTED)
    title = phrase(self, "Over %s", title);
  const char *fault =
      self->finding->vertices->len > 0
          ? phrase(self, "An arc runs through %s%s.",
                   by_count(self->finding->vertices->len, "the vertex ", "each of "),
                   name_vertices(self))
          : phrase(self, "The arcs %s are involved.", name_arcs(self));
  return (Words){
    n_pairs > 0 ? title : "Arcs through vertices",
    phrase(self, "The graph is planar, but this drawing is not. %s", fault),
  };
}

static Words
describe(Wording *self, MoatsFindingKind kind, guint count)
{
  guint n_vertices = self->finding->vertices->len, n_arcs = self->finding->arcs->len;
  switch (kind) {
  case MOATS_FINDING_NO_ROOT:
    return (Words){ "No root", "A tree starts at the root. Make one vertex the root." };
  case MOATS_FINDING_UNREACHABLE:
    return describe_unreachable(self);
  case MOATS_FINDING_NO_TERMINALS:
    return (Words){ "No terminals", "There is nothing to connect. Make some vertices terminals." };
  case MOATS_FINDING_STEINER_ARCS:
    return (Words){
      count_of(self, n_arcs, "arc between Steiner vertices", "arcs between Steiner vertices"),
      phrase(self, "With %s, the graph is not quasi-bipartite, so the factor 20 does not apply.",
             name_arcs(self)),
    };
  case MOATS_FINDING_NOT_PLANAR:
    return (Words){ "Not planar",
                    phrase(self, "Separate paths join %s. So the factor 20 does not apply.",
                           describe_obstruction(self)) };
  case MOATS_FINDING_CROSSINGS:
    return describe_crossings(self, count);
  case MOATS_FINDING_COINCIDENT:
    return (Words){
      count_of(self, n_vertices, "coincident vertex", "coincident vertices"),
      phrase(self, "The vertices %s %s.", name_vertices(self),
             n_vertices == 2 ? "are at the same point" : "each share a point with another"),
    };
  case MOATS_FINDING_LOOPS:
    return (Words){
      count_of(self, n_arcs, "loop", "loops"),
      phrase(self, "No tree can use %s.", name_arcs(self)),
    };
  case MOATS_FINDING_PARALLEL_ARCS:
    return (Words){
      count_of(self, n_arcs, "parallel arc", "parallel arcs"),
      phrase(
          self, "%s %s %s a twin that costs no more.", by_count(n_arcs, "The arc", "Arcs such as"),
          name_arc(self, moats_list_get(self->finding->arcs, 0)), by_count(n_arcs, "has", "have")),
    };
  case MOATS_FINDING_USELESS:
    return (Words){
      count_of(self, n_vertices, "useless vertex", "useless vertices"),
      phrase(self, "No path from the root to a terminal passes through %s.", name_vertices(self)),
    };
  case MOATS_FINDING_STALE_CHOICES:
    return (Words){
      count_of(self, count, "stale choice", "stale choices"),
      "The run ignores a choice whose bucket is not tied in that iteration.",
    };
  }
  g_assert_not_reached();
}

void
moats_describe_finding(MoatsFinding *finding, MoatsFindingKind kind, const MoatsInstance *instance,
                       guint count)
{
  g_autoptr(GPtrArray) phrases = g_ptr_array_new_with_free_func(g_free);
  Words words = describe(&(Wording){ instance, finding, phrases }, kind, count);
  finding->title = g_strdup(words.title);
  finding->sentence = g_strdup(words.sentence);
}
