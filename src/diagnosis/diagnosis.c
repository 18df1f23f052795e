#include "diagnosis/diagnosis.h"

#include "diagnosis/redundancy.h"
#include "diagnosis/sweep.h"
#include "diagnosis/wording.h"
#include "model/checks.h"
#include "model/edit.h"
#include "model/planarity.h"

/* Takes ownership of the lists, which may be NULL. Reports a finding unless all is empty or 0. */
static void
report(MoatsDiagnosis *self, MoatsFindingKind kind, MoatsFinding found, guint count)
{
  MoatsFinding *finding = &self->findings[kind];
  if (found.vertices != NULL) {
    g_array_unref(finding->vertices);
    finding->vertices = found.vertices;
  }
  if (found.arcs != NULL) {
    g_array_unref(finding->arcs);
    finding->arcs = found.arcs;
  }
  if (finding->vertices->len == 0 && finding->arcs->len == 0 && count == 0)
    return;
  finding->far_side = found.far_side;
  finding->repair = found.repair;
  moats_describe_finding(finding, kind, self->instance, count);
}

static gboolean
is_feasible_backwards(const MoatsInstance *instance)
{
  g_autoptr(MoatsInstance) reversed = moats_instance_copy(instance);
  moats_edit_reverse(reversed, NULL);
  return moats_check_feasible(reversed, NULL);
}

static void
check_kinds(MoatsDiagnosis *self)
{
  const MoatsInstance *instance = self->instance;
  report(self, MOATS_FINDING_NO_ROOT, (MoatsFinding){ 0 }, instance->root == MOATS_NONE);
  report(self, MOATS_FINDING_NO_TERMINALS, (MoatsFinding){ 0 },
         moats_instance_count_terminals(instance) == 0);

  /* Until some terminals are named, every vertex would count as a Steiner vertex. */
  if (!moats_diagnosis_has(self, MOATS_FINDING_NO_TERMINALS))
    report(self, MOATS_FINDING_STEINER_ARCS,
           (MoatsFinding){ .arcs = moats_find_steiner_arcs(instance) }, 0);
  if (instance->root == MOATS_NONE)
    return;
  MoatsFinding found = { .vertices = moats_find_unreachable(instance) };
  if (found.vertices->len > 0 && is_feasible_backwards(instance))
    found.repair = MOATS_REPAIR_REVERSE;
  report(self, MOATS_FINDING_UNREACHABLE, found, 0);
}

typedef struct {
  guint degree;
  guint neighbours[4];
} SubdivisionVertex;

static void
join(SubdivisionVertex *subdivision, guint from, guint to)
{
  g_assert(subdivision[from].degree < G_N_ELEMENTS(subdivision[from].neighbours));
  subdivision[from].neighbours[subdivision[from].degree++] = to;
}

/* Lists the branch vertices at the other ends of the paths that leave `start`. */
static GArray *
find_path_ends(const SubdivisionVertex *subdivision, guint start)
{
  GArray *ends = moats_list_new();
  for (guint i = 0; i < subdivision[start].degree; i++) {
    guint previous = start, at = subdivision[start].neighbours[i];
    while (subdivision[at].degree == 2) {
      guint next = subdivision[at].neighbours[subdivision[at].neighbours[0] == previous];
      previous = at;
      at = next;
    }
    moats_list_add(ends, at);
  }
  moats_list_sort(ends);
  return ends;
}

static void
check_planarity(MoatsDiagnosis *self)
{
  const MoatsInstance *instance = self->instance;
  MoatsFinding found = { .vertices = moats_list_new(), .arcs = moats_find_kuratowski(instance) };
  g_autofree SubdivisionVertex *subdivision =
      g_new0(SubdivisionVertex, instance->vertices->len + 1);
  for (guint i = 0; i < found.arcs->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(found.arcs, i));
    join(subdivision, arc->tail, arc->head);
    join(subdivision, arc->head, arc->tail);
  }
  for (guint v = 0; v < instance->vertices->len; v++)
    if (subdivision[v].degree > 2)
      moats_list_add(found.vertices, v);
  if (found.vertices->len == 6)
    found.far_side = find_path_ends(subdivision, moats_list_get(found.vertices, 0));
  report(self, MOATS_FINDING_NOT_PLANAR, found, 0);
}

