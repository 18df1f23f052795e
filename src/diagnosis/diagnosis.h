/* Everything that is wrong or odd about an instance. */
#pragma once

#include "diagnosis/crossings.h"
#include "diagnosis/repair.h"

/* Counting stops here, since a larger number tells a person nothing more. */
#define MOATS_MOST_CROSSINGS_COUNTED 10000

/* The kinds are ordered from the most severe to the least. */
typedef enum {
  MOATS_FINDING_NO_ROOT,
  MOATS_FINDING_UNREACHABLE,
  MOATS_FINDING_NO_TERMINALS,
  MOATS_FINDING_STEINER_ARCS,
  MOATS_FINDING_NOT_PLANAR,
  MOATS_FINDING_CROSSINGS,
  MOATS_FINDING_COINCIDENT,
  MOATS_FINDING_LOOPS,
  MOATS_FINDING_PARALLEL_ARCS,
  MOATS_FINDING_USELESS,
  MOATS_FINDING_STALE_CHOICES,
} MoatsFindingKind;

#define MOATS_N_FINDING_KINDS (MOATS_FINDING_STALE_CHOICES + 1)

typedef enum {
  MOATS_SEVERITY_ERROR,   /* there is no run */
  MOATS_SEVERITY_WARNING, /* the run is empty, or the theorem does not cover it */
  MOATS_SEVERITY_NOTE,    /* harmless */
} MoatsSeverity;

#define MOATS_N_SEVERITIES 3

typedef struct {
  char *title, *sentence;  /* plain text; NULL if there is no such finding */
  GArray *vertices, *arcs; /* what it is about, in increasing order; never NULL */
  GArray *far_side;        /* of a K3,3: the side opposite to the first vertex; or NULL */
  MoatsRepair repair;
} MoatsFinding;

typedef struct {
  MoatsInstance *instance;
  MoatsFinding findings[MOATS_N_FINDING_KINDS];
  guint n_stale_choices;
} MoatsDiagnosis;

/* Looks for crossings only in a planar graph, and for useless vertices and stale choices only in a
 * feasible instance. Fails when cancelled, or if a run with choices is too long. It is too slow for
 * the main thread. */
MoatsDiagnosis *moats_diagnosis_new(const MoatsInstance *instance, GCancellable *cancellable,
                                    GError **error);
void moats_diagnosis_free(MoatsDiagnosis *self);

static inline gboolean
moats_diagnosis_has(const MoatsDiagnosis *self, MoatsFindingKind kind)
{
  return self->findings[kind].title != NULL;
}

gboolean moats_diagnosis_is_feasible(const MoatsDiagnosis *self);
gboolean moats_diagnosis_is_clean(const MoatsDiagnosis *self);

const char *moats_finding_kind_name(MoatsFindingKind kind);
MoatsSeverity moats_finding_kind_severity(MoatsFindingKind kind);
const char *moats_severity_name(MoatsSeverity severity);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsDiagnosis, moats_diagnosis_free)
