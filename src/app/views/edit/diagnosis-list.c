#include "app/views/edit/diagnosis-list.h"

#include <string.h>

#include "app/common/task.h"
#include "app/views/edit/finding-row.h"
#include "app/widgets/helpers.h"
#include "playback/highlight.h"

struct _MoatsDiagnosisList {
  GtkBox parent_instance;
  MoatsSession *session;
  MoatsDiagnosis *diagnosis; /* the one shown, which may be of an earlier revision */
  GCancellable *diagnosing, *repairing;
  gboolean is_outdated; /* diagnose again once the list is mapped */
  guint selected;       /* a kind of finding, or MOATS_NONE */
  GArray *highlights;   /* as last emitted */
  GtkListBox *rows;
  GtkWidget *no_findings;
};

MOATS_DEFINE_WIDGET(MoatsDiagnosisList, moats_diagnosis_list, GTK_TYPE_BOX)

static guint pointed_signal, left_signal;

typedef struct {
  MoatsRepair repair;
  MoatsInstance *instance;
} RepairJob;

static MoatsFindingRow *
row_of(MoatsDiagnosisList *self, guint kind)
{
  return MOATS_FINDING_ROW(gtk_list_box_get_row_at_index(self->rows, (int)kind));
}

/* Returns whether the diagnosed instance has as many vertices and arcs as the one on screen. */
static gboolean
fits_runs(MoatsDiagnosisList *self)
{
  const MoatsInstance *shown = moats_document_get_runs(self->session->document)->instance;
  return shown->vertices->len == self->diagnosis->instance->vertices->len &&
         shown->arcs->len == self->diagnosis->instance->arcs->len;
}

/* Returns NULL if there is nothing to highlight. */
static GArray *
make_highlights(MoatsDiagnosisList *self)
{
  if (self->selected == MOATS_NONE || !fits_runs(self))
    return NULL;
  const MoatsFinding *finding = &self->diagnosis->findings[self->selected];
  const MoatsTheme *theme = moats_current_theme();
  MoatsColour colour = moats_finding_kind_severity(self->selected) == MOATS_SEVERITY_ERROR
                           ? theme->danger
                           : theme->notice;
  MoatsColour ring = finding->arcs->len > 0 ? theme->danger : colour; /* to differ from the arcs */
  g_autoptr(GArray) highlights = moats_highlights_new();
  for (guint i = 0; i < finding->arcs->len; i++)
    moats_highlights_add(highlights, MOATS_PART_ARC, moats_list_get(finding->arcs, i), colour);
  for (guint i = 0; i < finding->vertices->len; i++) {
    guint vertex = moats_list_get(finding->vertices, i);
    gboolean is_far = finding->far_side != NULL && moats_list_has(finding->far_side, vertex);
    moats_highlights_add(highlights, MOATS_PART_VERTEX, vertex, is_far ? theme->ink : ring);
  }
  return highlights->len > 0 ? g_steal_pointer(&highlights) : NULL;
}

static gboolean
highlights_equal(const GArray *a, const GArray *b)
{
  if (a == NULL || b == NULL)
    return a == b;
  return a->len == b->len && memcmp(a->data, b->data, a->len * sizeof(MoatsHighlight)) == 0;
}

static void
update_highlights(MoatsDiagnosisList *self)
{
  g_autoptr(GArray) before = self->highlights;
  self->highlights = make_highlights(self);
  if (!highlights_equal(before, self->highlights))
    g_signal_emit(self, pointed_signal, 0, self->highlights);
}

static void
select_finding(MoatsDiagnosisList *self, guint kind)
{
  self->selected = kind;
  for (guint i = 0; i < MOATS_N_FINDING_KINDS; i++)
    moats_set_css_class(row_of(self, i), "pointed", i == kind);
  update_highlights(self);
}

void
moats_diagnosis_list_unselect(MoatsDiagnosisList *self)
{
  select_finding(self, MOATS_NONE);
}

static void
row_activated_cb(MoatsDiagnosisList *self, GtkListBoxRow *row)
{
  guint kind = (guint)gtk_list_box_row_get_index(row);
  select_finding(self, kind == self->selected ? MOATS_NONE : kind);
}

static void
diagnose_in_thread(GTask *task, gpointer object, gpointer instance, GCancellable *cancellable)
{
  moats_task_return(task, moats_diagnosis_new(instance, cancellable, NULL),
                    (GDestroyNotify)moats_diagnosis_free, NULL);
}

/* GTK would leave the focus in a row that has been hidden. */
static void
rescue_focus(MoatsDiagnosisList *self, GtkWidget *focused_row)
{
  if (focused_row == NULL || gtk_widget_get_visible(focused_row))
    return;
  for (guint kind = 0; kind < MOATS_N_FINDING_KINDS; kind++)
    if (moats_diagnosis_has(self->diagnosis, kind)) {
      gtk_widget_grab_focus(GTK_WIDGET(row_of(self, kind)));
      return;
    }
  g_signal_emit(self, left_signal, 0);
}