static gboolean
check_drawing(MoatsDiagnosis *self, GCancellable *cancellable, GError **error)
{
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return FALSE;
  MoatsFinding found = { .vertices = moats_find_coincident(self->instance),
                         .repair = MOATS_REPAIR_LAY_OUT };
  report(self, MOATS_FINDING_COINCIDENT, found, 0);
  if (!self->instance->has_positions || moats_diagnosis_has(self, MOATS_FINDING_NOT_PLANAR))
    return TRUE;

  MoatsCrossings crossings;
  if (!moats_find_crossings(self->instance, MOATS_MOST_CROSSINGS_COUNTED, &crossings, cancellable,
                            error))
    return FALSE;
  found.vertices = crossings.vertices;
  found.arcs = crossings.arcs;
  report(self, MOATS_FINDING_CROSSINGS, found, (guint)crossings.n_pairs + !crossings.complete);
  return TRUE;
}

static gboolean
check_redundancy(MoatsDiagnosis *self, GCancellable *cancellable, GError **error)
{
  const MoatsInstance *instance = self->instance;
  MoatsFinding loops = { .arcs = moats_find_loops(instance), .repair = MOATS_REPAIR_REMOVE_LOOPS };
  report(self, MOATS_FINDING_LOOPS, loops, 0);
  MoatsFinding parallel = { .arcs = moats_find_parallel_arcs(instance),
                            .repair = MOATS_REPAIR_KEEP_CHEAPEST };
  report(self, MOATS_FINDING_PARALLEL_ARCS, parallel, 0);

  /* In an unfinished instance, a vertex that looks useless may still be needed. */
  if (!moats_diagnosis_is_feasible(self) || moats_diagnosis_has(self, MOATS_FINDING_NO_TERMINALS))
    return TRUE;
  MoatsFinding useless = { .vertices = moats_find_useless(instance),
                           .repair = MOATS_REPAIR_REMOVE_USELESS };
  report(self, MOATS_FINDING_USELESS, useless, 0);

  g_autoptr(GArray) stale = moats_find_stale_choices(instance, cancellable, error);
  if (stale == NULL)
    return FALSE;
  self->n_stale_choices = stale->len;
  report(self, MOATS_FINDING_STALE_CHOICES, (MoatsFinding){ .repair = MOATS_REPAIR_FORGET_CHOICES },
         stale->len);
  return TRUE;
}

MoatsDiagnosis *
moats_diagnosis_new(const MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsDiagnosis) self = g_new0(MoatsDiagnosis, 1);
  self->instance = moats_instance_ref(instance);
  for (int kind = 0; kind < MOATS_N_FINDING_KINDS; kind++)
    self->findings[kind] = (MoatsFinding){ .vertices = moats_list_new(), .arcs = moats_list_new() };
  check_kinds(self);
  check_planarity(self);
  if (!check_drawing(self, cancellable, error) || !check_redundancy(self, cancellable, error))
    return NULL;
  return g_steal_pointer(&self);
}

void
moats_diagnosis_free(MoatsDiagnosis *self)
{
  for (int kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
    MoatsFinding *finding = &self->findings[kind];
    g_free(finding->title);
    g_free(finding->sentence);
    g_array_unref(finding->vertices);
    g_array_unref(finding->arcs);
    g_clear_pointer(&finding->far_side, g_array_unref);
  }
  moats_instance_unref(self->instance);
  g_free(self);
}

gboolean
moats_diagnosis_is_feasible(const MoatsDiagnosis *self)
{
  return !moats_diagnosis_has(self, MOATS_FINDING_NO_ROOT) &&
         !moats_diagnosis_has(self, MOATS_FINDING_UNREACHABLE);
}

gboolean
moats_diagnosis_is_clean(const MoatsDiagnosis *self)
{
  for (MoatsFindingKind kind = 0; kind < MOATS_N_FINDING_KINDS; kind++)
    if (moats_diagnosis_has(self, kind))
      return FALSE;
  return TRUE;
}

const char *
moats_finding_kind_name(MoatsFindingKind kind)
{
  static const char *const names[MOATS_N_FINDING_KINDS] = {
    "no-root",    "unreachable", "no-terminals",  "steiner-arcs", "not-planar",    "crossings",
    "coincident", "loops",       "parallel-arcs", "useless",      "stale-choices",
  };
  return names[kind];
}

MoatsSeverity
moats_finding_kind_severity(MoatsFindingKind kind)
{
  if (kind <= MOATS_FINDING_UNREACHABLE)
    return MOATS_SEVERITY_ERROR;
  return kind <= MOATS_FINDING_NOT_PLANAR ? MOATS_SEVERITY_WARNING : MOATS_SEVERITY_NOTE;
}

const char *
moats_severity_name(MoatsSeverity severity)
{
  static const char *const names[MOATS_N_SEVERITIES] = { "error", "warning", "note" };
  return names[severity];
}