static void
diagnosed_cb(gpointer owner, GTask *task)
{
  MoatsDiagnosisList *self = owner;
  MoatsDiagnosis *diagnosis = g_task_propagate_pointer(task, NULL);
  if (diagnosis == NULL)
    return;
  g_clear_pointer(&self->diagnosis, moats_diagnosis_free);
  self->diagnosis = diagnosis;
  GtkWidget *focused_row = gtk_widget_get_focus_child(GTK_WIDGET(self->rows));
  for (guint kind = 0; kind < MOATS_N_FINDING_KINDS; kind++) {
    moats_finding_row_show(row_of(self, kind), &diagnosis->findings[kind]);
    if (self->repairing == NULL)
      moats_finding_row_set_busy(row_of(self, kind), FALSE);
  }
  gtk_widget_set_visible(self->no_findings, moats_diagnosis_is_clean(diagnosis));
  gtk_widget_set_visible(GTK_WIDGET(self->rows), !moats_diagnosis_is_clean(diagnosis));
  gboolean remains = self->selected != MOATS_NONE && moats_diagnosis_has(diagnosis, self->selected);
  select_finding(self, remains ? self->selected : MOATS_NONE);
  rescue_focus(self, focused_row);
}

static void
diagnose_if_outdated(MoatsDiagnosisList *self)
{
  if (!self->is_outdated || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  self->is_outdated = FALSE;
  moats_task_start(&self->diagnosing, diagnose_in_thread,
                   moats_instance_ref(moats_document_get_runs(self->session->document)->instance),
                   (GDestroyNotify)moats_instance_unref, diagnosed_cb, self);
}

static void
revised_cb(MoatsDiagnosisList *self)
{
  update_highlights(self);
  moats_task_cancel(&self->repairing);
  moats_task_cancel(&self->diagnosing);
  self->is_outdated = TRUE;
  diagnose_if_outdated(self);
}

static void
replaced_cb(MoatsDiagnosisList *self)
{
  select_finding(self, MOATS_NONE);
  gtk_widget_set_visible(self->no_findings, FALSE);
  gtk_widget_set_visible(GTK_WIDGET(self->rows), FALSE);
  revised_cb(self);
}

static void
free_repair_job(gpointer data)
{
  RepairJob *job = data;
  moats_instance_unref(job->instance);
  g_free(job);
}

static void
repair_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  RepairJob *job = data;
  moats_task_return(task, moats_repair_apply(job->repair, job->instance, cancellable, NULL),
                    (GDestroyNotify)moats_instance_unref, NULL);
}

/* A repair is dropped if it would undo an edit that was made meanwhile. */
static void
repaired_cb(gpointer self, GTask *task)
{
  MoatsDocument *document = MOATS_DIAGNOSIS_LIST(self)->session->document;
  const RepairJob *job = g_task_get_task_data(task);
  g_autoptr(MoatsInstance) repaired = g_task_propagate_pointer(task, NULL);
  if (repaired != NULL && job->instance == moats_document_get_instance(document))
    moats_document_edit(document, repaired, MOATS_CHANGE_WORK);
}

static void
repair_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
  MoatsDiagnosisList *self = MOATS_DIAGNOSIS_LIST(widget);
  guint kind = g_variant_get_uint32(parameter);
  /* A row about an earlier revision does nothing, so that a double click cannot repair twice. */
  if (self->repairing != NULL ||
      self->diagnosis->instance != moats_document_get_instance(self->session->document))
    return;
  RepairJob job = { self->diagnosis->findings[kind].repair,
                    moats_instance_ref(self->diagnosis->instance) };
  moats_finding_row_set_busy(row_of(self, kind), TRUE);
  moats_task_start(&self->repairing, repair_in_thread, g_memdup2(&job, sizeof job), free_repair_job,
                   repaired_cb, self);
}

static void
connect_session(MoatsDiagnosisList *self)
{
  self->selected = MOATS_NONE;
  for (MoatsFindingKind kind = 0; kind < MOATS_N_FINDING_KINDS; kind++)
    gtk_list_box_append(self->rows, GTK_WIDGET(moats_finding_row_new(kind)));
  moats_connect(self->session->document, "replaced", replaced_cb, self);
  moats_connect(self->session->document, "revised", revised_cb, self);
  moats_connect(self, "map", diagnose_if_outdated, self);
  moats_connect_style(update_highlights, self);
  if (moats_document_get_runs(self->session->document) != NULL)
    replaced_cb(self);
}

static void
moats_diagnosis_list_dispose(GObject *object)
{
  MoatsDiagnosisList *self = MOATS_DIAGNOSIS_LIST(object);
  moats_task_cancel(&self->diagnosing);
  moats_task_cancel(&self->repairing);
  g_clear_pointer(&self->diagnosis, moats_diagnosis_free);
  g_clear_pointer(&self->highlights, g_array_unref);
  G_OBJECT_CLASS(moats_diagnosis_list_parent_class)->dispose(object);
}

static void
moats_diagnosis_list_class_init(MoatsDiagnosisListClass *class)
{
  GtkWidgetClass *widget_class = moats_class_set_template(class, "views/edit/diagnosis-list");
  G_OBJECT_CLASS(class)->dispose = moats_diagnosis_list_dispose;
  pointed_signal = moats_signal_new(class, "pointed", G_TYPE_POINTER);
  left_signal = moats_signal_new(class, "left", G_TYPE_NONE);
  gtk_widget_class_install_action(widget_class, "diagnosis.repair", "u", repair_cb);
  moats_class_add_session(class, MoatsDiagnosisList, connect_session);
  gtk_widget_class_bind_template_child(widget_class, MoatsDiagnosisList, rows);
  gtk_widget_class_bind_template_child(widget_class, MoatsDiagnosisList, no_findings);
  gtk_widget_class_bind_template_callback(widget_class, row_activated_cb);
}
